#include "interfaces/server/operations/kept_catalogue.hpp"

#include <algorithm>
#include <set>

#include "core/words/message.hpp"
#include "io/tables/words.hpp"

namespace estiva::server {
namespace {

using usecases::ColumnReading;
using usecases::SheetPreview;

constexpr std::string_view kSizeFields = "length|width|height|dimensions|base|diameter";

const SheetPreview* sheet_read_as(std::string_view role, const usecases::Preview& preview) {
  const auto found = std::ranges::find(preview.sheets, role, &SheetPreview::role);
  return found == preview.sheets.end() ? nullptr : &*found;
}

/// Null if it has none.
const ColumnReading* codes_in(const SheetPreview& sheet) {
  for (const std::string_view field : {"id", "description"}) {
    const auto found = std::ranges::find(sheet.columns, field, &ColumnReading::field);
    if (found != sheet.columns.end()) return &*found;
  }
  return nullptr;
}

const std::string& text_at(const io::Row& row, const ColumnReading& column) {
  constexpr std::size_t kLetters = 26;
  std::size_t number = 0;
  for (const char letter : column.letters)
    number = (kLetters * number) + static_cast<std::size_t>(letter - 'A' + 1);
  return row.at(number - 1).text;
}

bool has_a_bad_row_of_no_size(const SheetPreview& lines, const usecases::Preview& preview) {
  const ColumnReading* codes = codes_in(lines);
  std::set<std::size_t> bad;
  for (const Explanation& problem : preview.problems) {
    if (problem.code == "size_empty") bad.insert(problem.place.row);
  }
  return codes != nullptr && std::ranges::any_of(lines.sheet.rows, [&](const io::Row& row) {
           return bad.contains(row.number) && !text_at(row, *codes).empty() &&
                  std::ranges::all_of(lines.columns, [&](const ColumnReading& it) {
                    return !io::is_one_of(it.field, kSizeFields) || text_at(row, it).empty();
                  });
         });
}

/// A catalogue that is given with an order shares its options, which must then suit both.
bool may_share(const io::TableOptions& own, const io::TableOptions& kept,
               const SheetPreview& lines) {
  const bool states_units = std::ranges::all_of(lines.columns, [](const ColumnReading& it) {
    return !io::is_one_of(it.field, kSizeFields) || !it.unit.empty();
  });
  return (!kept.unit || own.unit == kept.unit || (!own.unit && states_units)) &&
         (!kept.decimal || !own.decimal || own.decimal == kept.decimal);
}

}  // namespace

void check_every_product(const io::SourceFile& catalogue, const io::TableOptions& options,
                         Language language, usecases::Preview& preview) {
  const SheetPreview* products = sheet_read_as("products", preview);
  const ColumnReading* codes = products == nullptr ? nullptr : codes_in(*products);
  if (codes == nullptr || !preview.problems.empty()) return;
  // Each line has the number of its product's row.
  io::SourceFile order{"order of " + catalogue.name + ".csv", "id,cartons\n"};
  for (const io::Row& row : products->sheet.rows) {
    if (row.number <= products->header_row || text_at(row, *codes).empty()) continue;
    order.edits.push_back({"", row.number, 0, text_at(row, *codes)});
    order.edits.push_back({"", row.number, 1, "1"});
  }
  usecases::ReadRequest request;
  request.options.trucks = {"trailer"};
  request.options.default_products = {catalogue, options};
  usecases::Preview ordered = usecases::preview(order, {}, request, language);
  for (Explanation& problem : ordered.problems) {
    if (problem.code == "code_unclear") {
      problem.place = products->sheet.place().at_row(problem.place.row);
      problem.where = wording_of(problem.place, language);
    }
    if (problem.place.file == catalogue.name) preview.problems.push_back(std::move(problem));
  }
}

bool use_catalogue_for_empty_sizes(const usecases::Preview& preview, io::ReadOptions& options) {
  const SheetPreview* lines = sheet_read_as("boxes", preview);
  if (!options.default_products || options.products || lines == nullptr ||
      sheet_read_as("products", preview) != nullptr || !has_a_bad_row_of_no_size(*lines, preview))
    return false;
  const auto& [file, kept] = *options.default_products;
  io::TableOptions& own = options.table;
  if (std::ranges::count(preview.other_files, file.name) > 0 || !may_share(own, kept, *lines))
    return false;
  options.products = file;
  if (!own.unit) own.unit = kept.unit;
  if (!own.decimal) own.decimal = kept.decimal;
  if (own.encoding.empty()) own.encoding = kept.encoding;
  own.products_sheet = kept.products_sheet;
  for (io::ColumnChoice choice : kept.columns) {
    choice.table = io::Role::products;
    own.columns.push_back(std::move(choice));
  }
  return true;
}

}  // namespace estiva::server
