#include "io/tables/pallet_flag.hpp"

#include <algorithm>
#include <array>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/errors/options.hpp"
#include "io/contradictions.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/truck_flag.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

struct PalletPreset {
  std::string_view name;
  /// Folded and without spaces.
  std::string_view other_names;
  /// The last is a usual limit on the loaded height.
  std::string_view sizes;
  /// In the unit of the sizes.
  std::string_view deck;
  std::int64_t weight;
  std::int64_t payload;
};

constexpr auto kPalletPresets = std::to_array<PalletPreset>({
    {"euro", "eur|eur1|epal|epal1|europallet|europalete|europalet|europeu|europeo", "120x80x180 cm",
     "14.4", 25, 1'500},
    {"industrial", "eur3|epal3|industry", "120x100x180 cm", "14.4", 30, 1'500},
    {"pbr", "pbr1|pbri", "120x100x180 cm", "15", 30, 1'200},
    {"gma", "48x40", "48x40x72 in", "5.5", 20, 1'200},
});

void apply_to_pallet(std::string_view setting, std::optional<DecimalMark> mark,
                     PalletEntry& entry) {
  const auto [key, value] = halves_of(setting, '=');
  if (key == "height") {
    entry.size.sides[kZ] = typed_length(value, mark, entry.size.unit);
  } else if (key == "deck") {
    entry.deck = typed_length(value, mark, entry.size.unit);
  } else if (key == "overhang") {
    if (value.starts_with('-')) throw ValueError(errors::overhang_below_zero());
    entry.overhang = typed_length(value, mark, entry.size.unit);
  } else if (key == "weight") {
    entry.type.weight = parse_box_weight(plain_number(value, mark));
  } else if (key == "payload") {
    entry.type.payload = parse_payload(plain_number(value, mark));
  } else if (key == "stackable") {
    if (!value.empty() && !answer_in(value)) throw ValueError(errors::not_true_or_false(value));
    entry.type.stackable = answer_in(value).value_or(true);
  } else if (key == "name" && !value.empty()) {
    entry.type.name = value;
  } else {
    throw ValueError(errors::unknown_pallet_setting(setting));
  }
}

}  // namespace

PalletType PalletEntry::in_unit(Unit unit) const {
  PalletType converted = type;
  for (const std::size_t axis : kAxes) converted.sides[axis] = rounded_down(size.sides[axis], unit);
  converted.deck = rounded_up(deck, unit);
  if (std::ranges::min(converted.sides) <= 0 ||
      std::ranges::max(converted.sides) > limits::kSide * power_of_ten(kLengthPlaces))
    throw ValueError(errors::pallet_sizes(type.name, limits::kSide, name_of(unit)));
  require_room(converted);
  allow_overhang(converted, rounded_down(overhang, unit));
  return converted;
}

Remark PalletEntry::figures() const {
  const PalletType own = in_unit(size.unit);
  const Size stated = stated_sides(own);
  Remark remark{RemarkCode::pallet_figures,
                {{"pallet", own.name},
                 Detail::lengths("base", std::span(stated).first(2)),
                 Detail::length("height", own.sides[kZ]),
                 Detail::length("deck", own.deck),
                 {"unit", name_of(size.unit)},
                 {"weight", own.weight},
                 Detail::flag("stackable", own.stackable)}};
  if (own.payload) remark.details.emplace_back("payload", *own.payload);
  if (own.overhang > 0) remark.details.push_back(Detail::length("overhang", own.overhang));
  return remark;
}

std::optional<PalletEntry> pallet_preset(std::string_view name) {
  std::string letters;
  const std::string plain = folded(name);
  for (const std::string_view word : split(plain, " ")) {
    if (!is_one_of(word, "pallet|palete|palet|tarima")) letters += word;
  }
  for (const PalletPreset& preset : kPalletPresets) {
    if (letters != preset.name && !is_one_of(letters, preset.other_names)) continue;
    const ExactSize size = typed_size(numerals_in_sizes(preset.sizes), Unit::cm);
    PalletEntry entry;
    entry.size = size;
    entry.deck = typed_length(preset.deck, DecimalMark::point, size.unit);
    entry.type.name = preset.name;
    entry.type.weight = Weight::whole(preset.weight);
    entry.type.payload = Weight::whole(preset.payload);
    return entry;
  }
  return std::nullopt;
}

std::string pallet_preset_names() {
  return list_text(kPalletPresets, ", ", &PalletPreset::name);
}

PalletEntry parse_pallet_flag(std::string_view text, std::optional<DecimalMark> mark,
                              std::optional<Unit> usual) {
  const std::vector<std::string_view> parts = split(text, ":");
  const std::string_view first = parts.empty() ? "" : parts.front();
  std::optional<PalletEntry> entry = pallet_preset(first);
  if (!entry) {
    const std::vector<Numeral> sides = numerals_in_sizes(first);
    if (sides.empty()) throw ValueError(errors::not_a_pallet(first, pallet_preset_names()));
    if (!usual && sides.front().unit.empty()) throw ValueError(errors::pallet_unit_missing());
    entry.emplace().type.name = first;
    entry->size = typed_size(sides, usual.value_or(Unit::cm));
  }
  for (std::size_t i = 1; i < parts.size(); ++i) apply_to_pallet(parts[i], mark, *entry);
  std::ignore = entry->in_unit(entry->size.unit);
  return std::move(*entry);
}

}  // namespace estiva::io
