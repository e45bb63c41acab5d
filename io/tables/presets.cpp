#include "io/tables/presets.hpp"

#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

constexpr auto kPresets = std::to_array<Preset>({
    {"van", "330x170x185 cm", 1'300, "furgao|furgon|furgoneta"},
    {"rigid", "750x245x260 cm", 12'000, "rigido|boxtruck|straighttruck"},
    {"trailer", "1360x245x270 cm", 24'000,
     "semi|semitrailer|artic|tautliner|curtainsider|semirremolque|semirreboque"},
    {"reefer", "1330x246x260 cm", 22'000, "refrigerated|refrigerado|frigorifico|frigo"},
    {"mega", "1360x245x300 cm", 24'000, "megatrailer"},
    {"vuc", "420x210x220 cm", 3'000},
    {"3/4", "550x220x230 cm", 4'000, "tresquartos"},
    {"toco", "700x240x250 cm", 6'000},
    {"truck", "850x245x260 cm", 13'000, "trucado|truque"},
    {"bitruck", "1000x245x270 cm", 18'000, "bitruque"},
    {"carreta", "1460x248x275 cm", 27'000, "carretabau|sider"},
    {"rabon", "650x245x240 cm", 8'000},
    {"torton", "850x245x250 cm", 17'000},
    {"48ft", "570x99x108 in", 20'000, "48"},
    {"53ft", "630x99x108 in", 20'000, "53|dryvan"},
    {"20ft", "589x235x239 cm", 28'000, "20|20gp|20dc|20dv|20st|20std|20dry|teu", "234x228 cm"},
    {"40ft", "1203x235x239 cm", 26'500, "40|40gp|40dc|40dv|40st|40std|40dry|feu", "234x228 cm"},
    {"40ft-hc", "1203x235x269 cm", 26'300, "40hc|40hq|40highcube|hc40", "234x258 cm"},
    {"45ft-hc", "1355x235x269 cm", 27'500, "45|45hc|45hq|45highcube", "234x258 cm"},
    {"20ft-reefer", "545x229x226 cm", 27'000, "20rf|20reefer", "229x220 cm"},
    {"40ft-reefer", "1158x229x250 cm", 29'000, "40rf|40rh|40reefer|40hcreefer", "229x245 cm"},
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

std::string preset_names() {
  return list_text(kPresets, ", ", &Preset::name);
}

}  // namespace estiva::io
