# FieldReadersCore: everything from Series down. It knows nothing of VTK.
find_package(Threads REQUIRED)
find_package(FastFloat REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_path(ISAL_INCLUDE_DIR isa-l/igzip_lib.h REQUIRED)
find_library(ISAL_LIBRARY isal REQUIRED)

set(core_folders Core Formats Magnetism Model Series Values)
list(TRANSFORM core_folders REPLACE ".+" "${CMAKE_CURRENT_LIST_DIR}/\\0/*.cxx")
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS ${core_folders})

add_library(FieldReadersCore STATIC ${core_sources})
set_target_properties(FieldReadersCore PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
target_compile_features(FieldReadersCore PUBLIC cxx_std_17)
target_include_directories(FieldReadersCore PUBLIC "${CMAKE_CURRENT_LIST_DIR}")
target_include_directories(FieldReadersCore SYSTEM PRIVATE "${ISAL_INCLUDE_DIR}")
target_link_libraries(FieldReadersCore
  PUBLIC Threads::Threads
  PRIVATE FastFloat::fast_float nlohmann_json::nlohmann_json "${ISAL_LIBRARY}")
target_compile_options(FieldReadersCore PRIVATE ${fieldreaders_compile_options})
