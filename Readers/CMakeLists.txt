vtk_module_add_module(FieldReaders::IO
  HEADER_DIRECTORIES
  CLASSES
    Filters/vtkAverageMagnetization
    Filters/vtkMolecularSurface
    Filters/vtkSkyrmionNumber
    Filters/vtkVectorArrows
    Pipeline/vtkAVSFieldReader
    Pipeline/vtkBOVReader
    Pipeline/vtkFieldFileReader
    Pipeline/vtkFieldReaderFactory
    Pipeline/vtkOpenDXReader
    Pipeline/vtkOVFReader
    Pipeline/vtkPQRReader
  PRIVATE_CLASSES
    Filters/ArrowPlaces
    Filters/DerivedArrays
    Filters/Ranks
    Filters/VectorSamples
    Pipeline/ArraySelection
    Pipeline/BlockRead
    Pipeline/BlockValues
    Pipeline/Cells
    Pipeline/DataArrays
    Pipeline/DataSets
    Pipeline/Guard
    Pipeline/Hiding
    Pipeline/ListedCells
    Pipeline/Piece
    Pipeline/Voxels)
foreach(folder Filters Pipeline)
  vtk_module_include(FieldReaders::IO PUBLIC
    "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/${folder}>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/fieldreaders/${folder}>")
endforeach()
vtk_module_link(FieldReaders::IO PRIVATE "$<BUILD_INTERFACE:FieldReadersCore>")
vtk_module_compile_features(FieldReaders::IO PUBLIC cxx_std_17)
vtk_module_compile_options(FieldReaders::IO PRIVATE ${fieldreaders_compile_options})
