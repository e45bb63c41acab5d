add_executable(estiva_bench
  kernel_bench.cpp
  made_up_load.cpp
  threads_bench.cpp
)
target_link_libraries(estiva_bench PRIVATE estiva_heuristics benchmark::benchmark_main)
