#pragma once

#include <stdexcept>

namespace estiva {

/// Input that the user must mend. The message gives the place, the cause and what to do.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace estiva
