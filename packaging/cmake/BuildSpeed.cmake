# What keeps a build short. None of it changes what the program does.

# Most of a file's time goes on library headers and templates, so a folder's files are compiled
# together. Names that are private to a file must therefore differ within its folder.
# Pass -DCMAKE_UNITY_BUILD=OFF for quicker rebuilds of single files.
option(CMAKE_UNITY_BUILD "Compile several files as one" ON)
# A static library need not wait for those that it links to.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

# With ccache, what was compiled before is not compiled again, even in another checkout.
find_program(ESTIVA_CCACHE ccache)
if(ESTIVA_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER
    env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${ESTIVA_CCACHE})
endif()
add_compile_options(-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)

# For targets in which the program spends next to no time. They compile a third faster.
function(optimise_lightly)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endfunction()

# For targets in which the tests spend little time. Under sanitizers they compile two fifths faster.
function(sanitize_lightly)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Sanitize>:-Og>)
  endforeach()
endfunction()
