add_executable(estiva_tests
  app/use_cases_test.cpp
  cli/certify_test.cpp
  cli/commands_test.cpp
  cli/hazard_commands_test.cpp
  core/bounds_test.cpp
  core/checker_test.cpp
  core/handling_test.cpp
  core/hazards_test.cpp
  core/loading_order_test.cpp
  core/pallets_test.cpp
  core/quantities_test.cpp
  core/restrictions_test.cpp
  core/words_test.cpp
  exact/exact_model_test.cpp
  exact/paper_model_test.cpp
  heuristics/beam_test.cpp
  heuristics/each_algorithm_test.cpp
  heuristics/hazard_rules_test.cpp
  heuristics/kernel_test.cpp
  heuristics/load_state_test.cpp
  heuristics/methods_test.cpp
  heuristics/pallet_building_test.cpp
  heuristics/pallet_planning_test.cpp
  heuristics/particular_trucks_test.cpp
  heuristics/patterns_test.cpp
  heuristics/planner_test.cpp
  heuristics/recombination_test.cpp
  heuristics/refinement_test.cpp
  heuristics/restart_test.cpp
  heuristics/rules_test.cpp
  heuristics/scheduler_test.cpp
  heuristics/settling_test.cpp
  heuristics/stops_and_fillers_test.cpp
  heuristics/value_correction_test.cpp
  io/benchmark_file_test.cpp
  io/corpus_test.cpp
  io/files_test.cpp
  io/order_books_test.cpp
  io/plan_json_test.cpp
  io/shipment_json_test.cpp
  io/tables_test.cpp
  lab/tuner_test.cpp
  library/interface_test.cpp
  library/library_test.cpp
  proof/brute_force_test.cpp
  proof/parts_test.cpp
  proof/ways_in_test.cpp
  report/steps_test.cpp
  support/brute_force.cpp
  support/example_shipments.cpp
  support/paths.cpp
  support/program.cpp
  support/random_shipment.cpp
  support/scratch.cpp
)
target_link_libraries(estiva_tests PRIVATE estiva_exact estiva_fuzz_readers estiva_heuristics estiva_lab estiva_library estiva_report GTest::gmock GTest::gtest_main)
optimise_lightly(estiva_tests)
# Paths are built into one small file, so that ccache can reuse the others in any checkout.
set_source_files_properties(support/paths.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_DEFINITIONS "ESTIVA_PROGRAM=\"$<TARGET_FILE:estiva>\";ESTIVA_ROOT=\"${PROJECT_SOURCE_DIR}\"")
# Beside the program, so that both find the same SCIP.
set_target_properties(estiva_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(estiva_tests estiva)

include(GoogleTest)
gtest_discover_tests(estiva_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 900)
