# What all cross builds share. Packaging/tools.sh fills the folder of tools.
cmake_path(SET tools NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../../build-package/tools")

# Nothing of the building system may be found, so the header-only libraries have a folder apart.
set(CMAKE_INCLUDE_PATH "${tools}/include")
set(CMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH OFF)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(CMAKE_SKIP_RPATH ON)
set(LIBPNG_SOURCE_DIR "${tools}/libpng1.6")
set(JSONCPP_SOURCE_DIR "${tools}/libjsoncpp")

# The folder under which this system's zlib lies.
macro(link_zlib_from prefix)
  set(CMAKE_FIND_ROOT_PATH "${prefix}")
  set(ZLIB_INCLUDE_DIR "${prefix}/include" CACHE PATH "")
  set(ZLIB_LIBRARY "${prefix}/lib/libz.a" CACHE FILEPATH "")
endmacro()
