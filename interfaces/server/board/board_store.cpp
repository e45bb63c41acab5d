#include "interfaces/server/board/board_store.hpp"

#include <fmt/format.h>

#include "core/words/errors/board.hpp"
#include "interfaces/server/board/records.hpp"
#include "interfaces/server/sql.hpp"

namespace estiva::server {
namespace {

using board::Board;
using board::Key;
using Database = const SQLite::Database&;

std::string record_text(const Record& record) {
  return record.dump(-1, ' ', false, Record::error_handler_t::replace);
}

/// The statement gives each row's key and content.
template <class Name, class Row>
void read_rows(SQLite::Statement rows, std::map<Name, Row>& into) {
  while (rows.executeStep()) {
    Name key{};
    if constexpr (std::is_same_v<Name, Key>) {
      key = rows.getColumn(0).getInt64();
    } else {
      key = rows.getColumn(0).getString();
    }
    if (!into.contains(key)) Record::parse(rows.getColumn(1).getText()).get_to(into[key]);
  }
}

Key next_key(Database database, const char* table) {
  SQLite::Statement row =
      statement(database, "SELECT seq FROM sqlite_sequence WHERE name = ?", table);
  return row.executeStep() ? row.getColumn(0).getInt64() + 1 : 1;
}

/// Those of the board's trips, and of these orders.
void add_other_lines(Database database, const std::set<std::string>& orders, Board& board) {
  std::set<Key> lacking;
  for (const auto& [key, trip] : board.trips) {
    const auto add = [&](const board::Load& load) {
      for (const board::Cargo& it : load.cargo) {
        if (!board.lines.contains(it.line)) lacking.insert(it.line);
      }
    };
    std::ranges::for_each(trip.earlier, add);
    add(trip.load);
  }
  read_rows(statement(database,
                      R"(SELECT key, content FROM board_lines
                         WHERE key IN (SELECT value FROM json_each(?))
                            OR order_number IN (SELECT value FROM json_each(?)))",
                      record_text(lacking), record_text(orders)),
            board.lines);
}

Board read_board(Database database, const Scope& scope) {
  Board board{.day = scope.day,
              .next_line = next_key(database, "board_lines"),
              .next_trip = next_key(database, "board_trips")};
  SQLite::Statement lists = statement(database, R"(SELECT revision FROM documents
      WHERE kind = 'settings' AND name IN ('fleet', 'rates', 'products') ORDER BY name)");
  while (lists.executeStep()) board.lists += lists.getColumn(0).getString() + ' ';
  read_rows(statement(database, "SELECT key, content FROM board_lanes"), board.lanes);
  read_rows(statement(database,
                      R"(SELECT key, content FROM board_trips
                         WHERE gone_on IS NULL OR gone_on = ? OR key = ?)",
                      scope.day, scope.trip),
            board.trips);
  read_rows(statement(database, "SELECT key, content FROM board_lines WHERE is_open = 1"),
            board.lines);
  add_other_lines(database, scope.orders, board);
  return board;
}

Board read_trip(Database database, Key key) {
  Board board;
  read_rows(statement(database, "SELECT key, content FROM board_trips WHERE key = ?", key),
            board.trips);
  add_other_lines(database, {}, board);
  return board;
}

/// Null removes the row.
void put_row(Database database, const std::string& table, const std::string& key,
             const Record& content) {
  if (content.is_null()) {
    statement(database, fmt::format("DELETE FROM {} WHERE key = ?", table), key).exec();
  } else {
    statement(database, fmt::format("REPLACE INTO {} (key, content) VALUES (?, ?)", table), key,
              record_text(content))
        .exec();
  }
}

std::int64_t log_change(Database database, const Json& note) {
  statement(database,
            "INSERT INTO board_changes (time, note) VALUES (strftime('%Y-%m-%dT%H:%M:%SZ'), ?)",
            text_of(note))
      .exec();
  return database.getLastInsertRowid();
}

/// The rows that a change replaces, as they were and as they are to be. Null stands for none.
class ChangedRows {
 public:
  ChangedRows(const Board& before, Board after) : lines_(before.lines) {
    compare("board_lines", before.lines, after.lines);
    compare("board_trips", before.trips, after.trips);
    // A revision of 0 makes it differ. So a lane's changes are undone in turn, the latest first.
    for (const std::string& lane : std::exchange(lanes_, {})) after.lanes[lane].revision = 0;
    compare("board_lanes", before.lanes, after.lanes);
  }

  [[nodiscard]] bool empty() const { return rows_.empty(); }
  /// The files that an undo would need.
  [[nodiscard]] const std::set<std::string>& files() const { return files_; }
  [[nodiscard]] const std::set<std::string>& lanes() const { return lanes_; }

  void save(Database database, std::int64_t number) {
    Record replaced = Record::array();
    for (Row& row : rows_) {
      if (!row.after.is_null()) row.after["revision"] = number;
      put_row(database, row.table, row.key, row.after);
      replaced.push_back({row.table, row.key, row.after.is_null(), std::move(row.before)});
    }
    statement(database, "INSERT INTO board_replaced VALUES (?, ?)", number, record_text(replaced))
        .exec();
  }

 private:
  struct Row {
    std::string table;
    std::string key;
    Record before;
    Record after;
  };

  template <class Name, class Content>
  void compare(const char* table, const std::map<Name, Content>& before,
               const std::map<Name, Content>& after) {
    for (const auto& [key, content] : before) {
      if (!after.contains(key)) rows_.push_back({table, fmt::to_string(key), noted(key, content)});
    }
    for (const auto& [key, content] : after) {
      const auto old = before.find(key);
      if (old != before.end() && old->second == content) continue;
      rows_.push_back({table, fmt::to_string(key),
                       old == before.end() ? Record() : noted(key, old->second),
                       noted(key, content)});
    }
  }

  Record noted(Key /*key*/, const board::Line& line) {
    lanes_.insert(line.lane);
    files_.insert(line.source);
    return line;
  }
  Record noted(Key /*key*/, const board::Trip& trip) {
    lanes_.insert(trip.lane);
    // An export may have moved its cargo to another lane.
    for (const board::Cargo& it : trip.load.cargo) lanes_.insert(lines_.at(it.line).lane);
    files_.insert(trip.load.file);
    for (const board::Load& load : trip.earlier) files_.insert(load.file);
    return trip;
  }
  Record noted(const std::string& name, const board::Lane& lane) {
    lanes_.insert(name);
    return lane;
  }

  const std::map<Key, board::Line>& lines_;
  std::vector<Row> rows_;
  std::set<std::string> lanes_;
  std::set<std::string> files_;
};

/// A file stays for as long as the last change that names it, or the board, may need it.
void keep_files(Database database, const std::set<std::string>& names, const Files& files,
                std::int64_t number) {
  for (const std::string& name : names) {
    if (const auto file = files.find(name); file != files.end()) {
      SQLite::Statement row =
          statement(database, "INSERT OR IGNORE INTO board_files VALUES (?, ?)", name);
      bind_bytes(row, 2, file->second);
      row.exec();
    }
    statement(database, "REPLACE INTO board_file_uses VALUES (?, ?)", name, number).exec();
  }
}

void drop_old_changes(Database database) {
  SQLite::Statement old =
      statement(database, "DELETE FROM board_changes WHERE time < date('now', ?) RETURNING number",
                fmt::format("-{} days", BoardStore::kDaysKept));
  std::int64_t last = 0;
  while (old.executeStep()) last = std::max(last, old.getColumn(0).getInt64());
  if (last == 0) return;
  statement(database, "DELETE FROM board_replaced WHERE change <= ?", last).exec();
  statement(database, R"(DELETE FROM board_files WHERE name IN (
      SELECT name FROM board_file_uses WHERE change <= ?
        AND NOT EXISTS (SELECT 1 FROM board_lines WHERE source = name)
      EXCEPT SELECT file FROM board_trips
      EXCEPT SELECT value ->> 'file' FROM board_trips, json_each(content, '$.earlier')
             WHERE is_repaired))",
            last)
      .exec();
  statement(database, "DELETE FROM board_file_uses WHERE change <= ?", last).exec();
}

}  // namespace

Board BoardStore::read(const Scope& scope) {
  return store_.with_database([&](Database database) { return read_board(database, scope); });
}

Files BoardStore::files(const std::set<std::string>& names) {
  return store_.with_database([&](Database database) {
    Files found;
    for (const std::string& name : names) {
      SQLite::Statement row =
          statement(database, "SELECT content FROM board_files WHERE name = ?", name);
      if (row.executeStep()) found[name] = row.getColumn(0).getString();
    }
    return found;
  });
}

Board BoardStore::trip_alone(Key key) const {
  return store_.with_database([&](Database database) { return read_trip(database, key); });
}

std::vector<LoggedChange> BoardStore::changes(int most) {
  return store_.with_database([&](Database database) {
    SQLite::Statement rows = statement(
        database,
        "SELECT number, time, note, is_undone FROM board_changes ORDER BY number DESC LIMIT ?",
        most);
    std::vector<LoggedChange> changes;
    while (rows.executeStep())
      changes.push_back({rows.getColumn(0).getInt64(), rows.getColumn(1).getString(),
                         rows.getColumn(2).getString(), rows.getColumn(3).getInt() != 0});
    return changes;
  });
}

std::vector<board::LaneDay> BoardStore::history(Window days) {
  return store_.with_database([&](Database database) {
    SQLite::Statement rows = statement(database, R"(
        SELECT gone_on, lane, count(*), sum(freight), sum(volume), sum(hold), sum(boxes), sum(late)
        FROM board_trips WHERE gone_on BETWEEN ? AND ? GROUP BY gone_on, lane)",
                                       days.ready, days.due);
    std::vector<board::LaneDay> all;
    while (rows.executeStep())
      all.push_back({rows.getColumn(0).getInt(), rows.getColumn(1).getString(),
                     rows.getColumn(2).getInt64(), rows.getColumn(3).getDouble(),
                     rows.getColumn(4).getDouble(), rows.getColumn(5).getDouble(),
                     rows.getColumn(6).getInt64(), rows.getColumn(7).getInt64()});
    return all;
  });
}

std::int64_t BoardStore::change(const Scope& scope, const std::function<Json(Board&)>& edit,
                                const Files& files) {
  return store_.with_database([&](SQLite::Database& database) -> std::int64_t {
    SQLite::Transaction transaction(database, SQLite::TransactionBehavior::IMMEDIATE);
    const Board before = read_board(database, scope);
    Board after = before;
    Json note = edit(after);
    ChangedRows rows(before, std::move(after));
    if (rows.empty()) return 0;
    note["lanes"] = rows.lanes();
    const std::int64_t number = log_change(database, note);
    rows.save(database, number);
    keep_files(database, rows.files(), files, number);
    drop_old_changes(database);
    transaction.commit();
    return number;
  });
}

Board BoardStore::change_trip(Key key, const std::function<void(board::Trip&)>& edit) {
  return store_.with_database([&](SQLite::Database& database) {
    SQLite::Transaction transaction(database, SQLite::TransactionBehavior::IMMEDIATE);
    Board board = read_trip(database, key);
    board::Trip& trip = board.trips[key];
    const board::Trip before = trip;
    edit(trip);
    if (trip == before) return board;
    // It takes a number of the log, so that no two revisions are ever the same.
    trip.revision = log_change(database, Json());
    statement(database, "DELETE FROM board_changes WHERE number = ?", trip.revision).exec();
    put_row(database, "board_trips", std::to_string(key), trip);
    transaction.commit();
    return board;
  });
}

void BoardStore::undo(std::int64_t number) {
  store_.with_database([&](SQLite::Database& database) {
    SQLite::Transaction transaction(database, SQLite::TransactionBehavior::IMMEDIATE);
    SQLite::Statement change =
        statement(database, "DELETE FROM board_replaced WHERE change = ? RETURNING rows", number);
    if (!change.executeStep()) throw board::Conflict(errors::unknown_change(kDaysKept));
    const Record rows = Record::parse(change.getColumn(0).getText());
    change.executeStep();
    for (const Record& row : rows) {
      const auto [table, key, was_removed, before] =
          row.get<std::tuple<std::string, std::string, bool, Record>>();
      SQLite::Statement now = statement(
          database, fmt::format("SELECT content ->> 'revision' FROM {} WHERE key = ?", table), key);
      if ((now.executeStep() ? now.getColumn(0).getInt64() : 0) != (was_removed ? 0 : number))
        throw board::Conflict(errors::change_built_on());
      now.reset();
      put_row(database, table, key, before);
    }
    statement(database, "UPDATE board_changes SET is_undone = 1 WHERE number = ?", number).exec();
    transaction.commit();
  });
}

}  // namespace estiva::server
