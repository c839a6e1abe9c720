# Settings.json spares a question where the Open Mining reader or VisIt's claim an extension too.
file(READ Settings.json settings)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Settings.json)
file(CONFIGURE OUTPUT ReaderSettings.h CONTENT "constexpr const char* ReaderSettings = R\"json(${settings})json\";\n")

# The XML tool that makes ParaView 5's help cannot expand entities that hold elements.
foreach(name Readers.xml Filters.xml Writers.xml Helpers.xml)
  file(READ ${name} text)
  while(text MATCHES "<!ENTITY ([a-z]+) '([^']*)'>")
    string(REPLACE "${CMAKE_MATCH_0}" "" text "${text}")
    string(REPLACE "&${CMAKE_MATCH_1};" "${CMAKE_MATCH_2}" text "${text}")
  endwhile()
  file(CONFIGURE OUTPUT ${name} CONTENT "${text}" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name})
  list(APPEND proxies "${CMAKE_CURRENT_BINARY_DIR}/${name}")
endforeach()

paraview_add_plugin(FieldReaders
  VERSION "${PROJECT_VERSION}"
  REQUIRED_ON_CLIENT
  REQUIRED_ON_SERVER
  MODULES FieldReaders::IO
  MODULE_FILES "${PROJECT_SOURCE_DIR}/Readers/VTK/vtk.module"
  SERVER_MANAGER_XML ${proxies}
  SOURCES Native/Defaults.cxx
  INITIALIZERS InstallFieldReadersDefaults
  EXTRA_INCLUDES Native/Defaults.h)
target_include_directories(FieldReaders PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}" "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(FieldReaders PRIVATE ParaView::RemotingServerManager FieldReadersCore FieldReadersHeaders)
target_compile_options(FieldReaders PRIVATE ${fieldreaders_glue_options})
# The linter must see our sources apart from the one that ParaView generates.
set_target_properties(FieldReaders PROPERTIES UNITY_BUILD OFF)

# In a ParaView without Python, everything but the glue's pictures works.
if(PARAVIEW_USE_PYTHON)
  file(GLOB glue CONFIGURE_DEPENDS Glue/*.py Native/*.py)
  add_custom_command(OUTPUT GlueSources.h
    COMMAND "${CMAKE_COMMAND}" "-Dfiles=${glue}" -P "${CMAKE_CURRENT_SOURCE_DIR}/Native/Embed.cmake"
    DEPENDS ${glue} Native/Embed.cmake
    VERBATIM)
  target_sources(FieldReaders PRIVATE Native/Glue.cxx "${CMAKE_CURRENT_BINARY_DIR}/GlueSources.h")
  target_compile_definitions(FieldReaders PRIVATE FIELDREADERS_HAS_GLUE)
  target_link_libraries(FieldReaders PRIVATE VTK::PythonInterpreter)
endif()
