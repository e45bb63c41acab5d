#include "io/tables/rate_sheets.hpp"

#include <algorithm>

#include "io/tables/handling_words.hpp"
#include "io/tables/listed_headers.hpp"
#include "io/tables/presets.hpp"

namespace estiva::io {
namespace {

constexpr std::size_t kRateRowsLookedAt = 200;

/// Whether most of the filled cells below the row are numbers, and one is at least `least`.
bool holds_prices(const Sheet& sheet, std::size_t row, std::size_t column, double least) {
  int balance = 0;
  bool has_one = false;
  for (std::size_t i = row + 1; i < std::min(sheet.rows.size(), row + kRateRowsLookedAt); ++i) {
    const std::string& text = sheet.rows[i].at(column).text;
    if (says_no_price(text)) continue;
    const std::optional<Numeral> numeral = numeral_in(text);
    const bool is_a_price = numeral && numeral->unit.empty();
    balance += is_a_price ? 1 : -1;
    has_one |=
        is_a_price && (is_ambiguous(numeral->digits) ||
                       numeral->digits.find_first_of(".,") != numeral->digits.find_last_of(".,") ||
                       std::strtod(numeral->digits.c_str(), nullptr) >= least);
  }
  return has_one && balance >= 0;
}

/// The figures that fleets and cards have besides their prices.
bool names_another_figure(const Column& column) {
  const Words words = header_words(column.header);
  return column.is_chosen || words.empty() || !column.unit.empty() || names_a_weight(words) ||
         names_a_quantity(words) || names_another_weight(words) ||
         has_any(words,
                 "m3|cbm|volumen|cubagem|km|distance|distancia|year|ano|pbt|pbtc|gvw|gvwr|mma|"
                 "axles|eixos|ejes|id|code|cod|codigo|cep|zip|ibge|plate|placa|renavam|hp|cv|"
                 "toll|tolls|pedagio|peaje|phone|telefone|litros|litres|liters");
}

/// "Trailer", "Trailer (Acme)" or "Acme - Trailer". None if no part of it is a known type.
std::optional<PriceColumn> type_column(const Cell& header, const Fleet& fleet) {
  const auto is_a_type = [&](std::string_view name) {
    // "40" is a container's name, but far more often a number.
    return name.find_first_not_of("0123456789., ") != std::string_view::npos &&
           (fleet.type_named(name) || preset_named(name) != nullptr);
  };
  const std::string_view text = header.text;
  if (text.size() > kLongestHeader) return std::nullopt;
  PriceColumn column{{header.column, header.text}, header.text};
  if (is_a_type(text)) return column;
  for (std::size_t at = 0; (at = text.find_first_of(" (/-\n", at + 1)) != std::string_view::npos;) {
    const auto bare = [](std::string_view part) {
      constexpr std::string_view kMarks = " ()/-\n";
      part.remove_prefix(std::min(part.find_first_not_of(kMarks), part.size()));
      return part.substr(0, part.find_last_not_of(kMarks) + 1);
    };
    // A space alone may be within the name of another type, as in "Carreta frigorífica".
    std::array parts{bare(text.substr(0, at)), bare(text.substr(at))};
    if (!is_a_type(parts[0])) std::swap(parts[0], parts[1]);
    const Words rest = without(without(header_words(parts[1]), kFillers),
                               "cost|price|rate|freight|frete|preco|valor|flete|precio|tarifa");
    if (!is_a_type(parts[0]) || (text[at] == ' ' && !rest.empty())) continue;
    column.type = parts[0];
    if (!rest.empty()) column.carrier = parts[1];
    return column;
  }
  return std::nullopt;
}

/// Where a type comes twice, each carrier stands in the row above, over its types or to their left.
void take_carriers(const Row& above, std::vector<PriceColumn>& columns) {
  for (PriceColumn& column : columns) {
    for (std::size_t i = column.index + 1; column.carrier.empty() && i > 0;)
      column.carrier = above.at(--i).text;
  }
}

/// By column: the row's cells that name a type, and have prices below them.
std::map<std::size_t, PriceColumn> priced_types_in(const Sheet& sheet, std::size_t row,
                                                   const Fleet& fleet) {
  std::map<std::size_t, PriceColumn> types;
  for (const Cell& cell : sheet.rows[row].cells) {
    if (std::optional<PriceColumn> column = type_column(cell, fleet);
        column && holds_prices(sheet, row, cell.column, 2))
      types[cell.column] = std::move(*column);
  }
  return types;
}

/// A row a place, and a column a type.
std::optional<HeaderMatch> types_across(const Sheet& sheet, std::size_t row, const Fleet& fleet,
                                        const TableOptions& options) {
  const std::map<std::size_t, PriceColumn> types = priced_types_in(sheet, row, fleet);
  if (types.empty()) return std::nullopt;
  HeaderMatch match{row, sheet.rows[row], columns_of(sheet.rows[row], Role::fleet, options)};
  Columns& columns = match.columns;
  // Beside a column of names or sizes, "Reefer" is something else.
  if (columns.has_sizes() ||
      (columns.has(Field::name) && !types.contains(columns.read.at(Field::name).index)))
    return std::nullopt;
  columns.rivals.clear();
  for (const FieldSpec& spec : field_specs()) {
    if (columns.has(spec.field) && types.contains(columns.read.at(spec.field).index))
      columns.ignore(spec.field);
  }
  std::ranges::sort(columns.ignored, {}, &Column::index);
  std::set<std::pair<std::string, std::string>> seen;
  bool has_twins = false;
  for (const Column& column : std::exchange(columns.ignored, {})) {
    const bool is_a_type = types.contains(column.index) && !column.is_chosen;
    const bool has_prices = holds_prices(sheet, row, column.index, 2);
    if (is_a_type || (has_prices && !names_another_figure(column))) {
      columns.prices.push_back(is_a_type ? types.at(column.index)
                                         : PriceColumn{column, column.header});
      has_twins |=
          !seen.emplace(folded(columns.prices.back().type), columns.prices.back().carrier).second;
    } else if (!has_prices && !column.is_chosen && !columns.has(Field::destination)) {
      columns.read[Field::destination] = column;
    } else {
      columns.ignored.push_back(column);
    }
  }
  if (!columns.has(Field::destination)) return std::nullopt;
  columns.read.at(Field::destination).is_guess = false;
  if (has_twins && row > 0) take_carriers(sheet.rows[row - 1], columns.prices);
  return match;
}

/// A row a type, and a column a place.
void add_places_across(const Sheet& sheet, const ByPlace<bool>& ordered, bool is_declared,
                       HeaderMatch& match) {
  Columns& columns = match.columns;
  if (!columns.has(Field::name) || columns.has(Field::destination)) return;
  constexpr double kLeastUsualPrice = 100;
  const auto is_ordered = [&](const Column& it) {
    return !it.is_chosen &&
           (ordered.find(it.header) != nullptr || ordered.count_states(it.header) > 0);
  };
  const auto is_a_place = [&](const Column& it, double least) {
    return holds_prices(sheet, match.row, it.index, least) &&
           (is_ordered(it) || !names_another_figure(it));
  };
  const bool is_sure = is_declared || std::ranges::any_of(columns.ignored, [&](const Column& it) {
                         return is_ordered(it) && is_a_place(it, 2);
                       });
  const bool is_likely = !columns.has(Field::cost) && (!columns.has_sizes() || !ordered.empty()) &&
                         std::ranges::count_if(columns.ignored, [&](const Column& it) {
                           return is_a_place(it, kLeastUsualPrice);
                         }) > 1;
  if (!is_sure && !is_likely) return;
  std::erase_if(columns.ignored, [&](const Column& it) {
    if (!is_a_place(it, 2)) return false;
    columns.prices.push_back({it});
    return true;
  });
}

}  // namespace

HeaderMatch find_rate_headers(const Sheet& sheet, const Fleet& fleet, const ByPlace<bool>& ordered,
                              bool is_declared, const TableOptions& options) {
  constexpr std::size_t kTitleRows = 20;
  HeaderMatch match = find_headers(sheet, Role::fleet, options);
  for (std::size_t row = 0;
       row < std::min(sheet.rows.size(), kTitleRows) && !match.columns.has_sizes(); ++row) {
    if (std::optional<HeaderMatch> across = types_across(sheet, row, fleet, options))
      return std::move(*across);
  }
  // The corner of a matrix may be empty, or may name both its sides.
  for (std::size_t row = 0; row + 1 < std::min(sheet.rows.size(), kTitleRows) &&
                            !match.columns.has(Field::name) && !match.columns.has_sizes();
       ++row) {
    const Cell& first = sheet.rows[row + 1].cells.front();
    if (!type_column(first, fleet)) continue;
    match = {row, sheet.rows[row], columns_of(sheet.rows[row], Role::fleet, options)};
    const auto is_the_corner = [&](const Column& it) { return it.index == first.column; };
    std::erase_if(match.columns.ignored, is_the_corner);
    std::erase_if(match.columns.read, [&](const auto& it) { return is_the_corner(it.second); });
    match.columns.read[Field::name] = {first.column, match.headers.at(first.column).text};
  }
  add_places_across(sheet, ordered, is_declared || is_named_as_rates(sheet), match);
  return match;
}

bool is_rate_card(const Columns& columns) {
  return !columns.has_sizes() &&
         (!columns.prices.empty() || (columns.has(Field::name) && columns.has(Field::destination) &&
                                      columns.has(Field::cost)));
}

bool is_named_as_rates(const Sheet& sheet) {
  return !sheet.is_delimited && has_any(header_words(sheet.name),
                                        "rate|rates|tariff|tariffs|freight|tarifa|tarifas|"
                                        "tarifario|frete|fretes|flete|fletes");
}

}  // namespace estiva::io
