include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS estiva)
install(TARGETS estiva_library EXPORT estiva FILE_SET HEADERS)
set(cmake_files ${CMAKE_INSTALL_LIBDIR}/cmake/estiva)
install(EXPORT estiva NAMESPACE estiva:: FILE estiva-config.cmake DESTINATION ${cmake_files})
write_basic_package_version_file(estiva-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/estiva-config-version.cmake DESTINATION ${cmake_files})

add_custom_command(OUTPUT estiva.1
  COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:estiva> -DVERSION=${PROJECT_VERSION}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/manual.cmake
  DEPENDS estiva manual.cmake)
add_custom_target(estiva_manual ALL DEPENDS estiva.1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/estiva.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# The shipment's schema follows from the declarations of its fields. It is written beside the
# plan's, where the manual and the API's description link to it.
set(schemas ${CMAKE_CURRENT_SOURCE_DIR}/schemas)
add_executable(estiva_write_schema write_schema.cpp)
target_link_libraries(estiva_write_schema PRIVATE estiva_io)
add_custom_command(OUTPUT ${schemas}/shipment.schema.json
  COMMAND estiva_write_schema WORKING_DIRECTORY ${schemas} DEPENDS estiva_write_schema)
add_custom_target(estiva_schema DEPENDS ${schemas}/shipment.schema.json)
add_dependencies(estiva estiva_schema)

install(FILES completion.bash RENAME estiva
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES estiva.service DESTINATION lib/systemd/system)
install(DIRECTORY ../docs schemas ../instances DESTINATION ${CMAKE_INSTALL_DATADIR}/estiva)
install(DIRECTORY ../interfaces/library/example DESTINATION ${CMAKE_INSTALL_DATADIR}/estiva/library)
install(DIRECTORY ../interfaces/python/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/estiva/python)
# The manual links to these by their paths in the source.
foreach(path interfaces/library interfaces/python packaging/schemas)
  cmake_path(GET path FILENAME name)
  cmake_path(GET path PARENT_PATH parent)
  file(CREATE_LINK ../${name} ${CMAKE_CURRENT_BINARY_DIR}/${name} SYMBOLIC)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name} DESTINATION ${CMAKE_INSTALL_DATADIR}/estiva/${parent})
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "truck-load planner")
set(CPACK_PACKAGE_DESCRIPTION "Finds the cheapest trucks for a shipment, and a place for every box.")
set(CPACK_PACKAGE_CONTACT "The Estiva project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/triggers)
include(CPack)
