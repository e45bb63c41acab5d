#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace estiva::cli {

/// A line on standard error that shows the time and the latest news, and is wiped at the end.
/// Shows nothing unless it is wanted and standard error is a terminal.
class ProgressLine {
 public:
  explicit ProgressLine(bool wanted);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() = default;

  /// From any thread.
  void show(std::string news);

 private:
  void draw_until(const std::stop_token& stop);

  std::mutex mutex_;
  std::condition_variable_any timer_;
  std::string news_ = "looking for a first plan";
  std::jthread drawer_;
};

}  // namespace estiva::cli
