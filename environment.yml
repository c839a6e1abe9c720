# All that is needed to build and use the plugin without root. See docs/install.md.
name: fieldreaders
channels:
  - conda-forge
  - nodefaults
dependencies:
  - paraview=5.11
  - c-compiler
  - cxx-compiler
  - cmake
  - ninja
  - pkg-config
  - fast_float
  - isa-l
  - nlohmann_json
  - utfcpp
  - gemmi
  - zlib
  - libpng
  - jsoncpp
  - cli11
  - gtest
  - gmock
