#include "interfaces/cli/text_table.hpp"

#include <algorithm>

namespace estiva::cli {
namespace {

std::size_t characters_in(const std::string& text) {
  return static_cast<std::size_t>(std::ranges::count_if(
      text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }));
}

}  // namespace

std::string text_table(const std::vector<Column>& columns,
                       std::vector<std::vector<std::string>> rows) {
  std::vector<std::string>& titles = *rows.emplace(rows.begin());
  for (const Column& column : columns) titles.push_back(column.title);
  std::vector<std::size_t> widths(columns.size());
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], characters_in(row[i]));
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - characters_in(row[i]), ' ');
      text += columns[i].is_number ? padding + row[i] : row[i] + padding;
      text += "  ";
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string money_text(Money money) {
  return with_thousands(cents_text(money));
}

}  // namespace estiva::cli
