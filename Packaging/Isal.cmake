# Builds ISA-L's gzip for x86-64 from its sources, since no package has it as a static library.
enable_language(ASM_NASM)
add_library(Isal STATIC)
foreach(unit IN ITEMS crc igzip)
  # The unit's own lists tell its sources from its tests and from other processors' files.
  file(READ "${ISAL_SOURCE_DIR}/${unit}/Makefile.am" isal_text)
  string(REPLACE "\\\n" " " isal_text "${isal_text}")
  string(REGEX MATCHALL "\nlsrc(_x86_64)? [^\n]*" isal_lists "${isal_text}")
  string(REGEX MATCHALL "${unit}/[A-Za-z0-9_]+[.](c|asm)" isal_sources "${isal_lists}")
  list(TRANSFORM isal_sources PREPEND "${ISAL_SOURCE_DIR}/")
  target_sources(Isal PRIVATE ${isal_sources})
  target_include_directories(Isal PRIVATE "${ISAL_SOURCE_DIR}/${unit}")
endforeach()
target_include_directories(Isal PRIVATE "${ISAL_SOURCE_DIR}/include")
set_target_properties(Isal PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)

set(ISAL_LIBRARY Isal)
set(ISAL_INCLUDE_DIR "${CMAKE_CURRENT_BINARY_DIR}/isal")
file(COPY "${ISAL_SOURCE_DIR}/include/" DESTINATION "${ISAL_INCLUDE_DIR}/isa-l")
