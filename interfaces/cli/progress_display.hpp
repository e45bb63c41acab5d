#pragma once

#include <chrono>
#include <memory>
#include <string>

#include "interfaces/cli/progress_line.hpp"

namespace spdlog {
class logger;
}

namespace estiva::cli {

/// Shows a running command's progress on standard error. That is one line that is redrawn on a
/// terminal, a log with --verbose, and nothing with --quiet.
class ProgressDisplay {
 public:
  ProgressDisplay(bool quiet, bool verbose, std::chrono::steady_clock::time_point start);

  /// Both may be called from any thread.
  void show(const std::string& news);
  void log(const std::string& detail);

 private:
  std::chrono::steady_clock::time_point start_;
  std::shared_ptr<spdlog::logger> log_;
  ProgressLine line_;
};

}  // namespace estiva::cli
