add_executable(estiva_tests
  cli/commands_test.cpp
  core/bounds_test.cpp
  core/checker_test.cpp
  core/loading_order_test.cpp
  core/quantities_test.cpp
  heuristics/kernel_test.cpp
  heuristics/planner_test.cpp
  io/files_test.cpp
  io/plan_json_test.cpp
  io/shipment_json_test.cpp
  support/brute_force.cpp
  support/program.cpp
  support/random_shipment.cpp
  support/scratch.cpp
)
target_link_libraries(estiva_tests PRIVATE estiva_heuristics estiva_io GTest::gmock GTest::gtest_main)
target_compile_definitions(estiva_tests PRIVATE
  ESTIVA_PROGRAM="$<TARGET_FILE:estiva>"
  ESTIVA_INSTANCES="${PROJECT_SOURCE_DIR}/instances")
add_dependencies(estiva_tests estiva)

include(GoogleTest)
gtest_discover_tests(estiva_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 900)
