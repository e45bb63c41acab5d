#include "report/layer_drawings.hpp"

#include <algorithm>
#include <map>

#include "core/text.hpp"
#include "report/palette.hpp"

namespace estiva::report {
namespace {

constexpr double kLayerSide = 200;
constexpr double kLayerMargin = 2;

/// By row of the shipment: its place among the pallet's contents.
using Products = std::map<std::size_t, std::size_t>;

Products products_of(const PalletView& pallet) {
  Products products;
  for (const auto& [row, count] : pallet.contents) products.emplace(row, products.size());
  return products;
}

/// The pallet's length runs to the right, and one other axis upwards.
struct PalletCanvas {
  std::size_t up;
  double scale;
  Length top;

  [[nodiscard]] double x(Length at) const { return kLayerMargin + scale * static_cast<double>(at); }
  [[nodiscard]] double y(Length at) const { return x(top - at); }

  [[nodiscard]] std::string rectangle(const Cuboid& place, std::string_view attributes) const {
    return fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" {}/>)",
                       x(place.low[kX]), y(place.high[up]), x(place.high[kX]) - x(place.low[kX]),
                       y(place.low[up]) - y(place.high[up]), attributes);
  }

  [[nodiscard]] std::string box(const Cuboid& place, std::size_t product, bool is_round,
                                bool is_lettered) const {
    constexpr double kLeastLettered = 13;
    std::string shape =
        rectangle(place, fmt::format(R"(class="carton" fill="{}"{})", colour_of(product),
                                     is_round ? R"( rx="100%")" : ""));
    if (!is_lettered ||
        scale * static_cast<double>(std::min(place.size()[kX], place.size()[up])) < kLeastLettered)
      return shape;
    return shape + fmt::format(R"(<text x="{:.0f}" y="{:.0f}">{}</text>)",
                               (x(place.low[kX]) + x(place.high[kX])) / 2,
                               (y(place.low[up]) + y(place.high[up])) / 2 + 4, letters_of(product));
  }

  [[nodiscard]] std::string figure(Length length, const std::string& shapes,
                                   const std::string& title, const std::string& remark) const {
    return fmt::format(
        R"(<figure><figcaption><b>{0}</b> {1}</figcaption><svg viewBox="0 0 {2:.0f} {3:.0f}" role="img" aria-label="{0}">{4}</svg></figure>)"
        "\n",
        title, remark, x(length) + kLayerMargin, y(0) + kLayerMargin, shapes);
  }
};

/// Whether the upper layer repeats the lower, each of them being level.
bool repeats(const std::vector<Placement>& lower, const std::vector<Placement>& upper) {
  const Length rise = upper.front().place.low[kZ] - lower.front().place.low[kZ];
  return std::ranges::equal(lower, upper, [&](Placement box, const Placement& other) {
    box.place.low[kZ] += rise;
    box.place.high[kZ] += rise;
    return box == other;
  });
}

/// Such as "12 × A, 3 × B (tipped)".
std::string layer_contents(const PalletView& pallet, const std::vector<Placement>& layer,
                           const Products& products, const Locale& locale) {
  std::map<std::pair<std::size_t, bool>, std::int64_t> counts;
  for (const auto& [row, place] : layer)
    ++counts[{products.at(row), place.size()[kZ] != pallet.shipment->boxes[row].sides[kZ]}];
  std::string text;
  for (const auto& [product, count] : counts)
    text += fmt::format("{}{}\u00A0×\u00A0{}{}", text.empty() ? "" : ", ", locale.whole(count),
                        letters_of(product.first),
                        product.second ? locale.say(" (tipped)", " (tombada)") : "");
  return text;
}

}  // namespace

std::string letters_of(std::size_t product) {
  constexpr std::size_t kLetters = 26;
  const std::string letter(1, static_cast<char>('A' + product % kLetters));
  return product < kLetters ? letter : letter + std::to_string(product / kLetters + 1);
}

std::string layer_drawings(const PalletView& pallet, const Locale& locale) {
  constexpr std::size_t kMostCharacters = 200;
  const Size& sides = pallet.type().sides;
  const PalletCanvas canvas{kY, kLayerSide / static_cast<double>(std::max(sides[kX], sides[kY])),
                            sides[kY]};
  const Products products = products_of(pallet);
  // For each different layer: its numbers, from 1.
  std::vector<std::vector<std::int64_t>> patterns;
  const auto first_of = [&](const auto& numbers) {
    return static_cast<std::size_t>(numbers.front() - 1);
  };
  for (std::size_t i = 0; i < pallet.layers.size(); ++i) {
    const auto same = std::ranges::find_if(patterns, [&](const auto& numbers) {
      return repeats(pallet.layers[first_of(numbers)], pallet.layers[i]);
    });
    (same == patterns.end() ? patterns.emplace_back() : *same)
        .push_back(static_cast<std::int64_t>(i) + 1);
  }
  std::string figures;
  for (const std::vector<std::int64_t>& numbers : patterns) {
    const std::size_t index = first_of(numbers);
    const std::vector<Placement>& layer = pallet.layers[index];
    std::string shapes = canvas.rectangle({{}, sides}, R"(class="deck")");
    // What lies under a part of a layer shows the picker where that part goes.
    if (index > 0 && numbers.size() == 1) {
      for (const Placement& box : pallet.layers[index - 1])
        shapes += canvas.rectangle(box.place, R"(class="beyond")");
    }
    for (const auto& [row, place] : layer) {
      const Box& box = pallet.shipment->boxes[row];
      shapes += canvas.box(place, products.at(row),
                           box.is_cylinder && place.size()[kZ] == box.sides[kZ], true);
    }
    const std::string list = ranges_text(numbers, kMostCharacters, locale.say("layers", "camadas"));
    figures += canvas.figure(sides[kX], shapes,
                             numbers.size() == 1 ? locale.say("Layer {}:", "Camada {}:", list)
                                                 : locale.say("Layers {}:", "Camadas {}:", list),
                             layer_contents(pallet, layer, products, locale) +
                                 (numbers.size() == 1 ? "" : locale.say(" in each", " em cada")));
  }
  return figures;
}

std::string pallet_side_drawing(const PalletView& pallet, const Locale& locale) {
  const Size& sides = pallet.whole().sides;
  const Length deck = pallet.type().deck;
  const PalletCanvas canvas{kZ, kLayerSide / static_cast<double>(std::max(sides[kX], sides[kZ])),
                            sides[kZ]};
  const Products products = products_of(pallet);
  std::string shapes = canvas.rectangle({{}, {sides[kX], 0, deck}}, R"(class="deck")");
  for (std::vector<Placement> layer : pallet.layers) {
    std::ranges::stable_sort(layer, {}, [](const Placement& it) { return -it.place.low[kY]; });
    for (auto it = layer.begin(); it != layer.end(); ++it) {
      const auto hides_it = [&](const Placement& nearer) {
        return nearer.place.low[kX] <= it->place.low[kX] &&
               nearer.place.high[kX] >= it->place.high[kX] &&
               nearer.place.low[kZ] <= it->place.low[kZ] &&
               nearer.place.high[kZ] >= it->place.high[kZ];
      };
      if (std::any_of(it + 1, layer.end(), hides_it)) continue;
      Cuboid place = it->place;
      place.low[kZ] += deck;
      place.high[kZ] += deck;
      shapes += canvas.box(place, products.at(it->box), false, products.size() > 1);
    }
  }
  return canvas.figure(sides[kX], shapes, locale.say("From the side:", "De lado:"),
                       locale.length(sides[kZ]));
}

}  // namespace estiva::report
