#include "io/tables/carton_flag.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/options.hpp"
#include "core/words/errors/pallet_questions.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/truck_flag.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::io {
namespace {

void apply_to_carton(std::string_view setting, std::optional<DecimalMark> mark, Box& box) {
  const auto [key, value] = halves_of(setting, '=');
  const std::string_view kilograms =
      trimmed(value.substr(0, value.size() - (value.ends_with("kg") ? 2 : 0)));
  if (key == "weight") {
    box.weight = parse_box_weight(plain_number(kilograms, mark));
  } else if (key == "max_load" || key == "max-load") {
    box.max_load = parse_box_weight(plain_number(kilograms, mark));
  } else if (key == "max_layers" || key == "max-layers") {
    box.max_layers = parse_whole(value, 1, limits::kBoxes);
  } else if (key == "vertical") {
    box.vertical = sides_up_in(value);
    if (box.vertical == std::array<bool, 3>{})
      throw ValueError(errors::none_of(value, "any, length, width, height"));
  } else {
    throw ValueError(errors::none_of(setting, "weight=, max_load=, max_layers=, vertical="));
  }
}

}  // namespace

Shipment parse_carton(std::string_view text, std::optional<DecimalMark> mark,
                      std::optional<Unit> usual) {
  const std::vector<std::string_view> parts = split(text, ":");
  const std::string_view first = parts.empty() ? "" : parts.front();
  const std::vector<Numeral> sides = numerals_in_sizes(first);
  if (sides.empty()) throw ValueError(errors::not_a_carton(first));
  if (!usual && sides.front().unit.empty()) throw ValueError(errors::pallet_unit_missing());
  const ExactSize size = typed_size(sides, usual.value_or(Unit::cm));
  Box box{.id = std::string(first)};
  for (const std::size_t axis : kAxes) box.sides[axis] = rounded_up(size.sides[axis], size.unit);
  if (std::ranges::min(box.sides) <= 0 ||
      std::ranges::max(box.sides) > limits::kSide * power_of_ten(kLengthPlaces))
    throw ValueError(errors::carton_sizes(limits::kSide, name_of(size.unit)));
  for (std::size_t i = 1; i < parts.size(); ++i) apply_to_carton(parts[i], mark, box);
  return {.unit = size.unit, .boxes = {std::move(box)}};
}

}  // namespace estiva::io
