#pragma once

#include <memory>
#include <vector>

#include "heuristics/search/scheduler.hpp"

namespace estiva::heuristics {

/// Where a few large boxes decide the number of trucks, this plans them alone, which is far
/// quicker, and then fills the gaps between them with the small ones. A small box that finds no gap
/// counts as large from then on.
class LargeBoxesFirst : public Method {
 public:
  struct Split {
    std::vector<Lot> large;
    std::vector<Lot> small;
  };

  /// Up to two ways to split the cargo. None if the method does not suit it.
  static std::vector<Split> splits_for(const SearchContext& context, const Incumbent& incumbent);

  LargeBoxesFirst(SearchContext& context, Incumbent& incumbent, Split split, double share);

  [[nodiscard]] double suitability() const override;
  void step() override;

 private:
  /// The search for the large boxes alone.
  struct Part {
    Part(SearchContext& context, const Bounds& bounds, std::vector<Lot> cargo);

    Incumbent incumbent;
    Scheduler scheduler;
  };

  [[nodiscard]] bool could_beat_the_incumbent() const;
  void fill_gaps();

  SearchContext* context_;
  Incumbent* incumbent_;
  Split split_;
  double share_;
  /// It is made in the first step.
  std::unique_ptr<Part> part_;
  /// For each kind, how hard a box is to place. It doubles each time that one finds no gap.
  std::vector<double> difficulty_;
  std::int64_t part_work_ = 0;
  std::int64_t filling_work_ = 0;
};

}  // namespace estiva::heuristics
