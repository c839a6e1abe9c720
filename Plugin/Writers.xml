<!DOCTYPE ServerManagerConfiguration [
  <!ENTITY writer '
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="arrays" attribute_type="any" optional="1"/>
        <Documentation>An image. Resample To Image makes one of any other mesh.</Documentation>
      </InputProperty>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <Documentation>The file to write.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Array" command="SetInputArrayToProcess" number_of_elements="5"
                            element_types="0 0 0 0 2" default_values="0;0;0;0;Automatic"
                            default_values_delimiter=";">
        <ArrayListDomain name="array_list" input_domain_name="arrays" none_string="Automatic">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>The array to save. Automatic is the result of the last edit, or else the array that was read.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="WriteTimeSteps" command="SetWriteTimeSteps" number_of_elements="1"
                         default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Save every step, as numbered files.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="UseAllProcesses" command="SetUseAllProcesses" number_of_elements="1"
                         default_values="1" panel_visibility="never">
        <BooleanDomain name="bool"/>
        <Documentation>Under MPI, all processes give one file together.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="ErrorMessage" command="GetErrorMessage" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="never">
        <Documentation>Why the latest write failed. It is empty after a good one.</Documentation>
      </StringVectorProperty>
  '>
]>
<ServerManagerConfiguration>
  <ProxyGroup name="writers">
    <WriterProxy name="OVFWriter" label="OVF Writer" class="vtkOVFWriter" supports_parallel="1">
      <Documentation short_help="Save an array for OOMMF or mumax3.">
        Saves one array of an image as OVF 2.0. Lengths go back to the unit that they were read in.
      </Documentation>
      &writer;
      <IntVectorProperty name="Encoding" command="SetEncoding" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Binary 4"/>
          <Entry value="2" text="Binary 8"/>
          <Entry value="3" text="Text"/>
        </EnumerationDomain>
        <Documentation>Automatic is binary. Vectors that were read as Binary 4 stay so, and other arrays keep their own width.</Documentation>
      </IntVectorProperty>
      <Hints>
        <WriterFactory file_description="OOMMF and mumax3 OVF files" extensions="ovf omf ohf oef obf"/>
      </Hints>
    </WriterProxy>

    <WriterProxy name="OpenDXWriter" label="OpenDX Writer" class="vtkOpenDXWriter" supports_parallel="1">
      <Documentation short_help="Save a map for APBS or PyMOL, or as text for VMD.">
        Saves one scalar array of an image in APBS's layout: as text, gzip or binary, by the extension.
      </Documentation>
      &writer;
      <Hints>
        <!-- ParaView chooses a writer by the last part of the name alone. -->
        <WriterFactory file_description="APBS and OpenDX maps" extensions="dx dx.gz dxbin gz"/>
      </Hints>
    </WriterProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
