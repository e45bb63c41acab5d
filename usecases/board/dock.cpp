#include "usecases/board/dock.hpp"

#include "core/words/errors/board.hpp"
#include "usecases/board/accounts.hpp"

namespace estiva::board {
namespace {

void release(Key key, Trip& trip, Board& board) {
  // This is what keeps a box from being sent twice.
  const Accounts accounts(board);
  if (accounts.is_outdated(trip)) throw Conflict(errors::trip_outdated(key));
  // Should any be short, they are not to be forced onto a truck of their own.
  for (const Cargo& cargo : trip.load.cargo) {
    if (accounts.of(cargo.line).free == cargo.count &&
        std::exchange(board.lines.at(cargo.line).wish, Wish::none) == Wish::force)
      trip.forced.push_back(cargo.line);
  }
}

void depart(Trip& trip, Board& board) {
  trip.day = board.day;
  trip.departure = {.volume = trip.load.volume};
  for (const Cargo& cargo : trip.load.cargo) {
    Line& line = board.lines.at(cargo.line);
    const std::int64_t count = trip.load.carried(cargo);
    line.gone += count;
    trip.departure.boxes += count;
    trip.departure.late += line.is_late_on(board.day) ? count : 0;
    trip.departure.volume -= static_cast<double>(cargo.count - count) * line.volume;
  }
}

void take_back(Trip& trip, Board& board) {
  for (const Cargo& cargo : trip.load.cargo) {
    Wish& wish = board.lines.at(cargo.line).wish;
    if (wish == Wish::none && std::ranges::count(trip.forced, cargo.line) > 0) wish = Wish::force;
  }
  trip.forced.clear();
  trip.load.ticks = {};
  trip.load.is_seen = false;
  trip.earlier.clear();
  trip.follows_earlier = trip.is_kept = false;
  trip.link = {};
}

void require_fit_ticks(const Ticks& ticks, const Load& load) {
  const auto is_fit = [&](const ShortPick& it) {
    const auto cargo = std::ranges::find(load.cargo, it.line, &Cargo::line);
    return it.step >= 1 && it.step <= load.steps && cargo != load.cargo.end() && it.count >= 1 &&
           it.count <= cargo->count;
  };
  constexpr std::size_t kMostShorts = 1000;
  if (ticks.loaded < 0 || ticks.loaded > load.steps || ticks.shorts.size() > kMostShorts ||
      !std::ranges::all_of(ticks.shorts, is_fit) ||
      std::ranges::any_of(load.cargo,
                          [&](const Cargo& it) { return ticks.short_of(it.line) > it.count; }))
    throw InputError(errors::bad_ticks().at(at_field("body")));
}

Ticks after(const Report& report, Ticks ticks) {
  if (!report.touched) return report.ticks;
  const Touched& touched = *report.touched;
  // A tick that was long on its way must not take back those made since.
  if (touched.ticked) ticks.loaded = std::max(ticks.loaded, report.ticks.loaded);
  if (touched.unticked) ticks.loaded = report.ticks.loaded;
  const auto is_touched = [&](const ShortPick& it) {
    return touched.short_steps.contains(it.step);
  };
  std::erase_if(ticks.shorts, is_touched);
  std::ranges::copy_if(report.ticks.shorts, std::back_inserter(ticks.shorts), is_touched);
  std::ranges::stable_sort(ticks.shorts, {}, &ShortPick::step);
  return ticks;
}

}  // namespace

void move_trip(Key key, const Move& move, Board& board) {
  const auto& [state, link, known_excess] = move;
  Trip& trip = board.trip(key);
  if (trip.state == State::planned && state != State::released)
    throw Conflict(errors::trip_not_released(key));
  if (trip.state == State::gone && state == State::gone) throw Conflict(errors::trip_has_gone(key));
  if (trip.follows_earlier && state == State::gone)
    throw Conflict(errors::trip_loaded_otherwise(key));
  if (const std::int64_t excess = Accounts(board).excess_of(trip);
      state == State::gone && excess > known_excess)
    throw Conflict(errors::trip_has_excess(key, excess));
  if (trip.state == State::planned) release(key, trip, board);
  if (trip.state == State::gone) {
    for (const Cargo& cargo : trip.load.cargo)
      board.lines.at(cargo.line).gone -= trip.load.carried(cargo);
    trip.departure = {};
  }
  if (!trip.is_at_the_dock() || trip.state == state) trip.link = link;
  if (state == State::planned) take_back(trip, board);
  if (state == State::gone) depart(trip, board);
  trip.state = state;
}

void take_ticks(const Report& report, Trip& trip) {
  const std::string& code = report.code;
  Load* load = &trip.load;
  if (code != load->code) {
    const auto found =
        std::ranges::find(trip.earlier.rbegin(), trip.earlier.rend(), code, &Load::code);
    if (found == trip.earlier.rend()) throw Conflict(errors::ticks_outdated());
    if (found->ticks == after(report, found->ticks)) return;
    // A phone that was out of reach must not undo what another has said since.
    if (trip.load.is_seen) throw Conflict(errors::ticks_outdated());
    std::rotate(std::prev(found.base()), found.base(), trip.earlier.end());
    trip.follows_earlier = true;
    load = &trip.earlier.back();
  }
  Ticks ticks = after(report, load->ticks);
  require_fit_ticks(ticks, *load);
  if (ticks != Ticks{}) trip.state = State::loading;
  load->ticks = std::move(ticks);
  load->is_seen = true;
}

}  // namespace estiva::board
