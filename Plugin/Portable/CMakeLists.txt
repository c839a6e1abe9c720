# Lays out the portable plugin for the system that is built for.
set(folder "${PROJECT_BINARY_DIR}/portable")
fieldreaders_copy_package(FieldReadersPortable "${folder}")
file(GLOB shared_files "${PROJECT_SOURCE_DIR}/Plugin/*.xml" "${PROJECT_SOURCE_DIR}/Plugin/Settings.json")
add_custom_command(TARGET FieldReadersPortable POST_BUILD
  COMMAND "${CMAKE_COMMAND}" -E copy FieldReadersPortable.py "${folder}"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory ../Glue "${folder}/fieldreaders/_paraview"
  COMMAND "${CMAKE_COMMAND}" -E copy ${shared_files} "${folder}/fieldreaders/_paraview"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  VERBATIM)
