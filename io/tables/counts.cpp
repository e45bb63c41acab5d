#include "io/tables/counts.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <charconv>
#include <cmath>

#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/tables/count_readings.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

using Doubt = Verdict::Doubt;

double positive(LineReader& line, Field field) {
  return std::max(0.0, line.of(field).figure(field).value_or(0));
}

/// The column that says what the quantity counts, and what it says.
std::optional<std::pair<Field, SaleUnit>> sale_unit_of(RowReader& cells) {
  for (const Field field : {Field::sale_unit, Field::unit}) {
    if (const auto unit = sale_unit_named(cells.text(field).value_or(""))) return {{field, *unit}};
  }
  return std::nullopt;
}

bool is_of_a_carton(const RowReader& cells, Field field) {
  const Column* column = cells.table().column(field);
  return column != nullptr && column->package == Package::carton;
}

void apply_sale_unit(SaleUnit unit, LineCounts& counts) {
  if (!counts.plain) return;
  constexpr double kDozen = 12;
  const bool is_in_dozens = unit == SaleUnit::dozens && counts.units_per_box > 0;
  // By SaleUnit.
  const std::array kinds{&counts.units, &counts.cartons, &counts.pallets,
                         is_in_dozens ? &counts.units : &counts.measure, &counts.measure};
  std::optional<Reading>& kind = *kinds.at(static_cast<std::size_t>(unit));
  if (!kind) kind = counts.plain->times(is_in_dozens ? kDozen : 1);
  counts.plain.reset();
}

/// 40 for "1-40", "A1 to A40", or "1" under "From" beside "40". 1 for any other text.
double packages_in(const Row& row, const Column& column) {
  std::string text = narrowed(row.at(column.index).text);
  if (starts_a_range(header_words(column.header))) text += '-' + row.at(column.index + 1).text;
  for (const char* sign : {"~", "–", " to ", " a ", " à ", " al ", " bis "})
    boost::replace_all(text, sign, "-");
  const auto [first, last] = halves_of(text, '-');
  // Both ends must have the same letters, or "P1-12" would be twelve.
  const std::size_t start = first.find_last_not_of("0123456789") + 1;
  const auto number = [&](std::string_view end) {
    double it = 0;
    const bool is_one = end.starts_with(first.substr(0, start)) &&
                        std::from_chars(end.begin() + start, end.end(), it).ptr == end.end();
    return is_one ? it : 0;
  };
  return number(first) > 0 && number(last) > number(first) ? number(last) - number(first) + 1 : 1;
}

void add_package_numbers(RowReader& cells, LineCounts& counts) {
  if (cells.is_empty(Field::package_number)) return;
  counts.numbered = {Field::package_number,
                     packages_in(cells.row(), *cells.table().column(Field::package_number))};
  const Words words = header_words(cells.table().column(Field::package_number)->header);
  counts.numbers_pallets =
      package_named_in(words) == Package::pallet || has_any(words, "lpn|sscc|license|hu|reel");
}

/// "Packing: carton of 20" tells how goods are packed, and not what their quantity counts.
bool tells_the_packing(RowReader& cells, Field field) {
  return has_a_digit(cells.text(field).value_or("")) ||
         has_any(header_words(cells.table().column(field)->header),
                 "emb|embalagem|embalaje|empaque|envase|presentacion|packing|packaging");
}

LineCounts counts_of(LineReader& line, const Bulk& bulk) {
  const auto reading = [&](Field field) {
    const double value = line.own.figure(field).value_or(0);
    return value > 0 ? std::optional(Reading{field, value}) : std::nullopt;
  };
  LineCounts counts{reading(Field::quantity), reading(Field::cartons), reading(Field::pallets),
                    reading(Field::units)};
  counts.bulk = bulk;
  add_package_numbers(line.own, counts);
  counts.units_per_box = positive(line, Field::units_per_box);
  counts.boxes_per_pallet = positive(line, Field::boxes_per_pallet);
  if (counts.boxes_per_pallet == 0)
    counts.boxes_per_pallet =
        positive(line, Field::boxes_per_layer) * positive(line, Field::layers_per_pallet);
  counts.is_said_to_be_carton = is_of_a_carton(line.of_sizes(), Field::length) ||
                                is_of_a_carton(line.of_sizes(), Field::sizes) ||
                                is_of_a_carton(line.of(Field::weight), Field::weight);
  counts.lacks_factor = line.of(Field::units_per_box).table().has(Field::units_per_box) ||
                        (line.product && counts.is_said_to_be_carton);
  if (const auto own = sale_unit_of(line.own)) {
    if (counts.units_per_box <= 1 || !tells_the_packing(line.own, own->first))
      apply_sale_unit(own->second, counts);
  } else if (const auto usual = line.product ? sale_unit_of(*line.product) : std::nullopt) {
    // A catalogue's unit may only be the one that stock is kept in.
    if (usual->second == SaleUnit::cartons && !tells_the_packing(*line.product, usual->first))
      apply_sale_unit(SaleUnit::cartons, counts);
    counts.may_be_in_units = usual->second == SaleUnit::units;
  }
  return counts;
}

/// How many boxes the line's cubic metres come to. None if they are those of one box.
std::optional<double> boxes_by_volume(const LineReader& line, const Bulk& bulk) {
  const double boxes = line.own.figure(Field::volume).value_or(0) / bulk.cubic_metres;
  return boxes > 1.5 && std::isfinite(boxes) ? std::optional(boxes) : std::nullopt;
}

/// The reading that the line's volume or weight bears out, with `likeliest` first.
std::optional<Reading> borne_out(LineReader& line, const LineCounts& counts,
                                 const Reading& likeliest) {
  std::vector<Reading> readings = counts.readings();
  readings.insert(readings.begin(), likeliest);
  const auto near = [&](double boxes, double tolerance) {
    const auto found = std::ranges::find_if(
        readings, [&](const Reading& it) { return std::abs(it.boxes() / boxes - 1) <= tolerance; });
    return found == readings.end() ? std::nullopt : std::optional(*found);
  };
  if (const std::optional<double> boxes = boxes_by_volume(line, counts.bulk)) {
    // A volume is often given to one decimal, and a drum's is that of the round body.
    const double rounding = 0.05 / (*boxes * counts.bulk.cubic_metres);
    if (const auto reading =
            near(*boxes, (line.of_sizes().is_round() ? 0.3 : 0.15) + std::min(rounding, 0.3)))
      return reading;
  }
  const RowReader& goods = line.product ? *line.product : line.own;
  const double each = goods.figure(Field::weight).value_or(0);
  const double all = line.own.figure(Field::line_weight)
                         .value_or(line.product ? line.own.figure(Field::weight).value_or(0) : 0);
  const std::optional<Reading> reading =
      each > 0 && all > 1.5 * each ? near(all / each, 0.03) : std::nullopt;
  // The weights may just as well be those of the pieces, which says nothing of the sizes.
  constexpr double kDensestPacked = 2000;
  constexpr double kLightestWhole = 40;
  const bool is_plain = each > kLightestWhole * counts.bulk.cubic_metres &&
                        goods.table().column(Field::weight)->package == Package::unstated &&
                        counts.units_per_box > 1;
  const bool is_of_the_box =
      is_plain || (is_of_a_carton(goods, Field::weight) && !counts.bulk.is_pallet) ||
      each * counts.units_per_box > kDensestPacked * counts.bulk.cubic_metres;
  return reading && (reading->factor != 1 || is_of_the_box) ? reading : std::nullopt;
}

void ask(LineReader& line, const LineCounts& counts, const Verdict& verdict) {
  RowReader& cells = line.own;
  const Table& table = cells.table();
  const Field field = verdict.reading.field;
  const auto flag = [&](const char* it) { return table.flag_for(*table.column(field), it); };
  const OptionChoice as_boxes = flag("quantity");
  const Column& other = *table.column(verdict.other.value_or(field));
  const auto if_it_is = [&](Doubt doubt, const char* topic, InputProblem question) {
    if (verdict.doubt == doubt) cells.doubt(field, topic, std::move(question));
  };
  const auto unit = sale_unit_of(cells);
  const Sentence by =
      unit ? errors::by_unit_column(table.column(unit->first)->header) : errors::as_is("");
  if_it_is(Doubt::which_column, "count",
           errors::which_count(other.header, as_boxes, table.flag_for(other, "quantity")));
  if_it_is(Doubt::boxes_or_units, "count",
           errors::boxes_or_units(counts.units_per_box, as_boxes, flag("units")));
  if_it_is(Doubt::pallets_or_boxes, "count",
           errors::pallets_or_boxes(counts.boxes_per_pallet, as_boxes, flag("cartons")));
  if_it_is(Doubt::no_pallet_factor, "pallets", errors::no_pallet_factor(by, as_boxes));
  if_it_is(Doubt::no_unit_factor, "units", errors::no_unit_factor(by, as_boxes));
  if_it_is(Doubt::not_a_count, "measure", errors::not_a_count(by, as_boxes));
}

/// For goods that are ordered by the kilogram, and packed in boxes of a known weight.
std::optional<Reading> by_weight(LineReader& line, const Reading& measure) {
  const auto unit = sale_unit_of(line.own);
  const auto weight =
      unit ? weight_unit_named(folded(line.own.text(unit->first).value_or(""))) : std::nullopt;
  if (!weight || !line.product) return std::nullopt;
  const RowReader& product = *line.product;
  const double each = product.figure(Field::weight).value_or(0);
  if (each <= 0) return std::nullopt;
  // A gross weight has packaging that the order does not count, so the net one comes first.
  double net = each;
  for (const Column& column : product.table().columns().ignored) {
    if (column.is_net) net = product.table().number_at(product.row(), column).value_or(each);
  }
  return measure.times(static_cast<double>(*weight) / kKilogram / (net > each / 2 ? net : each));
}

std::int64_t boxes_in(RowReader& cells, const Reading& reading) {
  if (reading.field == Field::package_number)
    return std::llround(std::min<double>(reading.value, limits::kBoxes));
  const bool is_part_of_a_pallet =
      reading.field == Field::pallets && reading.value != std::floor(reading.value);
  if (reading.factor == 1 && !is_part_of_a_pallet)
    return cells.whole(reading.field, 0, limits::kBoxes).value_or(1);
  // This refuses a merged cell.
  cells.text(reading.field);
  if (reading.boxes() <= limits::kBoxes)
    return std::max<std::int64_t>(1, std::llround(reading.boxes()));
  cells.refuse(reading.field, errors::count_too_large(limits::kBoxes));
  return 1;
}

void note_assumptions(const LineReader& line, const LineCounts& counts, const Verdict& verdict,
                      bool is_borne_out, Assumptions& assumptions) {
  const RowReader& cells = line.own;
  const Table& table = cells.table();
  const Reading& reading = verdict.reading;
  if (verdict.doubt != Doubt::none && !is_borne_out) return;
  const bool may_be_contents =
      (counts.units_per_box > 1 && !counts.bulk.is_pallet) ||
      (counts.numbered && reading.value > counts.numbered->value && !counts.numbers_pallets);
  if (reading.factor != 1) {
    assumptions.note(reading.factor < 1 || counts.measure || counts.units
                         ? RemarkCode::units_converted
                         : RemarkCode::pallets_converted,
                     cells.row(), cells, reading.field);
  } else if (verdict.other) {
    assumptions.note(RemarkCode::count_chosen, cells.row(), [&] {
      const Column& other = *table.column(*verdict.other);
      const char* taken = reading.field == Field::package_number ? "package_number" : "quantity";
      return table.guess_on(*table.column(reading.field), RemarkCode::count_chosen, taken, "",
                            {{"other", other.header}, {"flag", table.flag_for(other, "quantity")}});
    });
  } else if (counts.plain && !counts.cartons && !counts.units && !is_borne_out && may_be_contents) {
    assumptions.note(RemarkCode::quantity_as_boxes, cells.row(), [&] {
      return table.guess_on(*table.column(Field::quantity), RemarkCode::quantity_as_boxes,
                            "quantity", "units");
    });
  }
  // A volume that names no unit may be in litres.
  if (!is_borne_out && boxes_by_volume(line, counts.bulk) &&
      has_any(header_words(table.column(Field::volume)->header), "m3|cbm"))
    assumptions.note(RemarkCode::volume_differs, cells.row(), cells, Field::volume);
}

Count count_of(RowReader& cells, const LineCounts& counts, const Reading& reading) {
  Count count{boxes_in(cells, reading), reading.field};
  count.is_converted = reading.factor != 1;
  const auto each = [&](const std::optional<Reading>& all, double otherwise) {
    return all && all->field != reading.field
               ? all->value * all->factor / static_cast<double>(count.boxes)
               : otherwise;
  };
  const bool is_pallet = counts.bulk.is_pallet;
  const bool has_inner_count = counts.plain && counts.plain->value > reading.boxes();
  count.cartons_each = is_pallet ? each(counts.cartons, counts.boxes_per_pallet) : 1;
  if (is_pallet && count.cartons_each == 0 && has_inner_count)
    count.cartons_each = each(counts.plain, 0);
  count.units_each = each(counts.units, counts.units_per_box * count.cartons_each);
  if (!is_pallet && count.units_each == 0 && has_inner_count)
    count.units_each = each(counts.plain, 0);
  count.pallets_each = is_pallet || counts.boxes_per_pallet == 0 ? 1 : 1 / counts.boxes_per_pallet;
  return count;
}

/// With no column of counts: by a range of package numbers, or else by the line's weight.
Count implied_count(LineReader& line, const Bulk& bulk, Assumptions& assumptions) {
  RowReader& cells = line.own;
  const LineCounts counts = counts_of(line, bulk);
  if (counts.numbered && counts.numbered->value > 1 && (bulk.is_pallet || !counts.numbers_pallets))
    return {boxes_in(cells, *counts.numbered), Field::package_number};
  const double each = (line.product ? *line.product : cells).figure(Field::weight).value_or(0);
  const double all = cells.figure(Field::line_weight).value_or(0);
  if (each <= 0 || all < 1.5 * each) return {};
  assumptions.note(RemarkCode::count_from_weight, cells.row());
  return {boxes_in(cells, {Field::line_weight, std::round(100 * all / each), 0.01}),
          Field::line_weight};
}

}  // namespace

Counter::Counter(const Table& table, const Table* products, Assumptions& assumptions)
    : table_(table), assumptions_(assumptions) {
  std::ranges::copy_if(kCountFields, std::back_inserter(fields_),
                       [&](Field it) { return table.has(it); });
  const auto has = [&](auto... it) {
    return table.has(it...) || (products != nullptr && products->has(it...));
  };
  is_plain_ =
      fields_.size() == 1 && products == nullptr &&
      !has(Field::pallets, Field::sale_unit, Field::unit, Field::units_per_box,
           Field::boxes_per_pallet, Field::boxes_per_layer, Field::volume, Field::package_number);
  needs_survey_ =
      table.has(Field::quantity) && has(Field::units_per_box, Field::sale_unit, Field::unit);
}

void Counter::survey(LineReader& line) {
  const LineCounts counts = counts_of(line, {});
  const auto unit = sale_unit_of(line.own);
  has_lines_in_cartons_ |= unit && unit->second == SaleUnit::cartons;
  if (!counts.plain || counts.units_per_box <= 1) return;
  ++packed_lines_;
  whole_box_lines_ += std::fmod(counts.plain->value, counts.units_per_box) == 0 ? 1 : 0;
}

bool Counter::is_blank(const RowReader& cells) const {
  return !fields_.empty() &&
         std::ranges::all_of(fields_, [&](Field it) { return cells.is_empty(it); });
}

bool Counter::orders_nothing(const RowReader& cells) const {
  const auto is_zero = [&](Field field) {
    const Column* column = table_.column(field);
    return column != nullptr &&
           cells.row().at(column->index).text.find_first_of("123456789") == std::string::npos &&
           cells.figure(field) == 0;
  };
  return is_zero(Field::quantity) ||
         (!fields_.empty() && !is_blank(cells) && std::ranges::all_of(fields_, [&](Field it) {
           return cells.is_empty(it) || is_zero(it);
         }));
}

Count Counter::count(LineReader& line, const Bulk& bulk) {
  RowReader& cells = line.own;
  if (is_plain_) return {cells.whole(fields_[0], 0, limits::kBoxes).value_or(1), fields_[0]};
  if (fields_.empty()) return implied_count(line, bulk, assumptions_);
  // A count that is no number is a fault, even where another column would do.
  for (const Field field : fields_) {
    if (!cells.is_empty(field) && cells.figure(field).value_or(-1) < 0)
      return {cells.whole(field, 0, limits::kBoxes).value_or(1), field};
  }
  if (is_blank(cells) || bulk.cubic_metres == 0) return {1, fields_[0]};
  LineCounts counts = counts_of(line, bulk);
  // Where other lines count cartons, and the sizes are a carton's, a unit is not one.
  counts.lacks_factor |= has_lines_in_cartons_ && counts.is_said_to_be_carton;
  counts.may_be_in_units |= 4 * whole_box_lines_ >= 3 * packed_lines_;
  if (const Column* plain = table_.column(Field::quantity); plain != nullptr && plain->is_chosen)
    return count_of(cells, counts, {Field::quantity, cells.figure(Field::quantity).value_or(1)});
  const Verdict verdict = verdict_on(counts);
  std::optional<Reading> sure =
      verdict.doubt == Doubt::not_a_count ? by_weight(line, verdict.reading) : std::nullopt;
  if (!sure) sure = borne_out(line, counts, verdict.reading);
  // A doubt of the whole table may be about this very column, and comes first.
  if (!sure && table_.doubts().empty() && verdict.doubt != Doubt::none) ask(line, counts, verdict);
  const Reading reading = sure.value_or(verdict.reading);
  note_assumptions(line, counts, {reading, verdict.doubt, sure ? std::nullopt : verdict.other},
                   sure.has_value(), assumptions_);
  return count_of(cells, counts, reading);
}

}  // namespace estiva::io
