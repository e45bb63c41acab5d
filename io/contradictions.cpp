#include "io/contradictions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "io/suggestion.hpp"
#include "io/values.hpp"

namespace estiva::io {

void require_in_order(const Axles& axles) {
  if (axles.rear.x > axles.front.x) return;
  throw ValueError(
      worded("the rear axle, at {}, is not behind the front one, at {}. Measure both from the "
             "front wall towards the door.",
             "o eixo traseiro, em {}, não fica atrás do dianteiro, em {}. Meça os dois da parede "
             "frontal para a porta.",
             length_text(axles.rear.x), length_text(axles.front.x)));
}

void require_in_order(Window window) {
  if (!window.is_empty()) return;
  throw ValueError(
      worded("the box is due by {}, but only ready on {}. Correct one of the dates.",
             "a caixa deve sair até {}, mas só fica pronta em {}. Corrija uma das datas.",
             iso_text(window.due), iso_text(window.ready)));
}

void require_within(const Cuboid& obstacle, const Size& hold) {
  for (const std::size_t axis : kAxes) {
    if (obstacle.low[axis] < hold[axis]) continue;
    throw ValueError(worded(
        "the obstacle starts at {} = {}, outside the hold, which ends at {}. Measure x from the "
        "front wall, y from the left wall and z from the floor.",
        "o obstáculo começa em {} = {}, fora do baú, que termina em {}. Meça x da parede frontal, "
        "y da parede esquerda e z do piso.",
        std::string_view("xyz")[axis], length_text(obstacle.low[axis]), length_text(hold[axis])));
  }
}

void require_room(const PalletType& type) {
  if (type.deck < type.sides[kZ]) return;
  throw ValueError(worded(
      "the deck of {} leaves no room under the height of {}. Give as the height the most that the "
      "loaded pallet may stand.",
      "o estrado de {} não deixa espaço sob a altura de {}. Informe como altura a máxima do palete "
      "carregado.",
      length_text(type.deck), length_text(type.sides[kZ])));
}

void require_known_pallet(std::string_view name, std::span<const PalletType> types) {
  if (std::ranges::find(types, name, &PalletType::name) != types.end()) return;
  if (types.empty())
    throw ValueError(worded(
        "{} is not a pallet type, as there are none. List it under \"pallets\", or pass --pallet.",
        "{} não é um tipo de palete, pois não há nenhum. Liste-o em \"pallets\", ou use --pallet.",
        in_quotes(name)));
  std::vector<std::string> names;
  for (const PalletType& type : types) names.push_back(in_quotes(type.name));
  throw ValueError(worded("{} is not a pallet type. The known ones are {}.",
                          "{} não é um tipo de palete. Os conhecidos são {}.", in_quotes(name),
                          fmt::to_string(fmt::join(names, ", "))));
}

TruckNames::TruckNames(std::span<const TruckType> trucks) {
  for (const TruckType& truck : trucks) names_.push_back(truck.name);
  std::ranges::sort(names_);
}

void TruckNames::add_to(std::vector<std::string>& list, std::string_view name) const {
  if (!std::ranges::binary_search(names_, name)) {
    throw ValueError(worded("{} is not a truck type of the fleet. {}",
                            "{} não é um tipo de caminhão da frota. {}", in_quotes(name),
                            suggestion_for(name, names_)));
  }
  const auto place = std::ranges::lower_bound(list, name);
  if (place == list.end() || *place != name) list.emplace(place, name);
}

}  // namespace estiva::io
