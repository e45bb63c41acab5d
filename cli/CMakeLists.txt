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
  earlier_plan_options.cpp
  fault_list.cpp
  interrupt.cpp
  language_option.cpp
  main.cpp
  plan_command.cpp
  plan_output.cpp
  plan_table.cpp
  progress_display.cpp
  progress_line.cpp
  report_command.cpp
  search_options.cpp
  serve_command.cpp
  shipment_options.cpp
  template_command.cpp
  text_table.cpp
  tune_command.cpp
)
target_link_libraries(estiva PRIVATE estiva_app estiva_lab estiva_server Boost::program_options spdlog::spdlog)
target_compile_definitions(estiva PRIVATE ESTIVA_VERSION="${PROJECT_VERSION}")
set_target_properties(estiva PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
