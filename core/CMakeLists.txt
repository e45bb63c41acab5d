add_library(estiva_core STATIC)
add_folder_sources(estiva_core)
# A code that words/ has no sentence for must not compile, whatever the other warnings are.
target_compile_options(estiva_core PRIVATE -Werror=switch)
target_include_directories(estiva_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(estiva_core PUBLIC Boost::headers fmt::fmt)
# Boost 1.74 includes its own deprecated headers.
target_compile_definitions(estiva_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
