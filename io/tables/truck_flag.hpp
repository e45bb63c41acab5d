// A truck type given by --truck: sizes or a preset, and then settings such as :cost=.
#pragma once

#include "io/tables/fleet_table.hpp"

namespace estiva::io {

/// Sizes with no unit are in the options' unit; or else in `boxes_unit`, if that makes a believable
/// truck; or else in the unit that does. Says what it took. Throws ValueError.
FleetEntry parse_truck_flag(std::string_view text, const TableOptions& options,
                            std::optional<Unit> boxes_unit, Remarks& remarks);

/// A number in a flag, with a point for its decimals. 6.100 may mean 6100 or 6.1, depending on who
/// types it, so that needs the mark. This and the next throw ValueError.
std::string plain_number(std::string_view text, std::optional<DecimalMark> mark);
/// From numerals_in_sizes(). Those with no unit are in the usual one.
ExactSize typed_size(const std::vector<Numeral>& sides, Unit usual);

/// None if no preset goes by that name.
std::optional<FleetEntry> preset_entry(std::string_view name);

/// Such as "15cm", or a plain number in the usual unit. Throws ValueError.
ExactLength typed_length(std::string_view text, std::optional<DecimalMark> mark, Unit usual);

}  // namespace estiva::io
