// Each ignored column with content is plainly harmless, or is named in a warning. One that may hold
// the missing quantities or weights is asked about: a plan for one weightless box of each kind
// would look well and be worthless.

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/suggestion.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/table.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

bool hints_at(const std::string& header, Field field) {
  const Words words = header_words(header);
  return (field == Field::cost &&
          has_any(words, "cost|freight|frete|flete|custo|costo|price|preco|precio")) ||
         (field == Field::payload && has_any(words, "payload|weight|peso|kg|lb|lbs")) ||
         (field == Field::clearance_top && has_any(words, "clearance|headroom|folga|holgura"));
}

bool misspells(std::string_view header, const FieldSpec& spec) {
  const auto is_known = [&](const FieldSpec& it) { return is_one_of(header, it.headers); };
  return std::ranges::any_of(
             split(spec.headers, "|"),
             [&](std::string_view known) { return is_misspelling(header, known); }) &&
         std::ranges::none_of(field_specs(), is_known);
}

struct Contents {
  std::size_t filled = 0;
  std::size_t numbers = 0;
  /// It has more than empty cells, zeros and noes.
  bool says_something = false;
  bool is_constant = true;
  /// Its numbers are all whole, and few enough for a count.
  bool may_be_counts = true;
  bool numbers_the_rows = true;
  bool has_a_word_on_handling = false;

  [[nodiscard]] bool has_numbers() const { return numbers > 0 && 2 * numbers >= filled; }
};

Contents contents_of(const Table& table, const Column& column) {
  constexpr std::size_t kMostLookedAt = 2000;
  constexpr double kLargestCount = 9999;
  Contents contents;
  std::set<std::string_view> seen;
  std::vector<double> numbers;
  for (const Row* row : table.rows()) {
    if (contents.filled == kMostLookedAt) break;
    const Cell& cell = row->at(column.index);
    if (says_nothing(cell.text)) continue;
    ++contents.filled;
    if (const auto number = is_figure(cell.text) ? table.number_at(*row, column) : std::nullopt) {
      numbers.push_back(*number);
      contents.may_be_counts &= *number == std::floor(*number) && *number <= kLargestCount;
      contents.may_be_counts &= !names_a_unit(numeral_in(cell.text).value_or(Numeral{}).unit);
      contents.numbers_the_rows &= *number == numbers[0] * static_cast<double>(numbers.size());
      contents.says_something |= *number != 0;
      seen.insert(cell.text);
    } else if (seen.insert(cell.text).second) {
      contents.says_something |= answer_in(cell.text) != false;
      contents.has_a_word_on_handling |= seen.size() < 50 && speaks_of_stacking(cell.text);
    }
  }
  contents.numbers = numbers.size();
  contents.is_constant = seen.size() <= 1;
  // 1, 2, 3 or 10, 20, 30. So few as two may be counts, unless they lead the row.
  contents.numbers_the_rows &= !numbers.empty() &&
                               (numbers[0] == 1 || (numbers[0] == 10 && column.index < 2)) &&
                               (numbers.size() > 3 || column.index == 0);
  return contents;
}

/// Prices, addresses, codes and the like, which no plan needs.
constexpr std::string_view kHarmless =
    "price|preco|precio|valor|value|cost|custo|costo|frete|freight|rate|importe|amount|vl|vlr|usd|"
    "eur|brl|currency|moeda|discount|desconto|tax|vat|icms|ipi|iva|id|code|cod|codigo|sku|ean|gtin|"
    "upc|barcode|ncm|hs|hts|tariff|nmfc|ref|reference|serial|lote|lot|batch|invoice|nf|nfe|"
    "document|romaneio|manifesto|cep|zip|postcode|address|street|endereco|direccion|bairro|country|"
    "origin|pais|state|uf|phone|tel|telefone|email|cnpj|filial|loja|plant|warehouse|bin|location|"
    "year|ano|week|semana|date|data|fecha|brand|marca|colour|color|cor|supplier|vendor|fornecedor|"
    "vendedor|marks|stock|estoque|existencia|inventory|litros|litres|liters|volume|vol|volumen|"
    "cube|cubagem|cbm|m3|m2|cuft|ft3|ldm|density|active|ativo|activo|paid|pago|printed|impresso";
/// These number things, as in "Line no", unless another word says what is counted.
constexpr std::string_view kNumbering =
    "line|linha|linea|item|pos|position|partida|ln|lin|it|part|no|n|nr|num|number|numero|"
    "consecutivo|s|sr|sl|row|index";
constexpr std::string_view kLabels =
    "id|description|client|order|city|state|package_number|sale_unit|unit|pallet";

bool is_harmless(const Table& table, const Column& column, const Contents& contents) {
  const Words words = unglued(header_words(column.header));
  const std::optional<Field> field = field_named(column.header, Role::boxes);
  const bool is_a_label = field && is_one_of(spec_of(*field).name, kLabels);
  const Column* first = table.column(Field::package_number);
  if (first != nullptr && first->index + 1 == column.index &&
      starts_a_range(header_words(first->header)))
    return true;
  if (contents.numbers_the_rows || (is_a_label && !contents.has_numbers())) return true;
  if (!table.columns().has_counts() && contents.has_numbers() && contents.may_be_counts &&
      words.size() == 1 && has_any(words, "amount|no|n|nr|num|number|numero|volume|vol"))
    return false;
  if (has_any(words, "status|situacao|estado")) return contents.is_constant;
  if (names_a_quantity(words) && table.has(Field::quantity) &&
      table.column(Field::quantity)->is_chosen)
    return true;
  // Beside the weight that is read, so are its parts, and those that carriers charge by.
  if (names_a_weight(words) && !has_any(words, "price|preco|rate|cost"))
    return table.is_weighed() &&
           (column.is_net || has_any(words, "tare|tara|cubado|volumetric|chargeable|dim|taxado"));
  return (is_a_label && !names_a_quantity(words) && field != Field::id) ||
         has_any(words, kHarmless) ||
         (!words.empty() && is_one_of(words.back(), kNumbering) &&
          (words.size() > 1 || !field || column.index < 2)) ||
         std::ranges::any_of(words, [](const std::string& it) { return it.starts_with("cod"); });
}

/// None unless the column of numbers may be what the table lacks.
std::optional<InputProblem> question_on(const Table& table, const Column& column,
                                        const Contents& contents, bool lacks_counts,
                                        bool lacks_weights) {
  const Words words = unglued(header_words(column.header));
  const bool is_a_limit = has_any(words, "max|maximo|maxima|min|limit") && !names_a_weight(words);
  if (!contents.says_something || is_a_limit ||
      (length_unit_named(column.unit) && !names_a_weight(words)))
    return std::nullopt;
  const bool counts =
      lacks_counts && contents.may_be_counts && column.unit.empty() && !names_a_weight(words);
  const bool weighs = lacks_weights && (!names_a_quantity(words) || names_a_weight(words));
  const auto flag = [&](std::string_view meaning) { return table.flag_for(column, meaning); };
  if (counts && weighs)
    return errors::may_be_quantity_or_weight(flag("quantity"), flag("weight"), flag("ignore"));
  if (counts) return errors::may_be_quantity(flag("quantity"), flag("ignore"));
  if (weighs) return errors::may_be_weight(flag("weight"), flag("total_weight"), flag("ignore"));
  return std::nullopt;
}

}  // namespace

void Table::warn_of_near_misses(Remarks& remarks) const {
  for (const Column& column : columns_.ignored) {
    const std::string bare = folded(before_brackets(column.header));
    if (column.is_chosen || (role_ != Role::fleet && is_one_of(bare, kHarmless))) continue;
    for (const FieldSpec& spec : field_specs()) {
      const bool is_given =
          columns_.has(spec.field) || (spec.field == Field::quantity && columns_.has_counts());
      if (!has_field(role_, spec.field) || is_given ||
          !(hints_at(column.header, spec.field) || misspells(bare, spec)))
        continue;
      remarks.warnings.push_back(
          remark_on(column, RemarkCode::column_not_read, spec.name, {{"field", spec.name}}));
    }
  }
}

InputProblems Table::judge_unread_columns(const Column* codes, bool has_weights,
                                          Remarks& remarks) const {
  std::set<std::string> told;
  for (const Remark& it : remarks.warnings) told.insert(detail_or(it.details, "header", "\n"));
  const bool lacks_counts =
      role_ == Role::boxes && !columns_.has_counts() && !columns_.has(Field::package_number);
  std::map<RemarkCode, std::vector<std::string>> headers;
  InputProblems questions;
  for (const Column& column : columns_.ignored) {
    const Contents contents = contents_of(*this, column);
    const bool has_codes = codes != nullptr && codes->index == column.index;
    if (column.is_chosen || contents.filled == 0 || has_codes) continue;
    // A "no" under "Stacking" is a rule too, so any cell counts there.
    const bool is_a_rule = contents.has_a_word_on_handling || speaks_of_stacking(column.header) ||
                           (speaks_of_handling(column.header) && contents.says_something);
    if (!is_a_rule && is_harmless(*this, column, contents)) continue;
    RemarkCode code = is_a_rule ? RemarkCode::handling_not_read : RemarkCode::columns_not_used;
    if (contents.has_numbers() && (!is_a_rule || names_a_quantity(header_words(column.header)))) {
      code = RemarkCode::figures_not_read;
      if (auto question = question_on(*this, column, contents, lacks_counts, !has_weights)) {
        questions.add(std::move(*question).at(place_of(*rows_.front(), &column)));
        continue;
      }
    }
    if (!told.contains(column.title())) headers[code].push_back(in_quotes(column.title()));
  }
  for (const auto& [code, names] : headers)
    remarks.warnings.push_back(sheet_->remark(code, {{"headers", list_text(names)}}));
  return questions;
}

/// A published set of cases has a column that tells them apart, and no clients or stops.
void Table::warn_of_many_orders(Remarks& remarks) const {
  constexpr std::size_t kManyOrders = 10;
  const bool is_routed = columns_.has(Field::client, Field::stop, Field::city);
  std::vector<Column> candidates = columns_.ignored;
  if (columns_.has(Field::order)) candidates.push_back(*column(Field::order));
  for (const Column& it : candidates) {
    const Words words = unglued(header_words(it.header));
    const bool is_a_case = has_any(words, "instance|instancia|problem|scenario|dataset|testcase");
    const bool is_an_order =
        !is_routed && has_any(words, "order|pedido|case") && !names_a_quantity(words);
    if (it.is_chosen || columns_.has(Field::shipment) || !(is_a_case || is_an_order)) continue;
    std::set<std::string_view> values;
    for (const Row* row : rows_) values.insert(row->at(it.index).text);
    if (values.size() < (is_a_case ? 2 : kManyOrders) || 2 * values.size() > rows_.size()) continue;
    remarks.warnings.push_back(
        remark_on(it, RemarkCode::many_orders, "shipment", {{"count", values.size()}}));
    return;
  }
}

}  // namespace estiva::io
