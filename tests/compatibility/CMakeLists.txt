# One client is built twice: with the released header, as a program from that time would be, and
# with today's. Both run on today's library.
foreach(header released current)
  add_executable(estiva_${header}_client client/client.cpp)
  set_target_properties(estiva_${header}_client PROPERTIES CXX_STANDARD 17)
  target_link_libraries(estiva_${header}_client PRIVATE estiva::estiva)
  add_test(NAME Compatibility.${header}_header
    COMMAND estiva_${header}_client ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR}/${header}.csv)
endforeach()
target_include_directories(estiva_released_client BEFORE PRIVATE client)

add_executable(estiva_second_client second/client/client.cpp)
set_target_properties(estiva_second_client PROPERTIES CXX_STANDARD 17)
target_include_directories(estiva_second_client BEFORE PRIVATE second/client)
target_link_libraries(estiva_second_client PRIVATE estiva::estiva)
add_test(NAME Compatibility.second_header
  COMMAND estiva_second_client ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR}/month)

get_directory_property(tests TESTS)
set_tests_properties(${tests} PROPERTIES TIMEOUT 120 ENVIRONMENT ESTIVA_SCIP=${PROJECT_BINARY_DIR}/scip)
