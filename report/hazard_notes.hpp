// A truck's hazards, for a reader who has its steps in hand.
#pragma once

#include "report/truck_view.hpp"

namespace estiva::report {

/// Plain text, such as "could fall to the left from 150 cm".
std::string hazard_words(const StepHazard& hazard, const Locale& locale);

/// A list with an item for each kind of hazard, and for each gap. Empty if there is none.
std::string hazard_items(const TruckView& truck, const Locale& locale);

/// For each step that has a hazard: the worst of each kind, in words.
std::map<std::size_t, std::vector<std::string>> hazard_marks(const TruckView& truck,
                                                             const Locale& locale);

}  // namespace estiva::report
