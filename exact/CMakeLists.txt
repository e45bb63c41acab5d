add_library(estiva_exact STATIC
  attainable.cpp
  certifier.cpp
  decomposition.cpp
  exact_run.cpp
  milp/model.cpp
  milp/writers.cpp
  model_size.cpp
  models/assignment.cpp
  models/exact_model.cpp
  models/formulation.cpp
  models/geometry.cpp
  models/instance.cpp
  models/paper_model.cpp
  models/support.cpp
  relaxation.cpp
  scip/child_process.cpp
  scip/library.cpp
  scip/solver.cpp
  standing.cpp
)
target_link_libraries(estiva_exact PUBLIC estiva_core PRIVATE estiva_proof ${CMAKE_DL_LIBS})
