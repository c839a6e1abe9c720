# The tests that are Python scripts.
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(environment
  "FIELDREADERS_BUILD=${PROJECT_BINARY_DIR}"
  "FIELDREADERS_VTK_DIR=${VTK_DIR}"
  "PYTHONDONTWRITEBYTECODE=1"
  "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/Support:${PROJECT_BINARY_DIR}/${FIELDREADERS_PYTHON_FOLDER}")

# add_script_test(FOLDER NAME PROGRAM...) runs FOLDER/test_NAME.py.
function(add_script_test folder name)
  add_test(NAME ${folder}.${name} COMMAND ${ARGN} "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/test_${name}.py")
  set_tests_properties(${folder}.${name} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 900 LABELS ${folder})
endfunction()

if(FIELDREADERS_PYTHON)
  add_script_test(Python read Python3::Interpreter)
  add_script_test(Command command Python3::Interpreter)
  add_script_test(Install vtk_module Python3::Interpreter)
  set_tests_properties(Install.vtk_module PROPERTIES COST 100)
endif()

if(fieldreaders_host STREQUAL "ParaView")
  cmake_path(GET FIELDREADERS_PVPYTHON PARENT_PATH programs)
  list(APPEND environment
    "FIELDREADERS_PROGRAMS=${programs}"
    "PV_PLUGIN_PATH=${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}/fieldreaders")
  add_script_test(ParaView scripts "${programs}/pvpython" --dr)
  add_script_test(ParaView states "${programs}/pvpython" --dr)
  add_script_test(ParaView pictures xvfb-run -a -s "-screen 0 1280x900x24 -noreset" "${programs}/pvbatch" --dr)
  add_script_test(ParaView examples Python3::Interpreter)
  add_script_test(ParaView gui Python3::Interpreter)
  add_script_test(Install run Python3::Interpreter)
  add_script_test(Install package Python3::Interpreter)
  if(PARAVIEW_USE_MPI)
    add_script_test(ParaView parallel Python3::Interpreter)
  endif()

  # Two xvfb-runs that start together can take the same display, and two installs write one manifest.
  set_property(TEST ParaView.pictures ParaView.examples ParaView.gui Install.run PROPERTY RESOURCE_LOCK display)
  set_property(TEST Install.run Install.package APPEND PROPERTY RESOURCE_LOCK manifest)
endif()
