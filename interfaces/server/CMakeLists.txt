estiva_require(SQLite3 3.38)
estiva_require(SQLiteCpp)
estiva_require(ZLIB)

add_library(estiva_server STATIC)
add_folder_sources(estiva_server)
target_link_libraries(estiva_server PUBLIC estiva_usecases
  PRIVATE estiva_report nlohmann_json::nlohmann_json SQLiteCpp SQLite::SQLite3 ZLIB::ZLIB)
# It is slow to compile, and seldom changes.
set_source_files_properties(http/listener.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Asio has fences beside its mutexes. ThreadSanitizer cannot see those, and GCC says so.
if(ESTIVA_SANITIZE MATCHES thread AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set_source_files_properties(http/listener.cpp PROPERTIES COMPILE_OPTIONS -Wno-tsan)
endif()

embed_files(estiva_server
  openapi openapi.json
  plan_schema ../../packaging/schemas/plan.schema.json
  app_page ../web/app/index.html
  app_style ../web/dist/app.css
  app_script ../web/dist/app.js
  loader_page ../web/loader/index.html
  loader_style ../web/dist/loader.css
  loader_script ../web/dist/loader.js
)
