#include "usecases/board/accounts.hpp"

#include <fmt/format.h>

#include "core/words/errors/board.hpp"
#include "io/digest.hpp"

namespace estiva::board {

std::int64_t Ticks::short_of(Key line) const {
  std::int64_t count = 0;
  for (const ShortPick& it : shorts) count += it.line == line ? it.count : 0;
  return count;
}

Trip& Board::trip(Key key) {
  if (!trips.contains(key)) throw Conflict(errors::unknown_trip(key));
  return trips.at(key);
}

std::string form_of(const Line& line) {
  return io::digest_of(
      fmt::format("{}\n{}\n{}\n{}", line.handling, line.lane, line.client, line.stop));
}

std::set<std::string> orders_in(const Board& board, const Load& load) {
  std::set<std::string> orders;
  for (const Cargo& cargo : load.cargo) orders.insert(board.lines.at(cargo.line).order);
  return orders;
}

bool has_lost_cargo(const Board& board, const Load& load) {
  return std::ranges::any_of(load.cargo, [&](const Cargo& cargo) {
    const Line& line = board.lines.at(cargo.line);
    return cargo.form != form_of(line) || line.wish == Wish::hold ||
           line.ordered - line.gone < load.carried(cargo);
  });
}

std::set<std::string> lanes_with_work(const Board& board) {
  std::set<std::string> lanes;
  for (const auto& [key, line] : board.lines) {
    if (line.is_open()) lanes.insert(line.lane);
  }
  for (const auto& [key, trip] : board.trips) {
    if (trip.state == State::planned) lanes.insert(trip.lane);
  }
  return lanes;
}

Accounts::Accounts(const Board& board) : board_(board) {
  for (const auto& [key, line] : board.lines) {
    accounts_[key].free = line.ordered - line.gone;
    by_lane_[line.lane].push_back(key);
  }
  for (const auto& [key, trip] : board.trips) add(trip);
}

void Accounts::add(const Trip& trip) {
  for (const Cargo& cargo : trip.load.cargo) {
    if (trip.state == State::planned) accounts_[cargo.line].planned += cargo.count;
    if (trip.is_at_the_dock()) accounts_[cargo.line].free -= trip.load.carried(cargo);
  }
  if (trip.day < board_.day || (trip.state == State::gone && trip.day != board_.day)) return;
  const auto add_shorts = [&](const Load& load) {
    for (const ShortPick& it : load.ticks.shorts) accounts_[it.line].short_today += it.count;
  };
  std::ranges::for_each(trip.earlier, add_shorts);
  add_shorts(trip.load);
}

std::int64_t Accounts::ready_to_go(Key line) const {
  const Line& it = board_.lines.at(line);
  const Account& account = of(line);
  if (it.wish == Wish::force) return account.free;
  return it.wish == Wish::hold || it.ready > board_.day ? 0 : account.free - account.short_today;
}

std::int64_t Accounts::to_plan(Key line) const {
  const bool is_forced = board_.lines.at(line).wish == Wish::force;
  return of(line).waiting() - (is_forced ? 0 : of(line).short_today);
}

const std::vector<Key>& Accounts::lines_of(const std::string& lane) const {
  static const std::vector<Key> none;
  const auto found = by_lane_.find(lane);
  return found == by_lane_.end() ? none : found->second;
}

std::vector<Key> Accounts::grown_lines(const Trip& trip) const {
  const std::set<std::string> orders = orders_in(board_, trip.load);
  std::map<Key, std::int64_t> ordered_then;
  for (const Cargo& cargo : trip.load.cargo) ordered_then[cargo.line] = cargo.ordered;
  std::vector<Key> grown;
  for (const Key key : lines_of(trip.lane)) {
    const Line& line = board_.lines.at(key);
    const bool has_grown = ordered_then.contains(key) ? line.ordered > ordered_then.at(key)
                                                      : key >= trip.load.next_line;
    if (has_grown && orders.contains(line.order) && ready_to_go(key) > 0) grown.push_back(key);
  }
  return grown;
}

std::int64_t Accounts::excess_of(const Trip& trip) const {
  std::int64_t excess = 0;
  for (const Cargo& cargo : trip.load.cargo)
    excess += std::clamp<std::int64_t>(-of(cargo.line).free, 0, trip.load.carried(cargo));
  return excess;
}

bool Accounts::is_outdated(const Trip& trip) const {
  if (trip.state == State::gone) return false;
  const bool is_planned = trip.state == State::planned;
  const auto is_overbooked = [&](const Cargo& cargo) {
    const Account& account = of(cargo.line);
    return account.free < 0 || (is_planned && ready_to_go(cargo.line) < account.planned);
  };
  return (is_planned && (trip.day != board_.day || trip.load.lists != board_.lists)) ||
         trip.follows_earlier || has_lost_cargo(board_, trip.load) ||
         !trip.load.ticks.shorts.empty() || std::ranges::any_of(trip.load.cargo, is_overbooked) ||
         !grown_lines(trip).empty();
}

bool Accounts::is_outdated(const std::string& lane) const {
  const auto found = board_.lanes.find(lane);
  return found == board_.lanes.end() || found->second.day != board_.day ||
         found->second.basis != basis_of(lane) ||
         std::ranges::any_of(board_.trips, [&](const auto& it) {
           const Trip& trip = it.second;
           return trip.lane == lane && trip.state == State::planned && is_outdated(trip);
         });
}

std::string Accounts::basis_of(const std::string& lane) const {
  std::string text = board_.lists;
  for (const Key key : lines_of(lane)) {
    const Line& line = board_.lines.at(key);
    if (const std::int64_t waiting = to_plan(key); waiting > 0)
      text += fmt::format(" {} {} {} {} {} {}", key, waiting, form_of(line), line.ready, line.due,
                          static_cast<int>(line.wish));
  }
  return io::digest_of(text);
}

}  // namespace estiva::board
