#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include "io/tables/out_sheet.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

std::string field_of(const OutCell& cell, DecimalMark mark, char separator) {
  std::string text = cell.text;
  if (cell.is_number) {
    if (mark == DecimalMark::comma) std::ranges::replace(text, '.', ',');
    return text.find(separator) == std::string::npos ? text : '"' + text + '"';
  }
  const bool looks_like_a_formula =
      trimmed(text).find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
  if (looks_like_a_formula) text.insert(0, 1, '\'');
  // Either separator is quoted, as the spreadsheet may expect the other one.
  if (text.find_first_of(std::string(",;\"\t\r\n") + separator) == std::string::npos) return text;
  return '"' + boost::replace_all_copy(text, "\"", "\"\"") + '"';
}

}  // namespace

std::string csv_text(const OutSheet& sheet, DecimalMark mark, char separator) {
  if (separator == 0) separator = mark == DecimalMark::comma ? ';' : ',';
  std::string text = "\uFEFF";
  const auto add_row = [&](const std::vector<OutCell>& cells) {
    for (std::size_t i = 0; i < sheet.headers.size(); ++i) {
      if (i > 0) text += separator;
      if (i < cells.size()) text += field_of(cells[i], mark, separator);
    }
    text += "\r\n";
  };
  std::vector<OutCell> headers;
  headers.reserve(sheet.headers.size());
  for (const std::string& header : sheet.headers) headers.push_back({header});
  add_row(headers);
  for (const std::vector<OutCell>& row : sheet.rows) add_row(row);
  return text;
}

}  // namespace estiva::io
