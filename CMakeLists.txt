cmake_minimum_required(VERSION 3.21)
project(FieldReaders VERSION 0.3.0 LANGUAGES C CXX
  DESCRIPTION "OVF, BOV, OpenDX and AVS field readers for ParaView and VTK")

set(FIELDREADERS_HOST "Auto" CACHE STRING
  "What to build for: ParaView, VTK, None (the VTK-free library), or Auto (ParaView if it is found)")
set_property(CACHE FIELDREADERS_HOST PROPERTY STRINGS Auto ParaView VTK None)
option(FIELDREADERS_PYTHON "Build the Python package" ${PROJECT_IS_TOP_LEVEL})
option(FIELDREADERS_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(FIELDREADERS_CORE_TESTS "Among the tests, build those of the VTK-free library" ON)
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
  # The first two maths flags let loops with a square root or a choice be vectorized, and change no
  # result. The third keeps results the same on every processor. The last needs no library.
  set(fieldreaders_compile_options -Wall -Wextra -Wshadow -fno-math-errno -fno-trapping-math -ffp-contract=off
    -fopenmp-simd)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # It warns inside the copy constructor of its own std::variant, and of every lookup by name.
    list(APPEND fieldreaders_compile_options -Wno-maybe-uninitialized -Wno-dangling-reference)
  endif()
  if(FIELDREADERS_WERROR)
    list(APPEND fieldreaders_compile_options -Werror)
  endif()
  # Adapters take far longer to optimize than they ever run.
  set(fieldreaders_glue_options ${fieldreaders_compile_options} $<$<NOT:$<CONFIG:Debug>>:-O1>)
elseif(MSVC)
  set(fieldreaders_compile_options /utf-8 /bigobj /permissive-)
  set(fieldreaders_glue_options ${fieldreaders_compile_options})
endif()

# For generated wrappers, which hold no loop worth optimizing.
function(fieldreaders_build_quickly target)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# fieldreaders_add_folders(TARGET ROOT FOLDER...) adds all sources in and below the folders. Most
# of the compiler's time goes into headers, so each folder is compiled as one unit.
function(fieldreaders_add_folders target root)
  list(TRANSFORM ARGN REPLACE ".+" "${root}/\\0/*.cxx" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  target_sources(${target} PRIVATE ${sources})
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${root}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  if(NOT CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endif()
endfunction()

# All that is installed, without the tests.
add_custom_target(FieldReadersProduct)
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
include(Readers/Core.cmake)
include(Readers/Python/Package.cmake)
add_subdirectory(Readers/C)
add_dependencies(FieldReadersProduct FieldReadersC)

# Without these, newer CMake warns about VTK's own functions.
set(CMAKE_POLICY_DEFAULT_CMP0174 NEW)
set(CMAKE_POLICY_DEFAULT_CMP0177 NEW)
set(fieldreaders_host "${FIELDREADERS_HOST}")
if(fieldreaders_host MATCHES "Auto|ParaView")
  # Without components, ParaView asks for Qt. Version 6 finds protobuf only if it is named.
  find_package(ParaView QUIET COMPONENTS RemotingCore RemotingServerManager RemotingClientServerStream protobuf)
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
if(FIELDREADERS_PYTHON)
  add_subdirectory(Readers/Python)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT SKBUILD)
  add_subdirectory(Plugin/Portable)
  add_dependencies(FieldReadersProduct FieldReadersPortable)
endif()

if(FIELDREADERS_TESTS OR FIELDREADERS_FUZZERS)
  enable_testing()
  add_subdirectory(Testing)
endif()
