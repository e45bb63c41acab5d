#pragma once

#include <optional>
#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// Neither axle is overloaded, at departure or after any stop. The search builds loads from the
/// front wall, so a load counts as balanced if it is once it has been shifted towards the door as
/// a whole. A load with fixed boxes cannot be shifted.
class AxlesRule : public Rule {
 public:
  static bool is_used(const Problem& problem) { return problem.has_axles; }

  std::optional<Refusal> check(const PlacedBlocks& placed, const Block& block);
  [[nodiscard]] bool is_complete(const PlacedBlocks& placed) const;
  void add(const PlacedBlocks& placed, const Block& block);
  void truncate(std::size_t blocks);

  /// How far a finished load must move towards the door, in ticks. It is about the least that will
  /// do, rounded up to a length that a loader can measure.
  static Length shift_of(const Problem& problem, const Hold& hold, std::span<const Block> blocks);

 private:
  /// The cargo of one stop: its kg, and its kg times cells from the front wall.
  struct Stop {
    int stop = 0;
    double weight = 0;
    double moment = 0;
  };

  /// What one block changed, so that it can be undone exactly.
  struct Change {
    std::size_t position = 0;
    /// None if the block was the first of its stop.
    std::optional<Stop> before;
    /// The stretch of the hold that the load takes up, with this block.
    Cell first = 0;
    Cell last = 0;
  };

  /// In ticks, both ends included.
  struct Shifts {
    Length least = 0;
    Length most = 0;
  };

  void add(const Kind& kind, const Block& block);
  /// The shifts that keep the load inside, and both axles within their limits on every leg. None
  /// if there is no such shift. A limit may be passed by the share `slack`.
  [[nodiscard]] std::optional<Shifts> shifts(const Hold& hold, Length cell, double slack) const;

  /// The last stop first.
  std::vector<Stop> stops_;
  /// One for each block. Empty in a truck without axles.
  std::vector<Change> changes_;
};

}  // namespace estiva::heuristics
