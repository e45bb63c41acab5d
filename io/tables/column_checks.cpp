// A header only suggests what its column is. These checks hold it against the cells.
#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/line_reader.hpp"
#include "io/tables/listed_headers.hpp"

namespace estiva::io {
namespace {

/// No route has so many stops, and few firms number their documents lower.
constexpr double kLeastDocumentNumber = 1000;
/// A higher limit on a pile is a length or a weight.
constexpr double kMostLayers = 50;

bool is_length_unit(const std::string& text) {
  return length_unit_named(folded(text)).has_value();
}

bool is_weight_unit(const std::string& text) {
  return weight_unit_named(folded(text)).has_value();
}

bool is_a_weight(const std::string& text) {
  return is_weight_unit(numeral_in(text).value_or(Numeral{}).unit);
}

bool is_on_handling(const std::string& text) {
  return text.size() <= 30 && handling_in(text).is_all_understood;
}

bool is_a_package(const std::string& it) {
  return it.size() <= 8 && it.find('-') == std::string::npos &&
         sale_unit_named(it).value_or(SaleUnit::measure) != SaleUnit::measure;
}

/// "24 pcs/ctn".
bool is_a_factor(const std::string& text) {
  const Words words = header_words(numeral_in(text).value_or(Numeral{}).unit);
  return count_claim(words, {}).value_or(Claim{Field::id}).field == Field::units_per_box;
}

bool is_a_temperature(const std::string& text) {
  return text.find("°C") != std::string::npos || text.find("°F") != std::string::npos;
}

}  // namespace

/// Changes how the table reads its columns, and adds to its doubts.
class ColumnChecks {
 public:
  ColumnChecks(Table& table, Remarks& remarks)
      : table_(table), columns_(table.columns_), remarks_(remarks) {}

  void run() {
    for (const auto& [field, column] : std::map(columns_.read)) {
      const std::string name(spec_of(field).name);
      if (is_one_of(column.unit, "ton|tons") && table_.usual_unit_ >= Unit::in)
        remarks_.warnings.push_back(table_.guess_on(column, RemarkCode::metric_tons, name + " (t)",
                                                    name + " (short tons)"));
      if (column.is_guess) check_guess(field);
    }
    if (table_.role_ != Role::fleet) recognise_cells();
    if (numbers_the_packages()) columns_.read_as(Field::quantity, Field::package_number);
    // With no count to check, a column of volumes may be a count itself.
    if (!columns_.has_counts()) columns_.ignore(Field::volume);
    check_package_numbers();
    if (table_.role_ == Role::products) {
      // In a catalogue, "Qtd. embalagem" is what a box holds, and "Pallet qty" what a pallet does.
      for (const auto& [count, factor] : {std::pair{Field::cartons, Field::units_per_box},
                                          {Field::pallets, Field::boxes_per_pallet}}) {
        if (columns_.has(count) &&
            names_a_packs_quantity(header_words(columns_.read.at(count).header)))
          columns_.read_as(count, factor);
      }
      for (const Field field : kCountFields) columns_.ignore(field);
      columns_.read_as(Field::line_weight, Field::weight);
    }
    if (table_.role_ == Role::boxes) {
      check_counts();
      check_other_counts();
      check_stops(Field::stop);
      check_stops(Field::load_order);
    }
    if (table_.role_ != Role::fleet) check_weights();
    if (table_.role_ == Role::boxes) check_totals();
    std::ranges::sort(columns_.ignored, {}, &Column::index);
  }

 private:
  /// Whether this share of the column's filled cells pass, and it has some.
  [[nodiscard]] bool mostly(const Column& column, auto passes, double share = 0.75) const {
    // The first rows show it as well as a million would.
    constexpr int kMostLookedAt = 2000;
    int filled = 0;
    int passed = 0;
    for (const Row* row : table_.rows()) {
      if (says_nothing(row->at(column.index).text)) continue;
      passed += passes(*row) ? 1 : 0;
      if (++filled == kMostLookedAt) break;
    }
    return filled > 0 && passed >= share * filled;
  }

  [[nodiscard]] bool holds(const Column& column, auto is_one, double share = 0.75) const {
    return mostly(column, [&](const Row& row) { return is_one(row.at(column.index).text); }, share);
  }

  [[nodiscard]] bool holds_numbers(const Column& column) const {
    // One bad cell in a short table is a fault to be told, and no sign that the column is of words.
    return mostly(
        column,
        [&](const Row& row) {
          return table_.number_at(row, column) || row.at(column.index).type == Cell::Type::error;
        },
        1.0 / 3);
  }

  [[nodiscard]] bool holds_wholes(const Column& column, double least, double most) const {
    return mostly(column, [&](const Row& row) {
      const double number = table_.number_at(row, column).value_or(-1);
      return number >= least && number <= most && number == std::floor(number);
    });
  }

  [[nodiscard]] const Row* first_difference(const Column& a, const Column& b) const {
    const auto row = std::ranges::find_if(table_.rows(), [&](const Row* it) {
      const std::optional<double> other = table_.number_at(*it, b);
      return other && table_.number_at(*it, a) != other;
    });
    return row == table_.rows().end() ? nullptr : *row;
  }

  /// For a column that may hold states, or transit days.
  [[nodiscard]] bool speaks_of_places(Field field) const {
    const Column& column = columns_.read.at(field);
    if (field == Field::state) {
      // "Estado" is as often an order's status.
      const auto is_a_code = [](auto& it) { return folded(it).size() == 2; };
      const bool has_places =
          columns_.has(Field::city, Field::destination) || !table_.options().route.empty();
      return has_places && holds(column, is_a_code);
    }
    // A fleet's days mean nothing without places, and dates are no transit time.
    const auto is_a_date = [](auto& it) { return readings_of_date(it).day_first.has_value(); };
    const bool has_places =
        table_.role_ != Role::fleet || columns_.has(Field::destination) || !columns_.prices.empty();
    return has_places && !holds(column, is_a_date);
  }

  void warn_of_guess(const Column& column, Field field) {
    const std::string_view name = spec_of(field).name;
    remarks_.warnings.push_back(
        table_.guess_on(column, RemarkCode::column_guessed, name, "ignore", {{"field", name}}));
  }

  void check_guess(Field field) {
    const Column& column = columns_.read.at(field);
    const ValueType type = spec_of(field).type;
    if (type == ValueType::yes_no) {
      check_yes_or_no(field);
    } else if (field == Field::state || field == Field::transit_days) {
      if (!speaks_of_places(field)) columns_.ignore(field);
    } else if (field <= Field::sizes) {
      warn_of_guess(column, field);
    } else if (field == Field::max_layers) {
      if (!column.unit.empty() || !holds_wholes(column, 1, kMostLayers)) columns_.ignore(field);
    } else if (field == Field::stop || field == Field::load_order) {
      if (!holds_wholes(column, 1, INFINITY) &&
          (field != Field::stop || table_.options().route.empty()))
        columns_.ignore(field);
    } else if (type != ValueType::text && field != Field::base && !holds_numbers(column)) {
      // "UN" heads a count of units in one firm, and the unit of the count in another.
      const bool names_units =
          holds(column, [](auto& it) { return sale_unit_named(it).has_value(); });
      const bool is_stk = folded(column.header) == "stk";
      if (type == ValueType::count && names_units) columns_.read_as(field, Field::sale_unit);
      // "Stk" counts pieces in German, and says whether they stack in English.
      if (is_stk && !names_units) columns_.read_as(field, Field::stackable);
      columns_.ignore(field);
    }
  }

  /// "Stacking" may hold yes or no, the most layers, or words such as "do not stack".
  void check_yes_or_no(Field field) {
    const Column& column = columns_.read.at(field);
    const auto answers = [&](const Row* row) {
      const std::string& text = row->at(column.index).text;
      return says_nothing(text) || answer_in(text).has_value();
    };
    if (std::ranges::all_of(table_.rows(), answers)) return;
    if (field == Field::stackable && column.unit.empty() && holds_wholes(column, 1, kMostLayers)) {
      columns_.read_as(field, Field::max_layers);
    } else if (table_.role_ != Role::fleet &&
               holds(column, [](auto& it) { return handling_in(it).is_understood; })) {
      const Column notes = column;
      columns_.read.erase(field);
      take(notes, Field::handling);
    }
    columns_.ignore(field);
  }

  /// "Packages no." counts them in one list, and runs 1, 2, 3 in another.
  [[nodiscard]] bool numbers_the_packages() const {
    const Column* it = table_.column(Field::quantity);
    double next = 0;
    const auto is_next = [&](const Row& row) { return table_.number_at(row, *it) == ++next; };
    return it != nullptr && !it->is_chosen &&
           is_one_of(header_words(it->header).back(), "no|n|nr|number") &&
           mostly(*it, is_next, 1) && next > 2;
  }

  /// A list of pallets may repeat a pallet's number, sizes and weight beside each product on it.
  void skip_repeated_pallets(const Column& numbers) {
    std::map<std::string_view, const Row*> pallets;
    std::vector<std::size_t> repeats;
    bool is_weighed_once = true;
    for (const Row* row : table_.rows()) {
      const std::string& number = row->at(numbers.index).text;
      const Row& first = *pallets.try_emplace(number, row).first->second;
      if (&first == row) continue;
      const ExactSize size = size_in(table_, *row);
      if (!has_a_digit(number) || !Bulk(size).has_pallet_base ||
          size.sides != size_in(table_, first).sides)
        return;
      repeats.push_back(row->number);
      for (const Column* it : {table_.column(Field::weight), table_.column(Field::line_weight)})
        is_weighed_once &=
            it == nullptr || it->is_net || row->at(it->index).text == first.at(it->index).text;
    }
    if (repeats.empty()) return;
    remarks_.warnings.push_back(
        is_weighed_once
            ? table_.sheet().remark(RemarkCode::skipped_contents, {Detail::wholes("rows", repeats)})
            : table_.sheet().remark(RemarkCode::columns_not_used,
                                    {{"headers", in_quotes(numbers.title())}}));
    table_.has_contents_ |= is_weighed_once;
    std::erase_if(table_.rows_, [&](const Row* it) {
      return is_weighed_once && pallets.at(it->at(numbers.index).text) != it;
    });
  }

  /// Rows that share a number are the contents of one package, and have sizes of their own.
  void check_package_numbers() {
    const Column* column = table_.column(Field::package_number);
    if (column == nullptr) return;
    if (table_.role_ == Role::boxes && !table_.has_catalogue_) skip_repeated_pallets(*column);
    if (column->is_chosen) return;
    std::set<std::string_view> seen;
    const auto is_its_own = [&](const Row* row) {
      const std::string& text = row->at(column->index).text;
      return has_a_digit(text) && seen.insert(text).second;
    };
    if (table_.has_catalogue_ || table_.role_ != Role::boxes ||
        !std::ranges::all_of(table_.rows(), is_its_own))
      columns_.ignore(Field::package_number);
  }

  /// The one column of whole numbers that speaks of packages, as "Cartons to pick" does; or else
  /// names such as "3 x pump".
  void guess_the_count() {
    std::vector<std::pair<Field, Column>> counts;
    for (const Column& it : columns_.ignored) {
      Words words = header_words(it.header);
      const bool is_an_amount = words == Words{"amount"};
      const bool may_count =
          is_an_amount || (names_a_quantity(words) && !columns_.has(Field::package_number));
      if (it.is_chosen || !may_count || !holds_wholes(it, 0, is_an_amount ? 500 : 9999)) continue;
      words.insert(words.begin(), "qty");
      const Field field = count_claim(words, it).value_or(Claim{Field::id}).field;
      if (std::ranges::count(kCountFields, field) > 0 && !has_any(words, "no|nr|number|id|code"))
        counts.emplace_back(field, it);
    }
    for (const Field field : {Field::id, Field::description}) {
      if (counts.empty() && columns_.has(field) &&
          holds(columns_.read.at(field), counts_in_words, 1))
        counts.emplace_back(Field::quantity, columns_.read.at(field));
    }
    if (counts.size() != 1) return;
    warn_of_guess(counts[0].second, counts[0].first);
    take(counts[0].second, counts[0].first);
  }

  void check_counts() {
    const auto is_chosen = [&](Field field) {
      return columns_.has(field) && columns_.read.at(field).is_chosen;
    };
    const auto is_numeric = [&](Field field) {
      return columns_.has(field) && holds_numbers(columns_.read.at(field));
    };
    const bool has_a_choice = std::ranges::any_of(kCountFields, is_chosen);
    const bool has_numbers = std::ranges::any_of(kCountFields, is_numeric);
    for (const Field field : kCountFields) {
      if (!columns_.has(field) || is_chosen(field)) continue;
      if (has_a_choice || (has_numbers && field != Field::quantity && !is_numeric(field)))
        columns_.ignore(field);
    }
    if (!columns_.has_counts()) guess_the_count();
    // Beside a pallet's sizes, a lone count of cartons may be what one pallet holds.
    const Column* sizes = table_.column(columns_.has(Field::sizes) ? Field::sizes : Field::length);
    if (sizes != nullptr && sizes->package == Package::pallet && is_numeric(Field::cartons) &&
        !has_a_choice &&
        !columns_.has(Field::quantity, Field::pallets, Field::units, Field::package_number,
                      Field::boxes_per_pallet))
      warn_of_guess(columns_.read.at(Field::cartons), Field::quantity);
    // With no other count, "Qtd/cx" is the quantity in boxes, and not that in a box.
    if (columns_.has_counts()) return;
    for (const auto& [factor, count] : {std::pair{Field::units_per_box, Field::cartons},
                                        {Field::boxes_per_pallet, Field::pallets}}) {
      if (!columns_.has(factor) || is_chosen(factor) ||
          columns_.has(Field::line_weight, Field::package_number))
        continue;
      const Words words = header_words(columns_.read.at(factor).header);
      if (words.size() == 2 &&
          count_claim({words[0]}, {}).value_or(Claim{factor}).field == Field::quantity)
        columns_.read_as(factor, count);
    }
  }

  /// Two columns may count the same kind of thing, such as what was ordered and what is shipped.
  void check_other_counts() {
    for (const auto& [field, other] : columns_.runners_up) {
      const Column* read = table_.column(field);
      if (read == nullptr || read->is_chosen || std::ranges::count(kCountFields, field) == 0)
        continue;
      const Words words = header_words(other.header);
      const Row* row = first_difference(*read, other);
      if (row == nullptr || (field == Field::quantity && has_any(words, "total|ttl") &&
                             !columns_.has(Field::units))) {
        if (row != nullptr) columns_.take(other, Field::units);
      } else if (read->is_guess ||
                 has_any(header_words(other.header + ' ' + read->header), kStages)) {
        table_.doubts_.add(errors::which_stage(other.header, table_.flag_for(other, "ignore"),
                                               table_.flag_for(*read, "ignore"))
                               .at(table_.place_of(*row, field)));
        return;
      }
    }
  }

  /// Whether the one is the other times a count in every row, perhaps with packaging.
  [[nodiscard]] bool is_total_of(const Column& total, const Column& each) const {
    constexpr double kMostPackaging = 1.35;
    return std::ranges::any_of(kCountFields, [&](Field field) {
      const Column* count = table_.column(field);
      if (count == nullptr) return false;
      bool has_several = false;
      return mostly(total,
                    [&](const Row& row) {
                      const double boxes = table_.number_at(row, *count).value_or(1);
                      const double ratio = table_.number_at(row, total).value_or(0) /
                                           (boxes * table_.number_at(row, each).value_or(0));
                      has_several |= boxes > 1;
                      return ratio >= 0.97 && ratio <= kMostPackaging;
                    }) &&
             has_several;
    });
  }

  void check_weights() {
    // A weight that does not say what it is of may be shown up by another one.
    std::vector<Column> others;
    for (const auto& [field, other] : columns_.runners_up) {
      if (field == Field::weight) others.push_back(other);
    }
    for (const Field field : {Field::piece_weight, Field::pallet_weight}) {
      if (columns_.has(field)) others.push_back(columns_.read.at(field));
    }
    for (const Column& other : others) {
      const Column* read = table_.column(Field::weight);
      if (read == nullptr || read->is_chosen || columns_.has(Field::line_weight)) break;
      if (read->package == Package::unstated && is_total_of(*read, other)) {
        columns_.read_as(Field::weight, Field::line_weight);
      } else if (other.package == Package::unstated && !other.is_net && is_total_of(other, *read)) {
        columns_.runners_up.emplace_back(Field::weight, *read);
        columns_.ignore(Field::weight);
        columns_.take(other, Field::line_weight);
      }
    }
    choose_weight_column();
  }

  void choose_weight_column() {
    for (const auto& [field, package] : {std::pair{Field::pallet_weight, Package::pallet},
                                         {Field::piece_weight, Package::piece}}) {
      if (!columns_.has(field)) continue;
      Column& column = columns_.read.at(field);
      column.package = package;
      if (column.is_chosen) columns_.ignore(Field::weight);
      if (!columns_.has(Field::weight, Field::line_weight)) columns_.read_as(field, Field::weight);
    }
    // A truck carries the gross weight.
    const Column* each = table_.column(Field::weight);
    const Column* all = table_.column(Field::line_weight);
    if (each != nullptr && all != nullptr && each->is_net != all->is_net)
      columns_.ignore(each->is_net ? Field::weight : Field::line_weight);
  }

  /// Units, temperatures and words on handling are known by sight, under any header.
  [[nodiscard]] std::optional<Field> field_by_sight(const Column& column) const {
    const Words words = header_words(column.header);
    if (holds(column, is_weight_unit) && (names_a_weight(words) || follows_a_weight(column)))
      return Field::weight_unit;
    // An M alone may be the size of a shirt.
    const auto is_a_word = [](const std::string& it) { return it.size() > 1; };
    if (holds(column, is_length_unit) &&
        ((!columns_.has(Field::unit) && holds(column, is_a_word)) ||
         has_any(words, "unit|uom|um|unidade|unidad|measure|medida|dimension|dim")))
      return Field::unit;
    if (has_any(words, "gross|bruto|brut") && !table_.is_weighed() && holds(column, is_a_weight))
      return Field::weight;
    if (holds(column, is_a_factor)) return Field::units_per_box;
    if (holds(column, is_a_package)) return Field::sale_unit;
    if (holds(column, is_a_temperature)) return Field::temperature;
    return holds(column, is_on_handling) ? std::optional(Field::handling) : std::nullopt;
  }

  void recognise_cells() {
    for (const Field field : {Field::unit, Field::sale_unit}) {
      const Column* column = table_.column(field);
      if (column == nullptr || column->is_chosen) continue;
      const bool weighs = follows_a_weight(*column) && holds(*column, is_weight_unit);
      if (weighs || holds(*column, is_a_factor))
        columns_.read_as(field, weighs ? Field::weight_unit : Field::units_per_box);
    }
    for (const Column& column : std::vector(columns_.ignored)) {
      const auto field =
          column.is_chosen || column.header.empty() ? std::nullopt : field_by_sight(column);
      if (field == Field::unit && columns_.has(*field) &&
          !holds(columns_.read.at(*field), is_length_unit))
        columns_.read_as(Field::unit, Field::sale_unit);
      if (field) take(column, *field);
    }
  }

  [[nodiscard]] bool follows_a_weight(const Column& column) const {
    const auto is_it = [&](const Column& other) {
      return other.index + 1 == column.index && names_a_weight(header_words(other.header));
    };
    return std::ranges::any_of(columns_.ignored, is_it) ||
           std::ranges::any_of(columns_.read, [&](const auto& it) { return is_it(it.second); });
  }

  /// Reads an ignored column as the field, if that is free.
  void take(Column column, Field field) {
    if (columns_.has(field) && field != Field::handling) return;
    std::erase_if(columns_.ignored, [&](const Column& it) { return it.index == column.index; });
    column.is_guess = true;
    (columns_.has(field) ? columns_.notes.emplace_back() : columns_.read[field]) =
        std::move(column);
  }

  /// A bare "Seq" gives the stops only if it goes with the clients or cities.
  [[nodiscard]] bool follows_the_places(const Column& column) const {
    return std::ranges::any_of(std::array{Field::client, Field::city}, [&](Field field) {
      const Column* places = table_.column(field);
      std::map<std::string_view, std::string_view> stops;
      return places != nullptr && std::ranges::all_of(table_.rows(), [&](const Row* row) {
               const std::string& stop = row->at(column.index).text;
               const std::string& place = row->at(places->index).text;
               return place.empty() || stops.try_emplace(place, stop).first->second == stop;
             });
    });
  }

  [[nodiscard]] bool numbers_order_lines(const Column& column) const {
    const Column* owner = table_.column(columns_.has(Field::order) ? Field::order : Field::client);
    if (owner == nullptr) return false;
    // Within each order they all differ, and they start afresh in the next.
    std::map<std::string_view, std::set<std::string_view>> by_owner;
    std::set<std::string_view> all;
    std::size_t lines = 0;
    std::string_view name;
    for (const Row* row : table_.rows()) {
      const std::string& number = row->at(column.index).text;
      if (!row->at(owner->index).text.empty()) name = row->at(owner->index).text;
      if (number.empty()) continue;
      if (!by_owner[name].insert(number).second) return false;
      all.insert(number);
      ++lines;
    }
    return lines > by_owner.size() && (all.size() < lines || columns_.has(Field::order));
  }

  void check_stops(Field field) {
    const Column* column = table_.column(field);
    if (column == nullptr || column->is_chosen) return;
    const Words words = header_words(column->header);
    if (has_any(words, "stop|parada|paragem")) return;
    // "Drop" or "Entrega" may name places without putting them in order.
    if (field == Field::stop && table_.options().route.empty() &&
        holds(*column, std::not_fn(has_a_digit), 1)) {
      columns_.read_as(field, Field::city);
      return;
    }
    const Words rest = without(words, "no|n|nr|num|number");
    const bool is_bare = rest.size() == 1 && has_any(rest, "seq|sequence|sequencia|secuencia");
    const bool has_documents = holds_wholes(*column, kLeastDocumentNumber, INFINITY);
    if (!has_documents && !(is_bare && (column->is_guess ? !follows_the_places(*column)
                                                         : numbers_order_lines(*column))))
      return;
    // A load's number may have taken the field from the column that does give the order.
    const auto rival = std::ranges::find_if(columns_.ignored, [&](const Column& it) {
      return has_documents && field == Field::load_order && !it.is_chosen &&
             guess_for(it.header, Role::boxes).value_or(Claim{Field::id}).field == field &&
             holds_wholes(it, 1, kLeastDocumentNumber - 1);
    });
    if (rival != columns_.ignored.end()) {
      Column other = *rival;
      columns_.read.at(field).is_chosen = true;
      columns_.ignore(field);
      take(std::move(other), field);
      return;
    }
    if (table_.options().route.empty())
      remarks_.warnings.push_back(table_.guess_on(
          *column, has_documents ? RemarkCode::not_a_route : RemarkCode::line_numbers,
          has_documents && !columns_.has(Field::order) ? "order" : "ignore", spec_of(field).name));
    // It has had its warning.
    columns_.read.at(field).is_chosen = true;
    if (has_documents) columns_.read_as(field, Field::order);
    columns_.ignore(field);
  }

  /// What the rows add up to. None if they agree with the total.
  [[nodiscard]] std::optional<double> sum_against(const Row& totals, Field field,
                                                  double total) const {
    const Column& column = columns_.read.at(field);
    const bool is_a_count = spec_of(field).type == ValueType::count;
    const double tolerance = 0.5 + (is_a_count ? 0 : 0.01 * total);
    const std::vector<const Row*>& rows = table_.rows();
    auto end = std::ranges::lower_bound(rows, totals.number, {}, &Row::number);
    if (end == rows.begin()) end = rows.end();
    // It may be the subtotal of the last few rows, and a weight may be summed times any count.
    std::array<double, kCountFields.size() + 1> sums{};
    for (auto row = std::reverse_iterator(end); row != rows.rend(); ++row) {
      const double own = table_.number_at(**row, column).value_or(field == Field::quantity ? 1 : 0);
      sums.back() += own;
      for (std::size_t i = 0; i < kCountFields.size() && field == Field::weight; ++i) {
        const Column* count = table_.column(kCountFields.at(i));
        sums.at(i) += count == nullptr ? 0 : own * table_.number_at(**row, *count).value_or(1);
      }
      if (std::ranges::any_of(sums, [&](double it) { return std::abs(it - total) <= tolerance; }))
        return std::nullopt;
    }
    return std::ranges::min(sums, {},
                            [&](double it) { return it == 0 ? INFINITY : std::abs(it - total); });
  }

  void check_totals() {
    constexpr std::size_t kMostChecked = 20;
    const std::span<const Row* const> all = table_.totals();
    for (const Field field : {Field::quantity, Field::cartons, Field::pallets, Field::units,
                              Field::line_weight, Field::weight}) {
      const Column* column = table_.column(field);
      if (column == nullptr || (table_.has_contents_ && field != Field::cartons)) continue;
      for (const Row* totals : all.last(std::min(all.size(), kMostChecked))) {
        const double total = table_.number_at(*totals, *column).value_or(0);
        // "Total weight", with its figure in the next cell, sums whatever it names.
        const Words label = header_words(totals->cells[0].text);
        const bool is_of_another =
            totals->cells.size() <= 3 &&
            (names_a_weight(label) ||
             has_any(label, "volume|cbm|m3|value|amount|pallets|lines|items"));
        const std::optional<double> sum =
            total > 0 && !is_of_another ? sum_against(*totals, field, total) : std::nullopt;
        if (!sum) continue;
        remarks_.warnings.push_back(
            table_.remark_on(*column, RemarkCode::totals_differ, "",
                             {Detail::measured("total", total), Detail::measured("sum", *sum)}));
        return;
      }
    }
  }

  Table& table_;
  Columns& columns_;
  Remarks& remarks_;
};

void Table::check_columns(Remarks& remarks) {
  ColumnChecks(*this, remarks).run();
}

}  // namespace estiva::io
