// From the XML of one worksheet to its cells.
#pragma once

#include <vector>

#include "io/tables/number_format.hpp"
#include "io/tables/sheet.hpp"
#include "io/tables/workbook_texts.hpp"

namespace estiva::io {

/// What the sheets of a workbook have in common.
struct WorkbookParts {
  SharedTexts texts;
  CellBudget budget;
  /// By style.
  std::vector<NumberFormat> formats;
  /// Its writer worked out no formula, and saved a zero for each.
  bool awaits_calculation = false;
  /// Its writer does the same, unless it is told to work them out.
  bool is_from_poi = false;
};

/// `parse` runs the sheet's XML through handlers that throw XmlError or InputError. Returns its
/// result.
bool read_worksheet(WorkbookParts& workbook, Sheet& sheet,
                    const std::function<bool(const XmlHandlers&)>& parse);

/// Copies the shared texts into their cells. It comes last, once all are known to be within limits.
void copy_shared_texts(const SharedTexts& texts, Sheet& sheet);

}  // namespace estiva::io
