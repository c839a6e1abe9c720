set(CMAKE_SYSTEM_PROCESSOR aarch64)
include("${CMAKE_CURRENT_LIST_DIR}/Linux.cmake")
# No C++ type leaves the library, so notes on older ABIs are noise.
set(CMAKE_CXX_FLAGS_INIT -Wno-psabi)
link_zlib_from("${tools}/zlib-linux-aarch64")
