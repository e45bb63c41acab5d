# Apart from the program, so that a fuzzer can drive it.
add_library(estiva_config STATIC config_file.cpp)
target_link_libraries(estiva_config PUBLIC estiva_core Boost::program_options)

add_executable(estiva
  arguments.cpp
  batch_command.cpp
  batch_table.cpp
  bench_command.cpp
  bench_table.cpp
  case_options.cpp
  certificate_table.cpp
  certify_command.cpp
  check_command.cpp
  commentary.cpp
  interrupt.cpp
  judging.cpp
  language_option.cpp
  main.cpp
  plan_command.cpp
  plan_output.cpp
  plan_table.cpp
  progress_line.cpp
  report_command.cpp
  search_options.cpp
  shipment_options.cpp
  template_command.cpp
  text_table.cpp
  tune_command.cpp
)
target_link_libraries(estiva PRIVATE estiva_batch estiva_config estiva_exact estiva_lab spdlog::spdlog)
target_compile_definitions(estiva PRIVATE ESTIVA_VERSION="${PROJECT_VERSION}")
set_target_properties(estiva PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
