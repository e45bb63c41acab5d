add_library(estiva_report STATIC)
add_folder_sources(estiva_report)
target_link_libraries(estiva_report PUBLIC estiva_core PRIVATE estiva_zint)

embed_files(estiva_report style page.css viewer ../interfaces/web/dist/viewer.js)
