set(CMAKE_SYSTEM_PROCESSOR x86_64)
include("${CMAKE_CURRENT_LIST_DIR}/Linux.cmake")
link_zlib_from("${tools}/zlib-linux-64")
set(ISAL_SOURCE_DIR "${tools}/libisal")
