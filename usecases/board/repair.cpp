#include "usecases/board/repair.hpp"

#include "core/steps.hpp"
#include "core/words/errors/board.hpp"
#include "io/shipment_json.hpp"
#include "usecases/board/accounts.hpp"
#include "usecases/plan.hpp"

namespace estiva::board {
namespace {

/// How many of the plan's first steps are wholly aboard.
std::int64_t steps_aboard(const Plan& plan) {
  if (!plan.changes || plan.changes->aboard.empty()) return 0;
  const std::vector<bool>& aboard = plan.changes->aboard.front();
  const auto boxes = static_cast<std::size_t>(std::ranges::find(aboard, false) - aboard.begin());
  const TruckLoad& truck = plan.trucks.front();
  return boxes == truck.boxes.size() ? count_steps(truck)
                                     : static_cast<std::int64_t>(step_numbers(truck)[boxes]) - 1;
}

class TripRepair {
 public:
  TripRepair(const PlanRequest& request, const usecases::SearchRequest& search, Exports& exports,
             SavedLoads& saved, Board& board)
      : request_(request),
        search_(search),
        exports_(exports),
        saved_(saved),
        board_(board),
        trip_(board.trip(request.trip)),
        accounts_(board),
        type_(request.type.empty() ? trip_.load.type : request.type),
        day_(trip_.is_at_the_dock() ? std::max(trip_.day, board.day) : board.day) {}

  void run() {
    if (trip_.state == State::gone) throw Conflict(errors::trip_has_gone(request_.trip));
    const Counts needed = needed_counts();
    Counts wanted = needed;
    for (const Key key : accounts_.grown_lines(trip_)) wanted[key] = most_of(key);
    if (wanted.empty()) throw Conflict(errors::trip_empty(request_.trip));
    auto [lane, plan] = load(wanted);
    // What an order has gained may go in another truck.
    if (!plan.left.empty() && wanted != needed && !needed.empty())
      std::tie(lane, plan) = load(needed);
    const bool is_by_hand = type_ != trip_.load.type || !request_.added_orders.empty();
    if (plan.trucks.empty() || (is_by_hand && !plan.left.empty()))
      throw Conflict(errors::does_not_fit(type_, count_left(plan)));
    take(save_load(board_, day_, lane, plan, plan.trucks.front(), saved_), steps_aboard(plan));
  }

 private:
  /// With what the trip has of it already. `has_turned_up` adds what was short earlier that day.
  [[nodiscard]] std::int64_t most_of(Key key, bool has_turned_up = false) const {
    const Line& line = board_.lines.at(key);
    if (line.lane != trip_.lane || line.wish == Wish::hold) return 0;
    const auto cargo = std::ranges::find(trip_.load.cargo, key, &Cargo::line);
    const std::int64_t own =
        trip_.is_at_the_dock() && cargo != trip_.load.cargo.end() ? trip_.load.carried(*cargo) : 0;
    const Accounts::Account& account = accounts_.of(key);
    const std::int64_t ready =
        accounts_.ready_to_go(key) + (has_turned_up ? account.short_today : 0);
    return own + std::min(account.free, std::max<std::int64_t>(0, ready));
  }

  [[nodiscard]] Counts needed_counts() const {
    Counts counts;
    for (const Cargo& cargo : trip_.load.cargo)
      counts[cargo.line] = std::min(trip_.load.carried(cargo), most_of(cargo.line));
    for (const Cargo& cargo : trip_.at_hand().cargo) {
      if (const std::int64_t there = trip_.at_hand().carried(cargo); there < cargo.count)
        counts[cargo.line] = std::min(counts[cargo.line], there);
    }
    for (const std::string& order : request_.added_orders) {
      bool has_any = false;
      for (const Key key : accounts_.lines_of(trip_.lane)) {
        // A short pick that no repair has taken in is for the crew to take back.
        const std::int64_t most =
            most_of(key, trip_.is_at_the_dock() && trip_.at_hand().ticks.short_of(key) == 0);
        if (board_.lines.at(key).order != order || most <= counts[key]) continue;
        counts[key] = most;
        has_any = true;
      }
      if (!has_any) throw Conflict(errors::order_not_free(order));
    }
    std::erase_if(counts, [](const auto& it) { return it.second <= 0; });
    return counts;
  }

  std::pair<LaneShipment, Plan> load(const Counts& counts) {
    const Load& earlier = trip_.as_loaded();
    const Unit unit = io::parse_shipment(saved_.at(earlier.file).shipment, "shipment").unit;
    LaneShipment lane = exports_.shipment_of(board_, counts, unit);
    Shipment& shipment = lane.shipment;
    std::erase_if(shipment.trucks, [&](const TruckType& it) { return it.name != type_; });
    if (shipment.trucks.empty()) throw Conflict(errors::type_not_on_lane(type_));
    if (type_ != trip_.load.type &&
        still_available(shipment.trucks.front(), lane, trip_.lane, board_) == 0)
      throw Conflict(errors::type_not_free(type_));
    shipment.trucks.front().available = 1;
    for (Box& box : shipment.boxes) {
      box.window = {};
      box.group.clear();
    }
    usecases::SearchRequest search = search_;
    search.start = usecases::Clock::now();
    usecases::use_earlier_plans(shipment, as_earlier(earlier, saved_), search.settings);
    Plan plan = usecases::plan(shipment, search).plan;
    return {std::move(lane), std::move(plan)};
  }

  void take(Load load, std::int64_t loaded) {
    load.ticks.loaded = loaded;
    std::vector<Load>& earlier = trip_.earlier;
    if (load.code == trip_.load.code && !trip_.follows_earlier) {
      load.ticks = trip_.load.ticks;
      load.is_seen = trip_.load.is_seen;
    } else if (trip_.is_at_the_dock()) {
      earlier.insert(earlier.end() - (trip_.has_unseen_repair() ? 1 : 0), trip_.load);
    }
    trip_.load = std::move(load);
    trip_.day = day_;
    trip_.follows_earlier = false;
    trip_.is_kept = true;
  }

  const PlanRequest& request_;
  const usecases::SearchRequest& search_;
  Exports& exports_;
  SavedLoads& saved_;
  Board& board_;
  Trip& trip_;
  Accounts accounts_;
  std::string type_;
  Day day_;
};

}  // namespace

std::optional<std::int64_t> still_available(const TruckType& type, const LaneShipment& lane,
                                            const std::string& lane_name, const Board& board) {
  if (!type.available) return std::nullopt;
  const bool is_shared = std::ranges::count(lane.shared_trucks, type.name) > 0;
  const std::int64_t used = std::ranges::count_if(board.trips, [&](const auto& it) {
    const Trip& trip = it.second;
    return trip.day == board.day && trip.load.type == type.name &&
           (is_shared || trip.lane == lane_name);
  });
  return std::max<std::int64_t>(0, *type.available - used);
}

void repair_trip(const PlanRequest& request, const usecases::SearchRequest& search,
                 Exports& exports, SavedLoads& saved, Board& board) {
  TripRepair(request, search, exports, saved, board).run();
}

}  // namespace estiva::board
