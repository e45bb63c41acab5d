// From the XML of one worksheet to its cells.
#pragma once

#include <set>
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

class WorksheetReader {
 public:
  /// Both must outlive this.
  WorksheetReader(WorkbookParts& workbook, Sheet& sheet) : workbook_(workbook), sheet_(sheet) {}

  /// They write to this object, and throw XmlError or InputError.
  XmlHandlers handlers();

 private:
  /// The cell that is being read.
  struct OpenCell {
    std::string type;
    std::size_t style = 0;
    bool has_formula = false;
    bool has_value = false;
  };

  void open(std::string_view name, const XmlAttributes& attributes);
  void close(std::string_view name);
  [[nodiscard]] Cell finished_cell();
  [[nodiscard]] Cell shared_cell(std::string number) const;
  [[nodiscard]] std::size_t bytes_of(const Cell& cell) const;
  void settle_zeros();
  void fill_down(std::string_view range);

  WorkbookParts& workbook_;
  Sheet& sheet_;
  Row row_;
  std::size_t column_ = 0;
  OpenCell cell_;
  TextCollector collector_;
  /// The columns in which some formula has a result other than zero.
  std::set<std::size_t> calculated_;
  bool is_in_data_ = false;
};

/// Copies the shared texts into their cells. It comes last, once all are known to be within limits.
void copy_shared_texts(const SharedTexts& texts, Sheet& sheet);

}  // namespace estiva::io
