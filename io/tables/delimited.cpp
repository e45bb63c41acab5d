#include "io/tables/delimited.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <utility>

#include "core/limits.hpp"
#include "core/words/errors/files.hpp"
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
      : text_(text), separator_(separator), budget_(source) {}

  [[nodiscard]] bool is_done() const { return text_.empty(); }
  /// A quotation mark was opened and never closed. All after it is then one cell.
  [[nodiscard]] bool is_unclosed() const { return is_unclosed_; }

  Row next_row() {
    Row row{++rows_};
    row.cells.reserve(usual_cells_);
    row.width = scan_row([&](std::size_t column, std::string_view text) {
      row.put(column, {std::string(unguarded(text))});
    });
    if (row.cells.size() < usual_cells_ / 2) row.cells.shrink_to_fit();
    usual_cells_ = row.cells.size();
    return row;
  }

  /// Throws if the rest has too many cells, with no memory spent on them.
  void require_within_limits() && {
    while (!is_done()) scan_row([](std::size_t, std::string_view) {});
  }

 private:
  /// Visits the cells that hold anything, and returns how many there are in all.
  template <class Visit>
  std::uint32_t scan_row(Visit visit) {
    std::uint32_t column = 0;
    do {
      if (!text_.starts_with(separator_)) {
        const std::string cell = next_cell();
        if (const std::string_view text = trimmed(cell); !text.empty()) {
          budget_.spend(1, text.size());
          visit(column, text);
        }
      }
      ++column;
    } while (take(separator_));
    take('\r');
    take('\n');
    return column;
  }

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
    const auto* end = std::ranges::find_if(
        text_, [&](char it) { return it == separator_ || it == '\r' || it == '\n'; });
    const std::string_view rest = take_until(static_cast<std::size_t>(end - text_.begin()));
    // A stray mark is "closed" by the one that opens a cell rows later.
    is_unclosed_ |= !trimmed(rest).empty() && cell.find_first_of("\r\n") != std::string::npos;
    if (is_unclosed_) text_ = {};
    return cell += rest;
  }

  std::string_view text_;
  char separator_;
  CellBudget budget_;
  std::size_t rows_ = 0;
  std::size_t usual_cells_ = 0;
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
    std::pair<int, std::uint32_t> best;
    for (int i = 0; i < kRowsLookedAt && !scanner.is_done(); ++i) {
      const Row row = scanner.next_row();
      best = std::max(best, {header_score(row), row.width});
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
  const bool has_hint = separator != 0;
  if (!has_hint) separator = likeliest_separator(text, source, header_score);
  const auto ends_a_cell = [&](char it) { return it == separator || it == '\r' || it == '\n'; };
  if (std::cmp_greater_equal(std::ranges::count_if(text, ends_a_cell), limits::kTableCells))
    Scanner(text, separator, source).require_within_limits();
  Scanner scanner(text, separator, source);
  if (has_hint) scanner.next_row();
  Sheet sheet{.is_delimited = true, .file = source, .separator = separator};
  while (!scanner.is_done()) {
    Row row = scanner.next_row();
    if (scanner.is_unclosed()) {
      throw InputError(errors::quote_unclosed().at(
          {.file = source, .row = row.number, .column = column_letters(row.width - 1)}));
    }
    if (!row.cells.empty()) sheet.rows.push_back(std::move(row));
  }
  return sheet;
}

}  // namespace estiva::io
