add_library(estiva_heuristics STATIC
  beam/admission.cpp
  beam/beam_search.cpp
  beam/block_packer.cpp
  beam/block_table.cpp
  beam/general_blocks.cpp
  beam/greedy_settings.cpp
  beam/ranking.cpp
  beam/stop_assigner.cpp
  beam/weighing.cpp
  fleet/beam_loader.cpp
  fleet/construction.cpp
  fleet/context.cpp
  fleet/ejection_pool.cpp
  fleet/exchange.cpp
  fleet/gap_filling.cpp
  fleet/mix_choice.cpp
  fleet/next_fit.cpp
  fleet/offers.cpp
  fleet/repacking.cpp
  fleet/ruin.cpp
  fleet/ruin_and_recreate.cpp
  fleet/shape_loader.cpp
  fleet/tie_breaks.cpp
  geometry/free_spaces.cpp
  geometry/scans_scalar.cpp
  geometry/scans_vector.cpp
  kernel/kernel.cpp
  kernel/refusals.cpp
  methods/all_methods.cpp
  methods/break_ties.cpp
  methods/large_boxes_first.cpp
  methods/mix_search.cpp
  methods/truck_elimination.cpp
  methods/value_correction.cpp
  model/load.cpp
  model/problem.cpp
  model/shapes.cpp
  model/solution.cpp
  model/to_plan.cpp
  planner.cpp
  rules/axles.cpp
  rules/max_load.cpp
  search/incumbent.cpp
  search/scheduler.cpp
  search/shared_best.cpp
  state/floor_map.cpp
  state/load_state.cpp
  state/placed_blocks.cpp
  tabu/decoder.cpp
  tabu/moves.cpp
  tabu/tabu_search.cpp
)
target_link_libraries(estiva_heuristics PUBLIC estiva_core Threads::Threads)
set_source_files_properties(geometry/scans_scalar.cpp geometry/scans_vector.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Highway's headers alone: see geometry/scans_vector.cpp.
target_include_directories(estiva_heuristics SYSTEM PRIVATE
  $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
