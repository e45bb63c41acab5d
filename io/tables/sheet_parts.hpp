// A sheet may have several tables, one under another.
#pragma once

#include "io/tables/sheet.hpp"

namespace estiva::io {

struct SheetPart {
  enum class Kind : std::uint8_t { cargo, products, trucks, other };

  /// With the name of the whole, and the notes at its top.
  Sheet sheet;
  Kind kind = Kind::other;
  /// The numbers of its first and last rows.
  std::size_t first = 0;
  std::size_t last = 0;

  [[nodiscard]] Remark remark(RemarkCode code) const {
    return sheet.remark(code, {{"first", first}, {"last", last}});
  }
};

/// Leaves the sheet its first table of cargo, and returns the others. A sheet with no such table is
/// left whole.
std::vector<SheetPart> take_other_tables(Sheet& sheet);

}  // namespace estiva::io
