// The board's records, as the store keeps them and as workers are sent them. Saved stores have
// these names, so none may change. A field that a record lacks takes its default.
#pragma once

#include <nlohmann/json.hpp>

#include "interfaces/server/store.hpp"
#include "usecases/board/proposal.hpp"

// NOLINTBEGIN(misc-const-correctness): it is in the library's macro.
namespace estiva::board {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Words, en, pt)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Line, revision, lane, order, product, description,
                                                client, stop, ready, due, handling, volume, weight,
                                                is_optional, ordered, listed, gone, source,
                                                source_number, row, wish)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Cargo, line, count, ordered, form, stop)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(ShortPick, step, line, count)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Ticks, loaded, shorts)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Load, file, code, type, carrier, freight, volume,
                                                hold, weight, steps, hazards, cargo, next_line,
                                                lists, ticks, is_seen)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Link, secret, expires)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Departure, boxes, late, volume)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Trip, revision, lane, day, state, load, earlier,
                                                follows_earlier, is_kept, forced, link, departure)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(LikelyTrip, day, type, freight, fill)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Lane, revision, day, basis, later_freight, likely,
                                                until, left, fault, types)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Board, day, lists, lines, trips, lanes, next_line,
                                                next_trip)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(SavedLoad, shipment, plan, lines, warnings)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(PlanRequest, order, wish, trip, type, added_orders)

}  // namespace estiva::board

namespace estiva::server {

using Record = nlohmann::json;

/// What a worker is given for the board, and what it gives back.
struct BoardWork {
  board::Board board;
  /// The exports and the saved loads, compressed. Only a worker opens them.
  Files files;
  board::PlanRequest request;
  /// Zero for the usual limit.
  double seconds = 0;
  int threads = 1;
  /// For a trip's papers: as a file's ending, or empty for the loader's sheet.
  std::string format;
  std::string loader_link;
  /// Those of an export that was read.
  std::vector<board::Line> lines;
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(BoardWork, board, files, request, seconds, threads,
                                                format, loader_link, lines)
// NOLINTEND(misc-const-correctness)

/// In MessagePack, whose texts may be any bytes.
inline std::string packed(const Record& record) {
  std::string bytes;
  Record::to_msgpack(record, bytes);
  return bytes;
}

inline BoardWork board_work_in(const std::string& bytes) {
  return Record::from_msgpack(bytes).get<BoardWork>();
}

}  // namespace estiva::server
