name: fieldreaders-vtk
channels:
  - conda-forge
  - nodefaults
dependencies:
  - vtk=9.7
  - pyvista
  - xarray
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
