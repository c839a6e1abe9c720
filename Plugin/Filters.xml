<ServerManagerConfiguration>
  <!-- The lists of vectors leave out bytes: the color wheel has three components too. -->
  <ProxyGroup name="filters">
    <SourceProxy name="VectorArrows" label="Vector Arrows" class="vtkVectorArrows">
      <Documentation short_help="Show a vector field as arrows.">
        Draws evenly spread arrows of one length, colored by their direction. Empty space gets none.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>A data set with vectors on its cells or points.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Vectors" command="SetInputArrayToProcess" number_of_elements="5"
                            element_types="0 0 0 0 2" animateable="0">
        <ArrayListDomain name="array_list" attribute_type="Vectors" input_domain_name="vectors"
                         data_type="VTK_FLOAT VTK_DOUBLE VTK_SHORT VTK_INT VTK_LONG VTK_LONG_LONG">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>The vectors to use.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ArrowsAlongLongestAxis" command="SetArrowsAlongLongestAxis"
                         number_of_elements="1" default_values="25">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>About how many arrows stand along the longest axis.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <Visibility replace_input="0"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="SkyrmionNumber" label="Skyrmion Number" class="vtkSkyrmionNumber">
      <Documentation short_help="Compute the topological charge of each layer.">
        Adds the array Skyrmion density, and the field array Skyrmion number with one value for each
        layer. A core that points down in a background that points up counts -1.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>An image with vectors on its cells or points.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Vectors" command="SetInputArrayToProcess" number_of_elements="5"
                            element_types="0 0 0 0 2" animateable="0">
        <ArrayListDomain name="array_list" attribute_type="Vectors" input_domain_name="vectors"
                         data_type="VTK_FLOAT VTK_DOUBLE VTK_SHORT VTK_INT VTK_LONG VTK_LONG_LONG">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>The vectors to use.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Normal" command="SetNormal" number_of_elements="1" default_values="2">
        <EnumerationDomain name="enum">
          <Entry value="0" text="X"/>
          <Entry value="1" text="Y"/>
          <Entry value="2" text="Z"/>
        </EnumerationDomain>
        <Documentation>The axis across the layers.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="AverageMagnetization" label="Average Magnetization"
                 class="vtkAverageMagnetization">
      <Documentation short_help="Average a magnetization as OOMMF does.">
        Gives one row with mx, my and mz: the sum of the vectors over the sum of their lengths.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>A data set with vectors on its cells or points.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Vectors" command="SetInputArrayToProcess" number_of_elements="5"
                            element_types="0 0 0 0 2" animateable="0">
        <ArrayListDomain name="array_list" attribute_type="Vectors" input_domain_name="vectors"
                         data_type="VTK_FLOAT VTK_DOUBLE VTK_SHORT VTK_INT VTK_LONG VTK_LONG_LONG">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>The vectors to use.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <View type="SpreadSheetView"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="MolecularSurface" label="Molecular Surface" class="vtkMolecularSurface">
      <Documentation short_help="Wrap atoms in their solvent-accessible surface.">
        Makes the surface that the center of a probe traces round the atoms of a PQR file. Resample
        With Dataset colors it by a potential.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkPointSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="radii" attribute_type="point" number_of_components="1"/>
        <Documentation>Atoms, with the point array Radius.</Documentation>
      </InputProperty>
      <DoubleVectorProperty name="ProbeRadius" command="SetProbeRadius" number_of_elements="1"
                            default_values="1.4">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>The radius of the probe, in angstroms. 1.4 is water; 0 gives the van der Waals surface.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="GridSpacing" command="SetGridSpacing" number_of_elements="1"
                            default_values="0.3">
        <DoubleRangeDomain name="range" min="0.01"/>
        <Documentation>The spacing of the grid on which the surface is found, in angstroms. Halving it costs eight times the work.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
