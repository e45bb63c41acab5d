add_library(estiva_milp STATIC)
add_folder_sources(estiva_milp)
target_link_libraries(estiva_milp PUBLIC estiva_core PRIVATE estiva_exact_search ${CMAKE_DL_LIBS})
