# The package looks for its library in a folder of this name.
string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" fieldreaders_platform)
string(REPLACE darwin macos fieldreaders_platform "${fieldreaders_platform}")
string(REPLACE aarch64 arm64 fieldreaders_platform "${fieldreaders_platform}")
string(REPLACE amd64 x86_64 fieldreaders_platform "${fieldreaders_platform}")

# Adds a target that keeps a working copy of the package in `folder`.
function(fieldreaders_copy_package target folder)
  set(libraries "${folder}/fieldreaders/libraries/${fieldreaders_platform}")
  add_custom_target(${target} ALL
    COMMAND "${CMAKE_COMMAND}" -E copy_directory "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/fieldreaders" "${folder}/fieldreaders"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${libraries}"
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different "$<TARGET_FILE:FieldReadersC>" "${libraries}"
    VERBATIM)
  add_dependencies(${target} FieldReadersC)
endfunction()
