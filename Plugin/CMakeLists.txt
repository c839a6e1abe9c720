paraview_add_plugin(FieldReaders
  VERSION "${PROJECT_VERSION}"
  REQUIRED_ON_CLIENT
  REQUIRED_ON_SERVER
  MODULES FieldReaders::IO
  MODULE_FILES "${PROJECT_SOURCE_DIR}/Readers/vtk.module"
  SERVER_MANAGER_XML Readers.xml Filters.xml
  SOURCES Defaults.cxx FirstPicture.cxx
  INITIALIZERS InstallFieldReadersDefaults
  EXTRA_INCLUDES Defaults.h)
target_link_libraries(FieldReaders PRIVATE ParaView::RemotingServerManager)
set_source_files_properties(Defaults.cxx FirstPicture.cxx
  PROPERTIES COMPILE_OPTIONS "${fieldreaders_compile_options}")
