add_executable(estiva_tests)
add_folder_sources(estiva_tests EXCEPT compatibility fuzz)
target_link_libraries(estiva_tests PRIVATE estiva_milp estiva_fuzz_readers estiva_heuristics estiva_lab estiva_library estiva_report GTest::gmock GTest::gtest_main)
optimise_lightly(estiva_tests)
# Paths are built into one small file, so that ccache can reuse the others in any checkout.
set_source_files_properties(support/paths.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_DEFINITIONS "ESTIVA_PROGRAM=\"$<TARGET_FILE:estiva>\";ESTIVA_ROOT=\"${PROJECT_SOURCE_DIR}\"")
# Beside the program, so that both find the same SCIP.
set_target_properties(estiva_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(estiva_tests estiva)

include(GoogleTest)
gtest_discover_tests(estiva_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 600)
