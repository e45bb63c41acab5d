#pragma once

#include <cstdint>

namespace estiva::cli {

enum class ExitStatus : std::uint8_t {
  done = 0,
  faults_found = 1,
  bad_input = 2,
  boxes_left = 3,
  failure = 4,
};

}  // namespace estiva::cli
