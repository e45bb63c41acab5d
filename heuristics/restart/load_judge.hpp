#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/plan.hpp"

namespace estiva::heuristics {

/// A length of the hold.
struct Span {
  Length from = 0;
  Length to = 0;

  [[nodiscard]] Span slid(Length shift) const { return {from + shift, to + shift}; }
};

inline void slide(std::span<Placement> boxes, Length shift) {
  for (Placement& box : boxes) {
    box.place.low[kX] += shift;
    box.place.high[kX] += shift;
  }
}

/// Asks the checker about a truck under repair. A load state would not do: it is stricter than the
/// rules, and would refuse walls that a person has arranged.
class LoadJudge {
 public:
  /// For a shipment with one type of truck.
  explicit LoadJudge(Shipment shipment);

  /// The walls that have lost boxes or have faults, from the front. It takes out the boxes that can
  /// stay in no such wall, and notes how many hazards the other walls have.
  std::vector<Span> find_damage(std::vector<Placement>& boxes, std::span<const Cuboid> lost,
                                std::span<const int> rank_of_row);

  /// How many hazards the load has beyond those. None if it has a fault.
  [[nodiscard]] std::optional<std::int64_t> new_hazards_of(
      const std::vector<Placement>& boxes) const {
    return judge(boxes, {}, true);
  }
  /// The same, but for its balance and for the damage that is still to be mended.
  [[nodiscard]] std::optional<std::int64_t> new_hazards_of_part(
      const std::vector<Placement>& boxes, std::span<const Span> damage) const {
    return judge(boxes, damage, false);
  }

 private:
  [[nodiscard]] std::optional<std::int64_t> judge(const std::vector<Placement>& boxes,
                                                  std::span<const Span> damage,
                                                  bool is_whole) const;
  [[nodiscard]] bool is_near(std::span<const Span> damage, const Placement& box) const;

  /// Without `safe`, so that the hazards can be listed beside the faults.
  Shipment shipment_;
  bool is_safe_;
  Length reach_;
  std::int64_t old_hazards_ = 0;
};

}  // namespace estiva::heuristics
