macro(estiva_require package)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    message(FATAL_ERROR "${package} is missing. On Debian, scripts/install-packages installs all "
                        "that the build needs, and lists it for other systems.")
  endif()
endmacro()

estiva_require(Threads)
estiva_require(Boost 1.74 CONFIG COMPONENTS program_options)
estiva_require(fmt)
estiva_require(spdlog)
estiva_require(nlohmann_json)
estiva_require(hwy)
estiva_require(EXPAT)
# Debian's CMake files for libzip ask for its command-line tools too, so pkg-config finds it.
estiva_require(PkgConfig)
pkg_check_modules(libzip REQUIRED QUIET IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(xlsxwriter REQUIRED QUIET IMPORTED_TARGET GLOBAL xlsxwriter)
pkg_check_modules(clp REQUIRED QUIET IMPORTED_TARGET GLOBAL clp)

# Debian's zint has neither a CMake package nor a file for pkg-config.
find_path(ZINT_INCLUDE_DIR zint.h REQUIRED)
find_library(ZINT_LIBRARY zint REQUIRED)
add_library(estiva_zint INTERFACE)
target_include_directories(estiva_zint SYSTEM INTERFACE ${ZINT_INCLUDE_DIR})
target_link_libraries(estiva_zint INTERFACE ${ZINT_LIBRARY})

if(ESTIVA_TESTS)
  estiva_require(GTest)
  estiva_require(benchmark)
endif()
