#include "exact/milp/models/instance.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/loading_order.hpp"

namespace estiva::exact {
namespace {

Piece piece_of(const Shipment& shipment, std::size_t row) {
  Piece piece{.row = row, .box = &shipment.boxes[row], .least = {INT64_MAX, INT64_MAX, INT64_MAX}};
  for (const Size& size : orientations_in_truck(*piece.box, shipment.rules)) {
    const auto takes_it = [&](const TruckType& truck) {
      return stock_of(truck) > 0 && can_carry(truck, *piece.box, shipment.rules) &&
             fits_within(size, truck.hold);
    };
    if (std::ranges::none_of(shipment.trucks, takes_it)) continue;
    piece.sizes.push_back(size);
    for (const std::size_t axis : kAxes) {
      piece.least[axis] = std::min(piece.least[axis], size[axis]);
      piece.most[axis] = std::max(piece.most[axis], size[axis]);
    }
  }
  return piece;
}

/// Equal for twins.
auto traits_of(const Piece& piece) {
  const Box& box = *piece.box;
  return std::tuple_cat(
      std::tuple(-volume_of(box.sides), box.sides, box.vertical, box.turn, box.stop, box.weight),
      handling_of(box));
}

/// Twins go in the order of their trucks, and within a truck from the front wall.
void sort_twins(const std::vector<Piece>& pieces, Layout& layout) {
  for (std::size_t first = 0, last = 1; first < pieces.size(); first = last++) {
    while (last < pieces.size() && pieces[last].is_twin) ++last;
    std::ranges::sort(
        std::span(layout).subspan(first, last - first), {}, [](const std::optional<Seat>& seat) {
          return seat ? std::pair(seat->truck, seat->place.low) : std::pair(SIZE_MAX, Point{});
        });
  }
}

/// Trucks of one type go in the order of their first pieces. True if that moved any.
bool sort_trucks(const std::vector<std::size_t>& types, Layout& layout) {
  std::vector<std::optional<std::size_t>> renamed(types.size());
  std::vector<std::size_t> taken(types.size());
  bool moved = false;
  for (std::optional<Seat>& seat : layout) {
    if (!seat) continue;
    std::optional<std::size_t>& name = renamed[seat->truck];
    const auto first =
        static_cast<std::size_t>(std::ranges::find(types, types[seat->truck]) - types.begin());
    if (!name) name = first + taken[first]++;
    moved |= *name != seat->truck;
    seat->truck = *name;
  }
  return moved;
}

bool is_in_the_way(const Cuboid& outer, const Cuboid& inner) {
  const auto overlap = [&](std::size_t axis) { return shared_length(outer, inner, axis) > 0; };
  return overlap(kY) && ((overlap(kZ) && outer.low[kX] > inner.low[kX]) ||
                         (overlap(kX) && outer.low[kZ] > inner.low[kZ]));
}

/// The models know no clients. This lists each before those that are in its way, as far as it can.
void order_clients(const Shipment& shipment, TruckLoad& load) {
  const auto client_of = [&](const Placement& it) {
    return std::tie(shipment.boxes[it.box].stop, shipment.boxes[it.box].client);
  };
  for (auto rest = load.boxes.begin(); rest != load.boxes.end();) {
    const auto may_go_in = [&](const Placement& one) {
      return std::none_of(rest, load.boxes.end(), [&](const Placement& own) {
        return client_of(own) == client_of(one) &&
               std::any_of(rest, load.boxes.end(), [&](const Placement& other) {
                 return client_of(other) != client_of(own) && is_in_the_way(own.place, other.place);
               });
      });
    };
    const auto next = std::find_if(rest, load.boxes.end(), may_go_in);
    if (next == load.boxes.end()) return;
    const auto client = client_of(*next);
    rest = std::stable_partition(rest, load.boxes.end(),
                                 [&](const Placement& it) { return client_of(it) == client; });
  }
}

}  // namespace

Instance::Instance(const Shipment& the_shipment, const Mix& fleet) : shipment(&the_shipment) {
  const Admission admission(*shipment);
  grid = shipment->rules.margin;
  for (std::size_t row = 0; row < shipment->boxes.size(); ++row) {
    const Box& box = shipment->boxes[row];
    if (!admission.can_travel(box)) continue;
    pieces.insert(pieces.end(), static_cast<std::size_t>(box.quantity), piece_of(*shipment, row));
    for (const Length side : box.sides) grid = std::gcd(grid, side);
  }
  std::ranges::sort(pieces, {}, [](const Piece& piece) {
    return std::pair(traits_of(piece), std::string_view(piece.box->id));
  });
  for (std::size_t i = 1; i < pieces.size(); ++i)
    pieces[i].is_twin = traits_of(pieces[i]) == traits_of(pieces[i - 1]);

  std::vector<std::size_t> types(fleet.size());
  std::iota(types.begin(), types.end(), 0);
  std::ranges::sort(
      types, {}, [&](std::size_t type) { return std::string_view(shipment->trucks[type].name); });
  for (const std::size_t type : types) {
    trucks.insert(trucks.end(), static_cast<std::size_t>(fleet[type]), type);
    for (const std::size_t axis : kAxes) {
      const Length side = shipment->trucks[type].hold[axis];
      grid = std::gcd(grid, side);
      if (stock_of(shipment->trucks[type]) > 0) reach[axis] = std::max(reach[axis], side);
    }
  }
}

Layout Instance::layout_of(const Plan& plan) const {
  Layout layout(pieces.size());
  std::vector<std::size_t> next_piece(shipment->boxes.size());
  for (std::size_t i = pieces.size(); i-- > 0;) next_piece[pieces[i].row] = i;
  std::vector<std::size_t> next_truck(shipment->trucks.size());
  for (std::size_t j = trucks.size(); j-- > 0;) next_truck[trucks[j]] = j;
  for (const TruckLoad& load : plan.trucks) {
    const std::size_t truck = next_truck[load.type]++;
    for (const Placement& box : load.boxes) layout[next_piece[box.box]++] = Seat{truck, box.place};
  }
  // Each sort makes the list of trucks by piece smaller as a word, so this comes to rest.
  do {
    sort_twins(pieces, layout);
  } while (sort_trucks(trucks, layout));
  return layout;
}

Plan Instance::plan_of(const Layout& layout) const {
  Plan plan;
  for (const std::size_t type : trucks) plan.trucks.push_back({type, {}});
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const std::optional<Seat>& seat = layout[i];
    if (!seat) continue;
    plan.trucks[seat->truck].boxes.push_back({pieces[i].row, seat->place});
  }
  std::erase_if(plan.trucks, [](const TruckLoad& load) { return load.boxes.empty(); });
  for (TruckLoad& load : plan.trucks) {
    if (shipment->rules.lifo && shipment->rules.clients_apart) order_clients(*shipment, load);
    sort_into_loading_order(*shipment, load);
  }
  list_left_boxes(*shipment, plan);
  return plan;
}

Mix fleet_for(const Shipment& shipment, std::optional<Money> most_freight) {
  Mix fleet;
  for (const TruckType& truck : shipment.trucks) {
    Int128 count = 0;
    for (const Box& box : shipment.boxes)
      count += can_carry(truck, box, shipment.rules) ? box.quantity : 0;
    if (most_freight && truck.cost.ticks > 0)
      count = std::min(count, most_freight->ticks / truck.cost.ticks);
    fleet.push_back(std::min(static_cast<std::int64_t>(count), stock_of(truck)));
  }
  return fleet;
}

}  // namespace estiva::exact
