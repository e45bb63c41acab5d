add_library(estiva_lab STATIC
  benchmark.cpp
  cases.cpp
  convergence_plot.cpp
  irace.cpp
  parameter_space.cpp
  references.cpp
  results.cpp
  statistics.cpp
  trial.cpp
  tuner.cpp
  tuning.cpp
  tuning_state.cpp
  verdict.cpp
)
target_link_libraries(estiva_lab PUBLIC estiva_app)
