#include "tests/support/paths.hpp"

namespace estiva::testing {

const char* program_path() {
  return ESTIVA_PROGRAM;
}

std::string source_path(const std::string& name) {
  return ESTIVA_ROOT "/" + name;
}

}  // namespace estiva::testing
