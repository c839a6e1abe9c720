# Debian's MinGW-w64.
include("${CMAKE_CURRENT_LIST_DIR}/Common.cmake")
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
# LLVM's archiver and linker take seconds where MinGW's take minutes over code that is not optimized.
set(CMAKE_CXX_CREATE_STATIC_LIBRARY "\"${tools}/zig/bin/zig\" ar rcs <TARGET> <OBJECTS>")
# This compiler ignores -fuse-ld.
set(CMAKE_EXE_LINKER_FLAGS_INIT
  "-static -s -fno-use-linker-plugin -B \"${tools}/lld/bin\" \"-specs=${CMAKE_CURRENT_LIST_DIR}/lld.specs\"")
set(CMAKE_SHARED_LINKER_FLAGS_INIT "${CMAKE_EXE_LINKER_FLAGS_INIT}")
link_zlib_from(/usr/x86_64-w64-mingw32)
set(ISAL_SOURCE_DIR "${tools}/libisal")
