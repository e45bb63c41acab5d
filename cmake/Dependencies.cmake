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

if(ESTIVA_TESTS)
  estiva_require(GTest)
  estiva_require(benchmark)
endif()
