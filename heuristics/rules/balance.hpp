// What the rules of balance share. The search builds loads from the front left corner, so a load
// counts as balanced if it is once it has been shifted as a whole. shift.hpp makes that shift.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// Shifts along one axis, in ticks, with both ends included.
struct Shifts {
  double least = -std::numeric_limits<double>::infinity();
  double most = std::numeric_limits<double>::infinity();

  [[nodiscard]] bool is_empty() const { return std::ceil(least) > std::floor(most); }
  friend Shifts operator&(const Shifts& a, const Shifts& b) {
    return {std::max(a.least, b.least), std::min(a.most, b.most)};
  }
};

/// The cargo on one leg: its kg, and its kg times ticks from the front wall or the left one.
struct LegCargo {
  double weight = 0;
  double moment = 0;
};

/// Follows where a load's weight lies along one axis, and how far the load may be shifted.
class Moments {
 public:
  explicit Moments(std::size_t axis) : axis_(axis) {}

  /// The shift must not bring about any of the `avoided` hazards.
  void add(const Problem& problem, const Hold& hold, const Block& block, HazardSet avoided);
  void truncate(std::size_t blocks);
  [[nodiscard]] std::size_t size() const { return changes_.size(); }

  /// The shifts that keep the load inside, and that `allowed` gives for the cargo of every leg.
  template <class Allowed>
  [[nodiscard]] Shifts shifts(Allowed allowed) const {
    if (changes_.empty()) return {0, 0};
    Shifts shifts = changes_.back().freedom;
    LegCargo aboard;
    for (const Stop& stop : stops_) {
      aboard.weight += stop.cargo.weight;
      aboard.moment += stop.cargo.moment;
      if (aboard.weight > 0) shifts = shifts & allowed(aboard);
    }
    return shifts;
  }

 private:
  struct Stop {
    int stop = 0;
    LegCargo cargo;
  };

  /// What one block changed, so that it can be undone exactly.
  struct Change {
    std::size_t position = 0;
    /// None if the block was the first of its stop.
    std::optional<Stop> before;
    /// The shifts that suit this block and all before it.
    Shifts freedom;
  };

  std::size_t axis_;
  /// The last stop first.
  std::vector<Stop> stops_;
  std::vector<Change> changes_;
};

/// A rule that some shift suits every leg. `Limit` has the axis, says which holds it `binds`, and
/// gives the `shifts` that suit one leg if the limit may be passed by a share `slack`.
template <class Limit>
class BalanceRule : public Rule {
 public:
  std::optional<Refusal> check(const PlacedBlocks& placed, const Block& block) {
    if (!Limit::binds(placed.hold())) return std::nullopt;
    add(placed, block);
    const bool is_balanced = is_complete(placed);
    truncate(moments_.size() - 1);
    if (is_balanced) return std::nullopt;
    return Refusal{std::nullopt, Refusal::Cure::counterweight};
  }

  [[nodiscard]] bool is_complete(const PlacedBlocks& placed) const {
    return !shifts(placed).is_empty();
  }

  /// How far the centre of gravity would have to move.
  [[nodiscard]] double shortfall(const PlacedBlocks& placed) const {
    const Shifts range = shifts(placed);
    return std::max(0.0, range.least - range.most) /
           static_cast<double>(placed.hold().size[Limit::kAxis] * placed.problem().cell);
  }

  void add(const PlacedBlocks& placed, const Block& block) {
    if (Limit::binds(placed.hold()))
      moments_.add(placed.problem(), placed.hold(), block, placed.problem().avoided);
  }
  void truncate(std::size_t blocks) { moments_.truncate(blocks); }

 private:
  friend Limit;
  BalanceRule() = default;

  [[nodiscard]] Shifts shifts(const PlacedBlocks& placed) const {
    // The search allows less for rounding than the final shift does, and that less than the
    // checker, so a load that passes one stage passes the next.
    return moments_.shifts([&](const LegCargo& cargo) {
      return Limit::shifts(placed.hold(), placed.problem().cell, cargo, kWeightSlack / 1000);
    });
  }

  /// Empty in a hold that the limit does not bind.
  Moments moments_{Limit::kAxis};
};

}  // namespace estiva::heuristics
