// A table's columns. Its rows are chosen in table_rows.cpp, and how it writes its values is settled
// in table_habits.cpp.
#include "io/tables/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

Sentence title_of(const Column& column) {
  return column.header.empty() ? errors::unnamed_column(column_letters(column.index))
                               : errors::as_is(in_quotes(column.header));
}

Details details_of(const Column& column) {
  Details details{{"column", column_letters(column.index)}};
  if (!column.header.empty()) details.emplace_back("header", column.header);
  return details;
}

OptionChoice flag_by_letter(Role role, const Column& column, std::string_view meaning) {
  const std::string table = role == Role::boxes ? "" : std::string(name_of(role)) + ':';
  const std::string value = fmt::format("{}{}={}", table, column_letters(column.index), meaning);
  const char* quote = meaning.find(' ') == std::string_view::npos ? "" : "\"";
  return {"column", value, fmt::format("--column {0}{1}{0}", quote, value)};
}

}  // namespace

Table::Table(const Sheet& sheet, Role role, HeaderMatch match, const TableOptions& options,
             Remarks& remarks, bool has_catalogue)
    : sheet_(&sheet),
      options_(&options),
      role_(role),
      has_catalogue_(has_catalogue),
      headers_(match.headers) {
  if (sheet.rows.empty()) throw InputError(errors::table_empty().at(place()));
  columns_ = std::move(match.columns);
  const Row& header = match.headers;
  width_ = header.width;
  // A misspelt header may be why a column is missing.
  if (!columns_.has_sizes() && !has_catalogue) warn_of_near_misses(remarks);
  require_sizes(header);
  const std::vector<const Row*> notes = select_rows(match, remarks);
  if (role != Role::fleet && !rows_.empty()) pass_over_empty_columns(header);
  require_no_rivals(header);
  // A column with neither a header nor a value is not worth a word.
  std::erase_if(columns_.ignored,
                [&](const Column& it) { return it.header.empty() && is_void(Field::id, it); });
  settle_numbers();
  take_units_from(notes, remarks);
  check_columns(remarks);
  if (role != Role::fleet) settle_pounds(remarks);
  if (role == Role::boxes) settle_blanks(remarks);
  if (role == Role::boxes) warn_of_many_orders(remarks);
  if (columns_.has_sizes() || has_catalogue) warn_of_near_misses(remarks);
  settle_dates_and_ticks();
  remarks.notes.push_back(description(header));
}

void Table::require_sizes(const Row& header) const {
  const bool may_name_presets = role_ == Role::fleet && columns_.has(Field::name) &&
                                !columns_.has(Field::length, Field::width, Field::height);
  if (columns_.has_sizes() || has_catalogue_ || may_name_presets || !columns_.prices.empty())
    return;
  Row down;
  for (std::size_t i = 0; i < std::min<std::size_t>(sheet_->rows.size(), 100); ++i)
    down.put(i, sheet_->rows[i].cells.front());
  if (const Columns it = columns_of(down, role_, {}); it.has_sizes() && it.count_sure() > 2)
    throw InputError(errors::headers_down_a_column().at(place()));
  std::vector<std::string_view> missing;
  for (const Field side : {Field::length, Field::width, Field::height}) {
    if (!columns_.has(side)) missing.push_back(spec_of(side).name);
  }
  std::vector<std::string> others;
  for (const Column& column : columns_.ignored) {
    if (!column.header.empty() && others.size() < 30) others.push_back(in_quotes(column.header));
  }
  const auto& message = role_ == Role::boxes && missing.size() == 3 ? errors::no_sizes_or_catalogue
                                                                    : errors::no_size_columns;
  throw InputError(message(list_text(missing),
                           role_ == Role::fleet ? errors::of_trucks() : errors::of_boxes(),
                           others.empty() ? errors::no_headers() : errors::as_is(list_text(others)),
                           missing.front())
                       .at(place().at_row(header.number)));
}

void Table::require_no_rivals(const Row& header) const {
  InputProblems problems;
  for (const auto& [field, rival] : columns_.rivals) {
    const Column* first = column(field);
    if (first == nullptr) continue;
    problems.add(errors::rival_columns(column_letters(first->index), title_of(*first),
                                       column_letters(rival.index), title_of(rival),
                                       spec_of(field).name, flag_by_letter(role_, rival, "ignore"),
                                       flag_by_letter(role_, *first, "ignore"))
                     .at(place().at_row(header.number)));
  }
  problems.require_none();
}

bool Table::is_void(Field field, const Column& column) const {
  const ValueType type = spec_of(field).type;
  const bool needs_figures =
      type == ValueType::length || (type == ValueType::weight && field != Field::max_load);
  return std::ranges::all_of(rows_, [&](const Row* row) {
    const std::string& text = row->at(column.index).text;
    return needs_figures ? text.find_first_of("123456789\xEF") == std::string::npos
                         : says_nothing(text);
  });
}

/// An empty column gives way to another that has the same to say, whichever header is the surer.
void Table::pass_over_empty_columns(const Row& header) {
  const auto kind = [](Field it) {
    return it == Field::line_weight ? Field::weight : std::max(it, Field::sizes);
  };
  Row rest = header;
  std::vector<std::pair<Field, Column>> claims = columns_.rivals;
  claims.insert(claims.end(), columns_.read.begin(), columns_.read.end());
  for (const auto& [field, column] : claims) {
    if (field == Field::id || column.is_chosen || !columns_.packages.empty() ||
        !is_void(field, column))
      continue;
    Row without_it = rest;
    without_it.put(column.index, {"-"});
    Columns others = columns_of(without_it, role_, *options_);
    // A net weight does not do for a gross one that awaits its formula.
    const bool is_blank = rows_[0]->at(column.index).type != Cell::Type::error;
    const auto stands_in = [&, wanted = kind(field)](const auto& it) {
      return kind(it.first) == wanted && !is_void(it.first, it.second) &&
             (is_blank || !it.second.is_net);
    };
    if (others.has_sizes() != columns_.has_sizes() || std::ranges::none_of(others.read, stands_in))
      continue;
    columns_ = std::move(others);
    rest = std::move(without_it);
  }
  for (Column& it : columns_.ignored) it.header = header.at(it.index).text;
}

bool Table::is_weighed() const {
  const auto weighs = [&](Field it) { return columns_.has(it) && !is_void(it, *column(it)); };
  return weighs(Field::weight) || weighs(Field::line_weight);
}

Table Table::of_package(std::size_t index) const {
  Table table = *this;
  std::map<Field, Column> package = columns_.packages.at(index);
  for (auto& [field, own] : package) {
    if (own.unit.empty() && columns_.has(field)) own.unit = column(field)->unit;
  }
  table.columns_.take_sizes_of(package);
  if (auto count = package.extract(Field::quantity))
    table.columns_.take(count.mapped(), count.key());
  return table;
}

Details Table::reading_of(Field field, const Column& column) const {
  const FieldSpec& spec = spec_of(field);
  Details details = details_of(column);
  details.emplace_back("field", spec.name);
  if (field == Field::weight && column.package != Package::piece)
    details.push_back(Detail::flag("per_box", true));
  if (field == Field::sizes) {
    const auto side = [&](std::size_t i) {
      return spec_of(static_cast<Field>(column.sides.at(i))).name;
    };
    details.emplace_back("sides", fmt::format("{} x {} x {}", side(0), side(1), side(2)));
  }
  std::string_view unit = column.unit;
  if (unit.empty() && spec.type == ValueType::weight && !columns_.has(Field::weight_unit))
    unit = "kg";
  if (unit.empty() && spec.type == ValueType::length && usual_unit_) unit = name_of(*usual_unit_);
  if (!unit.empty()) details.emplace_back("unit", unit);
  return details;
}

Remark Table::description(const Row& header) const {
  Remark remark = sheet_->remark(
      RemarkCode::table_read,
      {{"row_count", rows_.size()}, {"header_row", header.number}, {"table", name_of(role_)}});
  const auto set = [&](std::string_view flag) {
    remark.details.push_back(Detail::flag(flag, true));
  };
  if (decimal_mark_ == DecimalMark::comma) set("decimal_commas");
  if (date_order_) set(date_order_ == DateOrder::day_first ? "day_first" : "month_first");
  std::map<std::size_t, Details> read;
  for (const auto& [field, column] : columns_.read) read[column.index] = reading_of(field, column);
  for (const auto& package : columns_.packages) {
    for (const auto& [field, column] : package)
      read.try_emplace(column.index, reading_of(field, column));
  }
  for (const Column& column : columns_.notes)
    read[column.index] = reading_of(Field::handling, column);
  for (const Column& column : columns_.prices) read[column.index] = reading_of(Field::cost, column);
  for (const auto& [index, details] : read)
    remark.lines.push_back({RemarkCode::column_read, details});
  for (const Column& column : columns_.ignored)
    remark.lines.push_back({RemarkCode::column_ignored, details_of(column)});
  return remark;
}

const Column* Table::column(Field field) const {
  const auto found = columns_.read.find(field);
  return found == columns_.read.end() ? nullptr : &found->second;
}

bool Table::overflows(const Row& row) const {
  return sheet_->is_delimited && row.cells.back().column >= width_;
}

Place Table::place_of(const Row& row, const Column* it) const {
  Place cell = place().at_row(row.number);
  if (it != nullptr) {
    cell.column = column_letters(it->index);
    cell.header = it->header;
  }
  return cell;
}

OptionChoice Table::flag_for(const Column& column, std::string_view meaning) const {
  const auto is_a_twin = [&](const Column& other) {
    const std::string own = folded(column.header);
    return other.index != column.index &&
           (folded(before_brackets(other.header)) == own || folded(other.header) == own);
  };
  // A shell would change some signs, and a config takes others for the start of a comment.
  const bool is_fit_to_type = !folded(column.header).empty() &&
                              printable(column.header) == column.header &&
                              column.header.find_first_of("\"$`\\!#;") == std::string::npos &&
                              !column.header.starts_with('-');
  if (!is_fit_to_type || std::ranges::any_of(columns_.ignored, is_a_twin) ||
      std::ranges::any_of(columns_.read, [&](const auto& it) { return is_a_twin(it.second); }))
    return flag_by_letter(role_, column, meaning);
  const char* table = role_ == Role::products ? "products:" : "";
  const std::string value = fmt::format("{}{}={}", table, column.header, meaning);
  return {"column", value, fmt::format("--column \"{}\"", value)};
}

Remark Table::remark_on(const Column& column, RemarkCode code, std::string_view meaning,
                        Details details) const {
  details.emplace_back("header", column.title());
  if (!meaning.empty()) details.emplace_back("flag", flag_for(column, meaning));
  return sheet_->remark(code, std::move(details));
}

Remark Table::guess_on(const Column& column, RemarkCode code, std::string_view taken,
                       std::string_view meaning, Details details) const {
  details.insert(details.end(), {{"option", "column"}, {"value", flag_for(column, taken).value}});
  return remark_on(column, code, meaning, std::move(details));
}

}  // namespace estiva::io
