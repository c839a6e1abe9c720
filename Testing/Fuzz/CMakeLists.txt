target_compile_options(FieldReadersCore PRIVATE -fsanitize=fuzzer-no-link)

add_executable(Fuzzer Fuzzer.cxx)
target_link_libraries(Fuzzer PRIVATE TestSupport)
target_link_options(Fuzzer PRIVATE -fsanitize=fuzzer)
