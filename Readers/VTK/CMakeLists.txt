# FieldReadersConversion: turns the engine's data sets into VTK's and back. The command uses it too.
file(GLOB sources CONFIGURE_DEPENDS Conversion/*.cxx)
add_library(FieldReadersConversion STATIC ${sources})
target_link_libraries(FieldReadersConversion PUBLIC
  FieldReadersCore VTK::CommonCore VTK::CommonDataModel VTK::CommonExecutionModel)
target_compile_options(FieldReadersConversion PRIVATE ${fieldreaders_glue_options})
set_target_properties(FieldReadersConversion PROPERTIES
  UNITY_BUILD ON
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden)

file(GLOB classes CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" vtk*.cxx)
list(TRANSFORM classes REPLACE "[.]cxx$" "")
vtk_module_add_module(FieldReaders::IO
  CLASSES ${classes}
  HEADERS vtkFieldOptionMacros.h
  PRIVATE_CLASSES Algorithms AnalysisFilter AnalysisOutputs InputPort OptionValues Upstream)
vtk_module_link(FieldReaders::IO PRIVATE "$<BUILD_INTERFACE:FieldReadersConversion>")
vtk_module_compile_features(FieldReaders::IO PUBLIC cxx_std_17)
vtk_module_compile_options(FieldReaders::IO PRIVATE ${fieldreaders_glue_options})
vtk_module_set_properties(FieldReaders::IO UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
