# The VTK module, inside the plugin or alone, and all that is built on it.
set(fieldreaders_vtk_modules
  CommonCore CommonDataModel CommonExecutionModel FiltersCore FiltersSources ParallelCore IOXML IOParallelXML)
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

if(fieldreaders_host STREQUAL "ParaView")
  set(fieldreaders_plugin_folder "${CMAKE_INSTALL_LIBDIR}/fieldreaders/FieldReaders")
  set(fieldreaders_module_folder "${fieldreaders_plugin_folder}")
  paraview_plugin_scan(
    PLUGIN_FILES "${PROJECT_SOURCE_DIR}/paraview.plugin"
    PROVIDES_PLUGINS plugins
    ENABLE_BY_DEFAULT ON)
  # ParaView enters the folder of this path, and the top folder cannot be entered twice.
  set_property(GLOBAL PROPERTY _paraview_plugin_FieldReaders_file "${PROJECT_SOURCE_DIR}/Plugin/paraview.plugin")
  paraview_plugin_build(
    PLUGINS ${plugins}
    LIBRARY_SUBDIRECTORY fieldreaders
    INSTALL_HEADERS OFF)
endif()
