add_executable(FieldReadersCommand Arguments.cxx Convert.cxx Info.cxx Main.cxx Reading.cxx Staging.cxx)
target_link_libraries(FieldReadersCommand PRIVATE
  FieldReaders::IO FieldReadersCore VTK::CommonMisc VTK::IOXML VTK::IOXMLParser VTK::IOParallelXML)
target_compile_definitions(FieldReadersCommand PRIVATE FIELDREADERS_VERSION="${PROJECT_VERSION}")
target_compile_options(FieldReadersCommand PRIVATE ${fieldreaders_compile_options})
fieldreaders_path_to_module(rpath "${CMAKE_INSTALL_BINDIR}")
set_target_properties(FieldReadersCommand PROPERTIES
  OUTPUT_NAME fieldreaders
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin"
  INSTALL_RPATH "${rpath}")
install(TARGETS FieldReadersCommand)
add_dependencies(FieldReadersProduct FieldReadersCommand)
