// A short pick leaves its gap in the step that the crew named, which a repair must start from.
#pragma once

#include "usecases/board/saved_load.hpp"

namespace estiva::board {

/// The load's plan, in which each of those steps lacks its last boxes. No step changes its number.
std::string plan_without(const std::vector<ShortPick>& shorts, const SavedLoad& load);

/// The plan has been compared with that of `earlier` without its short picks. This makes its
/// changes speak of the papers that the crew has, which show those boxes.
void tell_of_shorts(const Load& earlier, const SavedLoad& file, const Shipment& shipment,
                    Plan& plan);

}  // namespace estiva::board
