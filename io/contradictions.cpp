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
