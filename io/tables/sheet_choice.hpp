// Which sheet of a workbook holds the order, the products or the fleet.
#pragma once

#include "io/tables/sheet.hpp"
#include "io/tables/table_options.hpp"

namespace estiva::io {

/// The sheet that the options name, or else the only one whose name and headers suit the role. Null
/// if none does. Throws InputError if several do.
const Sheet* sheet_for(Role role, const std::vector<Sheet>& sheets, const TableOptions& options);

/// The same; but if no sheet suits, the nearest, so that the error can say what its headers lack.
const Sheet& nearest_sheet(Role role, const std::vector<Sheet>& sheets,
                           const TableOptions& options);

/// Such as stock or a summary. Its quantities are not what is to be loaded.
bool is_named_as_side_sheet(const Sheet& sheet);

/// None for a sheet that is neither a fleet nor has sizes.
std::optional<Role> role_of(const Sheet& sheet, const TableOptions& options);

struct OrderSheets {
  const Sheet* lines = nullptr;
  /// Null if the workbook has no catalogue.
  const Sheet* products = nullptr;
};

/// A sheet with quantities is never passed over for one without. Throws InputError.
OrderSheets order_sheets(const std::vector<Sheet>& sheets, const TableOptions& options,
                         bool has_other_catalogue, Remarks& remarks);

/// One of several tables on a sheet, one under another.
struct SheetPart {
  enum class Kind : std::uint8_t { cargo, products, trucks, other };

  /// With the name of the whole, and the notes at its top.
  Sheet sheet;
  Kind kind = Kind::other;
  /// The numbers of its first and last rows.
  std::size_t first = 0;
  std::size_t last = 0;
};

/// Leaves the sheet its first table of cargo, and returns the others. A sheet with no such table is
/// left whole.
std::vector<SheetPart> take_other_tables(Sheet& sheet);

}  // namespace estiva::io
