// A carton that is typed on the command line: its sizes, and then settings such as :weight=.
#pragma once

#include "core/shipment.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::io {

/// A shipment of that one box, in the unit of its sizes. Sizes with no unit are in `usual`. The
/// settings are :weight=, :max_load=, :max_layers= and :vertical=. Throws ValueError.
Shipment parse_carton(std::string_view text, std::optional<DecimalMark> mark,
                      std::optional<Unit> usual);

}  // namespace estiva::io
