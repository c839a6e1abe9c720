# Builds libpng from its sources. Cross builds need this, since no package has it for MinGW.
file(GLOB libpng_sources "${LIBPNG_SOURCE_DIR}/png*.c")
list(FILTER libpng_sources EXCLUDE REGEX "pngtest[.]c$")
configure_file("${LIBPNG_SOURCE_DIR}/scripts/pnglibconf.h.prebuilt" libpng/pnglibconf.h COPYONLY)

add_library(Libpng STATIC ${libpng_sources})
target_include_directories(Libpng SYSTEM PUBLIC "${LIBPNG_SOURCE_DIR}" "${CMAKE_CURRENT_BINARY_DIR}/libpng")
# Its code for ARM's vector instructions serves only reading.
target_compile_definitions(Libpng PRIVATE PNG_ARM_NEON_OPT=0)
# For macOS it would look for a header of the classic Mac OS, unless this one came first.
target_compile_options(Libpng PRIVATE -include math.h)
target_link_libraries(Libpng PUBLIC ZLIB::ZLIB)
set_target_properties(Libpng PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)
add_library(PNG::PNG ALIAS Libpng)
