# One shared library with the engine inside, which exports the C interface and nothing else.
file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_library(FieldReadersC SHARED ${sources})
target_link_libraries(FieldReadersC PRIVATE FieldReadersCore FieldReadersHeaders)
target_include_directories(FieldReadersC INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(FieldReadersC PRIVATE FIELDREADERS_EXPORTS FIELDREADERS_VERSION="${PROJECT_VERSION}")
target_compile_options(FieldReadersC PRIVATE ${fieldreaders_compile_options})
set_target_properties(FieldReadersC PROPERTIES
  OUTPUT_NAME fieldreaders
  UNITY_BUILD ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

if(WIN32)
  set_target_properties(FieldReadersC PROPERTIES PREFIX "")
elseif(APPLE)
  target_link_options(FieldReadersC PRIVATE "LINKER:-exported_symbol,_fr_*")
else()
  # The standard library's templates would be exported too.
  file(CONFIGURE OUTPUT exports.map CONTENT "{ global: fr_*; local: *; };\n")
  target_link_options(FieldReadersC PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.map")
endif()

if(NOT SKBUILD)
  install(TARGETS FieldReadersC)
  install(FILES fieldreaders.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/fieldreaders")
endif()
