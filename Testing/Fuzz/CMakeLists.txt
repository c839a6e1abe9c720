target_compile_options(FieldReadersCore PRIVATE -fsanitize=fuzzer-no-link)

foreach(target OVF BOV OpenDX AVS Series)
  add_executable(Fuzz${target} Fuzzer.cxx)
  target_compile_definitions(Fuzz${target} PRIVATE FUZZ_TARGET="${target}")
  target_link_libraries(Fuzz${target} PRIVATE TestSupport)
  target_link_options(Fuzz${target} PRIVATE -fsanitize=fuzzer)
endforeach()
