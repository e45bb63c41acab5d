#pragma once

#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "heuristics/fleet/beam_loader.hpp"
#include "heuristics/fleet/shape_loader.hpp"

namespace estiva::heuristics {

/// Builds whole solutions with the beam, truck by truck, each round with a wider beam than the
/// last. Boxes that ended in badly filled trucks gain value, so that the next round takes them
/// sooner.
class ValueCorrection {
 public:
  enum class Way : std::uint8_t { by_stop, by_shape };

  ValueCorrection(SearchContext& context, std::vector<Lot> cargo, Way way);

  void add_cargo(const std::vector<Lot>& lots) {
    add_lots(cargo_, lots);
    record_ = kNoRecord;
  }

  void limit_rounds(double share) { round_share_ = share; }

  /// May leave boxes for which there are trucks, if the time runs out.
  Solution next_round();

  [[nodiscard]] int rounds() const { return rounds_; }
  [[nodiscard]] std::int64_t work() const { return work_; }
  /// Of its best round: the boxes left, and the freight less the unused share of the emptiest
  /// truck.
  [[nodiscard]] std::pair<double, double> record() const { return record_; }

 private:
  static constexpr std::pair kNoRecord{std::numeric_limits<double>::infinity(), 0.0};

  [[nodiscard]] Load load(std::size_t type, const std::vector<Lot>& offer, double rollouts);
  [[nodiscard]] double next_effort() const;
  void note_record(const Solution& solution);
  void correct_values(const Solution& solution);

  SearchContext* context_;
  std::vector<Lot> cargo_;
  BeamLoader beam_;
  /// Null when it loads by stop alone.
  std::unique_ptr<ShapeLoader> by_shape_;
  /// What each box is worth before any round has shifted it.
  std::vector<double> plain_values_;
  std::vector<double> values_;
  /// Made when it is first needed.
  std::optional<Shapes> shapes_;
  /// With one truck in stock, every round offers it the same boxes, at their volumes.
  bool is_single_truck_ = false;
  /// The rollouts that each truck had in the last round, and how long the round took.
  std::optional<double> rollouts_;
  double seconds_ = 0;
  /// Of the time that is left, the most that a round may take.
  double round_share_ = 0.8;
  int rounds_ = 0;
  std::int64_t work_ = 0;
  std::pair<double, double> record_ = kNoRecord;
};

}  // namespace estiva::heuristics
