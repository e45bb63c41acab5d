#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <limits>

namespace estiva::heuristics {

using Clock = std::chrono::steady_clock;

inline Clock::time_point after(Clock::time_point start, double seconds) {
  return start +
         std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
}

/// The time at which this share of what is left until the deadline has passed.
inline Clock::time_point after_share(double share, Clock::time_point deadline) {
  if (deadline == Clock::time_point::max()) return deadline;
  const Clock::time_point now = Clock::now();
  return now + std::chrono::duration_cast<Clock::duration>((deadline - now) * share);
}

/// When one thread must stop. Only the count of iterations is the same from run to run.
class Budget {
 public:
  Budget() = default;
  Budget(Clock::time_point deadline, const std::atomic<bool>* cancelled)
      : deadline_(deadline), cancelled_(cancelled) {}

  /// A method ends its step after this much work, which takes about a thirtieth of a second.
  static constexpr std::int64_t kMostWorkAStep = 40'000;

  void count_iteration() { ++iterations_; }
  [[nodiscard]] std::int64_t iterations() const { return iterations_; }

  /// Work is a measure of time that is the same from run to run. The scheduler shares it out.
  void count_work(std::int64_t work) { work_ += work; }
  [[nodiscard]] std::int64_t work() const { return work_; }
  /// Infinite with no deadline.
  [[nodiscard]] double seconds_left() const {
    if (deadline_ == Clock::time_point::max()) return std::numeric_limits<double>::infinity();
    return std::chrono::duration<double>(deadline_ - Clock::now()).count();
  }

  /// Whether the deadline has passed or the search is cancelled, whatever the iterations.
  [[nodiscard]] bool is_interrupted() const {
    return (cancelled_ != nullptr && cancelled_->load(std::memory_order_relaxed)) ||
           Clock::now() >= deadline_;
  }
  [[nodiscard]] bool is_spent() const { return iterations_ >= last_iteration_ || is_interrupted(); }

  [[nodiscard]] Clock::time_point deadline() const { return deadline_; }
  [[nodiscard]] const std::atomic<bool>* cancelled() const { return cancelled_; }
  void end_at(Clock::time_point deadline) { deadline_ = deadline; }
  void end_at_iteration(std::int64_t iteration) { last_iteration_ = iteration; }
  [[nodiscard]] std::int64_t last_iteration() const { return last_iteration_; }

 private:
  Clock::time_point deadline_ = Clock::time_point::max();
  const std::atomic<bool>* cancelled_ = nullptr;
  std::int64_t iterations_ = 0;
  std::int64_t work_ = 0;
  std::int64_t last_iteration_ = INT64_MAX;
};

}  // namespace estiva::heuristics
