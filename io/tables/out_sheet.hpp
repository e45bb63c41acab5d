// Tables to be written. A text cell stays text in either format, whatever it starts with.
#pragma once

#include <concepts>
#include <span>

#include "io/tables/typed_numbers.hpp"

namespace estiva::io {

struct OutCell {
  std::string text;
  /// Then the text is a plain decimal, with a point.
  bool is_number = false;
};

inline OutCell number_cell(std::string decimal) {
  return {std::move(decimal), true};
}

inline OutCell count_cell(std::integral auto count) {
  return number_cell(std::to_string(count));
}

struct OutSheet {
  std::string name;
  std::vector<std::string> headers;
  std::vector<std::vector<OutCell>> rows;
  /// The workbook opens at this sheet, and not at its first.
  bool is_shown_first = false;
};

/// UTF-8 with a mark, which Excel needs. With decimal commas the separator is a semicolon, unless
/// one is given. A text that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csv_text(const OutSheet& sheet, DecimalMark mark, char separator = 0);

/// Throws OutputError.
std::string workbook_bytes(std::span<const OutSheet> sheets);

}  // namespace estiva::io
