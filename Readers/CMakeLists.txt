# FieldReadersBridge: turns the engine's data sets into VTK's and back. The command uses it too.
file(GLOB sources CONFIGURE_DEPENDS Bridge/*.cxx)
add_library(FieldReadersBridge STATIC ${sources})
target_link_libraries(FieldReadersBridge PUBLIC
  FieldReadersCore VTK::CommonCore VTK::CommonDataModel VTK::CommonExecutionModel PRIVATE VTK::ParallelCore)
target_compile_options(FieldReadersBridge PRIVATE ${fieldreaders_glue_options})
set_target_properties(FieldReadersBridge PROPERTIES
  UNITY_BUILD ON
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden)

file(GLOB classes CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" Filters/vtk*.cxx Pipeline/vtk*.cxx)
list(TRANSFORM classes REPLACE "[.]cxx$" "")
vtk_module_add_module(FieldReaders::IO
  HEADER_DIRECTORIES
  CLASSES ${classes}
  HEADERS Bridge/vtkFieldOptionMacros.h
  PRIVATE_CLASSES Filters/AnalysisFilter Filters/AnalysisOutputs Pipeline/ArrayChoice)
foreach(folder Bridge Filters Pipeline)
  vtk_module_include(FieldReaders::IO PUBLIC
    "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/${folder}>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/fieldreaders/${folder}>")
endforeach()
vtk_module_link(FieldReaders::IO PRIVATE "$<BUILD_INTERFACE:FieldReadersBridge>")
vtk_module_compile_features(FieldReaders::IO PUBLIC cxx_std_17)
vtk_module_compile_options(FieldReaders::IO PRIVATE ${fieldreaders_glue_options})
vtk_module_set_properties(FieldReaders::IO UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
