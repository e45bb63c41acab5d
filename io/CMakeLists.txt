add_library(estiva_io STATIC
  benchmark_file.cpp
  contradictions.cpp
  encoding.cpp
  files.cpp
  json_document.cpp
  json_value.cpp
  plan_reader.cpp
  plan_writer.cpp
  shipment_json.cpp
  suggestion.cpp
  values.cpp
)
target_link_libraries(estiva_io PUBLIC estiva_core PRIVATE nlohmann_json::nlohmann_json)
