#pragma once

#include <functional>

#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Shares the work among the methods. Each gets a share by how well it suits the shipment, and more
/// for as long as it has lately gained. Work is counted, not timed, so a run can be repeated.
class Scheduler {
 public:
  /// What the methods have done so far.
  struct Tally {
    std::int64_t work = 0;
    std::int64_t gains = 0;
    /// Whether nothing is left to gain.
    bool is_settled = false;
  };

  /// Of methods that are equally due, the first listed goes first.
  Scheduler(std::function<Tally()> tally, Methods methods);
  /// For methods that offer their solutions to an incumbent. The first two must outlive it.
  Scheduler(const Budget& budget, const Incumbent& incumbent, Methods methods);

  /// Runs one step of the method that is due. False if none has anything to try.
  bool step();

 private:
  struct Entry {
    std::unique_ptr<Method> method;
    /// The sum of its steps' work, each divided by its share at the time. The lowest is due.
    double pass = 0;
    double work = 0;
    double work_at_last_gain = 0;
  };

  std::function<Tally()> tally_;
  std::vector<Entry> entries_;
  /// The pass of the method that went last, as it was before its step.
  double now_ = 0;
};

}  // namespace estiva::heuristics
