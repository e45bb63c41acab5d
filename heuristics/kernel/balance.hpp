#pragma once

#include <optional>
#include <vector>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// Where a load's weight lies along the hold, stop by stop. The search builds loads from the front
/// wall, and a load is valid if the axles allow it once it is moved along the hold as a whole.
class Balance {
 public:
  void clear();
  void add(const Kind& kind, const Block& block);

  /// In ticks, both ends included.
  struct Shifts {
    Length least = 0;
    Length most = 0;
  };

  /// The moves towards the door that keep the load inside, and both axles within their limits on
  /// every leg. None if there is no such move. A limit may be passed by the share `slack`.
  [[nodiscard]] std::optional<Shifts> shifts(const Hold& hold, Length cell, double slack) const;

  /// The search is stricter than what places its result, and that than the checker, so that
  /// rounding never turns a load down later.
  static constexpr double kSearchSlack = kWeightSlack / 1000;
  static constexpr double kFinalSlack = kWeightSlack / 2;

  [[nodiscard]] bool suits(const Hold& hold, Length cell) const {
    return shifts(hold, cell, kSearchSlack).has_value();
  }

 private:
  struct Stop {
    int stop = 0;
    /// In kg, and kg times cells from the front wall.
    double weight = 0;
    double moment = 0;
  };

  /// The last stop first.
  std::vector<Stop> stops_;
  Cell first_ = INT32_MAX;
  Cell last_ = 0;
};

}  // namespace estiva::heuristics
