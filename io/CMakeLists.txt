add_library(estiva_io STATIC)
add_folder_sources(estiva_io)
target_link_libraries(estiva_io PUBLIC estiva_core
  PRIVATE nlohmann_json::nlohmann_json EXPAT::EXPAT PkgConfig::libzip PkgConfig::xlsxwriter)
