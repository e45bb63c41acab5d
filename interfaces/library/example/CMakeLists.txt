cmake_minimum_required(VERSION 3.25)
project(example CXX)

if(ESTIVA_GIT)
  include(FetchContent)
  FetchContent_Declare(estiva GIT_REPOSITORY ${ESTIVA_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(estiva)
else()
  find_package(estiva REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE estiva::estiva)
