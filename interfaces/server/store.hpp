// What the office keeps: saved loads, its settings, and its answers on how files are read. Each is
// a JSON document in one SQLite file, with any files of its own. Each change is one transaction.
// The day's board is in the same file: see board/board_store.hpp.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace SQLite {
class Database;
}

namespace estiva::server {

struct Document {
  std::string name;
  /// No two savings have the same, even of different documents.
  std::int64_t revision = 0;
  /// In UTC, as 2026-09-14T08:30:00Z.
  std::string saved;
  /// JSON. In a list it is only the document's field `summary`.
  std::string content;
};

/// Their bytes, by their paths.
using Files = std::map<std::string, std::string>;

/// Files that never change. The documents that name a folder share it, and it goes with the last.
struct Folder {
  /// Empty for none.
  std::string name;
  /// It is called only if the store does not have the folder yet.
  std::function<Files()> read;
};

class Store {
 public:
  /// Makes the folder and the file if they are missing. Throws std::runtime_error if the file is
  /// not a store that this version can open.
  explicit Store(const std::filesystem::path& folder);
  ~Store();

  /// That of the stores which it writes.
  static int version();

  /// The latest first. With a name, it has only that one, if there is one.
  std::vector<Document> list(const std::string& kind, const std::string& name = "");
  std::optional<Document> find(const std::string& kind, const std::string& name);
  std::optional<std::string> file(const std::string& folder, const std::string& path);

  /// `seen` is the revision that the caller last had, or 0 for none. These throw HttpError if that
  /// is not the latest, so that nobody's work is replaced unawares.
  Document save(const std::string& kind, const std::string& name, const std::string& content,
                std::int64_t seen, const Folder& folder = {});
  /// It keeps its revision. No other document may have the new name.
  Document rename(const std::string& kind, const std::string& name, const std::string& new_name,
                  std::int64_t seen);
  void remove(const std::string& kind, const std::string& name, std::int64_t seen);

  /// For the board, which has tables of its own. Nothing else uses the database meanwhile.
  template <class Use>
  auto with_database(Use use) {
    const std::scoped_lock lock(mutex_);
    return use(*database_);
  }

 private:
  void require_latest(const std::string& kind, const std::string& name, std::int64_t seen) const;

  std::mutex mutex_;
  std::unique_ptr<SQLite::Database> database_;
};

}  // namespace estiva::server
