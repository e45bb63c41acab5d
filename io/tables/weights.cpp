#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "io/tables/line_parts.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

/// In kg a m³. Packed goods are seldom lighter than the first, or heavier than the second.
constexpr double kLightest = 15;
constexpr double kHeaviest = 2000;

Weight times(Weight weight, double factor) {
  return {std::llround(std::min(static_cast<double>(weight.ticks) * factor, 1e18))};
}

bool agrees(double each, double count, double all) {
  // Either may have been rounded for show.
  return std::abs(each * count - all) <= 0.02 * all + 0.5 + 0.005 * count;
}

/// How many of the thing that the column weighs go into one box.
double scale_of(RowReader& cells, Weight weight, const Count& count, const Bulk& bulk) {
  const Column& column = *cells.table().column(Field::weight);
  const auto known = [](double each) { return each > 0 ? each : 1; };
  if (column.package == Package::piece) return known(count.units_each);
  if (column.is_chosen) return 1;
  if (column.package == Package::pallet) return known(count.pallets_each);
  const double density = weight.approximate() / bulk.cubic_metres;
  if (column.package == Package::carton)
    return density * count.cartons_each <= kHeaviest ? known(count.cartons_each) : 1;
  for (const double each : {count.cartons_each, count.units_each}) {
    if (each <= 1 || density * each > kHeaviest || density * each < 2 * kLightest) continue;
    if (density < kLightest) return each;
    if (!count.is_converted || column.package != Package::each ||
        !cells.is_empty(Field::line_weight))
      continue;
    cells.doubt(Field::weight, "piece weight",
                errors::box_or_unit_weight(each, cells.table().flag_for(column, "weight"),
                                           cells.table().flag_for(column, "piece_weight")));
  }
  return 1;
}

/// Of one box, by the cells that weigh one of something.
std::optional<Weight> weight_each(RowReader& cells, const Row& row, const Count& count,
                                  const Bulk& bulk, Assumptions& assumptions) {
  const std::optional<Weight> each = cells.weight(Field::weight, limits::kBoxWeight);
  const double pallet = bulk.is_pallet ? cells.figure(Field::pallet_weight).value_or(0) : 0;
  const double one = each.value_or(Weight{}).approximate();
  if (pallet > std::max(one, std::min(kMostTareKilograms, one * count.cartons_each / 2)))
    return cells.weight(Field::pallet_weight, limits::kBoxWeight);
  if (pallet > 0 && pallet != one &&
      !has_any(header_words(cells.table().column(Field::weight)->header), "gross|bruto|brut|gw"))
    assumptions.note(RemarkCode::empty_pallet_weight, row, cells, Field::pallet_weight);
  if (!each || bulk.cubic_metres == 0) return each;
  const double scale = scale_of(cells, *each, count, bulk);
  if (scale == 1) return each;
  if (cells.is_empty(Field::line_weight))
    assumptions.note(RemarkCode::weight_scaled, row, cells, Field::weight);
  return times(*each, scale);
}

/// The catalogue's weight holds, and the line's own is only a check on it.
void compare_with_line(const RowReader& cells, Weight each, const Count& count,
                       Assumptions& assumptions) {
  const Field field = cells.is_empty(Field::line_weight) ? Field::weight : Field::line_weight;
  const std::optional<double> given = cells.figure(field);
  const auto is_near = [&](double weight) {
    return std::abs(*given - weight) <= 0.15 * weight + 0.5;
  };
  if (given && !is_near(each.approximate()) &&
      !is_near(each.approximate() * static_cast<double>(count.boxes)))
    assumptions.note(RemarkCode::line_weight_differs, cells.row(), cells, field);
}

std::optional<Weight> own_weight(RowReader& cells, const Count& count, const Bulk& bulk,
                                 Assumptions& assumptions) {
  const std::optional<Weight> each = weight_each(cells, cells.row(), count, bulk, assumptions);
  const std::optional<Weight> all = cells.weight(Field::line_weight, limits::kPayload);
  if (!all) return each;
  const Weight share{all->ticks / std::max<std::int64_t>(1, count.boxes)};
  if (!each) return share;
  const auto boxes = static_cast<double>(count.boxes);
  if (!cells.faults().empty() || count.field == Field::line_weight ||
      agrees(each->approximate(), boxes, all->approximate()))
    return each;
  // The single weight may be of whatever another column counts.
  const double typed = cells.figure(Field::weight).value_or(0);
  if (std::ranges::any_of(kCountFields, [&](Field it) {
        return !cells.is_empty(it) &&
               agrees(typed, cells.figure(it).value_or(0), all->approximate());
      }))
    return share;
  // Under a header that is not listed, it may also be that of the goods without their packaging.
  const Table& table = cells.table();
  const bool is_unsure = typed > 0 && table.column(Field::weight)->is_guess;
  if (is_unsure && count.boxes == 1 && share > *each && share < times(*each, 1.35)) return share;
  cells.refuse(Field::line_weight,
               errors::weights_disagree(
                   to_text(*all), count.boxes, to_text(*each), to_text(*each * count.boxes),
                   table.flag_for(*table.column(Field::line_weight), "ignore"),
                   table.flag_for(*table.column(cells.is_empty(Field::weight) ? Field::pallet_weight
                                                                              : Field::weight),
                                  "ignore")));
  return each;
}

}  // namespace

std::optional<Weight> read_weight(LineReader& line, const Count& count, const Bulk& bulk,
                                  Assumptions& assumptions) {
  RowReader& cells = line.own;
  const Column* own = cells.table().column(Field::weight);
  const bool has_its_own =
      !cells.is_empty(Field::weight) && (own->is_chosen || own->package == Package::carton);
  std::optional<Weight> weight;
  if (line.product && !has_its_own)
    weight = weight_each(*line.product, cells.row(), count, bulk, assumptions);
  const RowReader& source = weight && line.product ? *line.product : cells;
  if (weight) {
    compare_with_line(cells, *weight, count, assumptions);
  } else {
    weight = own_weight(cells, count, bulk, assumptions);
  }
  const Field field = source.is_empty(Field::weight) ? Field::line_weight : Field::weight;
  if (!source.is_empty(field) && source.table().column(field)->is_net)
    assumptions.note(RemarkCode::net_weight, cells.row(), source, field);
  if (weight > Weight::whole(limits::kBoxWeight))
    cells.refuse(field, errors::box_too_heavy(limits::kBoxWeight));
  return weight;
}

}  // namespace estiva::io
