// What has gone, by day and lane.
#pragma once

#include <span>

#include "usecases/board/board.hpp"

namespace estiva::board {

struct LaneDay {
  Day day = 0;
  std::string lane;
  std::int64_t trips = 0;
  double freight = 0;
  /// In m³.
  double volume = 0;
  double hold = 0;
  std::int64_t boxes = 0;
  /// The boxes that left after their last day.
  std::int64_t late = 0;
};

/// With a sheet by day, one by lane, and one by both.
std::string history_workbook(std::span<const LaneDay> days, Language language);

}  // namespace estiva::board
