// The words for what is on a pallet, and for how it departs from the catalogue.
#include "core/pallets.hpp"

#include <algorithm>

#include "core/labels.hpp"
#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva {

std::string contents_words(const Shipment& shipment, const BuiltPallet& pallet,
                           std::size_t most_rows, Language language) {
  const Locale locale(language, shipment.unit);
  const auto contents = contents_of(pallet.load);
  std::string text;
  for (const auto& [row, count] : std::span(contents).first(std::min(contents.size(), most_rows))) {
    const Box& box = shipment.boxes[row];
    text += fmt::format("{}{} × {}", text.empty() ? "" : ", ", count, code_of(box));
    const auto is_of_another_order = [&](const auto& it) {
      const Box& other = shipment.boxes[it.row];
      return other.order != box.order && code_of(other) == code_of(box);
    };
    if (!box.order.empty() && std::ranges::any_of(contents, is_of_another_order))
      text += locale.say(" (order {})", " (pedido {})", box.order);
  }
  if (contents.size() > most_rows)
    text += locale.say(", and {} more", ", e mais {}", contents.size() - most_rows);
  return text;
}

std::string catalogue_warning(const Shipment& shipment, const Plan& plan, Language language) {
  const auto is_laid_down = [](const Box& box) { return box.boxes_per_layer.has_value(); };
  if (plan.pallets.empty() || std::ranges::none_of(shipment.boxes, is_laid_down)) return "";
  struct Built {
    std::int64_t all = 0;
    std::int64_t most_on_a_pallet = 0;
    std::int64_t most_in_a_layer = 0;
  };
  std::vector<Built> rows(shipment.boxes.size());
  for (const std::vector<std::size_t>& alike : alike_pallets(plan.pallets)) {
    const BuiltPallet& pallet = plan.pallets[alike.front()];
    for (const auto& [row, count] : contents_of(pallet.load)) {
      rows[row].all += count * std::ssize(alike);
      rows[row].most_on_a_pallet = std::max(rows[row].most_on_a_pallet, count);
    }
    for (std::vector<Placement>& layer : layers_of(pallet)) {
      for (const auto& [row, count] : contents_of({0, std::move(layer)}))
        rows[row].most_in_a_layer = std::max(rows[row].most_in_a_layer, count);
    }
  }
  std::vector<std::string_view> codes;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const Box& box = shipment.boxes[row];
    const std::int64_t each = box.boxes_per_layer.value_or(0);
    const std::int64_t full = each * box.layers_per_pallet.value_or(0);
    // A single layer may be spread over other pallets' tops, like any remainder.
    const bool lacks_its_layer = rows[row].all >= 2 * each && rows[row].most_in_a_layer < each;
    const bool lacks_its_pallet = rows[row].all >= full && rows[row].most_on_a_pallet < full;
    if ((lacks_its_layer || lacks_its_pallet) && std::ranges::count(codes, code_of(box)) == 0)
      codes.push_back(code_of(box));
  }
  if (codes.empty()) return "";
  return Locale(language, shipment.unit)
      .say(
          "Products that have fewer boxes a layer or fewer layers than the catalogue gives, to "
          "suit the pallet or the trucks: {}, such as {}.",
          "Produtos com lastro ou camadas abaixo do cadastro, para caber no palete ou nos "
          "caminhões: {}, como {}.",
          codes.size(), in_quotes(codes.front()));
}

}  // namespace estiva
