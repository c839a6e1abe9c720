# FieldReadersCore: the engine and all below it. It knows nothing of VTK.
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
add_library(FieldReadersCore STATIC)

# The headers alone will do for these. Each is looked for by itself, since cross builds use them too.
function(fieldreaders_use_header variable header debian conda)
  find_path(${variable} ${header} PATH_SUFFIXES ${ARGN} NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${variable})
    message(FATAL_ERROR "${header} is not found. Install ${debian} (Debian) or ${conda} (conda-forge), or set ${variable}.")
  endif()
  target_include_directories(FieldReadersHeaders SYSTEM INTERFACE "${${variable}}")
endfunction()
add_library(FieldReadersHeaders INTERFACE)
fieldreaders_use_header(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h libfast-float-dev fast_float)
fieldreaders_use_header(JSON_INCLUDE_DIR nlohmann/json.hpp nlohmann-json3-dev nlohmann_json)
fieldreaders_use_header(UTFCPP_INCLUDE_DIR utf8.h libutfcpp-dev utfcpp utf8cpp)
# Debian and conda-forge ship pocketfft only among the headers of gemmi.
fieldreaders_use_header(POCKETFFT_INCLUDE_DIR pocketfft_hdronly.h gemmi-dev gemmi pocketfft gemmi/third_party)

option(FIELDREADERS_ISAL "Inflate with ISA-L if it is found, which is twice as fast as zlib" ON)
if(FIELDREADERS_ISAL AND ISAL_SOURCE_DIR)
  include(Packaging/Isal.cmake)
elseif(FIELDREADERS_ISAL)
  find_path(ISAL_INCLUDE_DIR isa-l/igzip_lib.h)
  find_library(ISAL_LIBRARY isal)
endif()
add_library(FieldReadersGzip INTERFACE)
if(FIELDREADERS_ISAL AND ISAL_INCLUDE_DIR AND ISAL_LIBRARY)
  target_include_directories(FieldReadersGzip SYSTEM INTERFACE "${ISAL_INCLUDE_DIR}")
  target_link_libraries(FieldReadersGzip INTERFACE "${ISAL_LIBRARY}")
  target_compile_definitions(FieldReadersGzip INTERFACE FIELDREADERS_WITH_ISAL)
else()
  target_link_libraries(FieldReadersGzip INTERFACE ZLIB::ZLIB)
endif()

if(LIBPNG_SOURCE_DIR)
  include(Packaging/Libpng.cmake)
else()
  find_package(PNG REQUIRED)
endif()

add_library(FieldReadersJsonCpp INTERFACE)
if(JSONCPP_SOURCE_DIR)
  include(Packaging/Jsoncpp.cmake)
else()
  # Its own CMake package cannot be loaded beside VTK's search for it.
  find_path(JSONCPP_INCLUDE_DIR json/reader.h PATH_SUFFIXES jsoncpp REQUIRED)
  find_library(JSONCPP_LIBRARY jsoncpp REQUIRED)
  target_include_directories(FieldReadersJsonCpp SYSTEM INTERFACE "${JSONCPP_INCLUDE_DIR}")
  target_link_libraries(FieldReadersJsonCpp INTERFACE "${JSONCPP_LIBRARY}")
endif()

fieldreaders_add_folders(FieldReadersCore "${CMAKE_CURRENT_LIST_DIR}" Analyses Core Engine Formats Model Values)
set_target_properties(FieldReadersCore PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
target_compile_features(FieldReadersCore PUBLIC cxx_std_17)
target_include_directories(FieldReadersCore PUBLIC "${CMAKE_CURRENT_LIST_DIR}")
target_link_libraries(FieldReadersCore PUBLIC Threads::Threads FieldReadersHeaders
  PRIVATE FieldReadersGzip FieldReadersJsonCpp PNG::PNG)
target_compile_options(FieldReadersCore PRIVATE ${fieldreaders_compile_options})
if(MINGW)
  # A unit has more sections than a plain object file holds, and GCC misaligns the stack for AVX.
  target_compile_options(FieldReadersCore PUBLIC -Wa,-mbig-obj $<$<CXX_COMPILER_ID:GNU>:-Wa,-muse-unaligned-vector-move>)
endif()
