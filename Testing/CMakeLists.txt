find_package(ZLIB REQUIRED)
add_library(TestSupport STATIC Support/Bytes.cxx Support/Engine.cxx Support/Reading.cxx Support/Scratch.cxx)
target_include_directories(TestSupport PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(TestSupport PUBLIC FieldReadersCore PRIVATE ZLIB::ZLIB)
target_compile_options(TestSupport PUBLIC ${fieldreaders_compile_options})

if(FIELDREADERS_FUZZERS)
  add_subdirectory(Fuzz)
endif()
if(NOT FIELDREADERS_TESTS)
  return()
endif()

find_package(GTest REQUIRED)
include(GoogleTest)

# add_google_tests(TARGET FOLDER...)
function(add_google_tests target)
  add_executable(${target})
  fieldreaders_add_folders(${target} "${CMAKE_CURRENT_SOURCE_DIR}" ${ARGN})
  target_link_libraries(${target} PRIVATE TestSupport GTest::gmock GTest::gtest_main)
  target_compile_definitions(${target} PRIVATE FIELDREADERS_DATA="${PROJECT_SOURCE_DIR}/Data/")
  # The optimizer takes longer over test code than the tests take to run.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    PROPERTIES TIMEOUT 300 LABELS ${target})
endfunction()

if(FIELDREADERS_CORE_TESTS)
  add_google_tests(CoreTests Analyses Core Engine Formats Values)
  target_link_libraries(CoreTests PRIVATE PNG::PNG)
endif()

if(NOT fieldreaders_host STREQUAL "None")
  add_google_tests(ModuleTests VTK)
  target_link_libraries(ModuleTests PRIVATE FieldReaders::IO VTK::FiltersCore)
  include(Scripts.cmake)
endif()
