find_package(Python3 REQUIRED COMPONENTS Interpreter Development.Module)
set(FIELDREADERS_PYTHON_FOLDER "lib/python${Python3_VERSION_MAJOR}.${Python3_VERSION_MINOR}/site-packages"
  CACHE STRING "Where the Python package goes, under the prefix")

fieldreaders_path_to_module(CMAKE_INSTALL_RPATH "${FIELDREADERS_PYTHON_FOLDER}/fieldreaders")
vtk_module_wrap_python(
  MODULES FieldReaders::IO
  PYTHON_PACKAGE fieldreaders
  MODULE_DESTINATION "${FIELDREADERS_PYTHON_FOLDER}"
  BUILD_STATIC OFF
  INSTALL_HEADERS OFF)
# Newer VTK puts "Py" before the target's name.
if(TARGET PyvtkFieldReadersIOPython)
  set(prefix Py)
endif()
add_dependencies(FieldReadersProduct ${prefix}vtkFieldReadersIOPython)

foreach(file __init__.py py.typed vtkFieldReadersIO.pyi)
  configure_file("fieldreaders/${file}" "${CMAKE_BINARY_DIR}/${FIELDREADERS_PYTHON_FOLDER}/fieldreaders/${file}" COPYONLY)
  install(FILES "fieldreaders/${file}" DESTINATION "${FIELDREADERS_PYTHON_FOLDER}/fieldreaders")
endforeach()
