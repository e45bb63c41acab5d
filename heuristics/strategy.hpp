#pragma once

#include <memory>
#include <vector>

#include "heuristics/fleet/fleet_search.hpp"

namespace estiva::heuristics {

/// One thread's whole search. Where a few large boxes decide the number of trucks, it also searches
/// for those alone, which is far quicker, and then fills the gaps between them with the rest.
class Strategy {
 public:
  Strategy(Workshop& shop, const Bounds& bounds);

  /// A short stretch of search. False if nothing is left to try.
  bool advance();

  /// The search over all boxes, which holds the best solution.
  [[nodiscard]] FleetSearch& whole() { return whole_; }
  [[nodiscard]] const FleetSearch& whole() const { return whole_; }

 private:
  struct Part {
    std::vector<Lot> large;
    std::vector<Lot> small;
    /// Made when it is first given time.
    std::unique_ptr<FleetSearch> search;
    std::int64_t work = 0;
    /// The solution last topped up, and how often.
    std::optional<Score> topped_up;
    int toppings = 0;
  };

  void advance(Part& part);

  Workshop* shop_;
  const Bounds* bounds_;
  FleetSearch whole_;
  std::vector<Part> parts_;
  /// By kind: how hard a box is to place. It grows for those that topping up leaves out.
  std::vector<double> urgency_;
  std::int64_t whole_work_ = 0;
};

}  // namespace estiva::heuristics
