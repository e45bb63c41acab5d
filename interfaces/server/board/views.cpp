#include "interfaces/server/board/views.hpp"

#include <fmt/format.h>

#include "usecases/board/accounts.hpp"

namespace estiva::server {
namespace {

using board::Accounts;
using board::Line;
using board::Trip;

Json day_or_null(Day day) {
  return day == Window::kAlways || day == Window::kNever ? Json() : Json(iso_text(day));
}

/// By line: the trips that have not gone.
std::map<board::Key, std::set<board::Key>> trips_by_line(const board::Board& board,
                                                         bool with_planned) {
  std::map<board::Key, std::set<board::Key>> trips;
  for (const auto& [key, trip] : board.trips) {
    if (with_planned ? trip.state == board::State::gone : !trip.is_at_the_dock()) continue;
    for (const board::Cargo& cargo : trip.load.cargo) trips[cargo.line].insert(key);
  }
  return trips;
}

Json cargo_json(const board::Board& board, const board::Load& load) {
  std::map<std::tuple<std::int64_t, std::string_view, std::string_view>, std::int64_t> orders;
  for (const board::Cargo& cargo : load.cargo) {
    const Line& line = board.lines.at(cargo.line);
    orders[{cargo.stop, line.order, line.client}] += load.carried(cargo);
  }
  Json list = Json::array();
  for (const auto& [names, boxes] : orders) {
    const auto& [stop, order, client] = names;
    list.push_back({{"order", order}, {"client", client}, {"stop", stop}, {"boxes", boxes}});
  }
  return list;
}

Json shorts_json(const board::Board& board, const Trip& trip) {
  Json list = Json::array();
  const auto add = [&](const board::Load& load) {
    for (const board::ShortPick& it : load.ticks.shorts) {
      const auto now = std::ranges::find(trip.load.cargo, it.line, &board::Cargo::line);
      const bool has_turned_up =
          now != trip.load.cargo.end() && trip.load.carried(*now) >= now->ordered;
      if (has_turned_up) continue;
      const Line& line = board.lines.at(it.line);
      list.push_back({{"order", line.order}, {"product", line.product}, {"boxes", it.count}});
    }
  };
  std::ranges::for_each(trip.earlier, add);
  add(trip.load);
  return list;
}

Json trip_json(board::Key key, const Trip& trip, const board::Board& board,
               const Accounts& accounts) {
  const board::Load& load = trip.load;
  const bool has_link = trip.is_at_the_dock();
  double weight = load.weight;
  for (const board::ShortPick& it : load.ticks.shorts)
    weight -= static_cast<double>(it.count) * board.lines.at(it.line).weight;
  return {{"number", key},
          {"revision", trip.revision},
          {"lane", trip.lane},
          {"date", iso_text(trip.day)},
          {"state", kStateNames.at(static_cast<std::size_t>(trip.state))},
          {"type", load.type},
          {"carrier", load.carrier},
          {"freight", load.freight},
          {"fill",
           (trip.state == board::State::gone ? trip.departure.volume : load.volume) / load.hold},
          {"hold", load.hold},
          {"weight", weight},
          {"steps", trip.at_hand().steps},
          {"loaded", trip.at_hand().ticks.loaded},
          {"hazards", load.hazards},
          {"code", load.code},
          {"is_outdated", accounts.is_outdated(trip)},
          {"follows_earlier", trip.follows_earlier},
          {"has_unseen_repair", trip.has_unseen_repair()},
          {"excess", accounts.excess_of(trip)},
          {"is_kept", trip.is_kept},
          {"has_change_sheet", !trip.earlier.empty()},
          {"loader_token", has_link ? Json(loader_token(key, trip)) : Json()},
          {"link_expires", has_link ? Json(trip.link.expires) : Json()},
          {"orders", cargo_json(board, load)},
          {"shorts", shorts_json(board, trip)}};
}

/// The open lines of one order on one lane.
struct OpenOrder {
  const Line* first = nullptr;
  Window window{Window::kNever, Window::kNever};
  std::int64_t boxes = 0;
  std::int64_t waiting = 0;
  std::int64_t short_today = 0;
  double volume = 0;
  bool is_overdue = false;
  board::Wish wish = board::Wish::none;
  std::set<board::Key> trips;
};

using OpenOrders = std::map<std::pair<std::string, std::string>, OpenOrder>;

OpenOrders open_orders(const board::Board& board, const Accounts& accounts) {
  auto trips = trips_by_line(board, true);
  OpenOrders orders;
  for (const auto& [key, line] : board.lines) {
    if (!line.is_open()) continue;
    OpenOrder& order = orders[{line.lane, line.order}];
    if (order.first == nullptr) order.first = &line;
    order.window = {std::min(order.window.ready, line.ready), std::min(order.window.due, line.due)};
    order.boxes += line.ordered - line.gone;
    order.waiting += accounts.of(key).waiting();
    order.short_today += std::min(accounts.of(key).waiting(), accounts.of(key).short_today);
    order.volume += static_cast<double>(accounts.of(key).waiting()) * line.volume;
    order.is_overdue |= line.is_late_on(board.day);
    order.wish = std::max(order.wish, line.wish);
    order.trips.merge(trips[key]);
  }
  return orders;
}

Json orders_json(const board::Board& board, const OpenOrders& orders, Language language) {
  Json list = Json::array();
  for (const auto& [names, order] : orders) {
    const auto& [lane_name, number] = names;
    const board::Lane& lane = board.lanes.at(lane_name);
    const bool is_told = lane.day == board.day && order.waiting > 0;
    list.push_back(
        {{"order", number},
         {"lane", lane_name},
         {"client", order.first->client},
         {"ready", day_or_null(order.window.ready)},
         {"due", day_or_null(order.window.due)},
         {"boxes", order.boxes},
         {"waiting", order.waiting},
         {"short", order.short_today},
         {"volume", order.volume},
         {"is_overdue", order.is_overdue},
         {"wish", kWishNames.at(static_cast<std::size_t>(order.wish))},
         {"trips", order.trips},
         {"until",
          is_told && lane.until.contains(number) ? day_or_null(lane.until.at(number)) : Json()},
         {"reason", is_told && lane.left.contains(number) ? Json(lane.left.at(number).in(language))
                                                          : Json()}});
  }
  return list;
}

Json lane_json(const std::string& name, const board::Board& board, const Accounts& accounts,
               Language language) {
  const board::Lane& lane = board.lanes.at(name);
  const bool is_proposed = lane.day == board.day;
  Json likely = Json::array();
  for (const board::LikelyTrip& it : is_proposed ? lane.likely : decltype(lane.likely){})
    likely.push_back({{"date", day_or_null(it.day)},
                      {"type", it.type},
                      {"freight", it.freight},
                      {"fill", it.fill}});
  return {{"name", name},
          {"is_proposed", is_proposed},
          {"is_outdated", accounts.is_outdated(name)},
          {"later_freight", is_proposed ? lane.later_freight : 0},
          {"likely_trips", likely},
          {"fault", is_proposed && !lane.fault.en.empty() ? Json(lane.fault.in(language)) : Json()},
          {"types", lane.types}};
}

Json change_json(const LoggedChange& change, const board::Board& board) {
  Json note = Json::parse(change.note);
  const auto is_latest = [&](const Json& name) {
    const auto lane = board.lanes.find(name.get<std::string>());
    return lane != board.lanes.end() && lane->second.revision == change.number;
  };
  const auto trip = board.trips.find(note.value("trip", board::Key{}));
  const bool has_later_ticks = trip != board.trips.end() && trip->second.revision > change.number;
  note["may_undo"] = !has_later_ticks && !change.is_undone &&
                     std::all_of(note["lanes"].begin(), note["lanes"].end(), is_latest);
  note["number"] = change.number;
  note["time"] = change.time;
  note["is_undone"] = change.is_undone;
  return note;
}

Json line_json(const Line& line) {
  return {{"order", line.order},
          {"product", line.product},
          {"description", line.description},
          {"client", line.client},
          {"lane", line.lane},
          {"stop", line.stop},
          {"ready", day_or_null(line.ready)},
          {"due", day_or_null(line.due)},
          {"ordered", line.ordered},
          {"gone", line.gone}};
}

}  // namespace

std::string loader_token(board::Key key, const Trip& trip) {
  return fmt::format("{}-{}", key, trip.link.secret);
}

Json board_json(const board::Board& board, std::span<const LoggedChange> changes,
                Language language) {
  const Accounts accounts(board);
  Json answer{{"date", iso_text(board.day)},
              {"lanes", Json::array()},
              {"trips", Json::array()},
              {"orders", orders_json(board, open_orders(board, accounts), language)},
              {"changes", Json::array()}};
  std::set<std::string> lanes = board::lanes_with_work(board);
  for (const auto& [key, trip] : board.trips) {
    answer["trips"].push_back(trip_json(key, trip, board, accounts));
    lanes.insert(trip.lane);
  }
  for (const std::string& name : lanes)
    answer["lanes"].push_back(lane_json(name, board, accounts, language));
  for (const LoggedChange& change : changes)
    answer["changes"].push_back(change_json(change, board));
  return answer;
}

Json order_json(const board::Board& board, const std::string& order) {
  const Accounts accounts(board);
  Json list = Json::array();
  for (const auto& [key, line] : board.lines) {
    if (line.order != order) continue;
    Json& it = list.emplace_back(line_json(line));
    it["released"] = line.ordered - line.gone - accounts.of(key).free;
    it["planned"] = accounts.of(key).planned;
    it["waiting"] = accounts.of(key).waiting();
  }
  return list;
}

Json merged_json(const board::Merged& merged, const board::Board& board) {
  constexpr auto kKinds = std::to_array<std::string_view>({"new", "changed", "gone", "missing"});
  auto trips = trips_by_line(board, false);
  Json changes = Json::array();
  for (const board::LineChange& it : merged.changes) {
    const bool is_changed = it.kind == board::LineChange::Kind::changed;
    changes.push_back(
        {{"kind", kKinds.at(static_cast<std::size_t>(it.kind))},
         {"line", line_json(it.after)},
         {"listed", it.after.listed},
         {"has_other_handling", is_changed && it.before.handling != it.after.handling},
         {"is_unclear", it.is_unclear},
         {"sent", it.sent},
         {"trips", trips[it.key]}});
    if (it.kind != board::LineChange::Kind::added) changes.back()["before"] = line_json(it.before);
  }
  std::set<std::string_view> overdue;
  for (const auto& [key, line] : board.lines) {
    if (line.is_open() && line.is_late_on(board.day)) overdue.insert(line.order);
  }
  return {{"changes", changes},
          {"unchanged", merged.unchanged},
          {"already_gone", merged.already_gone},
          {"overdue", overdue}};
}

Json history_json(std::span<const board::LaneDay> days) {
  Json list = Json::array();
  for (const board::LaneDay& it : days)
    list.push_back({{"date", iso_text(it.day)},
                    {"lane", it.lane},
                    {"trips", it.trips},
                    {"freight", it.freight},
                    {"volume", it.volume},
                    {"hold", it.hold},
                    {"boxes", it.boxes},
                    {"late", it.late}});
  return list;
}

Json dock_json(const board::Board& board) {
  const Trip& trip = board.trips.begin()->second;
  const board::Load& load = trip.at_hand();
  Json shorts = Json::array();
  for (const board::ShortPick& it : load.ticks.shorts)
    shorts.push_back({{"step", it.step}, {"line", it.line}, {"count", it.count}});
  return {{"code", load.code},
          {"loaded", load.ticks.loaded},
          {"shorts", shorts},
          {"has_changed_orders", board::has_lost_cargo(board, trip.load)},
          {"must_wait", trip.follows_earlier}};
}

}  // namespace estiva::server
