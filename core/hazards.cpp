#include "core/hazards.hpp"

#include <map>

#include "core/borne_weight.hpp"
#include "core/load_index.hpp"
#include "core/pallets.hpp"

namespace estiva {
namespace {

/// The load so far, seen from above: across the hold, how far it has come towards the door.
class LoadFace {
 public:
  explicit LoadFace(Length width) : width_(width) {}

  /// How far the load has come in the best aisle of this width that takes in the place.
  [[nodiscard]] Length in_best_aisle(const Cuboid& place, Length aisle) const {
    auto first = std::prev(strips_.upper_bound(place.low[kY]));
    auto end = strips_.lower_bound(place.high[kY]);
    Length face = 0;
    for (auto strip = first; strip != end; ++strip) face = std::max(face, strip->second);
    // The aisle widens towards the side where the load has come least far.
    while ((end == strips_.end() ? width_ : end->first) - first->first < std::min(aisle, width_)) {
      const bool goes_left = end == strips_.end() ||
                             (first != strips_.begin() && std::prev(first)->second < end->second);
      face = std::max(face, goes_left ? (--first)->second : (end++)->second);
    }
    return face;
  }

  void add(const Cuboid& place) {
    auto strip = cut_at(place.low[kY]);
    const auto end = place.high[kY] < width_ ? cut_at(place.high[kY]) : strips_.end();
    while (strip != end) {
      strip->second = std::max(strip->second, place.high[kX]);
      const bool joins_the_last =
          strip != strips_.begin() && std::prev(strip)->second == strip->second;
      strip = joins_the_last ? strips_.erase(strip) : std::next(strip);
    }
  }

 private:
  /// By the y at which a strip starts.
  using Strips = std::map<Length, Length>;

  Strips::iterator cut_at(Length y) {
    const auto next = strips_.upper_bound(y);
    return strips_.try_emplace(next, y, std::prev(next)->second);
  }

  Length width_;
  Strips strips_{{0, 0}};
};

void add_crushes(const Shipment& shipment, const TruckLoad& load, LoadIndex& index,
                 std::vector<Hazard>& found) {
  const auto states_its_own = [&](const Placement& it) {
    return shipment.boxes[it.box].max_load.has_value();
  };
  if (cargo_weight(shipment, load).ticks == 0 || std::ranges::all_of(load.boxes, states_its_own))
    return;
  const HazardLimits limits(shipment);
  const std::vector<double> borne = borne_weights(shipment, load, index);
  for (std::size_t i = 0; i < borne.size(); ++i) {
    const Box& box = shipment.boxes[load.boxes[i].box];
    const double limit =
        limits.load_on(load.boxes[i].place.size(), box.weight, shipment.trucks[load.type].hold[kZ]);
    if (!box.max_load && borne[i] > limit * (1 + kWeightSlack))
      found.push_back({HazardKind::crush, i, borne[i], limit});
  }
}

class HazardFinder {
 public:
  HazardFinder(const Shipment& shipment, const TruckLoad& load)
      : shipment_(shipment), truck_(shipment.trucks[load.type]), load_(load), limits_(shipment) {}

  std::vector<Hazard> run() && {
    found_ = find_long_reaches(shipment_, load_);
    LoadIndex index(load_.boxes);
    for (std::size_t i = 0; i < load_.boxes.size(); ++i) {
      by_stop_[box(i).stop].push_back(i);
      find_fall(i, index);
    }
    add_crushes(shipment_, load_, index, found_);
    find_imbalance(HazardKind::lean, kY, {Direction::left, Direction::right});
    if (!truck_.axles) find_imbalance(HazardKind::trim, kX, {Direction::front, Direction::door});
    find_gaps();
    return std::move(found_);
  }

 private:
  [[nodiscard]] const Box& box(std::size_t i) const { return shipment_.boxes[load_.boxes[i].box]; }
  [[nodiscard]] const Cuboid& place(std::size_t i) const { return load_.boxes[i].place; }

  /// Whether a wall, or a box that stays aboard as long, is where the box would come down.
  bool is_caught(std::size_t i, Direction toward, LoadIndex& index) const {
    const int sideways = toward == Direction::left ? -1 : 1;
    const std::array<int, 2> steps =
        toward == Direction::front ? std::array{-1, 0} : std::array{0, sideways};
    Cuboid landing{{0, 0, place(i).low[kZ] - limits_.drop - 1}, truck_.hold};
    for (const std::size_t axis : {kX, kY}) {
      // These are in quarters of a tick, which keeps them whole.
      const Length side = place(i).size()[axis];
      const Length low = 4 * place(i).low[axis] + (4 * steps[axis] + 1) * side;
      const Length high = low + 2 * side;
      if (low <= 0 || (axis == kY && high >= 4 * truck_.hold[kY])) return true;
      landing.low[axis] = low / 4;
      landing.high[axis] = divide_up<Length>(high, 4);
    }
    return std::ranges::any_of(index.within(landing),
                               [&](std::size_t other) { return box(other).stop >= box(i).stop; });
  }

  void find_fall(std::size_t i, LoadIndex& index) {
    if (place(i).low[kZ] <= limits_.drop) return;
    for (const Direction toward : {Direction::front, Direction::left, Direction::right}) {
      if (is_caught(i, toward, index)) continue;
      found_.push_back({HazardKind::fall, i, static_cast<double>(place(i).low[kZ]),
                        static_cast<double>(limits_.drop), box(i).stop, toward});
      return;
    }
  }

  void find_imbalance(HazardKind kind, std::size_t axis, std::array<Direction, 2> ends) {
    if (!truck_.payload) return;
    const double limit = HazardLimits::kOffCentre[axis] * static_cast<double>(truck_.hold[axis]) *
                         static_cast<double>(truck_.payload->ticks);
    Int128 twice_moment = 0;
    Weight aboard;
    for (const auto& [stop, boxes] : by_stop_) {
      for (const std::size_t i : boxes) {
        aboard += box(i).weight;
        twice_moment += Int128{box(i).weight.ticks} *
                        (place(i).low[axis] + place(i).high[axis] - truck_.hold[axis]);
      }
      const double moment = std::abs(static_cast<double>(twice_moment)) / 2;
      if (moment <= limit * (1 + kWeightSlack)) continue;
      const auto weight = static_cast<double>(aboard.ticks);
      found_.push_back({kind, std::nullopt, moment / weight, limit / weight, stop,
                        ends[twice_moment > 0 ? 1 : 0]});
    }
  }

  /// A stretch of the hold's length that has boxes all along it.
  struct Stretch {
    Length end = 0;
    std::size_t first_box = 0;
  };
  /// By where each starts.
  using Stretches = std::map<Length, Stretch>;

  void cover(std::size_t i, Stretches& stretches) const {
    auto own = stretches.try_emplace(place(i).low[kX], Stretch{0, i}).first;
    if (own != stretches.begin() && std::prev(own)->second.end >= own->first)
      own = std::prev(stretches.erase(own));
    own->second.end = std::max(own->second.end, place(i).high[kX]);
    for (auto next = std::next(own); next != stretches.end() && next->first <= own->second.end;
         next = stretches.erase(next))
      own->second.end = std::max(own->second.end, next->second.end);
  }

  /// A gap is listed once, for the last leg that has it, on which it is longest.
  void find_gaps() {
    Stretches stretches;
    std::map<Length, Hazard> gaps;
    for (const auto& [stop, boxes] : by_stop_) {
      for (const std::size_t i : boxes) cover(i, stretches);
      for (const std::size_t i : boxes) {
        const auto stretch = stretches.find(place(i).low[kX]);
        if (stretch == stretches.end()) continue;
        const Length gap =
            stretch->first - (stretch == stretches.begin() ? 0 : std::prev(stretch)->second.end);
        if (gap <= limits_.gap) continue;
        gaps.try_emplace(stretch->first,
                         Hazard{HazardKind::gap, stretch->second.first_box,
                                static_cast<double>(gap), static_cast<double>(limits_.gap), stop});
      }
    }
    for (const auto& [end, gap] : gaps) found_.push_back(gap);
  }

  const Shipment& shipment_;
  const TruckType& truck_;
  const TruckLoad& load_;
  HazardLimits limits_;
  /// The last stop first.
  std::map<std::int64_t, std::vector<std::size_t>, std::greater<>> by_stop_;
  std::vector<Hazard> found_;
};

}  // namespace

std::vector<Hazard> find_long_reaches(const Shipment& shipment, const TruckLoad& load) {
  if (!hazards_apply(shipment.rules)) return {};
  const HazardLimits limits(shipment);
  LoadFace face(shipment.trucks[load.type].hold[kY]);
  std::vector<Hazard> found;
  for (std::size_t i = 0; i < load.boxes.size(); ++i) {
    const Cuboid& place = load.boxes[i].place;
    const Length reach = face.in_best_aisle(place, limits.aisle) - place.high[kX];
    if (reach > limits.reach) {
      found.push_back(
          {HazardKind::reach, i, static_cast<double>(reach), static_cast<double>(limits.reach)});
    }
    face.add(place);
  }
  return found;
}

std::vector<Hazard> find_hazards(const Shipment& shipment, const TruckLoad& load) {
  if (!hazards_apply(shipment.rules)) return {};
  return HazardFinder(shipment, load).run();
}

std::vector<Hazard> find_crushes(const Shipment& shipment, const TruckLoad& load) {
  std::vector<Hazard> found;
  if (!hazards_apply(shipment.rules)) return found;
  LoadIndex index(load.boxes);
  add_crushes(shipment, load, index, found);
  return found;
}

void list_hazards(const Shipment& shipment, Plan& plan) {
  for (TruckLoad& load : plan.trucks) load.hazards = find_hazards(as_loaded(shipment, plan), load);
  if (plan.pallets.empty()) return;
  const Shipment seen = on_pallets(shipment);
  for (const std::vector<std::size_t>& alike : alike_pallets(plan.pallets)) {
    const std::vector<Hazard> hazards = find_crushes(seen, plan.pallets[alike.front()].load);
    for (const std::size_t i : alike) plan.pallets[i].load.hazards = hazards;
  }
}

}  // namespace estiva
