#include "usecases/board/exports.hpp"

#include <ranges>
#include <set>

#include "core/labels.hpp"
#include "core/words/errors/board.hpp"
#include "io/shipment_json.hpp"
#include "io/shipment_writer.hpp"
#include "io/tables/words.hpp"

namespace estiva::board {
namespace {

[[noreturn]] void refuse_line(const Line& line) {
  throw InputError(errors::line_not_in_export(line.product, line.order));
}

template <class Type>
Type& type_named_as(const Type& type, std::vector<Type>& types) {
  const auto found = std::ranges::find(types, type.name, &Type::name);
  return found == types.end() ? types.emplace_back(type) : *found;
}

/// An export has only the types that go to its places, at its own stops' prices.
void join_fleets(const Shipment& part, std::span<Box> rows, Shipment& whole) {
  for (const PalletType& type : part.pallets) type_named_as(type, whole.pallets);
  for (const auto& pair : part.rules.apart) {
    if (std::ranges::count(whole.rules.apart, pair) == 0) whole.rules.apart.push_back(pair);
  }
  for (Box& box : rows) {
    std::set<std::string> allowed;
    for (const TruckType& type : part.trucks) {
      TruckType& joined = type_named_as(type, whole.trucks);
      if (!is_listed(box.trucks, type)) continue;
      allowed.insert(type.name);
      Money& price = joined.cost_to[box.stop];
      price = std::max(price, price_to(type, box.stop));
      joined.cost = std::max(joined.cost, price);
    }
    box.trucks.assign(allowed.begin(), allowed.end());
  }
}

/// Numbers the stops of `own` by their places in `route`, which gains those that it lacks.
Shipment on_route(Shipment part, const std::vector<std::string>& own,
                  std::vector<std::string>& route) {
  if (own.empty()) return part;
  std::map<std::int64_t, std::int64_t> numbers;
  for (const std::string& name : own) {
    const auto place = std::ranges::find(route, io::folded(name)) - route.begin();
    if (place == std::ssize(route)) route.push_back(io::folded(name));
    numbers.emplace(std::ssize(numbers) + 1, place + 1);
  }
  const auto number_of = [&](std::int64_t stop) {
    return numbers.contains(stop) ? numbers.at(stop) : stop;
  };
  for (Box& box : part.boxes) box.stop = number_of(box.stop);
  for (TruckType& type : part.trucks) {
    for (const auto& [stop, price] : std::exchange(type.cost_to, {}))
      type.cost_to[number_of(stop)] = price;
  }
  return part;
}

void drop_needless_limits(Shipment& shipment) {
  for (Box& box : shipment.boxes) {
    if (box.trucks.size() == shipment.trucks.size()) box.trucks.clear();
  }
  for (TruckType& type : shipment.trucks)
    std::erase_if(type.cost_to, [&](const auto& it) { return it.second == type.cost; });
}

/// Each stays the same while other orders come and go.
void name_rows(const Board& board, LaneShipment& lane) {
  std::set<std::string> taken;
  for (std::size_t row = 0; row < lane.lines.size(); ++row) {
    const Line& line = board.lines.at(lane.lines[row]);
    RowId id{line.product, 0, 0, line.order};
    while (!taken.insert(id.text()).second) id.number = std::max<std::int64_t>(2, id.number + 1);
    lane.shipment.boxes[row].id = id.text();
    lane.shipment.boxes[row].order = line.order;
  }
}

}  // namespace

const io::Order& Exports::lane_in(const Line& line, std::optional<Unit> unit) {
  const std::pair key(line.source, unit);
  if (!read_already_.contains(key)) read_already_[key] = read_(line.source, unit);
  const std::vector<io::Order>& lanes = read_already_.at(key);
  const auto lane = std::ranges::find(lanes, line.lane, &io::Order::name);
  if (lane == lanes.end()) refuse_line(line);
  lane->faults.require_none();
  return *lane;
}

LaneShipment Exports::shipment_of(const Board& board, const Counts& counts,
                                  std::optional<Unit> unit) {
  std::map<std::pair<std::int64_t, std::string>, std::vector<Key>, std::greater<>> by_export;
  for (const Key key : std::views::keys(counts))
    by_export[{board.lines.at(key).source_number, board.lines.at(key).source}].push_back(key);
  const auto unit_of = [&](const io::Order& it) {
    return it.shipment ? std::optional(it.shipment->unit) : std::nullopt;
  };
  std::set<std::optional<Unit>> units;
  for (const std::vector<Key>& keys : std::views::values(by_export))
    units.insert(unit_of(lane_in(board.lines.at(keys.front()), std::nullopt)));
  if (!unit) unit = units.size() == 1 ? *units.begin() : Unit::mm;

  LaneShipment lane;
  Shipment& whole = lane.shipment;
  std::vector<std::string> route;
  for (const std::vector<Key>& keys : std::views::values(by_export)) {
    const Line& first = board.lines.at(keys.front());
    const io::Order& order =
        lane_in(first, unit_of(lane_in(first, std::nullopt)) == unit ? std::nullopt : unit);
    if (!order.shipment || order.shipment->unit != unit) refuse_line(first);
    const Shipment part = on_route(*order.shipment, routes_[first.source], route);
    if (lane.lines.empty()) {
      whole = part;
      whole.boxes.clear();
    }
    std::map<std::string_view, const Box*> rows;
    for (const Box& box : part.boxes) rows[box.id] = &box;
    for (const Key key : keys) {
      const auto row = rows.find(board.lines.at(key).row);
      if (row == rows.end()) refuse_line(board.lines.at(key));
      whole.boxes.emplace_back(*row->second).quantity = counts.at(key);
      lane.lines.push_back(key);
    }
    if (by_export.size() > 1) join_fleets(part, std::span(whole.boxes).last(keys.size()), whole);
    std::ranges::copy(order.shared_trucks, std::back_inserter(lane.shared_trucks));
  }
  name_rows(board, lane);
  if (by_export.size() > 1) drop_needless_limits(whole);
  // Together, the exports may pass a limit that each of them keeps.
  io::parse_shipment(io::shipment_json(whole), whole.name);
  return lane;
}

}  // namespace estiva::board
