<!-- Shared properties are entities. ParaView's help would leave out those of a base proxy. -->
<!DOCTYPE ServerManagerConfiguration [
  <!ENTITY files '
      <StringVectorProperty name="FileName" command="AddFileName" clean_command="ClearFileNames"
                            repeat_command="1" number_of_elements="0" animateable="0"
                            panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The file to read. Several files are a time series.</Documentation>
      </StringVectorProperty>
      <Property name="Reload" command="Modified" is_internal="1" panel_visibility="never">
        <Documentation>Open the same files again.</Documentation>
      </Property>
      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
        <Documentation>The times of the steps.</Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="ErrorMessage" command="GetErrorMessage" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="never">
        <Documentation>Why the latest read failed. It is empty after a good one.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ForDisplay" command="SetForDisplay" number_of_elements="1"
                         default_values="1" panel_visibility="never">
        <BooleanDomain name="bool"/>
        <Documentation>Find the ranges of the arrays while reading, and give a large film a texture.</Documentation>
      </IntVectorProperty>
  '>
  <!ENTITY arrays '
      <StringVectorProperty name="ArraysInfo" command="GetArraySelection" information_only="1"
                            si_class="vtkSIDataArraySelectionProperty"
                            number_of_elements_per_command="2">
        <Documentation>The arrays on offer.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Arrays" command="GetArraySelection"
                            information_property="ArraysInfo" repeat_command="1"
                            si_class="vtkSIDataArraySelectionProperty"
                            number_of_elements_per_command="2" element_types="2 0">
        <ArraySelectionDomain name="array_list">
          <RequiredProperties>
            <Property name="ArraysInfo" function="ArrayList"/>
          </RequiredProperties>
        </ArraySelectionDomain>
        <Documentation>The arrays to give. One that is off is not read or computed.</Documentation>
      </StringVectorProperty>
  '>
  <!ENTITY run '
      <IntVectorProperty name="WholeRun" command="SetWholeRun" number_of_elements="1"
                         default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Find the other frames and quantities of the run beside the given files.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FollowRun" command="SetFollowRun" number_of_elements="1"
                         default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Like Whole Run, and keep showing the newest whole frame while the simulation goes on.</Documentation>
      </IntVectorProperty>
      <Property name="FindNewFiles" command="FindNewFiles" is_internal="1" panel_visibility="never">
        <Documentation>Add the frames that the run has written since it was opened.</Documentation>
      </Property>
  '>
  <!ENTITY region '
      <IntVectorProperty name="SampleCounts" command="GetSampleCounts" information_only="1"
                         number_of_elements="3" default_values="0 0 0" panel_visibility="default">
        <SimpleIntInformationHelper/>
        <Documentation>The samples of the file along x, y and z.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Region" command="SetRegion" number_of_elements="6"
                         default_values="0 -1 0 -1 0 -1">
        <Documentation>The first and the last sample to read along x, y and z, from 0. Negative ones count from the end.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Stride" command="SetStride" number_of_elements="3"
                         default_values="1 1 1">
        <Documentation>Read every n-th sample along x, y and z. Points keep their places, and cells grow to share the length of the body.</Documentation>
      </IntVectorProperty>
  '>
]>
<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <!-- Of the readers that claim .omf, scripts get the first by this name. Python uses the label. -->
    <SourceProxy name="MicromagneticOVFReader" label="OVF Reader" class="vtkOVFReader">
      <Documentation short_help="Read OOMMF and mumax3 vector fields.">
        Reads OVF 0.0, 1.0 and 2.0, as text, binary or gzip. A rectangular mesh gives an image, and
        an irregular one an unstructured grid.
      </Documentation>
      &files; &arrays; &run;
      <IntVectorProperty name="LengthUnit" command="SetLengthUnit" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="As in file"/>
          <Entry value="2" text="m"/>
          <Entry value="3" text="um"/>
          <Entry value="4" text="nm"/>
          <Entry value="5" text="Angstrom"/>
        </EnumerationDomain>
        <Documentation>The unit of the coordinates. Automatic turns meters into nanometers and keeps any other unit.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ValuesAt" command="SetValuesAt" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Cells"/>
          <Entry value="1" text="Points"/>
        </EnumerationDomain>
        <Documentation>Cells gives the true bounds. Points gives the values at the cells' centers, which Contour needs.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="IsMagnetization" command="SetIsMagnetization" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Yes"/>
          <Entry value="2" text="No"/>
        </EnumerationDomain>
        <Documentation>Whether the vectors get the color wheel, and their zeros are empty space. Automatic goes by their names, or else by whether they have one length.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="HideEmptyCells" command="SetHideEmptyCells" number_of_elements="1"
                         default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Hide the cells whose magnetization is zero. Their values stay in the arrays.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="RemoveEmptyCells" command="SetRemoveEmptyCells" number_of_elements="1"
                         default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Leave those cells out, which gives an unstructured grid.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="IrregularAs" command="SetIrregularAs" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Points"/>
          <Entry value="1" text="Voxels"/>
        </EnumerationDomain>
        <Documentation>What each sample of an irregular mesh becomes. Voxels have the file's step sizes.</Documentation>
      </IntVectorProperty>
      &region;
      <Hints>
        <FirstPicture source="Reader"/>
        <LiveSource/>
        <ReloadFiles property="Reload"/>
        <ReaderFactory file_description="OOMMF and mumax3 OVF files"
                       extensions="ovf omf ohf oef obf svf ovf.gz omf.gz ohf.gz oef.gz obf.gz svf.gz ovf.series omf.series ohf.series oef.series obf.series svf.series ovf.gz.series omf.gz.series ohf.gz.series oef.gz.series obf.gz.series svf.gz.series"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="BOVReader" label="BOV Reader" class="vtkBOVReader">
      <Documentation short_help="Read VisIt's Brick Of Values.">
        Reads a .bov header with its data file or bricklet files, or a .visit list of headers, as an image.
      </Documentation>
      &files; &arrays; &run;
      <IntVectorProperty name="ValuesAt" command="SetValuesAt" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Cells"/>
          <Entry value="1" text="Points"/>
        </EnumerationDomain>
        <Documentation>For zonal values. Cells gives the true bounds. Points gives the values at the cells' centers, which Contour needs.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="JoinPieces" command="SetJoinPieces" number_of_elements="1"
                         default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Make one grid of the boxes that several processes wrote, if they tile it. Otherwise each box is a block of a collection.</Documentation>
      </IntVectorProperty>
      &region;
      <Hints>
        <FirstPicture source="Reader"/>
        <LiveSource/>
        <ReloadFiles property="Reload"/>
        <ReaderFactory file_description="VisIt Brick Of Values files"
                       extensions="bov visit bov.series visit.series"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="OpenDXReader" label="OpenDX Reader" class="vtkOpenDXReader">
      <Documentation short_help="Read APBS and other OpenDX files.">
        Reads the grids and meshes of OpenDX files, as text, binary or gzip.
      </Documentation>
      &files; &arrays;
      <IntVectorProperty name="JoinPieces" command="SetJoinPieces" number_of_elements="1"
                         default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Find the other -PEn pieces of an APBS map beside the given one. Pieces that are opened together are always joined.</Documentation>
      </IntVectorProperty>
      &region;
      <Hints>
        <FirstPicture source="Reader"/>
        <ReloadFiles property="Reload"/>
        <ReaderFactory file_description="APBS and OpenDX files"
                       extensions="dx dxbin dx.gz dx.series dxbin.series dx.gz.series"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="AVSFieldReader" label="AVS Field Reader" class="vtkAVSFieldReader">
      <Documentation short_help="Read AVS field files.">
        Reads uniform, rectilinear and irregular AVS fields, native or with variable and coord lines.
      </Documentation>
      &files; &arrays;
      <IntVectorProperty name="ByteOrder" command="SetByteOrder" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Little endian"/>
          <Entry value="2" text="Big endian"/>
        </EnumerationDomain>
        <Documentation>The byte order of binary values whose type does not name one. Automatic judges by record markers or by the values.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="IrregularAs" command="SetIrregularAs" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Unstructured grid"/>
          <Entry value="1" text="Structured grid"/>
        </EnumerationDomain>
        <Documentation>What an irregular field becomes. A structured grid keeps its indices and needs less memory.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="JoinPieces" command="SetJoinPieces" number_of_elements="1"
                         default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Make one grid of the boxes that several processes wrote, if they tile it. Otherwise each box is a block of a collection.</Documentation>
      </IntVectorProperty>
      &region;
      <Hints>
        <FirstPicture source="Reader"/>
        <ReloadFiles property="Reload"/>
        <ReaderFactory file_description="AVS field files"
                       extensions="fld xdr scan fld.series xdr.series scan.series"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="PQRReader" label="PQR Reader" class="vtkPQRReader">
      <Documentation short_help="Read atoms with charges and radii.">
        Reads a PQR file as points with the arrays Charge and Radius. The atoms' names are on offer in Arrays.
      </Documentation>
      &files; &arrays;
      <Hints>
        <FirstPicture source="Reader"/>
        <ReloadFiles property="Reload"/>
        <ReaderFactory file_description="PQR molecule files" extensions="pqr pqr.series"/>
      </Hints>
    </SourceProxy>

    <!-- Its name sorts before CSVReader, which claims every .txt. -->
    <SourceProxy name="ArchivedRunTableReader" label="Run Table Reader" class="vtkRunTableReader">
      <Documentation short_help="Read the table of an OOMMF or mumax3 run.">
        Reads an .odt file or a table.txt, with units. A table that is still growing gives its whole rows.
      </Documentation>
      &files;
      <Hints>
        <FirstPicture source="Reader"/>
        <View type="XYChartView"/>
        <ReloadFiles property="Reload"/>
        <ReaderFactory file_description="OOMMF and mumax3 tables" extensions="odt txt"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
