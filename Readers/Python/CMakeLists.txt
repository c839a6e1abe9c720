# The Python package: its own files, the library that they call and, with VTK, the wrapped module.
if(SKBUILD)
  set(FIELDREADERS_PYTHON_FOLDER .)
elseif(fieldreaders_host STREQUAL "None")
  set(FIELDREADERS_PYTHON_FOLDER lib/python CACHE STRING "Where the Python package goes, under the prefix")
else()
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
  fieldreaders_build_quickly(${prefix}vtkFieldReadersIOPython)
  add_dependencies(FieldReadersProduct ${prefix}vtkFieldReadersIOPython)
endif()

fieldreaders_copy_package(FieldReadersPython "${CMAKE_BINARY_DIR}/${FIELDREADERS_PYTHON_FOLDER}")
add_dependencies(FieldReadersProduct FieldReadersPython)
install(DIRECTORY fieldreaders DESTINATION "${FIELDREADERS_PYTHON_FOLDER}" PATTERN __pycache__ EXCLUDE)
set(folder "${FIELDREADERS_PYTHON_FOLDER}/fieldreaders/libraries/${fieldreaders_platform}")
install(TARGETS FieldReadersC LIBRARY DESTINATION "${folder}" RUNTIME DESTINATION "${folder}")

if(Python3_Interpreter_FOUND)
  # Run as a file, it would import the sources beside it, which have no library.
  add_custom_target(generate
    COMMAND "${CMAKE_COMMAND}" -E env "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}" "${Python3_EXECUTABLE}" -B -m generate
    WORKING_DIRECTORY "${CMAKE_BINARY_DIR}/${FIELDREADERS_PYTHON_FOLDER}"
    VERBATIM)
  add_dependencies(generate FieldReadersPython)
endif()
