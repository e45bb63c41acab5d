#include "core/pallets.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace estiva {
namespace {

void restrict_to(const std::vector<std::string>& allowed, std::vector<std::string>& trucks) {
  if (allowed.empty()) return;
  if (trucks.empty()) trucks = allowed;
  std::erase_if(trucks,
                [&](const std::string& it) { return !std::ranges::binary_search(allowed, it); });
  // An empty list would allow every truck, and no truck has an empty name.
  if (trucks.empty()) trucks.emplace_back();
}

void add_restrictions(const Box& box, Box& whole) {
  whole.stackable = whole.stackable && may_bear_a_pallet(box);
  whole.floor_only = whole.floor_only || box.floor_only;
  whole.is_optional = whole.is_optional && box.is_optional;
  whole.window = whole.window & box.window;
  restrict_to(box.trucks, whole.trucks);
  if (box.temperature)
    whole.temperature = whole.temperature.value_or(Temperatures{}) & *box.temperature;
  if (box.priority) whole.priority = std::min(*box.priority, whole.priority.value_or(INT64_MAX));
}

}  // namespace

bool may_bear_a_pallet(const Box& box) {
  return box.stackable && !box.fragile && !box.max_load && !box.max_layers;
}

bool has_boxes_for_pallets(const Shipment& shipment) {
  return !shipment.pallets.empty() &&
         std::ranges::any_of(shipment.boxes, [](const Box& box) { return !box.pallet.empty(); });
}

std::size_t pallet_type_of(const Shipment& shipment, const Box& box) {
  return static_cast<std::size_t>(
      std::ranges::find(shipment.pallets, box.pallet, &PalletType::name) -
      shipment.pallets.begin());
}

TruckType hold_of(const PalletType& type) {
  return {.name = type.name,
          .hold = {type.sides[kX], type.sides[kY], type.sides[kZ] - type.deck},
          .payload = type.payload,
          .temperature = Temperatures{}};
}

Shipment on_pallets(const Shipment& shipment) {
  Shipment seen{.unit = shipment.unit, .rules = shipment.rules, .boxes = shipment.boxes};
  seen.rules.lifo = seen.rules.safe = false;
  seen.rules.margin = 0;
  seen.rules.max_steps.reset();
  for (const PalletType& type : shipment.pallets) seen.trucks.push_back(hold_of(type));
  for (Box& box : seen.boxes) {
    box.trucks.clear();
    box.floor_only = false;
  }
  return seen;
}

Orientations orientations_on(const PalletType& type, const Box& box) {
  const Size room{type.sides[kX], type.sides[kY], type.sides[kZ] - type.deck};
  Orientations sizes;
  for (const Size& size : orientations_of(box)) {
    if (fits_within(size, room)) sizes.push_back(size);
  }
  return sizes;
}

std::optional<Reason> why_not_on(const PalletType& type, const Box& box) {
  if (orientations_on(type, box).empty())
    return Reason{ReasonCode::too_large_for_pallet, {{"pallet", type.name}}};
  if (type.payload && box.weight > *type.payload)
    return Reason{ReasonCode::too_heavy_for_pallet, {{"pallet", type.name}}};
  return std::nullopt;
}

Box least_pallet_with(const PalletType& type, const Box& box) {
  Length height = type.sides[kZ];
  for (const Size& size : orientations_on(type, box))
    height = std::min(height, type.deck + size[kZ]);
  return {.sides = {type.sides[kX], type.sides[kY], height},
          .stop = box.stop,
          .weight = type.weight + box.weight,
          .trucks = box.trucks,
          .temperature = box.temperature};
}

Length tallest_pallet_in(const TruckType& truck, const PalletType& type, const Rules& rules) {
  const Length height =
      std::min({type.sides[kZ], truck.hold[kZ], truck.door ? truck.door->height : type.sides[kZ]});
  const Box pallet{.sides = {type.sides[kX], type.sides[kY], height}};
  const auto fits = [&](const Size& size) { return fits_within(size, truck.hold); };
  return std::ranges::any_of(orientations_in_truck(pallet, rules), fits) &&
                 passes_door(orientations_of(pallet), truck)
             ? height
             : 0;
}

Box as_box(const Shipment& shipment, const BuiltPallet& pallet) {
  const PalletType& type = shipment.pallets[pallet.load.type];
  const std::vector<Placement>& boxes = pallet.load.boxes;
  Length top = 0;
  for (const Placement& box : boxes) top = std::max(top, box.place.high[kZ]);
  Int128 level = 0;
  for (const auto& [row, place] : boxes)
    level += place.high[kZ] == top ? Int128{place.size()[kX]} * place.size()[kY] : 0;
  const bool is_level =
      level * Share::kOne >= Int128{type.sides[kX]} * type.sides[kY] * shipment.rules.support.ticks;
  Box whole{.id = pallet.id,
            .sides = {type.sides[kX], type.sides[kY], type.deck + top},
            .weight = type.weight,
            .stackable = type.stackable && is_level,
            .is_optional = !boxes.empty()};
  if (boxes.empty()) return whole;
  const Box& first = shipment.boxes[boxes.front().box];
  whole.stop = first.stop;
  whole.client = first.client;
  std::set<std::string_view> orders;
  std::set<std::string_view> categories;
  for (const auto& [row, count] : contents_of(pallet.load)) {
    const Box& box = shipment.boxes[row];
    whole.weight += box.weight * count;
    add_restrictions(box, whole);
    if (!box.category.empty()) categories.insert(box.category);
    if (whole.group.empty()) whole.group = box.group;
    if (!box.order.empty()) orders.insert(box.order);
  }
  if (!categories.empty()) {
    whole.category = *categories.begin();
    whole.further_categories.assign(std::next(categories.begin()), categories.end());
  }
  constexpr std::size_t kMostOrderBytes = 200;
  for (const std::string_view order : orders) {
    const bool is_long = whole.order.size() > kMostOrderBytes;
    (whole.order += whole.order.empty() ? "" : ", ") += is_long ? "..." : order;
    if (is_long) break;
  }
  return whole;
}

void set_pallets(const Shipment& shipment, std::vector<BuiltPallet> pallets, Plan& plan) {
  plan.pallets = std::move(pallets);
  plan.with_pallet_rows.reset();
  if (plan.pallets.empty()) return;
  auto rows = std::make_shared<Shipment>(shipment);
  for (const BuiltPallet& pallet : plan.pallets) rows->boxes.push_back(as_box(shipment, pallet));
  plan.with_pallet_rows = std::move(rows);
}

std::int64_t last_pallet_number_of(const Plan& plan) {
  std::int64_t last = plan.last_pallet_number;
  for (const BuiltPallet& pallet : plan.pallets) {
    const std::string& id = pallet.id;
    // A longer number is some other program's code, and counting on from it could overflow.
    std::int32_t number = 0;
    const char* end = id.data() + id.size();
    if (id.starts_with('P') && std::from_chars(id.data() + 1, end, number).ptr == end)
      last = std::max<std::int64_t>(last, number);
  }
  return last;
}

std::vector<std::optional<PalletPlace>> places_of_pallets(const Plan& plan) {
  std::vector<std::optional<PalletPlace>> places(plan.pallets.size());
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    const std::vector<Placement>& entries = plan.trucks[truck].boxes;
    for (std::size_t i = 0; i < entries.size(); ++i) {
      if (const BuiltPallet* pallet = plan.pallet_at(entries[i]))
        places[static_cast<std::size_t>(pallet - plan.pallets.data())] = {truck, i};
    }
  }
  return places;
}

std::vector<PickLine> contents_of(const TruckLoad& pallet) {
  std::vector<PickLine> contents;
  std::map<std::size_t, std::size_t> places;
  for (const Placement& box : pallet.boxes) {
    const auto [place, is_new] = places.try_emplace(box.box, contents.size());
    if (is_new) contents.push_back({box.box, 0});
    ++contents[place->second].count;
  }
  return contents;
}

std::vector<std::vector<Placement>> layers_of(const BuiltPallet& pallet) {
  std::vector<Placement> boxes = pallet.load.boxes;
  std::ranges::stable_sort(boxes, {}, [](const Placement& box) { return box.place.low[kZ]; });
  std::vector<std::vector<Placement>> layers;
  Length lowest_top = 0;
  for (const Placement& box : boxes) {
    if (layers.empty() || box.place.low[kZ] >= lowest_top) {
      layers.emplace_back();
      lowest_top = box.place.high[kZ];
    }
    lowest_top = std::min(lowest_top, box.place.high[kZ]);
    layers.back().push_back(box);
  }
  return layers;
}

std::vector<std::vector<std::size_t>> alike_pallets(const std::vector<BuiltPallet>& pallets) {
  std::vector<std::vector<std::size_t>> sets;
  std::map<std::vector<PickLine>, std::vector<std::size_t>> by_contents;
  for (std::size_t i = 0; i < pallets.size(); ++i) {
    std::vector<std::size_t>& near = by_contents[contents_of(pallets[i].load)];
    const auto like = std::ranges::find_if(
        near, [&](std::size_t set) { return pallets[sets[set].front()].is_like(pallets[i]); });
    if (like != near.end()) {
      sets[*like].push_back(i);
    } else {
      near.push_back(sets.size());
      sets.push_back({i});
    }
  }
  return sets;
}

}  // namespace estiva
