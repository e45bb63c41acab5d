// The board in the store. Each change is one transaction, which sees the latest state and keeps
// what it replaced, so that it can be undone.
#pragma once

#include <set>

#include "interfaces/server/json.hpp"
#include "interfaces/server/store.hpp"
#include "usecases/board/history.hpp"

namespace estiva::server {

/// What to read beyond what every board::Board has.
struct Scope {
  Day day = 0;
  /// Their lines, open or not.
  std::set<std::string> orders;
  /// Or 0.
  board::Key trip = 0;
};

struct LoggedChange {
  std::int64_t number = 0;
  /// In UTC, as 2026-09-14T08:30:00Z.
  std::string time;
  /// JSON.
  std::string note;
  bool is_undone = false;
};

class BoardStore {
 public:
  /// After this a change can no longer be undone, and the files that only it needed are dropped.
  static constexpr int kDaysKept = 30;

  explicit BoardStore(Store& store) : store_(store) {}

  board::Board read(const Scope& scope);
  /// Those that are there.
  Files files(const std::set<std::string>& names);
  /// A board with that trip, if there is one, and its lines.
  [[nodiscard]] board::Board trip_alone(board::Key key) const;
  /// The latest first.
  std::vector<LoggedChange> changes(int most);
  std::vector<board::LaneDay> history(Window days);

  /// `edit` returns a note on what it did. Nothing is saved if it throws. Returns the change's
  /// number, or 0 if the board is as it was.
  std::int64_t change(const Scope& scope, const std::function<Json(board::Board&)>& edit,
                      const Files& files = {});
  /// For a loader's ticks, which are not logged and leave the lane's revision as it is. `edit` is
  /// given a trip with no link if there is none of that key. Returns as trip_alone() does.
  board::Board change_trip(board::Key key, const std::function<void(board::Trip&)>& edit);
  /// Throws board::Conflict if any of its lanes or trips has changed since.
  void undo(std::int64_t number);

 private:
  Store& store_;
};

}  // namespace estiva::server
