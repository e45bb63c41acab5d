find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(estiva_python STABLE_ABI NB_SUPPRESS_WARNINGS)
add_folder_sources(estiva_python)
target_link_libraries(estiva_python PRIVATE estiva_usecases)
target_link_options(estiva_python PRIVATE LINKER:--exclude-libs,ALL)
target_compile_definitions(estiva_python PRIVATE ESTIVA_VERSION="${PROJECT_VERSION}")

# nanobind's own sources are not ours to warn about, and were not written to be compiled as one.
get_directory_property(targets BUILDSYSTEM_TARGETS)
list(FILTER targets INCLUDE REGEX "^nanobind")
foreach(target IN LISTS targets)
  target_compile_options(${target} PRIVATE -w)
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
endforeach()

# The build folder has the whole package too, which is how the tests import it.
set(package ${PROJECT_BINARY_DIR}/python/estiva)
set_target_properties(estiva_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
file(MAKE_DIRECTORY ${package})
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/estiva estiva/*.py)
foreach(file IN LISTS files)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/estiva/${file} ${package}/${file} SYMBOLIC)
endforeach()

if(SKBUILD)
  install(TARGETS estiva_python LIBRARY DESTINATION estiva)
  install(TARGETS estiva RUNTIME DESTINATION estiva/bin)
  install(DIRECTORY ../../instances DESTINATION estiva)
endif()
