<!DOCTYPE ServerManagerConfiguration [
  <!ENTITY groups '
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
  '>
  <!-- Without NoDefault, a script's default would come from the active source if the input has not
       been read yet. The list leaves out bytes: the color wheel has three components too. -->
  <!ENTITY vectors '
      <StringVectorProperty name="Vectors" command="SetInputArrayToProcess" number_of_elements="5"
                            element_types="0 0 0 0 2" animateable="0"
                            default_values="0;0;0;0;Automatic" default_values_delimiter=";">
        <ArrayListDomain name="array_list" attribute_type="Vectors" input_domain_name="vectors"
                         none_string="Automatic"
                         data_type="VTK_FLOAT VTK_DOUBLE VTK_SHORT VTK_INT VTK_LONG VTK_LONG_LONG">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>The vectors to use. Automatic takes the active vectors of the input, or else its first ones.</Documentation>
      </StringVectorProperty>
  '>
  <!ENTITY frames '
      <IntVectorProperty name="Frames" command="SetFrames" number_of_elements="2"
                         default_values="0 -1">
        <Documentation>The first and the last frame to use, counted from 0. -1 is the last of the run.</Documentation>
      </IntVectorProperty>
  '>
  <!ENTITY normal '
      <IntVectorProperty name="Normal" command="SetNormal" number_of_elements="1" default_values="3">
        <EnumerationDomain name="enum">
          <Entry value="0" text="X"/>
          <Entry value="1" text="Y"/>
          <Entry value="2" text="Z"/>
          <Entry value="3" text="Automatic"/>
        </EnumerationDomain>
        <Documentation>The axis across the layers. Automatic takes Z, unless the grid is one cell thick along X or Y only.</Documentation>
      </IntVectorProperty>
  '>
  <!ENTITY probe '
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
  '>
]>
<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="VectorArrows" label="Vector Arrows" class="vtkVectorArrows">
      <Documentation short_help="Show a vector field as arrows.">
        Draws evenly spread arrows of one length, colored by their direction. Empty space gets none.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>A data set with vectors on its cells or points.</Documentation>
      </InputProperty>
      &vectors;
      <IntVectorProperty name="ArrowsAlongLongestAxis" command="SetArrowsAlongLongestAxis"
                         number_of_elements="1" default_values="25">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>About how many arrows stand along the longest axis.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="VectorArrows"/>
        <Visibility replace_input="0"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="SkyrmionNumber" label="Skyrmion Number" class="vtkSkyrmionNumber">
      <Documentation short_help="Compute the topological charge of each layer.">
        Adds the array Skyrmion density, and the field array Skyrmion number with one value for each
        layer. A core that points down in a background that points up counts -1.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>An image with vectors on its cells or points.</Documentation>
      </InputProperty>
      &vectors;
      &normal;
      <OutputPort index="0" name="Output"/>
      <OutputPort index="1" name="Caption"/>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="SkyrmionNumber"/>
        <Representation port="1" view="RenderView" type="TextSourceRepresentation"/>
        <View port="1" type="RenderView"/>
        <PipelineIcon name="GEOMETRY"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="AverageMagnetization" label="Average Magnetization"
                 class="vtkAverageMagnetization">
      <Documentation short_help="Average a magnetization as OOMMF does.">
        Gives one row with mx, my and mz: the sum of the vectors over the sum of their lengths.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>A data set with vectors on its cells or points.</Documentation>
      </InputProperty>
      &vectors;
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <View type="SpreadSheetView"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="CoreTracks" label="Core Tracks" class="vtkCoreTracks">
      <Documentation short_help="Follow skyrmions and vortex cores through a run.">
        Gives a table with the position, radius, polarity and velocity of every skyrmion and vortex
        core in every frame, and their paths as lines above the film.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>A run of images with vectors on their cells or points.</Documentation>
      </InputProperty>
      &vectors;
      &normal;
      <IntVectorProperty name="Layer" command="SetLayer" number_of_elements="1" default_values="-1">
        <IntRangeDomain name="range" min="-1"/>
        <Documentation>The layer to search, counted from 0. -1 takes the middle layer of each magnetic film.</Documentation>
      </IntVectorProperty>
      <OutputPort index="0" name="Table"/>
      <OutputPort index="1" name="Paths"/>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="CoreTracks"/>
        <View port="0" type="XYChartView"/>
        <Visibility replace_input="0"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="MagnetizationContour" label="Magnetization Contour"
                 class="vtkMagnetizationContour">
      <Documentation short_help="Show the surface of a skyrmion tube or a hopfion.">
        Gives the surface on which m has one component along a direction, in the colors of the wheel.
        By default that is the wall between the background and its opposite.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>An image with vectors on its cells or points.</Documentation>
      </InputProperty>
      &vectors;
      <DoubleVectorProperty name="Direction" command="SetDirection" number_of_elements="3"
                            default_values="0 0 0">
        <Documentation>The direction along which m is taken. 0 0 0 takes the background: the prevailing direction on the body's surface.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Level" command="SetLevel" number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="-1" max="1"/>
        <Documentation>The component of m along Direction on the surface. Near 1 it gives a tube round the places where m points along Direction.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="MagnetizationContour"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="HopfIndex" label="Hopf Index" class="vtkHopfIndex">
      <Documentation short_help="Compute the Hopf index of a three-dimensional texture.">
        Adds the field array Hopf index: how often the lines on which m has two given directions are
        linked. It warns if the texture does not lie within a uniform background.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>An image with vectors on its cells or points.</Documentation>
      </InputProperty>
      &vectors;
      <OutputPort index="0" name="Output"/>
      <OutputPort index="1" name="Caption"/>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="HopfIndex"/>
        <Representation port="1" view="RenderView" type="TextSourceRepresentation"/>
        <View port="1" type="RenderView"/>
        <PipelineIcon name="GEOMETRY"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="MolecularSurface" label="Molecular Surface" class="vtkMolecularSurface">
      <Documentation short_help="Wrap atoms in their surface.">
        Makes the solvent-accessible or the solvent-excluded surface of the atoms of a PQR file, with
        the arrays of the nearest atom. Molecular Potential colors it by a potential.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkPointSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="radii" attribute_type="point" number_of_components="1"/>
        <Documentation>Atoms, with the point array Radius.</Documentation>
      </InputProperty>
      <IntVectorProperty name="Surface" command="SetSurface" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Solvent accessible"/>
          <Entry value="1" text="Solvent excluded"/>
        </EnumerationDomain>
        <Documentation>Where the center of the probe can go, or the smooth surface that the probe itself touches.</Documentation>
      </IntVectorProperty>
      &probe;
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="MolecularSurface"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="MolecularPotential" label="Molecular Potential" class="vtkMolecularPotential">
      <Documentation short_help="Color a molecule's surface by a potential.">
        Gives the solvent-excluded surface with the values of a map just outside it, or the atoms with
        the values at their centers. Where the map does not reach, the value is NaN.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection" port_index="0">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkPointSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="radii" attribute_type="point" number_of_components="1"/>
        <Documentation>Atoms, with the point array Radius.</Documentation>
      </InputProperty>
      <InputProperty name="Potential" command="AddInputConnection" port_index="1"
                     clean_command="ClearSecondInput" multiple_input="1">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="scalars" attribute_type="any" number_of_components="1"/>
        <Documentation>A map on any mesh. Choose several for focusing grids, of which the finest holds.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Scalars" command="SetInputArrayToProcess" number_of_elements="5"
                            element_types="0 0 0 0 2" animateable="0"
                            default_values="0;1;0;0;Automatic" default_values_delimiter=";">
        <ArrayListDomain name="array_list" attribute_type="Scalars" input_domain_name="scalars"
                         none_string="Automatic">
          <RequiredProperties>
            <Property name="Potential" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>The array of the map. Automatic takes its active scalars.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="On" command="SetOn" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Surface"/>
          <Entry value="1" text="Atoms"/>
        </EnumerationDomain>
        <Documentation>Where the potential is taken.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Offset" command="SetOffset" number_of_elements="1"
                            default_values="1.4">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>How far outside the surface the potential is taken, in angstroms.</Documentation>
      </DoubleVectorProperty>
      &probe;
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="MolecularPotential"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="FrameLabel" label="Frame Label" class="vtkFrameLabel">
      <Documentation short_help="Write the time or the field of the frame over the view.">
        Shows the time in a fitting unit, or else the applied field, or else the step.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>The frames to label.</Documentation>
      </InputProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <Visibility replace_input="0"/>
        <Representation view="RenderView" type="TextSourceRepresentation"/>
        <View type="RenderView"/>
        <PipelineIcon name="GEOMETRY"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="FrameMarker" label="Frame Marker" class="vtkFrameMarker">
      <Documentation short_help="Chart a run's table with a marker at the frame shown.">
        Plots the average magnetization against the time, or against the applied field for a hysteresis
        loop, and marks the row of the frame that the view shows.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection" port_index="0">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>The table of a run.</Documentation>
      </InputProperty>
      <InputProperty name="Frames" command="SetInputConnection" port_index="1">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>The frames of the same run.</Documentation>
      </InputProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="FrameMarker"/>
        <View type="XYChartView"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="Spectrum" label="Spectrum" class="vtkSpectrum">
      <Documentation short_help="Compute the power spectrum of a run.">
        Reads every frame, and gives the mean of the cells' power and the power of their mean, by frequency.
        It names the strongest peaks. The table of a run gives the power of the mean alone.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3" optional="1"/>
        <Documentation>A run of frames with vectors on their cells or points, or the table of a run.</Documentation>
      </InputProperty>
      &vectors;
      &frames;
      <IntVectorProperty name="Window" command="SetWindow" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="None"/>
          <Entry value="1" text="Hann"/>
        </EnumerationDomain>
        <Documentation>Hann widens the peaks, and lowers the floor between them.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="Spectrum"/>
        <View type="XYChartView"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="ModeMap" label="Mode Map" class="vtkModeMap">
      <Documentation short_help="Map the amplitude and phase of a run at one frequency.">
        Reads every frame, and gives the mesh with the arrays Amplitude and Phase, each by component,
        and Total amplitude.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>A run of frames with vectors on their cells or points.</Documentation>
      </InputProperty>
      &vectors;
      &frames;
      <DoubleVectorProperty name="Frequency" command="SetFrequency" number_of_elements="1"
                            default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>The frequency to map, in GHz. 0 takes that of the highest power.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="Component" command="SetComponent" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="All"/>
          <Entry value="1" text="X"/>
          <Entry value="2" text="Y"/>
          <Entry value="3" text="Z"/>
        </EnumerationDomain>
        <Documentation>X, Y or Z adds Signed amplitude: that component at the moment of its largest deflection.</Documentation>
      </IntVectorProperty>
      <OutputPort index="0" name="Output"/>
      <OutputPort index="1" name="Caption"/>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="ModeMap"/>
        <Representation port="1" view="RenderView" type="TextSourceRepresentation"/>
        <View port="1" type="RenderView"/>
        <PipelineIcon name="GEOMETRY"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="Dispersion" label="Dispersion" class="vtkDispersion">
      <Documentation short_help="Compute the dispersion relation of a run.">
        Reads every frame, and gives the amplitude over the wave number in rad/nm and the frequency in GHz.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        &groups;
        <DataTypeDomain name="input_type">
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="vectors" attribute_type="any" number_of_components="3"/>
        <Documentation>A run of images with vectors on their cells or points.</Documentation>
      </InputProperty>
      &vectors;
      &frames;
      <IntVectorProperty name="Axis" command="SetAxis" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="X"/>
          <Entry value="1" text="Y"/>
          <Entry value="2" text="Z"/>
        </EnumerationDomain>
        <Documentation>The axis along which the waves run.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Component" command="SetComponent" number_of_elements="1"
                         default_values="3">
        <EnumerationDomain name="enum">
          <Entry value="3" text="Automatic"/>
          <Entry value="1" text="X"/>
          <Entry value="2" text="Y"/>
          <Entry value="0" text="Z"/>
        </EnumerationDomain>
        <Documentation>The component of the unit vector. Automatic takes the motion across each cell's mean direction.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="Dispersion"/>
        <View type="DispersionView"/>
        <PipelineIcon name="GEOMETRY"/>
        <Visibility replace_input="0"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="sources">
    <SourceProxy name="ColorWheelKey" label="Color Wheel Key" class="vtkColorWheelKey">
      <Documentation short_help="Show the key of the color wheel.">
        Draws over the view which color stands for which direction.
      </Documentation>
      <Hints>
        <ShowInMenu category="Field Readers"/>
        <FirstPicture source="ColorWheelKey"/>
        <Representation view="RenderView" type="LogoSourceRepresentation"/>
        <View type="RenderView"/>
        <PipelineIcon name="GEOMETRY"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <!-- A render view of another name, so that the plot and its axes get a view of their own. -->
  <ProxyGroup name="views">
    <RenderViewProxy name="DispersionView" label="Dispersion View" class="vtkPVRenderView"
                     processes="client|renderserver|dataserver"
                     base_proxygroup="views" base_proxyname="RenderView"/>
  </ProxyGroup>
</ServerManagerConfiguration>
