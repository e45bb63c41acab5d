#pragma once

#include <optional>
#include <vector>

#include "heuristics/fleet/beam_loader.hpp"

namespace estiva::heuristics {

/// Builds whole solutions with the beam, truck by truck, each round with a wider beam than the
/// last. Boxes that ended in badly filled trucks gain value, so that the next round takes them
/// sooner.
class Rebuilding {
 public:
  Rebuilding(Workshop& shop, std::vector<Lot> cargo);

  void add_cargo(const std::vector<Lot>& lots) { add_lots(cargo_, lots); }

  void limit_rounds(double share) { round_share_ = share; }

  /// May leave boxes for which there are trucks, if the time runs out.
  Solution next_round();

 private:
  [[nodiscard]] Load load(std::size_t type, const std::vector<Lot>& offer, double finishes);
  [[nodiscard]] double next_effort() const;
  void shift_values(const Solution& solution);

  Workshop* shop_;
  std::vector<Lot> cargo_;
  BeamLoader beam_;
  /// What each box is worth before any round has shifted it.
  std::vector<double> plain_values_;
  std::vector<double> values_;
  /// By kind: the first kind of the same shape. Made when it is first needed.
  std::vector<std::size_t> shapes_;
  /// With one truck in stock, every round offers it the same boxes, at their volumes.
  bool is_single_truck_ = false;
  /// The greedy finishes that each truck had in the last round, and how long the round took.
  std::optional<double> finishes_;
  double seconds_ = 0;
  /// Of the time that is left, the most that a round may take.
  double round_share_ = 0.8;
};

}  // namespace estiva::heuristics
