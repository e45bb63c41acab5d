#include "io/pallet_list.hpp"

#include <algorithm>
#include <map>

#include "core/labels.hpp"
#include "core/pallets.hpp"
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva::io {
namespace {

/// By row: the layers that it is in, from 1.
std::map<std::size_t, std::vector<std::int64_t>> layers_by_row(const BuiltPallet& pallet) {
  std::map<std::size_t, std::vector<std::int64_t>> layers;
  std::int64_t number = 0;
  for (const std::vector<Placement>& layer : layers_of(pallet)) {
    ++number;
    for (const Placement& box : layer) {
      std::vector<std::int64_t>& its = layers[box.box];
      if (its.empty() || its.back() != number) its.push_back(number);
    }
  }
  return layers;
}

OutSheet pallet_headers(const Locale& locale) {
  const std::string unit(name_of(locale.unit()));
  if (locale.is_english())
    return {"Pallets",
            {"pallet", "type", "truck", "order", "stop", "client", "height (" + unit + ")",
             "weight (kg)", "product", "description", "order number", "quantity", "layers", "note",
             "step"}};
  return {"Paletes",
          {"Palete", "Tipo", "Caminhão", "Sequência", "Parada", "Cliente", "Altura (" + unit + ")",
           "Peso (kg)", "Produto", "Descrição", "Pedido", "Quantidade", "Camadas", "Observação",
           "Passo"}};
}

}  // namespace

OutSheet pallet_list(const Shipment& shipment, const Plan& plan, Language language) {
  constexpr std::size_t kMostCharacters = 1000;
  const Locale locale(language, shipment.unit);
  OutSheet sheet = pallet_headers(locale);
  const auto add = [&](std::vector<OutCell> cells, const Box& box, std::int64_t count,
                       std::string layers, std::string note, OutCell step) {
    cells.insert(cells.end(), {{std::string(code_of(box))},
                               {box.description},
                               {box.order},
                               count_cell(count),
                               {std::move(layers)},
                               {std::move(note)},
                               std::move(step)});
    sheet.rows.push_back(std::move(cells));
  };
  const std::vector<std::optional<PalletPlace>> places = places_of_pallets(plan);
  std::vector<std::vector<std::size_t>> steps;
  steps.reserve(plan.trucks.size());
  for (const TruckLoad& load : plan.trucks) steps.push_back(step_numbers(load));
  for (std::size_t i = 0; i < plan.pallets.size(); ++i) {
    const BuiltPallet& pallet = plan.pallets[i];
    const Box& whole = as_loaded(shipment, plan).boxes[shipment.boxes.size() + i];
    const std::optional<PalletPlace>& place = places[i];
    const std::vector<OutCell> cells{{pallet.id},
                                     {shipment.pallets[pallet.load.type].name},
                                     place ? count_cell(place->truck + 1) : OutCell{},
                                     place ? count_cell(place->index + 1) : OutCell{},
                                     count_cell(whole.stop),
                                     {whole.client},
                                     number_cell(length_text(whole.sides[kZ])),
                                     number_cell(to_text(whole.weight))};
    const auto layers = layers_by_row(pallet);
    for (const auto& [row, count] : contents_of(pallet.load)) {
      const auto is_its = [&, its = row](const Hazard& it) {
        return pallet.load.boxes[it.box.value_or(0)].box == its;
      };
      add(cells, shipment.boxes[row], count,
          ranges_text(layers.at(row), kMostCharacters, locale.say("layers", "camadas")),
          std::ranges::any_of(pallet.load.hazards, is_its) ? words_for(HazardKind::crush, language)
                                                           : "",
          place ? count_cell(steps[place->truck][place->index]) : OutCell{});
    }
  }
  if (!shipment.trucks.empty()) return sheet;
  for (const LeftBoxes& left : plan.left) {
    const Box& box = shipment.boxes[left.box];
    add({{locale.say("left", "fora do plano")},
         {},
         {},
         {},
         count_cell(box.stop),
         {box.client},
         {},
         {}},
        box, left.quantity, "", words_for(left.reason, language), {});
  }
  return sheet;
}

}  // namespace estiva::io
