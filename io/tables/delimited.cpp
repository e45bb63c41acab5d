#include "io/tables/delimited.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/predicate.hpp>

#include "core/input_error.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

/// Text that a program has guarded from being taken for a formula or a number: '=A1 or ="007".
std::string_view unguarded(std::string_view text) {
  if (text.size() > 1 && text[0] == '\'' &&
      std::string_view("=+-@").find(text[1]) != std::string_view::npos)
    return text.substr(1);
  if (text.size() > 2 && text.starts_with("=\"") && text.find('"', 2) == text.size() - 1)
    return text.substr(2, text.size() - 3);
  return text;
}

class Scanner {
 public:
  Scanner(std::string_view text, char separator, const std::string& source)
      : text_(text), ends_{separator, '\r', '\n'}, budget_(source) {}

  [[nodiscard]] bool is_done() const { return text_.empty(); }
  /// A quotation mark was opened and never closed. All after it is then one cell.
  [[nodiscard]] bool is_unclosed() const { return is_unclosed_; }

  Row next_row() {
    Row row{++rows_};
    do {
      const std::string cell = next_cell();
      budget_.spend(1, cell.size());
      row.cells.push_back({std::string(unguarded(trimmed(cell)))});
    } while (take(ends_[0]));
    take('\r');
    take('\n');
    return row;
  }

 private:
  bool take(char wanted) {
    if (!text_.starts_with(wanted)) return false;
    text_.remove_prefix(1);
    return true;
  }

  std::string_view take_until(std::size_t end) {
    const std::string_view taken = text_.substr(0, end);
    text_.remove_prefix(taken.size());
    return taken;
  }

  /// A quotation mark counts only at the start of a cell; elsewhere it is likely to mean inches.
  std::string next_cell() {
    std::string cell;
    take_until(text_.find_first_not_of(' '));
    while (take('"')) {
      cell += take_until(text_.find('"'));
      is_unclosed_ = !take('"');
      if (text_.starts_with('"')) cell += '"';
    }
    const std::string_view rest = take_until(text_.find_first_of({ends_.data(), ends_.size()}));
    // A stray mark is "closed" by the one that opens a cell rows later.
    is_unclosed_ |= !trimmed(rest).empty() && cell.find_first_of("\r\n") != std::string::npos;
    if (is_unclosed_) text_ = {};
    return cell += rest;
  }

  std::string_view text_;
  std::array<char, 3> ends_;
  CellBudget budget_;
  std::size_t rows_ = 0;
  bool is_unclosed_ = false;
};

char likeliest_separator(std::string_view text, const std::string& source,
                         const std::function<int(const Row&)>& header_score) {
  constexpr std::size_t kBytesLookedAt = 100'000;
  constexpr int kRowsLookedAt = 100;
  // Of equals the first wins, and a comma may as well be a decimal mark.
  constexpr std::string_view kSeparators = ";\t|,";
  return std::ranges::max(kSeparators, {}, [&](char separator) {
    Scanner scanner(text.substr(0, kBytesLookedAt), separator, source);
    std::pair<int, std::size_t> best;
    for (int i = 0; i < kRowsLookedAt && !scanner.is_done(); ++i) {
      const Row row = scanner.next_row();
      best = std::max(best, {header_score(row), row.cells.size()});
    }
    return best;
  });
}

}  // namespace

Sheet parse_delimited(std::string_view text, const std::string& source,
                      const std::function<int(const Row&)>& header_score) {
  constexpr std::string_view kHint = "sep=";
  char separator = 0;
  const std::size_t hint = text.starts_with('"') ? 1 : 0;
  if (boost::istarts_with(text.substr(hint), kHint) && text.size() > hint + kHint.size() &&
      std::string_view(",;\t|").find(text[hint + kHint.size()]) != std::string_view::npos) {
    separator = text[hint + kHint.size()];
  }
  Scanner scanner(
      text, separator != 0 ? separator : likeliest_separator(text, source, header_score), source);
  if (separator != 0) scanner.next_row();
  Sheet sheet{.source = source, .is_delimited = true, .file = source};
  while (!scanner.is_done()) {
    Row row = scanner.next_row();
    if (scanner.is_unclosed()) {
      throw InputError(
          fmt::format("{}, row {}, column {}: a quotation mark is opened and never closed. Close "
                      "it, or remove it.",
                      source, row.number, column_letters(row.cells.size() - 1)));
    }
    if (std::ranges::any_of(row.cells, [](const Cell& cell) { return !cell.text.empty(); }))
      sheet.rows.push_back(std::move(row));
  }
  return sheet;
}

}  // namespace estiva::io
