#include "io/tables/sheets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/input_error.hpp"
#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "io/encoding.hpp"
#include "io/tables/delimited.hpp"
#include "io/tables/headers.hpp"
#include "io/tables/words.hpp"
#include "io/tables/workbook_reader.hpp"

namespace estiva::io {
namespace {

constexpr std::string_view kZip = "PK\x03\x04";
constexpr std::string_view kCompoundFile = "\xD0\xCF\x11\xE0";

std::string_view how_to_save() {
  return worded("In the spreadsheet, choose Save As and then Excel Workbook (.xlsx) or CSV UTF-8.",
                "Na planilha, escolha Salvar como, e depois Pasta de Trabalho do Excel (.xlsx) ou "
                "CSV UTF-8.");
}

/// Accents in an older encoding are next to never valid UTF-8, so a file with both has been pasted
/// together, and either reading would garble some of it.
void require_one_encoding(std::string_view text, const std::string& source) {
  std::size_t unicode_lines = 0;
  std::vector<std::size_t> other_lines;
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::string_view its = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), its.size() + 1));
    if (!is_utf8(its)) {
      other_lines.push_back(line);
    } else if (std::ranges::any_of(
                   its, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80U; })) {
      ++unicode_lines;
    }
  }
  if (unicode_lines < other_lines.size()) return;
  throw InputError(
      worded("{}, line {}: is not UTF-8, though other lines are. Type its accents again, or pass "
             "--encoding.",
             "{}, linha {}: não é UTF-8, embora outras linhas sejam. Digite os acentos de novo, ou "
             "use --encoding.",
             source, other_lines.front()));
}

std::string text_of(std::string bytes, const std::string& source, const TableOptions& options,
                    Remarks& remarks) {
  std::string text = to_utf8(std::move(bytes), source);
  if (text.starts_with("%PDF") || text.find('\0') != std::string::npos ||
      trimmed(text).starts_with('<'))
    throw InputError(worded("{}: is not JSON, CSV or an .xlsx workbook. {}",
                            "{}: não é JSON, CSV nem uma pasta de trabalho .xlsx. {}", source,
                            how_to_save()));
  if (is_utf8(text)) return text;
  if (!options.encoding.empty()) return converted(std::move(text), options.encoding, source);
  require_one_encoding(text, source);
  remarks.warnings.push_back({RemarkCode::assumed_encoding, {{"file", source}}});
  return converted(std::move(text), "WINDOWS-1252", source);
}

std::vector<Sheet> saved_sheets(std::string bytes, const std::string& source, Role role,
                                const TableOptions& options, Remarks& remarks) {
  if (bytes.starts_with(kCompoundFile))
    throw InputError(worded("{}: is an old .xls workbook, or one with a password. {}",
                            "{}: é uma pasta de trabalho .xls antiga, ou tem senha. {}", source,
                            how_to_save()));
  if (bytes.starts_with(kZip)) {
    std::vector<Sheet> sheets = parse_workbook(bytes, source);
    if (sheets.empty())
      throw InputError(
          source +
          worded(
              ": has no sheets. `estiva template` writes a workbook to fill in.",
              ": não tem planilhas. `estiva template --lang pt` gera um modelo para preencher."));
    return sheets;
  }
  std::vector<Sheet> sheets;
  sheets.push_back(
      parse_delimited(text_of(std::move(bytes), source, options, remarks), source,
                      [&](const Row& row) { return columns_of(row, role, options).score(); }));
  return sheets;
}

void make_edit(const CellEdit& edit, Sheet& sheet) {
  auto row = std::ranges::lower_bound(sheet.rows, edit.row, {}, &Row::number);
  if (row == sheet.rows.end() || row->number != edit.row) row = sheet.rows.insert(row, {edit.row});
  std::erase_if(row->cells, [&](const Cell& cell) { return cell.column == edit.column; });
  row->put(edit.column, {std::string(trimmed(edit.text))});
  if (row->cells.empty()) sheet.rows.erase(row);
}

}  // namespace

bool is_binary_file(std::string_view bytes) {
  return bytes.starts_with(kZip) || bytes.starts_with(kCompoundFile);
}

std::vector<Sheet> sheets_in(SourceFile file, Role role, const TableOptions& options,
                             Remarks& remarks) {
  std::vector<Sheet> sheets =
      saved_sheets(std::move(file.bytes), file.name, role, options, remarks);
  for (const CellEdit& edit : file.edits) {
    const auto sheet = edit.sheet.empty() && sheets.size() == 1
                           ? sheets.begin()
                           : std::ranges::find(sheets, edit.sheet, &Sheet::name);
    if (sheet == sheets.end())
      throw InputError(worded("{}: has no sheet {}, which an edit names.",
                              "{}: não tem a planilha {}, que uma edição cita.", file.name,
                              in_quotes(edit.sheet)));
    make_edit(edit, *sheet);
  }
  return sheets;
}

}  // namespace estiva::io
