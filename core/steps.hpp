// A step is what a crew does from one line of the sheet. In a truck's list, it is a run of boxes of
// one row that lie alike, each face to face with an earlier box of the run, on one grid.
#pragma once

#include <span>
#include <vector>

#include "core/plan.hpp"

namespace estiva {

/// A truck of more boxes is loaded by hand from the sheet, so its steps count before its length.
inline constexpr std::int64_t kMostBoxesBeforeSteps = 100;

/// The list, cut into its steps. The plan, the sheets and the app all number these from 1.
std::vector<std::span<const Placement>> steps_in(std::span<const Placement> boxes);

/// For each of its boxes: its step, from 1.
std::vector<std::size_t> step_numbers(const TruckLoad& load);

std::int64_t count_steps(const TruckLoad& load);
std::int64_t count_steps(const Plan& plan);

}  // namespace estiva
