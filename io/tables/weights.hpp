// What one box of a line weighs. A column may give that, or the weight of the whole line, or that
// of a piece or a pallet.
#pragma once

#include "io/tables/box_table.hpp"
#include "io/tables/counts.hpp"

namespace estiva::io {

/// None if no cell gives it.
std::optional<Weight> read_weight(LineReader& line, const Count& count, const Bulk& bulk,
                                  Assumptions& assumptions);

/// Holds the weights of a whole table against its sizes. They may turn out to be those of whole
/// lines, and are then divided; or that may be in doubt.
void check_densities(const Table& table, const std::vector<BoxLine*>& lines, Doubts& doubts,
                     Remarks& remarks);

}  // namespace estiva::io
