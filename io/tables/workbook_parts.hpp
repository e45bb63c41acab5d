// From the XML of a workbook's number formats, texts and worksheets to its cells.
#pragma once

#include "io/tables/sheet.hpp"
#include "io/tables/xml_stream.hpp"

namespace estiva::io {

/// How a number is shown (ECMA-376, 18.8.30 and 18.8.31), as far as that changes its meaning.
struct NumberFormat {
  bool is_date = false;
  /// A code such as 000042 is padded to so many.
  std::size_t least_digits = 0;
  /// Of length or weight, as in 0.0" t". Empty for none.
  std::string unit;
  /// With a unit: what the number is divided by for show.
  double scale = 1;
};

NumberFormat built_in_format(std::size_t id);
NumberFormat parse_number_format(std::string_view code);

/// The cell for a saved number, as its user sees it.
Cell number_as_shown(const std::string& saved, const NumberFormat& format, bool counts_from_1904);

/// Gathers the text of `t` and `v` elements, without any phonetic guide.
class TextCollector {
 public:
  void open(std::string_view name);
  void close(std::string_view name);
  void add(std::string_view piece);
  /// Trimmed, and with escapes such as _x00E7_ undone. The next text starts empty.
  std::string take();

 private:
  std::string text_;
  bool is_in_text_ = false;
  bool is_in_guide_ = false;
};

/// With escapes such as _x00E7_ undone, which stand for units of UTF-16.
std::string unescaped(std::string_view text);

class SharedTexts {
 public:
  explicit SharedTexts(const std::string& source) : budget_(source) {}

  /// They write to this object, which must outlive them.
  XmlHandlers handlers();

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] std::string_view at(std::size_t index) const;

 private:
  CellBudget budget_;
  TextCollector collector_;
  std::string all_;
  std::vector<std::uint32_t> ends_;
};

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
