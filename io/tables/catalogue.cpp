#include "io/tables/catalogue.hpp"

#include <algorithm>
#include <unordered_set>

#include "core/words/errors/tables.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

/// Each level is looser than the last.
std::string spelling_of(std::string_view code, std::size_t level) {
  if (level == 0) return std::string(code);
  // A spreadsheet or a script may have guarded the code, or made a decimal of it.
  if (code.starts_with('\'')) code.remove_prefix(1);
  const bool is_decimal =
      code.ends_with(".0") && code.find_first_not_of("0123456789") == code.size() - 2;
  if (is_decimal) code.remove_suffix(2);
  std::string plain;
  for (const std::string_view part : split(code, "-./_"))
    (plain += plain.empty() ? "" : "-") += folded(part);
  std::erase(plain, ' ');
  if (level == 1) return plain;
  std::erase(plain, '-');
  return plain.erase(
      0, std::min(plain.find_first_not_of('0'), plain.size() - (plain.empty() ? 0 : 1)));
}

constexpr std::size_t kLoosest = 2;

/// The code within "[A12] Desk", "Furniture : A12" or "A12 - Desk". Empty if it is none of these.
std::string_view code_within(std::string_view text) {
  if (text.starts_with('[') && text.find(']') != std::string_view::npos)
    return text.substr(1, text.find(']') - 1);
  if (const std::size_t colon = text.rfind(" : "); colon != std::string_view::npos)
    return text.substr(colon + 3);
  const std::size_t dash = text.find(" - ");
  return dash == std::string_view::npos ? "" : text.substr(0, dash);
}

/// The id first, and then the others that could hold codes or names.
std::vector<Column> candidates_of(const Columns& columns) {
  constexpr std::size_t kMost = 16;
  std::vector<Column> all;
  for (const Field field : {Field::id, Field::description}) {
    if (columns.has(field)) all.push_back(columns.read.at(field));
  }
  for (const Column& column : columns.ignored) {
    if (!column.is_chosen && all.size() < kMost) all.push_back(column);
  }
  if (columns.has(Field::id) && all.front().is_chosen) all.resize(1);
  return all;
}

/// What the first lines have in a column.
struct Sample {
  std::vector<std::array<std::string, 2>> codes;
  /// Numbers such as 1, 2 and 3 may just count the rows of both tables.
  bool is_small_numbers = true;
};

Sample sample_of(std::span<const Row* const> rows, const Column& column) {
  constexpr std::size_t kMostLines = 300;
  Sample sample;
  for (const Row* row : rows.first(std::min(rows.size(), kMostLines))) {
    const std::string& text = row->at(column.index).text;
    sample.codes.push_back({spelling_of(text, kLoosest), spelling_of(code_within(text), kLoosest)});
    sample.is_small_numbers &=
        text.size() <= 3 && text.find_first_not_of("0123456789") == std::string::npos;
  }
  return sample;
}

/// The table's note was made before its column of codes was known, and may call that ignored.
void note_as_codes(const Table& table, const Column& column, Remarks& remarks) {
  const Details place = table.sheet().remark({}).details;
  const Detail letters("column", column_letters(column.index));
  for (Remark& note : remarks.notes) {
    if (std::ranges::search(note.details, place).empty()) continue;
    for (Remark::Line& line : note.lines) {
      if (line.code != RemarkCode::column_ignored || line.details.front() != letters) continue;
      line.code = RemarkCode::column_read;
      line.details.emplace_back("field", spec_of(Field::id).name);
    }
  }
}

}  // namespace

std::optional<CodeColumns> code_columns(const CodedRows& lines, const CodedRows& products) {
  const std::vector<Column> of_lines = candidates_of(*lines.columns);
  std::vector<Sample> samples;
  samples.reserve(of_lines.size());
  for (const Column& column : of_lines) samples.push_back(sample_of(lines.rows, column));
  std::optional<CodeColumns> best;
  if (lines.columns->has(Field::id) && products.columns->has(Field::id))
    best = {lines.columns->read.at(Field::id), products.columns->read.at(Field::id)};
  double best_rating = 0;
  for (const Column& column : candidates_of(*products.columns)) {
    std::unordered_set<std::string> codes;
    for (const Row* row : products.rows)
      codes.insert(spelling_of(row->at(column.index).text, kLoosest));
    codes.erase("");
    const bool is_id = products.columns->has(Field::id) &&
                       column.index == products.columns->read.at(Field::id).index;
    // A family or a brand is shared by many products, and names none.
    if (!is_id && 4 * codes.size() < 3 * products.rows.size()) continue;
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const auto found = std::ranges::count_if(samples[i].codes, [&](const auto& it) {
        return codes.contains(it[0]) || codes.contains(it[1]);
      });
      const double share = static_cast<double>(found) /
                           static_cast<double>(std::max<std::size_t>(1, samples[i].codes.size()));
      // Codes are surer than names, so a few that are unknown do not turn the match to the names.
      const bool is_a_name = products.columns->has(Field::description) &&
                             column.index == products.columns->read.at(Field::description).index;
      const double rating =
          share * (samples[i].is_small_numbers ? 0.3 : 1) * (is_a_name ? 0.45 : 1);
      if (rating <= best_rating) continue;
      best_rating = rating;
      best = {of_lines[i], column, share};
    }
  }
  return best;
}

Catalogue::Catalogue(const Table& products, const Table& lines, Remarks& remarks)
    : products_(products) {
  const std::optional<CodeColumns> codes =
      code_columns({lines.rows(), &lines.columns()}, {products.rows(), &products.columns()});
  if (!codes) throw InputError(errors::no_code_column(products.place()).at(lines.place()));
  codes_ = *codes;
  note_as_codes(lines, codes_.of_lines, remarks);
  note_as_codes(products, codes_.of_products, remarks);
  remarks.notes.push_back(lines.remark_on(codes_.of_lines, RemarkCode::codes_joined, "",
                                          {{"other", codes_.of_products.header}}));
  const auto are_copies = [&](const Row* a, const Row* b) {
    return code_of(*a) == code_of(*b) &&
           std::ranges::all_of(products.columns().read, [&](const auto& it) {
             return it.first == Field::description ||
                    a->at(it.second.index).text == b->at(it.second.index).text;
           });
  };
  for (const Row* row : products.rows()) {
    for (std::size_t level = 0; level < kSpellings && !code_of(*row).empty(); ++level) {
      std::vector<const Row*>& alike = rows_.at(level)[spelling_of(code_of(*row), level)];
      // Two are enough to show that a code is ambiguous.
      if (alike.empty() || (alike.size() == 1 && !are_copies(alike[0], row))) alike.push_back(row);
    }
  }
}

std::span<const Row* const> Catalogue::find_whole(std::string_view code) const {
  for (std::size_t level = 0; level < kSpellings; ++level) {
    const auto found = rows_.at(level).find(spelling_of(code, level));
    if (found != rows_.at(level).end() && !found->first.empty()) return found->second;
  }
  return {};
}

std::span<const Row* const> Catalogue::find(const std::string& code) const {
  const std::span<const Row* const> whole = find_whole(code);
  return whole.empty() ? find_whole(code_within(code)) : whole;
}

}  // namespace estiva::io
