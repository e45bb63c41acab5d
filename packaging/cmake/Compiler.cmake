set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# For the shared library. Hidden symbols keep such code as fast as any.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-missing-field-initializers)
# Fused multiply-add would make a seed's plan depend on the processor.
add_compile_options(-ffp-contract=off)
# A project that fetches this one may name no build type, and an unoptimised search is of little use.
add_compile_options($<$<CONFIG:>:-O2>)
if(ESTIVA_WERROR)
  add_compile_options(-Werror)
endif()

if(ESTIVA_SANITIZE)
  add_compile_options(-fsanitize=${ESTIVA_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${ESTIVA_SANITIZE})
endif()

# GCC 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105329).
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)
endif()
