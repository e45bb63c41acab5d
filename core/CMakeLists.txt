add_library(estiva_core STATIC
  admission.cpp
  borne_weight.cpp
  bounds/axles.cpp
  bounds/bounds.cpp
  bounds/calendar.cpp
  bounds/cargo.cpp
  bounds/conflicts.cpp
  bounds/cover.cpp
  bounds/dual_feasible.cpp
  bounds/measures.cpp
  bounds/pallet.cpp
  bounds/palletised.cpp
  bounds/parcels.cpp
  bounds/stops.cpp
  checker.cpp
  dates.cpp
  details.cpp
  hazard_details.cpp
  hazards.cpp
  kept.cpp
  labels.cpp
  load_index.cpp
  loading_order.cpp
  objective.cpp
  pallet_checker.cpp
  pallets.cpp
  plan.cpp
  quantities.cpp
  shipment.cpp
  text.cpp
  truck_figures.cpp
  words/arguments.cpp
  words/faults.cpp
  words/hazards.cpp
  words/input_language.cpp
  words/locale.cpp
  words/pallets.cpp
  words/phrase.cpp
  words/reasons.cpp
  words/remark_phrases.cpp
  words/remarks.cpp
  words/replanning.cpp
)
# A code that words/ has no sentence for must not compile, whatever the other warnings are.
target_compile_options(estiva_core PRIVATE -Werror=switch)
target_include_directories(estiva_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(estiva_core PUBLIC Boost::headers fmt::fmt)
# Boost 1.74 includes its own deprecated headers.
target_compile_definitions(estiva_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
