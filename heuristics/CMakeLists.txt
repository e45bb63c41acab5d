add_library(estiva_heuristics STATIC)
add_folder_sources(estiva_heuristics)
target_link_libraries(estiva_heuristics PUBLIC estiva_core estiva_exact_search Threads::Threads PRIVATE PkgConfig::clp)
set_source_files_properties(cover/cover_lp.cpp geometry/scans_scalar.cpp geometry/scans_vector.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Highway's headers alone: see geometry/scans_vector.cpp.
target_include_directories(estiva_heuristics SYSTEM PRIVATE
  $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
