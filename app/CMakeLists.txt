add_library(estiva_app STATIC
  batch/batch.cpp
  batch/job.cpp
  batch/pages.cpp
  batch/savings.cpp
  batch/scheduler.cpp
  batch/sheets.cpp
  batch/store.cpp
  batch/summary.cpp
  batch/today.cpp
  certify.cpp
  check.cpp
  config_file.cpp
  earlier_plans.cpp
  edit.cpp
  input_files.cpp
  options.cpp
  plan.cpp
  preview.cpp
  problems.cpp
  read.cpp
  render.cpp
  search_request.cpp
  time_limit.cpp
)
target_link_libraries(estiva_app PUBLIC estiva_exact estiva_heuristics estiva_io
  PRIVATE estiva_report Boost::program_options)
