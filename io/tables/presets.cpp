#include "io/tables/presets.hpp"

#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "io/tables/typed_numbers.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

constexpr auto kPresets = std::to_array<Preset>({
    Preset("van", "330x170x185 cm", 1'300, "furgao|furgon|furgoneta", "",
           {{{-140, 1'850, 1'300}, {230, 2'300, 900}}}),
    Preset("rigid", "750x245x260 cm", 12'000, "rigido|boxtruck|straighttruck", "",
           {{{-70, 8'000, 4'700}, {470, 19'000, 4'300}}}),
    Preset("trailer", "1360x245x270 cm", 24'000,
           "semi|semitrailer|artic|tautliner|curtainsider|semirremolque|semirreboque", "",
           {{{160, 11'500, 1'700}, {900, 24'000, 5'000}}}),
    Preset("reefer", "1330x246x260 cm", 22'000, "refrigerated|refrigerado|frigorifico|frigo", "",
           {{{150, 11'500, 2'500}, {890, 24'000, 6'000}}}, 230),
    Preset("mega", "1360x245x300 cm", 24'000, "megatrailer", "",
           {{{160, 11'500, 1'700}, {900, 24'000, 5'000}}}),
    Preset("vuc", "420x210x220 cm", 3'000, "", "", {{{-60, 2'600, 1'750}, {280, 4'200, 1'250}}}),
    Preset("3/4", "550x220x230 cm", 4'000, "tresquartos", "",
           {{{-60, 3'200, 2'000}, {360, 5'600, 1'700}}}),
    Preset("toco", "700x240x250 cm", 6'000, "", "", {{{-70, 6'000, 3'400}, {460, 10'000, 3'000}}}),
    Preset("truck", "850x245x260 cm", 13'000, "trucado|truque", "",
           {{{-70, 6'000, 3'100}, {470, 17'000, 4'300}}}),
    Preset("bitruck", "1000x245x270 cm", 18'000, "bitruque", "",
           {{{30, 12'000, 5'200}, {720, 17'000, 4'300}}}),
    Preset("carreta", "1460x248x275 cm", 27'000, "carretabau|sider", "",
           {{{120, 14'000, 2'000}, {1020, 25'500, 6'000}}}),
    Preset("rabon", "650x245x240 cm", 8'000, "", "",
           {{{-160, 6'500, 3'300}, {430, 11'000, 2'700}}}),
    Preset("torton", "850x245x250 cm", 17'000, "", "",
           {{{-150, 6'500, 3'300}, {490, 19'500, 3'900}}}),
    Preset("48ft", "570x99x108 in", 20'000, "48", "",
           {{{90, 12'600, 2'000}, {1260, 15'400, 4'200}}}),
    Preset("53ft", "630x99x108 in", 20'000, "53|dryvan", "",
           {{{90, 12'600, 2'000}, {1380, 15'400, 4'200}}}),
    Preset("20ft", "589x235x239 cm", 28'000, "20|20gp|20dc|20dv|20st|20std|20dry|teu",
           "234x228 cm"),
    Preset("40ft", "1203x235x239 cm", 26'500, "40|40gp|40dc|40dv|40st|40std|40dry|feu",
           "234x228 cm"),
    Preset("40ft-hc", "1203x235x269 cm", 26'300, "40hc|40hq|40highcube|hc40", "234x258 cm"),
    Preset("45ft-hc", "1355x235x269 cm", 27'500, "45|45hc|45hq|45highcube", "234x258 cm"),
    Preset("20ft-reefer", "545x229x226 cm", 27'000, "20rf|20reefer", "229x220 cm", {}, 215),
    Preset("40ft-reefer", "1158x229x250 cm", 29'000, "40rf|40rh|40reefer|40hcreefer", "229x245 cm",
           {}, 240),
});

/// "40' HC", "40 ft high cube" and "Container 40 pés" lose the words that do not tell them apart.
std::string bare(std::string_view name) {
  std::string letters;
  const std::string plain = folded(name);
  for (const std::string_view word : split(plain, " ")) {
    if (!is_one_of(word, "container|conteiner|contenedor|caminhao|camion|ft|foot|feet|pes|pies"))
      letters += word;
  }
  if (letters.find("ft") == 2 && letters[0] <= '9') letters.erase(2, 2);
  return letters;
}

}  // namespace

std::span<const Preset> presets() {
  return kPresets;
}

const Preset* preset_named(std::string_view name) {
  const std::string wanted = bare(name);
  const auto* found = std::ranges::find_if(kPresets, [&](const Preset& it) {
    // The letters of "3/4" are those of the number 34.
    return it.name == "3/4" ? trimmed(name).ends_with(it.name) || is_one_of(wanted, it.other_names)
                            : bare(it.name) == wanted || is_one_of(wanted, it.other_names);
  });
  return found == kPresets.end() ? nullptr : found;
}

Axles axles_of(const Preset& preset, Unit unit) {
  const auto axle = [&](const TypicalAxle& it) {
    return Axle{rounded_down(exact_length(Amount::whole(it.centimetres), Unit::cm), unit),
                Weight::whole(it.limit - it.empty), Weight::whole(it.empty)};
  };
  return {axle(preset.axles[0]), axle(preset.axles[1])};
}

bool has_axles_of(const Preset& preset, const TruckType& truck) {
  const auto figures = [](const Axles& it) {
    return std::tuple(it.front.x, it.front.most, it.front.empty, it.rear.x, it.rear.most,
                      it.rear.empty);
  };
  return truck.axles &&
         std::ranges::any_of(
             std::array{Unit::mm, Unit::cm, Unit::m, Unit::in, Unit::ft},
             [&](Unit unit) { return figures(axles_of(preset, unit)) == figures(*truck.axles); });
}

std::string preset_names() {
  return list_text(kPresets, ", ", &Preset::name);
}

}  // namespace estiva::io
