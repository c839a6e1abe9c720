# conda-forge's GCC, whose system root has glibc 2.17.
include("${CMAKE_CURRENT_LIST_DIR}/Common.cmake")
set(CMAKE_SYSTEM_NAME Linux)
set(prefix "${tools}/gcc-${CMAKE_SYSTEM_PROCESSOR}/bin/${CMAKE_SYSTEM_PROCESSOR}-conda-linux-gnu")
set(CMAKE_C_COMPILER "${prefix}-gcc")
set(CMAKE_CXX_COMPILER "${prefix}-g++")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-static-libstdc++ -static-libgcc")
set(CMAKE_SHARED_LINKER_FLAGS_INIT "${CMAKE_EXE_LINKER_FLAGS_INIT} -s -Wl,--no-undefined")
