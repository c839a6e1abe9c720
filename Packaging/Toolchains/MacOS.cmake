# Zig's Clang, which needs no SDK from Apple and brings its own libc++.
include("${CMAKE_CURRENT_LIST_DIR}/Common.cmake")
set(CMAKE_SYSTEM_NAME Darwin)
set(zig "${tools}/zig/bin/zig")
set(CMAKE_C_COMPILER "${zig}" cc -target ${CMAKE_SYSTEM_PROCESSOR}-macos.11.0)
set(CMAKE_CXX_COMPILER "${zig}" c++ -target ${CMAKE_SYSTEM_PROCESSOR}-macos.11.0)
set(CMAKE_USER_MAKE_RULES_OVERRIDE_CXX "${CMAKE_CURRENT_LIST_DIR}/MacOSRules.cmake")
# Zig turns both on by itself. With other flags than link-macos has, it may compile libc++ twice.
set(CMAKE_C_FLAGS_INIT "-g0 -fno-sanitize=undefined")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
# CMake insists on this tool, but nothing is installed from these builds.
set(CMAKE_INSTALL_NAME_TOOL false)
