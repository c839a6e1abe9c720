cmake_minimum_required(VERSION 3.21)
project(FieldReaders VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "OVF, BOV, OpenDX and AVS field readers for ParaView and VTK")

set(FIELDREADERS_HOST "Auto" CACHE STRING
  "What to build for: ParaView, VTK, None (the VTK-free library), or Auto (ParaView if it is found)")
set_property(CACHE FIELDREADERS_HOST PROPERTY STRINGS Auto ParaView VTK None)
option(FIELDREADERS_PYTHON "Build the Python package" ${PROJECT_IS_TOP_LEVEL})
option(FIELDREADERS_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(FIELDREADERS_FUZZERS "Build the fuzzers; needs Clang" OFF)
option(FIELDREADERS_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(BUILD_SHARED_LIBS ON)
include(GNUInstallDirs)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Neither maths flag changes a result. They let loops with a square root or a choice be vectorized.
  set(fieldreaders_compile_options -Wall -Wextra -Wshadow -fno-math-errno -fno-trapping-math)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 15)
    # It warns inside the copy constructor of its own std::variant.
    list(APPEND fieldreaders_compile_options -Wno-maybe-uninitialized)
  endif()
  if(FIELDREADERS_WERROR)
    list(APPEND fieldreaders_compile_options -Werror)
  endif()
endif()

include(Readers/Core.cmake)

set(fieldreaders_host "${FIELDREADERS_HOST}")
if(fieldreaders_host MATCHES "Auto|ParaView")
  # Without components, ParaView asks for Qt.
  find_package(ParaView QUIET COMPONENTS RemotingCore RemotingServerManager RemotingClientServerStream)
  if(ParaView_FOUND)
    set(fieldreaders_host ParaView)
  elseif(fieldreaders_host STREQUAL "ParaView")
    message(FATAL_ERROR "ParaView's development files are not found: set ParaView_DIR. ${ParaView_NOT_FOUND_MESSAGE}")
  else()
    set(fieldreaders_host VTK)
  endif()
endif()
message(STATUS "FieldReaders is built for: ${fieldreaders_host}")

if(NOT fieldreaders_host STREQUAL "None")
  include(Readers/Module.cmake)
endif()

if(FIELDREADERS_TESTS OR FIELDREADERS_FUZZERS)
  enable_testing()
  add_subdirectory(Testing)
endif()
