// What stands behind the routes of the board and of the loader's view. Workers read and plan, and
// the store's transactions decide.
#pragma once

#include "interfaces/server/board/board_store.hpp"
#include "interfaces/server/workers/queue.hpp"

namespace estiva::server {

struct BoardWork;

/// Each function throws what it can refuse at once. Those that take a Reply answer later.
class BoardApi {
 public:
  BoardApi(Store& store, const Limits& limits, WorkQueue& searches, WorkQueue& quick_work)
      : store_(store),
        board_(store),
        limits_(limits),
        searches_(searches),
        quick_work_(quick_work) {}

  Response view(const Request& request);
  Response order(const Request& request);
  Response history(const Request& request);
  void add_export(Request& request, const Reply& reply);
  /// `trip` is the one to repair, or empty.
  void plan(const Request& request, const std::string& trip, const Reply& reply);
  Response move(const Request& request, const std::string& trip);
  void papers(const Request& request, const std::string& trip, const Reply& reply);
  Response undo(const Request& request, const std::string& change);

  /// The trip of the loader's token, alone on its board. Throws HttpError if its link is not open.
  [[nodiscard]] board::Board admitted(const Request& request) const;
  /// These three show and change nothing but that trip.
  [[nodiscard]] Response dock(const Request& request) const;
  Response tick(const Request& request);
  void loader_sheet(const Request& request, const Reply& reply);

 private:
  Response view_of(Day day, Language language);
  Work work_on(Operation operation, const BoardWork& given, Language language);
  void make_papers(BoardWork given, Language language, const Reply& reply);

  Store& store_;
  BoardStore board_;
  const Limits& limits_;
  WorkQueue& searches_;
  WorkQueue& quick_work_;
};

}  // namespace estiva::server
