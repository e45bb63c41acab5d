# Shared, with all of Estiva inside it, so that its users need none of Estiva's own dependencies.
add_library(estiva_library SHARED)
add_folder_sources(estiva_library EXCEPT example)
add_library(estiva::estiva ALIAS estiva_library)
target_sources(estiva_library PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/estiva/estiva.hpp)
target_compile_features(estiva_library INTERFACE cxx_std_17)
target_link_libraries(estiva_library PRIVATE estiva_usecases)
target_link_options(estiva_library PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(estiva_library PROPERTIES
  OUTPUT_NAME estiva EXPORT_NAME estiva VERSION ${PROJECT_VERSION} SOVERSION 0)

if(ESTIVA_TESTS)
  # So that the warnings and the linter reach it too.
  add_executable(estiva_example example/example.cpp)
  target_link_libraries(estiva_example PRIVATE estiva::estiva)
endif()
