add_library(estiva_batch STATIC
  job.cpp
  pages.cpp
  scheduler.cpp
  store.cpp
  summary.cpp
  today.cpp
)
target_link_libraries(estiva_batch PUBLIC estiva_heuristics estiva_io estiva_report)
