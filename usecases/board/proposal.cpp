#include "usecases/board/proposal.hpp"

#include "core/words/errors/board.hpp"
#include "core/words/locale.hpp"
#include "core/words/problems.hpp"
#include "core/words/words.hpp"
#include "io/values.hpp"
#include "usecases/batch/days.hpp"
#include "usecases/board/accounts.hpp"
#include "usecases/board/repair.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::board {
namespace {

/// A trip that was changed by hand stays, unless its orders have changed or a repair took them.
void drop_planned_trips(const std::set<std::string>& lanes, Key repaired, Board& board) {
  const auto drop_if = [&](auto condition) {
    std::erase_if(board.trips, [&](const auto& it) {
      const auto& [key, trip] = it;
      return trip.state == State::planned && lanes.contains(trip.lane) && key != repaired &&
             condition(trip);
    });
  };
  drop_if([](const Trip& it) { return !it.is_kept; });
  const Accounts accounts(board);
  drop_if([&](const Trip& it) { return accounts.is_outdated(it); });
}

Counts counts_to_plan(const std::string& lane, const Board& board, const Accounts& accounts) {
  Counts counts;
  bool has_any_that_must_go = false;
  for (const Key key : accounts.lines_of(lane)) {
    const Line& line = board.lines.at(key);
    const std::int64_t count = accounts.to_plan(key);
    if (count <= 0) continue;
    counts[key] = count;
    has_any_that_must_go |= !line.is_optional || line.wish == Wish::force;
  }
  return has_any_that_must_go ? counts : Counts{};
}

batch::Job job_for(const std::string& name, const Board& board, LaneShipment& lane) {
  for (TruckType& type : lane.shipment.trucks) {
    if (const auto count = still_available(type, lane, name, board)) leave_for_today(type, *count);
  }
  for (std::size_t row = 0; row < lane.lines.size(); ++row) {
    Window& window = lane.shipment.boxes[row].window;
    const Wish wish = board.lines.at(lane.lines[row]).wish;
    if (wish == Wish::force) {
      window = {board.day, board.day};
      lane.shipment.boxes[row].is_optional = false;
    }
    if (wish == Wish::hold)
      window = {std::max(window.ready, board.day + 1), std::max(window.due, board.day + 1)};
  }
  return {.order = {.name = name, .shipment = lane.shipment, .shared_trucks = lane.shared_trucks},
          .date = board.day};
}

void plan_lanes(std::vector<batch::Job>& jobs, const usecases::SearchRequest& search) {
  // The rest is for saving each truck's plan. A few lanes take less, since someone is waiting.
  constexpr double kMostShare = 0.75;
  const double share = search.seconds
                           ? kMostShare
                           : std::min(kMostShare, 0.25 + 0.04 * static_cast<double>(jobs.size()));
  std::vector<batch::Job*> open;
  std::vector<const Shipment*> shipments;
  for (batch::Job& job : jobs) {
    open.push_back(&job);
    shipments.push_back(&job.shipment());
  }
  heuristics::Settings settings = search.settings;
  settings.deadline =
      heuristics::after_share(share, usecases::batch_deadline(search, shipments, {}));
  settings.stall_patience = usecases::stall_patience(search, jobs.size());
  batch::plan_one_day(open, settings, nullptr);
}

void note_waiting(const Plan& plan, const Shipment& shipment, Lane& lane) {
  for (const LikelyTruck& truck : plan.likely_trucks) {
    lane.later_freight += truck.expected.approximate();
    lane.likely.push_back(
        {truck.day, shipment.trucks[truck.type].name, truck.freight.approximate(), truck.fill});
  }
  for (const LeftBoxes& it : plan.waiting) {
    if (const std::string until = detail_or(it.reason.details, "until"); !until.empty())
      lane.until[shipment.boxes[it.box].order] = io::parse_date(until);
  }
  std::int64_t stock = 0;
  for (const TruckType& type : shipment.trucks) stock += stock_of(type);
  const auto why = [&](const Reason& reason, Language language) {
    return stock > std::ssize(plan.trucks)
               ? words_for(reason, language)
               : Locale(language, Unit{})
                     .say("the fleet has no further truck free on this day",
                          "a frota não tem outro caminhão livre neste dia");
  };
  for (const LeftBoxes& it : plan.left)
    lane.left[shipment.boxes[it.box].order] =
        in_both([&](Language language) { return why(it.reason, language); });
}

void take_plan(const batch::Job& job, const LaneShipment& shipment, SavedLoads& saved,
               Board& board) {
  Lane& lane = board.lanes[job.order.name];
  lane.types.clear();
  for (const TruckType& type : shipment.shipment.trucks) lane.types.push_back(type.name);
  if (!job.plan) throw std::runtime_error("a lane has no plan. " + job.failure);
  const Plan plan = job.plan->unpacked();
  note_waiting(plan, job.shipment(), lane);
  for (const TruckLoad& truck : plan.trucks) {
    Load load = save_load(board, board.day, shipment, plan, truck, saved);
    board.trips[board.next_trip++] = {
        .lane = job.order.name, .day = board.day, .load = std::move(load)};
  }
}

void propose(const std::set<std::string>& lanes, const usecases::SearchRequest& search,
             Exports& exports, SavedLoads& saved, Board& board) {
  const Accounts before(board);
  std::vector<LaneShipment> shipments;
  std::vector<batch::Job> jobs;
  for (const std::string& name : lanes) {
    Lane& lane = board.lanes[name];
    lane = {.revision = lane.revision, .day = board.day, .types = lane.types};
    const Counts counts = counts_to_plan(name, board, before);
    if (counts.empty()) continue;
    try {
      shipments.push_back(exports.shipment_of(board, counts));
      jobs.push_back(job_for(name, board, shipments.back()));
    } catch (const InputError& error) {
      lane.fault = in_both([&](Language it) { return words_for(error.problems(), it); });
    }
  }
  plan_lanes(jobs, search);
  for (std::size_t i = 0; i < jobs.size(); ++i) take_plan(jobs[i], shipments[i], saved, board);
  const Accounts after(board);
  for (const std::string& name : lanes) board.lanes[name].basis = after.basis_of(name);
}

/// A new trip with the cargo and the type of one that it replaces takes that one's number.
void keep_numbers(const std::map<Key, Trip>& before, Board& board) {
  for (const auto& [key, old] : before) {
    if (board.trips.contains(key)) continue;
    const auto same = std::ranges::find_if(board.trips, [&, &load = old.load](const auto& it) {
      return !before.contains(it.first) && it.second.load.type == load.type &&
             it.second.load.cargo == load.cargo;
    });
    if (same == board.trips.end()) continue;
    (board.trips[key] = same->second).revision = old.revision;
    board.trips.erase(same);
  }
}

}  // namespace

std::set<std::string> lanes_for(const PlanRequest& request, const Board& board) {
  if (request.trip != 0) {
    if (!board.trips.contains(request.trip)) throw Conflict(errors::unknown_trip(request.trip));
    return {board.trips.at(request.trip).lane};
  }
  if (request.order.empty()) return lanes_with_work(board);
  std::set<std::string> lanes;
  for (const auto& [key, line] : board.lines) {
    if (line.order == request.order && line.is_open()) lanes.insert(line.lane);
  }
  if (lanes.empty()) throw Conflict(errors::unknown_order(request.order));
  return lanes;
}

void plan_board(const PlanRequest& request, const usecases::SearchRequest& search, Exports& exports,
                SavedLoads& saved, Board& board) {
  const std::set<std::string> lanes = lanes_for(request, board);
  for (auto& [key, line] : board.lines) {
    if (line.order == request.order && line.is_open()) line.wish = request.wish;
  }
  usecases::SearchRequest rest = search;
  if (request.trip != 0) {
    repair_trip(request, search, exports, saved, board);
    if (!Accounts(board).is_outdated(*lanes.begin())) return;
    rest.start = usecases::Clock::now();
  }
  const std::map<Key, Trip> before = board.trips;
  drop_planned_trips(lanes, request.trip, board);
  propose(lanes, rest, exports, saved, board);
  keep_numbers(before, board);
}

void adopt(const std::set<std::string>& lanes, const Board& seen, const Board& planned,
           Board& board) {
  for (const std::string& name : lanes) {
    if (board.lanes[name] != seen.lanes.at(name)) throw Conflict(errors::board_changed());
    board.lanes[name] = planned.lanes.at(name);
  }
  for (const auto& [key, line] : planned.lines) {
    if (line != seen.lines.at(key)) board.lines.at(key) = line;
  }
  for (const auto& [key, trip] : seen.trips) {
    const auto now = planned.trips.find(key);
    if (now != planned.trips.end() && now->second == trip) continue;
    // A loader's ticks change a trip, and not its lane.
    if (board.trip(key) != trip) throw Conflict(errors::trip_changed(key));
    board.trips.erase(key);
    if (now != planned.trips.end()) board.trips.insert(*now);
  }
  for (const auto& [key, trip] : planned.trips) {
    if (!seen.trips.contains(key)) board.trips[board.next_trip++] = trip;
  }
}

Price price_of_lanes(const std::set<std::string>& lanes, const Board& board) {
  Price price;
  for (const auto& [key, trip] : board.trips)
    price.today += lanes.contains(trip.lane) && trip.day == board.day ? trip.load.freight : 0;
  for (const std::string& name : lanes) price.later += board.lanes.at(name).later_freight;
  return price;
}

}  // namespace estiva::board
