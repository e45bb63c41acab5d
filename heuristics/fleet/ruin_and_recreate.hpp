#pragma once

#include <vector>

#include "heuristics/fleet/context.hpp"
#include "heuristics/fleet/ruin.hpp"

namespace estiva::heuristics {

/// Works left boxes into large loads by ruin and recreate: a few blocks are taken out around one
/// place, and the hole is filled again from those and the left ones. All else stays where it is,
/// which a change to the load's sequence could not promise.
class RuinAndRecreate {
 public:
  /// None of the loads may be empty. Groups stay where they are, aboard or left.
  RuinAndRecreate(SearchContext& context, Solution solution);

  /// Runs a few dozen iterations.
  void advance();

  /// The state with the least volume left so far.
  [[nodiscard]] const Solution& fullest() const { return fullest_; }
  [[nodiscard]] double least_left_volume() const { return least_left_; }
  /// Whether all is aboard, or it has long been without progress.
  [[nodiscard]] bool is_over() const;

 private:
  void iterate();
  [[nodiscard]] Load& load_for(const Kind& kind);
  [[nodiscard]] Ruin ruin_for(const Load& load, const Kind& kind);
  [[nodiscard]] Sequence offer_for(const Ruin& ruin, int wanted);
  /// Fills the hole. Returns the value that went in.
  double recreate(const Load& load, const Ruin& ruin, const Sequence& offer);
  void note_progress();
  [[nodiscard]] double& value_of(int kind) { return values_[static_cast<std::size_t>(kind)]; }

  SearchContext* context_;
  Kernel kernel_;
  /// The present solution. Its loads' steps are not kept up to date, unlike those of `fullest_`.
  Solution state_;
  Solution fullest_;
  double least_left_;
  std::vector<double> values_;
  /// What recreate() has put into the hole.
  std::vector<Block> filling_;
  std::int64_t idle_ = 0;
};

}  // namespace estiva::heuristics
