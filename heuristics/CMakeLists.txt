add_library(estiva_heuristics STATIC
  beam/beam_search.cpp
  beam/bundles.cpp
  beam/catalogue.cpp
  beam/dealer.cpp
  beam/ranking.cpp
  beam/stowage.cpp
  beam/taste.cpp
  beam/weighing.cpp
  fleet/beam_loader.cpp
  fleet/construction.cpp
  fleet/exchange.cpp
  fleet/fleet_search.cpp
  fleet/mix_choice.cpp
  fleet/offers.cpp
  fleet/pool_search.cpp
  fleet/rebuilding.cpp
  fleet/refitting.cpp
  fleet/repacking.cpp
  fleet/rows.cpp
  fleet/ruin.cpp
  fleet/shape_loader.cpp
  fleet/solution.cpp
  fleet/tidying.cpp
  fleet/topping_up.cpp
  fleet/workshop.cpp
  kernel/balance.cpp
  kernel/bearing.cpp
  kernel/free_spaces.cpp
  kernel/kernel.cpp
  kernel/problem.cpp
  kernel/scans_scalar.cpp
  kernel/scans_vector.cpp
  kernel/site.cpp
  kernel/weight_limits.cpp
  planner.cpp
  scoreboard.cpp
  strategy.cpp
  tabu/decoder.cpp
  tabu/load.cpp
  tabu/moves.cpp
  tabu/tabu_search.cpp
  unpacking.cpp
)
target_link_libraries(estiva_heuristics PUBLIC estiva_core Threads::Threads)
# Highway's headers alone: see kernel/scans_vector.cpp.
target_include_directories(estiva_heuristics SYSTEM PRIVATE
  $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
