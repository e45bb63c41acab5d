#include "interfaces/server/store.hpp"

#include <fmt/format.h>

#include <array>

#include "core/words/errors/server.hpp"
#include "interfaces/server/http/message.hpp"
#include "interfaces/server/limits.hpp"
#include "interfaces/server/sql.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"

namespace estiva::server {
namespace {

/// "ESTV", which marks the file as ours.
constexpr int kApplicationId = 0x45535456;

/// Step n takes a store of version n to the next. A released step never changes.
constexpr auto kMigrations = std::to_array<const char*>({
    R"(CREATE TABLE documents (
         revision INTEGER PRIMARY KEY AUTOINCREMENT,
         kind TEXT NOT NULL,
         name TEXT NOT NULL,
         saved TEXT NOT NULL,
         summary TEXT NOT NULL,
         content TEXT NOT NULL,
         UNIQUE (kind, name)))",
    R"(ALTER TABLE documents ADD COLUMN folder TEXT;
       CREATE INDEX documents_by_folder ON documents (folder);
       CREATE TABLE files (
         folder TEXT NOT NULL,
         path TEXT NOT NULL,
         content BLOB NOT NULL,
         PRIMARY KEY (folder, path)))",
    // The board. Each `content` is a record of board/records.hpp, in which a state of 3 is "gone".
    R"(CREATE TABLE board_lines (
         key INTEGER PRIMARY KEY AUTOINCREMENT,
         order_number TEXT AS (content ->> 'order') STORED,
         is_open INTEGER AS (content ->> 'ordered' > content ->> 'gone') STORED,
         source TEXT AS (content ->> 'source') STORED,
         content TEXT NOT NULL);
       CREATE INDEX lines_by_order ON board_lines (order_number);
       CREATE INDEX lines_by_source ON board_lines (source);
       CREATE INDEX open_lines ON board_lines (is_open);
       CREATE TABLE board_trips (
         key INTEGER PRIMARY KEY AUTOINCREMENT,
         gone_on INTEGER AS (iif(content ->> 'state' = 3, content ->> 'day', NULL)) STORED,
         lane TEXT AS (content ->> 'lane') STORED,
         freight REAL AS (content ->> '$.load.freight') STORED,
         hold REAL AS (content ->> '$.load.hold') STORED,
         volume REAL AS (content ->> '$.departure.volume') STORED,
         boxes INTEGER AS (content ->> '$.departure.boxes') STORED,
         late INTEGER AS (content ->> '$.departure.late') STORED,
         file TEXT AS (content ->> '$.load.file') STORED,
         is_repaired INTEGER AS (json_array_length(content, '$.earlier') > 0) STORED,
         content TEXT NOT NULL);
       CREATE INDEX trips_by_day ON board_trips (gone_on, lane);
       CREATE TABLE board_lanes (key TEXT PRIMARY KEY, content TEXT NOT NULL);
       CREATE TABLE board_files (name TEXT PRIMARY KEY, content BLOB NOT NULL);
       CREATE TABLE board_file_uses (name TEXT PRIMARY KEY, change INTEGER NOT NULL);
       CREATE TABLE board_changes (
         number INTEGER PRIMARY KEY AUTOINCREMENT,
         time TEXT NOT NULL,
         note TEXT NOT NULL,
         is_undone INTEGER NOT NULL DEFAULT 0);
       CREATE TABLE board_replaced (change INTEGER PRIMARY KEY, rows TEXT NOT NULL))",
});

void migrate(SQLite::Database& database) {
  SQLite::Transaction transaction(database);
  const int version = database.execAndGet("PRAGMA user_version").getInt();
  const bool is_new = database.execAndGet("SELECT count(*) FROM sqlite_master").getInt() == 0;
  if (version < 0 ||
      (!is_new && database.execAndGet("PRAGMA application_id").getInt() != kApplicationId))
    throw SQLite::Exception("it is another program's database");
  if (version > std::ssize(kMigrations))
    throw SQLite::Exception(
        fmt::format("it has version {}, from a later Estiva. This one reads up to version {}",
                    version, kMigrations.size()));
  if (version == std::ssize(kMigrations)) return;
  for (auto step = static_cast<std::size_t>(version); step < kMigrations.size(); ++step)
    database.exec(kMigrations.at(step));
  database.exec(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", kApplicationId,
                            kMigrations.size()));
  transaction.commit();
}

Document document_in(const SQLite::Statement& row) {
  return {row.getColumn(0).getString(), row.getColumn(1).getInt64(), row.getColumn(2).getString(),
          row.getColumn(3).getString()};
}

void require_json_object(const SQLite::Database& database, const std::string& content) {
  SQLite::Statement test =
      statement(database, "SELECT CASE WHEN json_valid(?1) THEN json_type(?1) END", content);
  // SQLite stops reading at a zero byte, and takes any bytes for text.
  if (content.find('\0') != std::string::npos || !io::is_utf8(content) || !test.executeStep() ||
      test.getColumn(0).getString() != "object")
    throw InputError(errors::body_not_an_object().at(at_field("body")));
}

void add_folder(const SQLite::Database& database, const Folder& folder) {
  if (folder.name.empty() ||
      statement(database, "SELECT 1 FROM files WHERE folder = ?", folder.name).executeStep())
    return;
  for (const auto& [path, bytes] : folder.read()) {
    SQLite::Statement row =
        statement(database, "INSERT INTO files VALUES (?, ?, ?)", folder.name, path);
    bind_bytes(row, 3, bytes);
    row.exec();
  }
}

/// Empty if it has none.
std::string folder_of(const SQLite::Database& database, const std::string& kind,
                      const std::string& name) {
  SQLite::Statement row =
      statement(database, "SELECT folder FROM documents WHERE kind = ? AND name = ?", kind, name);
  return row.executeStep() ? row.getColumn(0).getString() : "";
}

void drop_unless_used(const SQLite::Database& database, const std::string& folder) {
  statement(database, R"(DELETE FROM files WHERE folder = ?1
                         AND NOT EXISTS (SELECT 1 FROM documents WHERE folder = ?1))",
            folder)
      .exec();
}

/// Of a change that returns the one row that it made.
Document changed_by(SQLite::Statement change) {
  change.executeStep();
  Document changed = document_in(change);
  change.executeStep();
  return changed;
}

}  // namespace

Store::Store(const std::filesystem::path& folder) {
  // A backup holds the file for a moment.
  constexpr int kPatienceMilliseconds = 10'000;
  io::make_folder(folder);
  const std::string path = (folder / "estiva.db").string();
  try {
    database_ = std::make_unique<SQLite::Database>(
        path, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE, kPatienceMilliseconds);
    database_->exec("PRAGMA synchronous = EXTRA");
    migrate(*database_);
  } catch (const SQLite::Exception& error) {
    throw std::runtime_error(fmt::format("{}: cannot be opened: {}.", path, error.what()));
  }
}

Store::~Store() = default;

int Store::version() {
  return std::ssize(kMigrations);
}

std::vector<Document> Store::list(const std::string& kind, const std::string& name) {
  const std::scoped_lock lock(mutex_);
  SQLite::Statement rows = statement(*database_,
                                     R"(SELECT name, revision, saved, summary FROM documents
         WHERE kind = ?1 AND ?2 IN ('', name) ORDER BY revision DESC)",
                                     kind, name);
  std::vector<Document> documents;
  while (rows.executeStep()) documents.push_back(document_in(rows));
  return documents;
}

std::optional<Document> Store::find(const std::string& kind, const std::string& name) {
  const std::scoped_lock lock(mutex_);
  SQLite::Statement row =
      statement(*database_,
                "SELECT name, revision, saved, content FROM documents WHERE kind = ? AND name = ?",
                kind, name);
  return row.executeStep() ? std::optional(document_in(row)) : std::nullopt;
}

std::optional<std::string> Store::file(const std::string& folder, const std::string& path) {
  const std::scoped_lock lock(mutex_);
  SQLite::Statement row = statement(
      *database_, "SELECT content FROM files WHERE folder = ? AND path = ?", folder, path);
  return row.executeStep() ? std::optional(row.getColumn(0).getString()) : std::nullopt;
}

void Store::require_latest(const std::string& kind, const std::string& name,
                           std::int64_t seen) const {
  SQLite::Statement row = statement(
      *database_, "SELECT revision, saved FROM documents WHERE kind = ? AND name = ?", kind, name);
  if (!row.executeStep()) {
    if (seen == 0) return;
    throw HttpError(409, errors::document_deleted(name).at(at_field("revision")));
  }
  if (const std::int64_t latest = row.getColumn(0).getInt64(); latest != seen)
    throw HttpError(409, errors::document_changed(name, row.getColumn(1).getString(), latest)
                             .at(at_field("revision")));
}

Document Store::save(const std::string& kind, const std::string& name, const std::string& content,
                     std::int64_t seen, const Folder& folder) {
  const std::scoped_lock lock(mutex_);
  require_json_object(*database_, content);
  SQLite::Transaction transaction(*database_, SQLite::TransactionBehavior::IMMEDIATE);
  require_latest(kind, name, seen);
  if (SQLite::Statement count =
          statement(*database_, "SELECT count(*) FROM documents WHERE kind = ?", kind);
      seen == 0 && count.executeStep() &&
      std::cmp_greater_equal(count.getColumn(0).getInt64(), Limits::kDocuments))
    throw HttpError(413, errors::too_many_documents(Limits::kDocuments).at(at_field(kind)));
  add_folder(*database_, folder);
  const std::string earlier_folder = folder_of(*database_, kind, name);
  Document saved = changed_by(statement(*database_, R"(
      REPLACE INTO documents (kind, name, saved, summary, content, folder)
      VALUES (?1, ?2, strftime('%Y-%m-%dT%H:%M:%SZ'), coalesce(?3 -> '$.summary', 'null'), ?3,
              nullif(?4, ''))
      RETURNING name, revision, saved, summary)",
                                        kind, name, content, folder.name));
  drop_unless_used(*database_, earlier_folder);
  transaction.commit();
  return saved;
}

Document Store::rename(const std::string& kind, const std::string& name,
                       const std::string& new_name, std::int64_t seen) {
  const std::scoped_lock lock(mutex_);
  SQLite::Transaction transaction(*database_, SQLite::TransactionBehavior::IMMEDIATE);
  require_latest(kind, name, seen);
  if (seen == 0) throw HttpError(404, errors::unknown_document(name).at(at_field(kind)));
  if (new_name != name) require_latest(kind, new_name, 0);
  Document renamed = changed_by(statement(*database_, R"(
      UPDATE documents SET name = ? WHERE revision = ? RETURNING name, revision, saved, summary)",
                                          new_name, seen));
  transaction.commit();
  return renamed;
}

void Store::remove(const std::string& kind, const std::string& name, std::int64_t seen) {
  const std::scoped_lock lock(mutex_);
  SQLite::Transaction transaction(*database_, SQLite::TransactionBehavior::IMMEDIATE);
  require_latest(kind, name, seen);
  const std::string folder = folder_of(*database_, kind, name);
  statement(*database_, "DELETE FROM documents WHERE kind = ? AND name = ?", kind, name).exec();
  drop_unless_used(*database_, folder);
  transaction.commit();
}

}  // namespace estiva::server
