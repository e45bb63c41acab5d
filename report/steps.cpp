#include "report/steps.hpp"

#include <algorithm>
#include <map>

#include "core/hazards.hpp"
#include "core/load_index.hpp"
#include "core/loading_order.hpp"

namespace estiva::report {
namespace {

/// A deeper block is too much to take in as one step.
constexpr std::int64_t kDeepestStepInMillimetres = 1500;

/// Equal for steps that could be joined along the axis.
auto row_of(const Step& step, std::size_t axis) {
  Cuboid section = step.place;
  section.low[axis] = section.high[axis] = 0;
  return std::tuple(step.box, step.is_kept, step.size, section.low, section.high);
}

/// Joins each step to the one before it in the list, where the two make one block.
void join_runs(std::size_t axis, const Shipment& shipment, std::vector<Step>& steps) {
  const Length deepest = length_within(kDeepestStepInMillimetres, shipment.unit);
  const Length reach = HazardLimits(shipment).reach;
  std::vector<Step> joined;
  for (const Step& step : steps) {
    Step* last = joined.empty() ? nullptr : &joined.back();
    // A loader must be able to reach over a block, to put the next one on top.
    if (last != nullptr && last->place.high[axis] == step.place.low[axis] &&
        row_of(*last, axis) == row_of(step, axis) &&
        (axis != kX ||
         step.place.high[kX] - last->place.low[kX] <= std::min(deepest, reach + step.size[kX]))) {
      last->place.high[axis] = step.place.high[axis];
    } else {
      joined.push_back(step);
    }
  }
  steps = std::move(joined);
}

/// Joins all that make blocks, wherever they are in the list.
void join_along(std::size_t axis, const Shipment& shipment, std::vector<Step>& steps) {
  std::ranges::sort(steps, {}, [&](const Step& step) {
    return std::pair(row_of(step, axis), step.place.low[axis]);
  });
  join_runs(axis, shipment, steps);
}

/// Blocks are ordered by the very rules that boxes are. Returns how many end up walled off.
std::size_t put_in_order(const Shipment& shipment, std::size_t type, std::vector<Step>& steps) {
  TruckLoad blocks{type, {}};
  std::map<Point, Step> by_corner;
  for (const Step& step : steps) {
    blocks.boxes.push_back({step.box, step.place});
    by_corner[step.place.low] = step;
  }
  sort_into_loading_order(shipment, blocks);
  steps.clear();
  for (const Placement& block : blocks.boxes) steps.push_back(by_corner[block.place.low]);
  return count_walled_off(blocks.boxes);
}

/// Moves the kept steps to the start. False if that walls off more than so many.
bool keep_first(std::vector<Step>& steps, std::size_t walled_off) {
  if (std::ranges::is_partitioned(steps, &Step::is_kept)) return true;
  std::ranges::stable_partition(steps, &Step::is_kept);
  std::vector<Placement> blocks;
  blocks.reserve(steps.size());
  for (const Step& step : steps) blocks.push_back({step.box, step.place});
  return count_walled_off(blocks) <= walled_off;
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
  for (const Placement& box : load.boxes)
    singles.push_back({box.box, box.place, box.place.size(), load.keeps(box)});
  std::vector<Step> runs = singles;
  for (const std::size_t axis : {kY, kZ, kX}) join_runs(axis, shipment, runs);
  std::vector<Step> walls = std::move(singles);
  for (const std::size_t axis : {kZ, kY}) join_along(axis, shipment, walls);
  std::vector<Step> blocks = walls;
  join_along(kX, shipment, blocks);
  // Blocks can interlock where their boxes do not. Then smaller ones must do, or at last the runs
  // of like boxes in the plan's own order.
  for (std::vector<Step>* steps : {&blocks, &walls}) {
    if (steps->size() >= runs.size() && count_walled_off(load.boxes) == 0) break;
    const std::size_t walled_off = put_in_order(shipment, load.type, *steps);
    // Kept boxes may be aboard already, so they stay first if the plan has them so.
    if (std::ranges::is_partitioned(runs, &Step::is_kept) && !keep_first(*steps, walled_off))
      continue;
    if (walled_off > 0 && walled_off > count_walled_off(load.boxes)) continue;
    const std::size_t reaches = find_long_reaches(shipment, {load.type, boxes_of(*steps)}).size();
    if (reaches == 0 || reaches <= find_long_reaches(shipment, load).size())
      return std::move(*steps);
  }
  return runs;
}

std::vector<Placement> boxes_of(const std::vector<Step>& steps) {
  std::vector<Placement> boxes;
  for (const Step& step : steps) {
    const Cuboid& all = step.place;
    for (Length x = all.low[kX]; x < all.high[kX]; x += step.size[kX]) {
      for (Length z = all.low[kZ]; z < all.high[kZ]; z += step.size[kZ]) {
        for (Length y = all.low[kY]; y < all.high[kY]; y += step.size[kY])
          boxes.push_back({step.box, Cuboid::at({x, y, z}, step.size)});
      }
    }
  }
  return boxes;
}

StepWords words_for(const Step& step, const TruckType& truck, const Locale& locale) {
  StepWords words;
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
                 "Medidas: {}\u00A0×\u00A0{}\u00A0×\u00A0{}.", side(kX), side(kY), side(kZ)));
  return words;
}

}  // namespace estiva::report
