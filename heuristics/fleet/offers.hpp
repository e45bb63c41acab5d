// What to offer one truck, where groups and dates tie boxes together or keep them apart.
#pragma once

#include <vector>

#include "heuristics/model/problem.hpp"
#include "heuristics/random.hpp"

namespace estiva::heuristics {

/// Adds the other boxes of each group that the offer has some of.
void complete_groups(const Problem& problem, std::vector<Lot>& offer);

/// Keeps the boxes that may leave on the day.
void keep_for_day(const Problem& problem, Day day, std::vector<Lot>& offer);

/// The boxes in no group, and the first groups that together keep within the payload and `share` of
/// the hold. The very first is taken whatever its volume.
std::vector<Lot> with_groups_within(const Problem& problem, const Hold& hold, double share,
                                    std::vector<Lot> offer);

/// Part or all of one of the lots, or else its whole group.
std::vector<Lot> some_of(const Problem& problem, const std::vector<Lot>& lots, Random& random);

}  // namespace estiva::heuristics
