#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "heuristics/fleet/beam_loader.hpp"
#include "heuristics/fleet/shape_loader.hpp"
#include "heuristics/fleet/stop_loader.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

/// Sequential value correction. Each step is a round, in which the beam loads truck after truck,
/// with more effort than in the last round. Boxes that end in badly filled trucks gain value, so
/// that the next round takes them sooner.
class ValueCorrection : public Method {
 public:
  struct Options {
    double share = 1;
    /// Of the time that is left, the most that a round may take.
    double longest_round = thresholds::kLongestRound;
    /// With this it loads by shape, once that other method has had its first rounds.
    const ValueCorrection* by_shape_after = nullptr;
    bool by_whole_stops = false;
  };

  ValueCorrection(SearchContext& context, Incumbent& incumbent, const Options& options);

  [[nodiscard]] double suitability() const override;
  void step() override;

 private:
  [[nodiscard]] Solution load_all_trucks(double rollouts);
  [[nodiscard]] Load load(std::size_t type, const std::vector<Lot>& offer, double rollouts);
  [[nodiscard]] double next_effort() const;
  void correct_values(const Solution& solution);

  SearchContext* context_;
  Incumbent* incumbent_;
  Options options_;
  BeamLoader beam_;
  /// Each is null unless it loads in that way.
  std::unique_ptr<ShapeLoader> by_shape_;
  std::unique_ptr<StopLoader> by_whole_stops_;
  /// What one box of each kind is worth at first, and now.
  std::vector<double> first_values_;
  std::vector<double> values_;
  /// With one truck in stock there is no later truck, and so nothing to correct.
  bool is_single_truck_ = false;
  int rounds_ = 0;
  /// The rollouts that each truck had in the last round, and how long that round took.
  double rollouts_ = 0;
  double seconds_ = 0;
};

}  // namespace estiva::heuristics
