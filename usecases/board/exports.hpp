// A lane's shipment, from the exports that its lines came in. Those are read afresh each time, so
// that the fleet, the prices and the catalogue are today's.
#pragma once

#include <functional>

#include "io/tables/order.hpp"
#include "usecases/board/board.hpp"

namespace estiva::board {

/// How many boxes of each line.
using Counts = std::map<Key, std::int64_t>;

struct LaneShipment {
  Shipment shipment;
  /// By row.
  std::vector<Key> lines;
  /// As in io::Order.
  std::vector<std::string> shared_trucks;
};

class Exports {
 public:
  /// Reads the export of that name, in that unit if one is given. Throws InputError.
  using Read = std::function<std::vector<io::Order>(const std::string&, std::optional<Unit>)>;

  /// By export: the names of its stops in turn, or none if it numbers them itself.
  using Routes = std::map<std::string, std::vector<std::string>>;

  Exports(Read read, Routes routes) : read_(std::move(read)), routes_(std::move(routes)) {}

  /// The counts are above zero, and of one lane. The rules and the route are the latest export's.
  /// Throws InputError.
  LaneShipment shipment_of(const Board& board, const Counts& counts,
                           std::optional<Unit> unit = std::nullopt);

 private:
  const io::Order& lane_in(const Line& line, std::optional<Unit> unit);

  Read read_;
  Routes routes_;
  std::map<std::pair<std::string, std::optional<Unit>>, std::vector<io::Order>> read_already_;
};

}  // namespace estiva::board
