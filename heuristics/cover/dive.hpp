#pragma once

#include "heuristics/cover/cover_lp.hpp"
#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Makes whole loads of the relaxation's fractions: it takes one load at a time, and has the
/// relaxation cover the boxes that remain.
class Dive {
 public:
  /// The first two must outlive it.
  Dive(SearchContext& context, CoverLp& lp, std::vector<Lot> cargo);

  /// Takes the load of which the last solution has most, with this much chance in the choice.
  void advance(double noise);
  /// Gives the last load back, and bars it.
  void retreat();

  /// The loads taken, and the boxes that remain.
  [[nodiscard]] const Solution& solution() const { return solution_; }
  [[nodiscard]] double freight() const { return freight_; }

 private:
  void require_the_rest();

  SearchContext* context_;
  CoverLp* lp_;
  Solution solution_;
  /// For each load, its place in the pool.
  std::vector<std::size_t> entries_;
  double freight_ = 0;
};

/// The load without the boxes that are not among `wanted`. None if no valid load of the rest is
/// found, as where those that go bore others.
std::optional<Load> cut_down_to(SearchContext& context, const Load& load,
                                const std::vector<Lot>& wanted);

}  // namespace estiva::heuristics
