# The 3D viewer and the app are bundled while CMake configures, and put into the program as text.

# A project that fetches this one is not made to download npm packages.
if(PROJECT_IS_TOP_LEVEL)
  file(GLOB_RECURSE web_sources CONFIGURE_DEPENDS interfaces/web/app/*.ts
    interfaces/web/app/*.tsx interfaces/web/app/*.css interfaces/web/viewer/*.ts
    interfaces/web/loader/*.ts interfaces/web/loader/*.tsx interfaces/web/loader/*.css)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${web_sources}
    interfaces/web/package-lock.json)
  execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/build-web --install-nothing
    RESULT_VARIABLE web_status)
  if(NOT web_status EQUAL 0)
    if(ESTIVA_TESTS OR SKBUILD)
      message(FATAL_ERROR "The 3D view and the app could not be built. They need npm.")
    endif()
    message(WARNING "The 3D view and the app could not be built, and may be missing. They need npm.")
  endif()
endif()

# Makes the target's assets.cpp from assets.cpp.in. The arguments are pairs of a variable in that
# file and the path of its text. A file that is missing gives no text.
function(embed_files target)
  while(ARGN)
    list(POP_FRONT ARGN variable path)
    set(${variable} "")
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${path})
      file(READ ${path} ${variable})
    endif()
    if(NOT path MATCHES "/dist/")
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    endif()
  endwhile()
  set(assets ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
  configure_file(assets.cpp.in ${assets} @ONLY)
  target_sources(${target} PRIVATE ${assets})
  set_source_files_properties(${assets} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
    SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
