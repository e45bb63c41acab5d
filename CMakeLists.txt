cmake_minimum_required(VERSION 3.25)
project(estiva VERSION 0.1.0 LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(ESTIVA_TESTS "Build the tests and benchmarks" OFF)
option(ESTIVA_FUZZ "Build the libFuzzer targets, with Clang" OFF)
option(ESTIVA_WERROR "Treat compiler warnings as errors" OFF)
set(ESTIVA_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)

# Each folder's target links only to those that it may use.
add_subdirectory(core)
add_subdirectory(io)
add_subdirectory(heuristics)
add_subdirectory(report)
add_subdirectory(exact)
add_subdirectory(app)
add_subdirectory(library)

# Another project that fetches this one gets the library alone.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()
add_subdirectory(lab)
add_subdirectory(cli)
add_subdirectory(packaging)

if(ESTIVA_TESTS OR ESTIVA_FUZZ)
  add_subdirectory(fuzz)
endif()
if(ESTIVA_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(tests/compatibility)
  add_subdirectory(bench)
endif()
