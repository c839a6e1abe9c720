# Builds JsonCpp from its sources, for packages that may need no shared library but the system's.
file(GLOB jsoncpp_sources "${JSONCPP_SOURCE_DIR}/src/lib_json/*.cpp")
add_library(Jsoncpp STATIC ${jsoncpp_sources})
target_include_directories(Jsoncpp SYSTEM PUBLIC "${JSONCPP_SOURCE_DIR}/include")
set_target_properties(Jsoncpp PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  UNITY_BUILD ON)
target_link_libraries(FieldReadersJsonCpp INTERFACE Jsoncpp)
