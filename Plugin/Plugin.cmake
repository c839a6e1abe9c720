# Builds the plugin, with the VTK module inside it, and describes its Debian package.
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
fieldreaders_build_quickly(vtkFieldReadersIOCS)
add_dependencies(FieldReadersProduct FieldReaders)

find_program(FIELDREADERS_PVPYTHON pvpython HINTS "${ParaView_PREFIX_PATH}/bin"
  DOC "The pvpython of the ParaView that the plugin is for")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME fieldreaders)
  set(CPACK_PACKAGE_CONTACT "The FieldReaders developers")
  set(CPACK_PACKAGE_DESCRIPTION "A ParaView plugin that loads by itself, a Python package and a converter.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PRE_BUILD_SCRIPTS "${PROJECT_SOURCE_DIR}/Plugin/Install/DebianLayout.cmake")
  set(CPACK_FIELDREADERS_PLUGIN_FOLDER "${fieldreaders_module_folder}")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # A plugin loads only in the release of ParaView that it was built for.
  math(EXPR next_minor "${ParaView_VERSION_MINOR} + 1")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "paraview (>= ${ParaView_VERSION}), paraview (<< ${ParaView_VERSION_MAJOR}.${next_minor}~), python3-paraview")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libqt5svg5)
  include(CPack)
endif()
