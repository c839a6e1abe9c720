set(CMAKE_SYSTEM_PROCESSOR aarch64)
include("${CMAKE_CURRENT_LIST_DIR}/MacOS.cmake")
link_zlib_from("${tools}/zlib-osx-arm64")
