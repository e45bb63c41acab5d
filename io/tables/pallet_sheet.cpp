#include "io/tables/pallet_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/listed_headers.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

constexpr std::string_view kPalletWords =
    "pallet|pallets|palete|paletes|palet|palets|tarima|tarimas";
constexpr std::string_view kTypeHeaders =
    "pallet type|type pallet|tipo palete|tipo pallet|tipo palet|tipo tarima|modelo palete";

constexpr std::string_view kLoadedHeights =
    "max height|maximum height|loaded height|max loaded height|max load height|height limit|altura "
    "maxima|altura max|altura total|alto maximo";
/// Beside one of those, these give the height of the deck.
constexpr std::string_view kOwnHeights =
    "height|pallet height|altura|altura palete|alto|alto palet";

/// The headers that a fleet does not have, or has with another meaning.
constexpr auto kPalletHeaders = std::to_array<std::pair<Field, std::string_view>>({
    {Field::name, kPalletWords},
    {Field::name, kTypeHeaders},
    {Field::height, kLoadedHeights},
    {Field::deck, "deck|deck height|base height|estrado|altura estrado|altura base|alto base"},
    {Field::overhang,
     "overhang|max overhang|maximum overhang|allowed overhang|sobra|sobra lateral|saliencia|"
     "excedente|excesso lateral|balanco|voladizo|saliente|sobresaliente|vuelo"},
    {Field::tare,
     "weight|own weight|empty weight|pallet weight|tare|tara|peso|peso vazio|peso palete|peso "
     "vacio"},
    {Field::double_stack,
     "stackable|double stack|empilhavel|remontavel|remonte|apilable|remontable"},
});

/// Folded, without its unit and small words.
std::string bare_header(const Cell& cell) {
  Words words = header_words(cell.text);
  take_unit(words);
  return fmt::to_string(fmt::join(without(words, "de|do|da|del|of"), " "));
}

/// What the user has chosen still holds.
void choose_first(TableOptions& options, const Cell& header, Field field, Role role) {
  options.columns.insert(
      options.columns.begin(),
      {.header = header.text, .field = field, .table = role, .is_optional = true});
}

TableOptions with_pallet_headers(const Sheet& sheet, TableOptions options) {
  const Row headers = find_headers(sheet, Role::fleet, options).headers;
  const bool has_limit = std::ranges::any_of(
      headers.cells, [](const Cell& it) { return is_one_of(bare_header(it), kLoadedHeights); });
  for (const Cell& cell : headers.cells) {
    if (has_limit && is_one_of(bare_header(cell), kOwnHeights))
      choose_first(options, cell, Field::deck, Role::fleet);
    for (const auto& [field, names] : kPalletHeaders) {
      if (is_one_of(bare_header(cell), names)) choose_first(options, cell, field, Role::fleet);
    }
  }
  return options;
}

bool has_pallet_header(const Sheet& sheet, const TableOptions& options) {
  const auto is_one = [](const Cell& it) {
    return has_any({bare_header(it)}, kPalletWords, kTypeHeaders);
  };
  return std::ranges::any_of(find_headers(sheet, Role::boxes, options).headers.cells, is_one);
}

bool lists_pallet_types(const Sheet& sheet, const std::vector<Sheet>& sheets,
                        const TableOptions& options) {
  const Words name = header_words(sheet.name);
  if (sheet.rows.empty() || sheet.is_hidden || !has_any(name, kPalletWords) ||
      std::ranges::count(std::array{folded(options.sheet), folded(options.fleet_sheet),
                                    folded(options.products_sheet)},
                         folded(sheet.name)) > 0)
    return false;
  if (has_any(name, "type|types|tipo|tipos")) return true;
  const Columns boxes = find_headers(sheet, Role::boxes, options).columns;
  const Columns types =
      find_headers(sheet, Role::fleet, with_pallet_headers(sheet, options)).columns;
  if (boxes.has_counts() || boxes.has(Field::stop, Field::client) || !types.has(Field::name))
    return false;
  const auto names_them = [&](auto& it) { return &it != &sheet && has_pallet_header(it, options); };
  return types.has(Field::deck, Field::payload) ||
         (is_one_of(folded(types.read.at(Field::name).header), "name|nome|nombre") &&
          std::ranges::any_of(sheets, names_them));
}

bool names_pallet_types(const Cell& header, std::span<const Row> rows,
                        std::span<const PalletEntry> types) {
  const bool is_sure = is_one_of(bare_header(header), kTypeHeaders);
  if (!is_sure && !is_one_of(bare_header(header), "pallet|palete|palet|tarima")) return false;
  bool has_types = false;
  bool has_others = false;
  bool has_digits = false;
  for (const Row& row : rows) {
    const std::string& text = row.at(header.column).text;
    if (says_loose(text)) continue;
    const auto is_named = [&](const PalletEntry& it) {
      return folded(it.type.name) == folded(text);
    };
    (pallet_preset(text) || std::ranges::any_of(types, is_named) ? has_types : has_others) = true;
    has_digits = has_digits || (answer_in(text) != true && has_a_digit(text));
  }
  if (!types.empty()) return is_sure || has_types || !has_digits;
  // With no type given, a column with other words may only describe how the goods are stored.
  return !has_others || (has_types && header.text == spec_of(Field::pallet).name);
}

PalletEntry read_pallet_row(RowReader& cells, Remarks& remarks) {
  const std::string name = cells.text(Field::name).value_or("");
  if (name.empty()) cells.refuse(Field::name, errors::pallet_name_empty());
  const std::optional<PalletEntry> preset = cells.has_size() ? std::nullopt : pallet_preset(name);
  PalletEntry entry = preset.value_or(PalletEntry{});
  PalletType& type = entry.type;
  type.name = name;
  entry.size = cells.size(preset.has_value()).value_or(entry.size);
  entry.deck = cells.position(Field::deck, entry.size.unit).value_or(entry.deck);
  if (entry.deck.ticks < 0) cells.refuse(Field::deck, errors::deck_below_zero());
  type.weight = cells.weight(Field::tare, limits::kBoxWeight).value_or(type.weight);
  if (const auto payload = cells.weight(Field::payload, limits::kPayload)) type.payload = payload;
  type.stackable = cells.yes_or_no(Field::double_stack).value_or(false);
  const auto judge = [&](Field field) {
    if (cells.faults().empty())
      cells.attempt(field, [&] { std::ignore = entry.in_unit(entry.size.unit); });
  };
  judge(Field::deck);
  entry.overhang = cells.position(Field::overhang, entry.size.unit).value_or(entry.overhang);
  judge(Field::overhang);
  // A column that was not read may have been the deck's or a limit's.
  const bool is_in_doubt = preset || !cells.table().columns().ignored.empty();
  if (is_in_doubt && cells.faults().empty()) remarks.warnings.push_back(entry.figures());
  return entry;
}

}  // namespace

std::optional<Sheet> take_pallet_sheet(std::vector<Sheet>& sheets, const TableOptions& options) {
  if (sheets.size() < 2) return std::nullopt;
  const auto found = std::ranges::find_if(
      sheets, [&](const Sheet& it) { return lists_pallet_types(it, sheets, options); });
  if (found == sheets.end()) return std::nullopt;
  Sheet sheet = std::move(*found);
  sheets.erase(found);
  return sheet;
}

std::vector<PalletEntry> read_pallet_sheet(const Sheet& sheet, TableOptions options, Doubts& doubts,
                                           InputProblems& faults, Remarks& remarks) {
  options = with_pallet_headers(sheet, std::move(options));
  const Table table(sheet, Role::fleet, options, remarks);
  std::vector<PalletEntry> entries;
  for (const Row* row : table.rows()) {
    RowReader cells(table, *row, doubts);
    PalletEntry entry = read_pallet_row(cells, remarks);
    const auto is_its_name = [&](const PalletEntry& it) {
      return folded(it.type.name) == folded(entry.type.name);
    };
    if (std::ranges::any_of(entries, is_its_name))
      cells.refuse(Field::name, errors::pallet_name_repeated(entry.type.name));
    if (std::ssize(entries) == limits::kPalletTypes)
      cells.refuse(Field::name, errors::pallet_type_past_limit(limits::kPalletTypes));
    faults.add(cells.faults());
    if (std::ssize(entries) == limits::kPalletTypes) break;
    entries.push_back(std::move(entry));
  }
  return entries;
}

TableOptions with_pallet_column(const Sheet& sheet, Role role, TableOptions options,
                                std::span<const PalletEntry> types) {
  if (sheet.rows.empty()) return options;
  const HeaderMatch match = find_headers(sheet, role, options);
  const std::span<const Row> rows = std::span(sheet.rows).subspan(match.row + 1);
  for (const Cell& header : match.headers.cells) {
    if (match.columns.has(Field::pallet) || !names_pallet_types(header, rows, types)) continue;
    choose_first(options, header, Field::pallet, role);
    break;
  }
  return options;
}

bool says_loose(std::string_view text) {
  return says_nothing(text) || is_one_of(folded(text),
                                         "0|no|n|none|false|loose|floor|nao|nenhum|solta|solto|"
                                         "batida|granel|suelta|suelto|ninguno");
}

}  // namespace estiva::io
