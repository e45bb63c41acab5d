// A workbook's sheet of pallet types, and the column of an order that names them.
#pragma once

#include "io/tables/pallet_flag.hpp"

namespace estiva::io {

/// Takes the sheet of pallet types out of the workbook's. A sheet that lists loaded pallets is an
/// order, and stays.
std::optional<Sheet> take_pallet_sheet(std::vector<Sheet>& sheets, const TableOptions& options);

/// Adds the faults of its rows to `faults`.
std::vector<PalletEntry> read_pallet_sheet(const Sheet& sheet, TableOptions options, Doubts& doubts,
                                           InputProblems& faults, Remarks& remarks);

/// The options, with the sheet's column of pallet types chosen if it has one. A column headed
/// "Pallet" may as well number pallets, so its cells decide.
TableOptions with_pallet_column(const Sheet& sheet, Role role, TableOptions options,
                                std::span<const PalletEntry> types);

/// Whether the cell says that the box is loose, or only that it goes on a pallet.
bool says_loose(std::string_view text);

}  // namespace estiva::io
