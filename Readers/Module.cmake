# The VTK module FieldReaders::IO, inside the plugin or alone, and all that is built on it.
if(fieldreaders_host STREQUAL "ParaView")
  set(fieldreaders_module_folder "${CMAKE_INSTALL_LIBDIR}/fieldreaders/FieldReaders")
  include(Plugin/Plugin.cmake)
else()
  set(fieldreaders_module_folder "${CMAKE_INSTALL_LIBDIR}")
  if(FIELDREADERS_PYTHON)
    set(python_components Python WrappingPythonCore)
  endif()
  find_package(VTK REQUIRED COMPONENTS ${python_components}
    CommonCore CommonDataModel CommonExecutionModel CommonMisc FiltersCore
    IOCore IOParallelXML IOXML IOXMLParser ParallelCore)
  vtk_module_scan(
    MODULE_FILES "${PROJECT_SOURCE_DIR}/Readers/VTK/vtk.module"
    REQUEST_MODULES FieldReaders::IO
    PROVIDES_MODULES modules
    ENABLE_TESTS OFF)
  set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/FieldReaders")
  vtk_module_build(
    MODULES ${modules}
    PACKAGE FieldReaders
    INSTALL_EXPORT FieldReaders
    CMAKE_DESTINATION "${config_folder}"
    HEADERS_DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/fieldreaders")

  include(CMakePackageConfigHelpers)
  configure_file(Readers/FieldReadersConfig.cmake.in package/FieldReadersConfig.cmake @ONLY)
  write_basic_package_version_file(package/FieldReadersConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(DIRECTORY "${PROJECT_BINARY_DIR}/package/" DESTINATION "${config_folder}")
endif()
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/fieldreaders" RENAME copyright)

# The run path from an installed folder to the module, so that the installation can be moved.
function(fieldreaders_path_to_module result folder)
  file(RELATIVE_PATH path "/prefix/${folder}" "/prefix/${fieldreaders_module_folder}")
  set(${result} "$ORIGIN/${path}" PARENT_SCOPE)
endfunction()

add_subdirectory(Readers/Command)
