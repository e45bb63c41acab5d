#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>

namespace estiva::proof {

enum class Verdict : std::uint8_t {
  yes,
  no,
  /// More work may decide it.
  open,
  /// No more work will.
  stuck
};

/// Counts an exact search's work, which is the same on every run, and says when it must pause.
struct Effort {
  using Clock = std::chrono::steady_clock;

  /// One for each literal that is set, and as much for other steps of about that length.
  std::int64_t work = 0;
  /// The search pauses at this much.
  std::int64_t last_work = INT64_MAX;
  Clock::time_point deadline = Clock::time_point::max();
  const std::atomic<bool>* cancelled = nullptr;

  [[nodiscard]] bool is_interrupted() const {
    return (cancelled != nullptr && cancelled->load(std::memory_order_relaxed)) ||
           (deadline != Clock::time_point::max() && Clock::now() >= deadline);
  }
  [[nodiscard]] bool is_spent() const { return work >= last_work || is_interrupted(); }
};

/// Lowers the limit of work for as long as it lives.
class WorkLimit {
 public:
  WorkLimit(Effort& effort, std::int64_t work) : effort_(&effort), outer_(effort.last_work) {
    if (work < outer_ - effort.work) effort.last_work = effort.work + work;
  }
  WorkLimit(const WorkLimit&) = delete;
  WorkLimit& operator=(const WorkLimit&) = delete;
  ~WorkLimit() { effort_->last_work = outer_; }

 private:
  Effort* effort_;
  std::int64_t outer_;
};

}  // namespace estiva::proof
