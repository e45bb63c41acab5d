add_library(estiva_report STATIC
  drawings.cpp
  handling.cpp
  hazard_notes.cpp
  index_page.cpp
  layer_drawings.cpp
  markup.cpp
  palette.cpp
  pallet_sheet.cpp
  pallet_view.cpp
  plan_page.cpp
  steps.cpp
  truck_sheet.cpp
  truck_view.cpp
  viewer_data.cpp
  viewer_section.cpp
)
target_link_libraries(estiva_report PUBLIC estiva_core)

embed_files(estiva_report style page.css viewer ../web/dist/viewer.js)
