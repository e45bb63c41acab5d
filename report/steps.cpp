#include "report/steps.hpp"

#include <algorithm>
#include <map>

#include "core/load_index.hpp"
#include "core/loading_order.hpp"

namespace estiva::report {
namespace {

/// A deeper block would have the loader climb over it to put the next one on top.
constexpr double kReachInMetres = 1.5;

void join_along(std::size_t axis, Length longest, std::vector<Step>& steps) {
  const auto row_of = [axis](const Step& step) {
    Cuboid section = step.place;
    section.low[axis] = section.high[axis] = 0;
    return std::tuple(step.box, step.size, section.low, section.high);
  };
  std::ranges::sort(
      steps, {}, [&](const Step& step) { return std::pair(row_of(step), step.place.low[axis]); });
  std::vector<Step> joined;
  for (const Step& step : steps) {
    Step* last = joined.empty() ? nullptr : &joined.back();
    if (last != nullptr && last->place.high[axis] == step.place.low[axis] &&
        row_of(*last) == row_of(step) && step.place.high[axis] - last->place.low[axis] <= longest) {
      last->place.high[axis] = step.place.high[axis];
    } else {
      joined.push_back(step);
    }
  }
  steps = std::move(joined);
}

/// Blocks are ordered by the very rules that boxes are. Returns how many end up walled off.
std::size_t put_in_order(const Shipment& shipment, std::size_t type, std::vector<Step>& steps) {
  TruckLoad blocks{type, {}};
  std::map<Point, Size> sizes;
  for (const Step& step : steps) {
    blocks.boxes.push_back({step.box, step.place});
    sizes[step.place.low] = step.size;
  }
  sort_into_loading_order(shipment, blocks);
  steps.clear();
  for (const auto& [box, place] : blocks.boxes) steps.push_back({box, place, sizes[place.low]});
  return count_walled_off(blocks.boxes);
}

std::string across_words(const Cuboid& place, const TruckType& truck, const Locale& locale) {
  const Length left = place.low[kY];
  const Length right = truck.hold[kY] - place.high[kY];
  if (left == 0 && right == 0) return locale.say("from wall to wall", "de parede a parede");
  if (left == 0) return locale.say("against the left wall", "junto à parede esquerda");
  if (right == 0) return locale.say("against the right wall", "junto à parede direita");
  return left <= right
             ? locale.say("{} from the left wall", "a {} da parede esquerda", locale.length(left))
             : locale.say("{} from the right wall", "a {} da parede direita", locale.length(right));
}

}  // namespace

std::size_t count_walled_off(const std::vector<Placement>& places) {
  LoadIndex index(places);
  std::size_t count = 0;
  Length reached = 0;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Cuboid& place = places[i].place;
    if (reached > place.high[kX]) {
      const std::span<const std::size_t> beyond = index.within(region_beyond(place, kX, reached));
      count += !beyond.empty() && beyond.front() < i ? 1U : 0U;
    }
    reached = std::max(reached, place.high[kX]);
  }
  return count;
}

std::vector<Step> steps_of(const Shipment& shipment, const TruckLoad& load) {
  std::vector<Step> singles;
  singles.reserve(load.boxes.size());
  for (const auto& [box, place] : load.boxes) singles.push_back({box, place, place.size()});
  std::vector<Step> walls = singles;
  for (const std::size_t axis : {kZ, kY}) join_along(axis, INT64_MAX, walls);
  std::vector<Step> blocks = walls;
  join_along(kX, static_cast<Length>(kReachInMetres / metres(1, shipment.unit)), blocks);
  if (blocks.size() == singles.size() && count_walled_off(load.boxes) == 0) return singles;

  // Blocks can interlock where their boxes do not. Then smaller ones must do.
  for (std::vector<Step>* steps : {&blocks, &walls}) {
    const std::size_t walled_off = put_in_order(shipment, load.type, *steps);
    if (walled_off == 0 || walled_off <= count_walled_off(load.boxes)) return std::move(*steps);
  }
  return singles;
}

std::optional<Length> long_reach_of(const std::vector<Step>& steps, std::size_t step, Unit unit) {
  constexpr std::size_t kMostLookedBack = 2000;
  const Cuboid& own = steps[step].place;
  Length reach = 0;
  for (std::size_t i = step - std::min(step, kMostLookedBack); i < step; ++i) {
    if (shared_length(own, steps[i].place, kY) > 0)
      reach = std::max(reach, steps[i].place.high[kX] - own.high[kX]);
  }
  return metres(reach, unit) > kReachInMetres ? std::optional(reach) : std::nullopt;
}

StepWords words_for(const Step& step, const Shipment& shipment, const TruckType& truck,
                    const Locale& locale) {
  StepWords words{fmt::format("{} × {}", locale.whole(step.count()), shipment.boxes[step.box].id)};
  if (step.count() > 1) {
    words.how = locale.say("{} deep, {} across, {} high, ",
                           "{} no comprimento, {} na largura, {} na altura, ", step.copies(kX),
                           step.copies(kY), step.copies(kZ));
  }
  words.how += across_words(step.place, truck, locale);
  const Point& low = step.place.low;
  const auto side = [&](std::size_t axis) { return locale.decimal(length_text(step.size[axis])); };
  words.where = fmt::format(
      "{}, {}. {}",
      low[kX] == 0 ? locale.say("At the front wall", "Na parede frontal")
                   : locale.say("{} from the front", "A {} da frente", locale.length(low[kX])),
      low[kZ] == 0 ? locale.say("on the floor", "no piso")
                   : locale.say("{} up", "a {} do piso", locale.length(low[kZ])),
      locale.say("Lying {}\u00A0×\u00A0{}\u00A0×\u00A0{}.",
                 "Caixa: {}\u00A0×\u00A0{}\u00A0×\u00A0{}.", side(kX), side(kY), side(kZ)));
  return words;
}

}  // namespace estiva::report
