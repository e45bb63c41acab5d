#include "io/tables/count_readings.hpp"

#include <cmath>

namespace estiva::io {
namespace {

using Doubt = Verdict::Doubt;

/// With no more than this many of one in the other, the two may be boxes and their floor places.
constexpr double kFewInOne = 4;
/// Sizes below this many m³ may be those of a single piece.
constexpr double kSmallestCarton = 0.001;
/// More than a truck holds, which one line seldom orders.
constexpr double kVastLine = 150;
constexpr double kMostPalletsALine = 200;

bool is_multiple(double whole, double part) {
  return part > 0 && std::fmod(whole, part) == 0;
}

/// Takes the outer package, such as pallets over the cartons on them.
Verdict outer_of(const Reading& outer, const Reading& inner) {
  if (outer.boxes() == inner.boxes()) return {outer};
  return {outer, inner.value > kFewInOne * outer.value ? Doubt::none : Doubt::which_column,
          inner.field};
}

Verdict with_pallets_counted(const LineCounts& it, const Reading& pallets) {
  if (it.plain && it.plain->value == pallets.value) return {*it.plain};
  const std::optional<Reading> counted = it.cartons ? it.cartons : it.plain;
  const std::optional<Reading> inner = counted ? counted : it.units;
  if (!inner) return {pallets};
  // Large goods go a few to a pallet, and have sizes of their own.
  if (!it.bulk.has_pallet_base && inner->value <= kFewInOne * pallets.value)
    return {*inner, Doubt::none, pallets.field};
  return outer_of(pallets, *inner);
}

Verdict for_a_pallet(const LineCounts& it) {
  if (it.pallets) return with_pallets_counted(it, *it.pallets);
  const double a_pallet = it.boxes_per_pallet;
  if (it.plain && it.cartons && it.plain->value <= it.cartons->value) return {*it.plain};
  // Units that are far fewer than their cartons are handling units.
  if (it.cartons && it.units && it.cartons->value > kFewInOne * it.units->value)
    return outer_of(*it.units, *it.cartons);
  if (it.cartons && a_pallet > 1) return {it.cartons->times(1 / a_pallet)};
  if (it.cartons) return it.plain ? outer_of(*it.cartons, *it.plain) : Verdict{*it.cartons};
  if (it.plain) {
    const double count = it.plain->value;
    const bool may_be_boxes = a_pallet > 1 && count >= a_pallet &&
                              (is_multiple(count, a_pallet) || count > kMostPalletsALine);
    return {*it.plain, may_be_boxes ? Doubt::pallets_or_boxes : Doubt::none};
  }
  const Reading pallets = it.units.value_or(Reading{}).times(
      1 / (std::max(1.0, it.units_per_box) * std::max(1.0, a_pallet)));
  return {pallets, pallets.factor == 1 && pallets.value > kMostPalletsALine ? Doubt::no_unit_factor
                                                                            : Doubt::none};
}

Verdict with_cartons_counted(const LineCounts& it, const Reading& cartons) {
  const bool is_a_factor =
      it.plain && it.units && it.plain->value * cartons.value == it.units->value;
  if (!it.plain || it.plain->value == cartons.value || is_a_factor) {
    const bool may_be_a_piece = it.units && it.units->value != cartons.value &&
                                it.bulk.cubic_metres < kSmallestCarton && !it.is_said_to_be_carton;
    return may_be_a_piece ? Verdict{cartons, Doubt::which_column, it.units->field}
                          : Verdict{cartons};
  }
  const Reading& plain = *it.plain;
  const bool agrees =
      it.units_per_box > 0 && plain.times(1 / it.units_per_box).boxes() == cartons.boxes();
  const bool is_vast =
      is_multiple(plain.value, cartons.value) && plain.value * it.bulk.cubic_metres > kVastLine;
  if (agrees) return {cartons};
  return {cartons,
          plain.value > cartons.value && (it.is_said_to_be_carton || is_vast) ? Doubt::none
                                                                              : Doubt::which_column,
          plain.field};
}

Verdict for_a_carton(const LineCounts& it) {
  if (it.cartons) return with_cartons_counted(it, *it.cartons);
  if (it.plain) {
    const bool has_its_units = it.units && it.units->value > it.plain->value;
    if (it.units && it.units->value == it.plain->value && it.units_per_box > 1)
      return {it.units->times(1 / it.units_per_box)};
    return {*it.plain, it.units_per_box > 1 && it.may_be_in_units && !has_its_units
                           ? Doubt::boxes_or_units
                           : Doubt::none};
  }
  if (it.units && it.units_per_box > 0) return {it.units->times(1 / it.units_per_box)};
  if (it.pallets && it.boxes_per_pallet > 0) return {it.pallets->times(it.boxes_per_pallet)};
  if (it.units) return {*it.units, it.lacks_factor ? Doubt::no_unit_factor : Doubt::none};
  return {it.pallets.value_or(Reading{}), Doubt::no_pallet_factor};
}

/// A row that names its own packages has only their contents counted, unless it counts their like.
std::optional<Verdict> by_package_numbers(const LineCounts& it) {
  if (!it.numbered ||
      (it.numbers_pallets ? !it.bulk.is_pallet || it.pallets : it.cartons || it.pallets))
    return std::nullopt;
  if (!it.plain || it.plain->value == it.numbered->value)
    return Verdict{it.plain.value_or(*it.numbered)};
  // A plain quantity may count like packages under one number, but hardly under a range of numbers,
  // and not many pallets.
  const bool is_contents =
      it.units_per_box > 0 && it.plain->times(1 / it.units_per_box).boxes() == it.numbered->value;
  if (is_contents) return Verdict{*it.numbered};
  if (it.numbered->value > 1 || (it.numbers_pallets && it.plain->value > kFewInOne))
    return Verdict{*it.numbered, Doubt::none, it.plain->field};
  return std::nullopt;
}

}  // namespace

double Reading::boxes() const {
  // A part of a box still takes a whole one's room.
  return std::ceil(value * factor - 1e-9);
}

std::vector<Reading> LineCounts::readings() const {
  std::vector<Reading> all;
  const auto add = [&](const std::optional<Reading>& count, double factor) {
    if (count && std::isfinite(factor) && factor > 0) all.push_back(count->times(factor));
  };
  for (const auto& count : {cartons, pallets, plain, units, numbered}) add(count, 1);
  for (const auto& count : {units, plain}) add(count, 1 / units_per_box);
  for (const auto& count : {cartons, plain}) add(count, bulk.is_pallet ? 1 / boxes_per_pallet : 0);
  for (const auto& count : {pallets, plain}) add(count, bulk.is_pallet ? 0 : boxes_per_pallet);
  return all;
}

Verdict verdict_on(const LineCounts& counts) {
  if (const std::optional<Verdict> verdict = by_package_numbers(counts)) return *verdict;
  if (counts.measure && !counts.cartons && !counts.pallets && !counts.units)
    return {*counts.measure, Doubt::not_a_count};
  return counts.bulk.is_pallet ? for_a_pallet(counts) : for_a_carton(counts);
}

}  // namespace estiva::io
