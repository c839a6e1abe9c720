find_path(CLI11_INCLUDE_DIR CLI/CLI.hpp REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_executable(FieldReadersCommand ${sources})
target_include_directories(FieldReadersCommand SYSTEM PRIVATE "${CLI11_INCLUDE_DIR}")
target_link_libraries(FieldReadersCommand PRIVATE
  FieldReadersConversion FieldReadersHeaders VTK::CommonMisc VTK::IOCore VTK::IOXML VTK::IOXMLParser VTK::IOParallelXML)
target_compile_definitions(FieldReadersCommand PRIVATE FIELDREADERS_VERSION="${PROJECT_VERSION}")
target_compile_options(FieldReadersCommand PRIVATE ${fieldreaders_glue_options})
set_target_properties(FieldReadersCommand PROPERTIES
  UNITY_BUILD ON
  OUTPUT_NAME fieldreaders
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
install(TARGETS FieldReadersCommand)
add_dependencies(FieldReadersProduct FieldReadersCommand)
