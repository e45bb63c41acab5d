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

# The viewer is there only once scripts/build-viewer has run. The glob notices when it comes.
file(GLOB bundle CONFIGURE_DEPENDS viewer/dist/*.js)
set(viewer "")
if(bundle)
  file(READ viewer/dist/viewer.js viewer)
else()
  message(STATUS "Reports will have no 3D view. scripts/build-viewer adds it.")
endif()
file(READ page.css style)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page.css ${bundle})
set(assets ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
configure_file(assets.cpp.in ${assets} @ONLY)
target_sources(estiva_report PRIVATE ${assets})
set_source_files_properties(${assets} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
