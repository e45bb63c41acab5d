#pragma once

#include <atomic>
#include <chrono>
#include <functional>

namespace estiva::exact {

using Clock = std::chrono::steady_clock;

struct Limits {
  Clock::time_point deadline = Clock::time_point::max();
  const std::atomic<bool>* cancelled = nullptr;

  [[nodiscard]] bool is_cancelled() const { return cancelled != nullptr && cancelled->load(); }
  [[nodiscard]] bool are_reached() const { return is_cancelled() || Clock::now() >= deadline; }
};

/// Runs `work` in a forked process, which is killed at the deadline. Cancelling sends it Ctrl-C,
/// and gives it a moment to finish. Throws ScipError if it fails by itself.
void run_in_child(const std::function<void()>& work, const Limits& limits);

}  // namespace estiva::exact
