# Writes GlueSources.h, which has the name and the text of each of the Python `files`.
foreach(path IN LISTS files)
  cmake_path(GET path STEM name)
  file(READ "${path}" text)
  string(APPEND entries "{ \"${name}\", R\"python(${text})python\" },\n")
endforeach()
file(WRITE GlueSources.h "constexpr const char* GlueSources[][2]{\n${entries}};\n")
