#pragma once

#include "heuristics/search/incumbent.hpp"

namespace estiva::heuristics {

/// After the search, spends a few iterations on each of the things that decide between plans of
/// equal price: smaller trucks, then fewer stops a truck, then a more compact load.
void break_ties(SearchContext& context, Incumbent& incumbent);

}  // namespace estiva::heuristics
