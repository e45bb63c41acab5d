// What the office keeps: saved loads, its settings, and its answers on how files are read. Each is
// a JSON document in one SQLite file, and each change is one transaction.
#pragma once

#include <cstdint>
#include <filesystem>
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

class Store {
 public:
  /// Makes the folder and the file if they are missing. Throws std::runtime_error if the file is
  /// not a store that this version can open.
  explicit Store(const std::filesystem::path& folder);
  ~Store();

  /// The latest first.
  std::vector<Document> list(const std::string& kind);
  std::optional<Document> find(const std::string& kind, const std::string& name);

  /// `seen` is the revision that the caller last had, or 0 for none. Both throw HttpError if that
  /// is not the latest, so that nobody's work is replaced unawares.
  Document save(const std::string& kind, const std::string& name, const std::string& content,
                std::int64_t seen);
  void remove(const std::string& kind, const std::string& name, std::int64_t seen);

 private:
  void require_latest(const std::string& kind, const std::string& name, std::int64_t seen) const;

  std::mutex mutex_;
  std::unique_ptr<SQLite::Database> database_;
};

}  // namespace estiva::server
