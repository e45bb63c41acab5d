#pragma once

#include <memory>

#include "heuristics/cover/dive.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Chooses among the loads that all methods have met, by a set cover. Once its linear relaxation is
/// cheaper than the incumbent, it dives for a solution of whole loads.
class Recombination : public Method {
 public:
  static bool suits(const SearchContext& context, const Incumbent& incumbent);

  /// Opens the context's pool.
  Recombination(SearchContext& context, Incumbent& incumbent);

  [[nodiscard]] double suitability() const override;
  void step() override;

 private:
  void start_dive();
  void finish_dive();
  void end_dive();
  void note_change();
  [[nodiscard]] double freight_to_reach() const;

  SearchContext* context_;
  Incumbent* incumbent_;
  /// They are made in the first step.
  std::unique_ptr<CoverLp> lp_;
  std::unique_ptr<Dive> dive_;
  /// The relaxation's freight when it last fell, and the steps since then.
  double freight_ = 0;
  int idle_steps_ = 0;
  int dives_ = 0;
  /// In this dive.
  int retreats_ = 0;
};

}  // namespace estiva::heuristics
