#pragma once

#include <memory>
#include <vector>

#include "heuristics/methods/ruin_and_recreate.hpp"
#include "heuristics/search/fleet_search.hpp"

namespace estiva::heuristics {

/// One thread's whole search. Where a few large boxes decide the number of trucks, it also searches
/// for those alone, which is far quicker, and then fills the gaps between them with the rest.
class Strategy {
 public:
  Strategy(SearchContext& context, const Bounds& bounds);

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
    /// At work on the small boxes that topping up left, in trucks of this price.
    std::unique_ptr<RuinAndRecreate> ruin_and_recreate;
    Money price;
    /// The volume that is yet to be worked in.
    double shortfall = 0;
    std::int64_t search_work = 0;
    std::int64_t filling_work = 0;

    [[nodiscard]] std::int64_t work() const { return search_work + filling_work; }
  };

  void advance(Part& part);
  void fill_gaps(Part& part);
  void conclude(Part& part, Solution solution, bool gives_up);

  SearchContext* context_;
  const Bounds* bounds_;
  FleetSearch whole_;
  std::vector<Part> parts_;
  /// By kind: how hard a box is to place. It grows for those that topping up leaves out.
  std::vector<double> urgency_;
  std::int64_t whole_work_ = 0;
};

}  // namespace estiva::heuristics
