# The tests that are Python scripts.
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(suffix "")
set(environment
  "FIELDREADERS_BUILD=${PROJECT_BINARY_DIR}"
  "FIELDREADERS_VTK_DIR=${VTK_DIR}"
  "PYTHONDONTWRITEBYTECODE=1"
  "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/Support:${PROJECT_BINARY_DIR}/${FIELDREADERS_PYTHON_FOLDER}")

# add_script_test(FOLDER NAME PROGRAM...) runs FOLDER/test_NAME.py.
function(add_script_test folder name)
  set(script "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/test_${name}.py")
  file(STRINGS "${script}" runner REGEX "unittest[.]main")
  if(NOT runner)
    message(FATAL_ERROR "${script} would pass without a test, since it does not call unittest.main.")
  endif()
  add_test(NAME ${folder}.${name}${suffix} COMMAND ${ARGN} "${script}")
  set_tests_properties(${folder}.${name}${suffix} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 900 LABELS ${folder})
endfunction()

# Gives the NAME of each FOLDER/test_NAME.py.
function(find_script_tests result folder)
  file(GLOB names CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/test_*.py")
  list(TRANSFORM names REPLACE ".*/test_(.*)[.]py$" "\\1")
  set(${result} ${names} PARENT_SCOPE)
endfunction()

# Those that hold for both plugins. A name tells whether the test renders, or starts programs itself.
function(add_paraview_tests)
  find_script_tests(names ParaView)
  list(REMOVE_ITEM names examples parallel)
  foreach(name IN LISTS names)
    if(name MATCHES "^pictures")
      add_script_test(ParaView ${name} xvfb-run -a -s "-screen 0 1280x900x24 -noreset" "${programs}/pvbatch" --dr)
    elseif(name MATCHES "^gui")
      add_script_test(ParaView ${name} Python3::Interpreter)
    else()
      add_script_test(ParaView ${name} "${programs}/pvpython" --dr)
      continue()
    endif()
    set_property(TEST ParaView.${name}${suffix} PROPERTY RESOURCE_LOCK display)
  endforeach()
  if(PARAVIEW_USE_MPI)
    add_script_test(ParaView parallel Python3::Interpreter)
  endif()
endfunction()

if(FIELDREADERS_PYTHON)
  foreach(folder Python Command Packaging)
    find_script_tests(names ${folder})
    foreach(name IN LISTS names)
      add_script_test(${folder} ${name} Python3::Interpreter)
    endforeach()
  endforeach()
  add_script_test(Install vtk_module Python3::Interpreter)
  set_tests_properties(Install.vtk_module PROPERTIES COST 100)
endif()

if(fieldreaders_host STREQUAL "ParaView")
  cmake_path(GET FIELDREADERS_PVPYTHON PARENT_PATH programs)
  list(APPEND environment
    "FIELDREADERS_PROGRAMS=${programs}"
    "PV_PLUGIN_PATH=${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}/fieldreaders")
  add_script_test(Install run Python3::Interpreter)
  add_script_test(Install package Python3::Interpreter)
  add_script_test(ParaView examples Python3::Interpreter)
  add_paraview_tests()

  # The same again. The shim lets ParaView 5.11 load a plugin that is written in Python.
  set(suffix .portable)
  list(TRANSFORM environment REPLACE "^PV_PLUGIN_PATH=.*" "PV_PLUGIN_PATH=${PROJECT_BINARY_DIR}/portable")
  list(TRANSFORM environment REPLACE "^PYTHONPATH=" "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/Support/Shim:")
  add_paraview_tests()

  # Two xvfb-runs that start together can take the same display, and two installs write one manifest.
  set_property(TEST ParaView.examples Install.run PROPERTY RESOURCE_LOCK display)
  set_property(TEST Install.run Install.package APPEND PROPERTY RESOURCE_LOCK manifest)
endif()
