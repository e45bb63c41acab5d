#include <unistd.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <memory>

#include "core/words/errors/files.hpp"
#include "io/files.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::io {
namespace {

/// The library escapes control characters, but not a zero byte, the two characters that XML
/// forbids, or text that looks like an escape.
std::string escaped(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\0') {
      result += "_x0000_";
    } else if (text.substr(i, 3) == "\uFFFE" || text.substr(i, 3) == "\uFFFF") {
      result += text.substr(i, 3) == "\uFFFE" ? "_xFFFE_" : "_xFFFF_";
      i += 2;
    } else if (text.substr(i).starts_with("_x") && i + 6 < text.size() && text[i + 6] == '_') {
      result += "_x005F_";
    } else {
      result += text[i];
    }
  }
  return result;
}

lxw_error write_cell(lxw_worksheet* sheet, std::size_t row, std::size_t column, const OutCell& cell,
                     lxw_format* format) {
  // A spreadsheet keeps no more digits.
  constexpr std::size_t kMostDigits = 16;
  const auto at_row = static_cast<lxw_row_t>(row);
  const auto at_column = static_cast<lxw_col_t>(column);
  if (cell.text.empty()) return LXW_NO_ERROR;
  if (!cell.is_number || cell.text.size() > kMostDigits)
    return worksheet_write_string(sheet, at_row, at_column, escaped(cell.text).c_str(), format);
  double number = 0;
  std::from_chars(cell.text.data(), cell.text.data() + cell.text.size(), number);
  return worksheet_write_number(sheet, at_row, at_column, number, format);
}

void set_widths(lxw_worksheet* target, const OutSheet& sheet) {
  constexpr std::size_t kWidest = 100;
  for (std::size_t column = 0; column < sheet.headers.size(); ++column) {
    std::size_t width = sheet.headers[column].size();
    for (const std::vector<OutCell>& row : sheet.rows)
      width = std::max(width, column < row.size() ? row[column].text.size() : 0);
    const auto at = static_cast<lxw_col_t>(column);
    worksheet_set_column(target, at, at, static_cast<double>(std::min(width, kWidest) + 2),
                         nullptr);
  }
}

lxw_error write_sheet(lxw_workbook* workbook, const OutSheet& sheet, lxw_format* bold) {
  lxw_worksheet* target = workbook_add_worksheet(workbook, sheet.name.c_str());
  if (target == nullptr) return LXW_ERROR_CREATING_TMPFILE;
  set_widths(target, sheet);
  if (sheet.is_shown_first) worksheet_activate(target);
  worksheet_freeze_panes(target, 1, 0);
  worksheet_repeat_rows(target, 0, 0);
  worksheet_set_landscape(target);
  worksheet_fit_to_pages(target, 1, 0);
  lxw_error error = LXW_NO_ERROR;
  for (std::size_t column = 0; column < sheet.headers.size(); ++column)
    error = std::max(error, write_cell(target, 0, column, {sheet.headers[column]}, bold));
  for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
    for (std::size_t column = 0; column < sheet.rows[row].size(); ++column)
      error =
          std::max(error, write_cell(target, row + 1, column, sheet.rows[row][column], nullptr));
  }
  return error;
}

}  // namespace

std::string workbook_bytes(std::span<const OutSheet> sheets) {
  // The library writes only to a file that it opens by name.
  std::error_code no_folder;
  std::string folder = std::filesystem::temp_directory_path(no_folder).string();
  std::string path = folder + "/estiva-XXXXXX";
  const int descriptor = no_folder ? -1 : ::mkstemp(path.data());
  if (descriptor < 0) throw OutputError(errors::no_temporary_folder());
  ::close(descriptor);
  const std::unique_ptr<const char, int (*)(const char*)> draft(path.c_str(), ::unlink);
  lxw_workbook_options options{};
  options.constant_memory = 1;
  options.tmpdir = folder.data();
  std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> workbook(
      workbook_new_opt(draft.get(), &options), workbook_close);
  if (!workbook) throw std::bad_alloc();
  lxw_format* bold = workbook_add_format(workbook.get());
  format_set_bold(bold);
  lxw_error error = LXW_NO_ERROR;
  for (const OutSheet& it : sheets) error = std::max(error, write_sheet(workbook.get(), it, bold));
  error = std::max(error, workbook_close(workbook.release()));
  if (error != LXW_NO_ERROR) throw OutputError(errors::workbook_not_made(lxw_strerror(error)));
  return read_bytes(path);
}

}  // namespace estiva::io
