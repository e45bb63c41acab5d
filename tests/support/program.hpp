#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

#include "tests/support/scratch.hpp"

namespace estiva::testing {

struct Outcome {
  /// The exit status, or -1 if a signal ended it.
  int status = -1;
  std::string out;
  std::string err;
};

/// The built `estiva`, run as a user would run it.
class Program {
 public:
  explicit Program(std::vector<std::string> words);

  /// Sends Ctrl-C once standard error shows `cue`.
  void interrupt_after(const std::string& cue) const;
  [[nodiscard]] Outcome finish() const;

 private:
  Scratch streams_;
  pid_t process_ = 0;
};

inline Outcome run_estiva(std::vector<std::string> words) {
  return Program(std::move(words)).finish();
}

/// The path of a file under instances/.
std::string instance(const std::string& name);

}  // namespace estiva::testing
