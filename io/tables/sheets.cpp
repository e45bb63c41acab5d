#include "io/tables/sheets.hpp"

#include <algorithm>

#include "core/words/errors/files.hpp"
#include "io/encoding.hpp"
#include "io/tables/delimited.hpp"
#include "io/tables/headers.hpp"
#include "io/tables/words.hpp"
#include "io/tables/workbook_reader.hpp"

namespace estiva::io {
namespace {

constexpr std::string_view kZip = "PK\x03\x04";
constexpr std::string_view kCompoundFile = "\xD0\xCF\x11\xE0";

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
    } else if (!std::ranges::all_of(its, is_ascii)) {
      ++unicode_lines;
    }
  }
  if (unicode_lines < other_lines.size()) return;
  throw InputError(errors::mixed_encodings().at(in_file(source, other_lines.front())));
}

/// Windows-1252, unless the text has known words in a Chinese encoding.
std::string likeliest_encoding(std::string_view text) {
  constexpr std::ptrdiff_t kLeastKnownBytes = 9;
  constexpr std::size_t kBytesLookedAt = 4000;
  if (text.size() > kBytesLookedAt) text = text.substr(0, text.rfind('\n', kBytesLookedAt) + 1);
  return std::ranges::max({"Windows-1252", "GB18030", "Big5"}, {}, [&](const char* encoding) {
    try {
      const std::string plain = folded(converted(std::string(text), encoding, ""));
      const std::string english = in_english(plain);
      // Each Chinese character that is known takes three such bytes away.
      return std::ranges::count_if(plain, std::not_fn(is_ascii)) -
             std::ranges::count_if(english, std::not_fn(is_ascii)) -
             (encoding[0] == 'W' ? 0 : kLeastKnownBytes);
    } catch (const InputError&) {
      return std::ptrdiff_t{-1};
    }
  });
}

std::string text_of(std::string bytes, const std::string& source, const TableOptions& options,
                    Remarks& remarks) {
  std::string text = to_utf8(std::move(bytes), source);
  if (text.starts_with("%PDF") || text.find('\0') != std::string::npos ||
      trimmed(text).starts_with('<'))
    throw InputError(errors::unknown_format(errors::how_to_save()).at(in_file(source)));
  if (is_utf8(text)) return text;
  if (!options.encoding.empty()) return converted(std::move(text), options.encoding, source);
  require_one_encoding(text, source);
  const std::string encoding = likeliest_encoding(text);
  remarks.warnings.push_back({RemarkCode::assumed_encoding,
                              {{"file", source}, {"option", "encoding"}, {"value", encoding}}});
  return converted(std::move(text), encoding, source);
}

std::vector<Sheet> saved_sheets(std::string bytes, const std::string& source, Role role,
                                const TableOptions& options, Remarks& remarks) {
  if (bytes.starts_with(kCompoundFile))
    throw InputError(errors::old_workbook(errors::how_to_save()).at(in_file(source)));
  if (bytes.starts_with(kZip)) {
    std::vector<Sheet> sheets = parse_workbook_parts(entries_of_zip(bytes, source), source);
    if (sheets.empty()) throw InputError(errors::no_sheets().at(in_file(source)));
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
      throw InputError(errors::edit_of_unknown_sheet(edit.sheet).at(in_file(file.name)));
    make_edit(edit, *sheet);
  }
  return sheets;
}

}  // namespace estiva::io
