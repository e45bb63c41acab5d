add_library(estiva_proof STATIC
  cargo.cpp
  clash.cpp
  exact_search.cpp
  fit/axle_limits.cpp
  fit/difference_graph.cpp
  fit/fit_memory.cpp
  fit/fit_search.cpp
  fit/pile_limits.cpp
  fit/placement_model.cpp
  fit/row_limits.cpp
  fit/support_rule.cpp
  fleet/assignment_model.cpp
  fleet/mix_queue.cpp
  fleet/mix_trial.cpp
  fleet/volume_search.cpp
  sections/rectangles.cpp
  sections/section_bound.cpp
  sections/section_search.cpp
  solver/clause_store.cpp
  solver/learning.cpp
  solver/solver.cpp
  solver/sum_limits.cpp
)
target_link_libraries(estiva_proof PUBLIC estiva_core PRIVATE PkgConfig::clp)
set_source_files_properties(sections/section_bound.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
