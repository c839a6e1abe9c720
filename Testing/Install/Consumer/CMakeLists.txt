cmake_minimum_required(VERSION 3.21)
project(Consumer C CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(FieldReaders GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(FieldReaders)
else()
  find_package(FieldReaders REQUIRED)
endif()

add_executable(consumer Consumer.cxx)
target_link_libraries(consumer PRIVATE FieldReaders::IO)
