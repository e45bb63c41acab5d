add_library(estiva_heuristics STATIC
  beam/beam_search.cpp
  beam/general_blocks.cpp
  beam/block_table.cpp
  beam/stop_assigner.cpp
  beam/ranking.cpp
  beam/block_packer.cpp
  beam/greedy_settings.cpp
  beam/weighing.cpp
  fleet/beam_loader.cpp
  fleet/construction.cpp
  fleet/exchange.cpp
  search/fleet_search.cpp
  methods/mix_choice.cpp
  fleet/offers.cpp
  methods/ejection_pool.cpp
  methods/value_correction.cpp
  methods/ruin_and_recreate.cpp
  fleet/repacking.cpp
  fleet/next_fit.cpp
  methods/ruin.cpp
  fleet/shape_loader.cpp
  model/solution.cpp
  fleet/tie_breaks.cpp
  fleet/gap_filling.cpp
  search/context.cpp
  kernel/balance.cpp
  kernel/bearing.cpp
  geometry/free_spaces.cpp
  kernel/kernel.cpp
  model/problem.cpp
  geometry/scans_scalar.cpp
  geometry/scans_vector.cpp
  state/floor_map.cpp
  kernel/weight_limits.cpp
  planner.cpp
  search/shared_best.cpp
  methods/large_boxes_first.cpp
  tabu/decoder.cpp
  model/load.cpp
  tabu/moves.cpp
  tabu/tabu_search.cpp
  model/to_plan.cpp
)
target_link_libraries(estiva_heuristics PUBLIC estiva_core Threads::Threads)
# Highway's headers alone: see geometry/scans_vector.cpp.
target_include_directories(estiva_heuristics SYSTEM PRIVATE
  $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
