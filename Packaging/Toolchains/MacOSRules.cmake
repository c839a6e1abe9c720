# CMake reads this after its own rules for macOS, which would replace these in a toolchain file.
set(CMAKE_CXX_CREATE_STATIC_LIBRARY "\"${zig}\" ar rcs <TARGET> <OBJECTS>")
set(CMAKE_C_CREATE_STATIC_LIBRARY "${CMAKE_CXX_CREATE_STATIC_LIBRARY}")
set(CMAKE_CXX_CREATE_SHARED_LIBRARY
  "\"${CMAKE_CURRENT_LIST_DIR}/link-macos\" \"${tools}\" ${CMAKE_SYSTEM_PROCESSOR} <TARGET> <OBJECTS> <LINK_LIBRARIES>")
