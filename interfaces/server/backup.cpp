#include "interfaces/server/backup.hpp"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/SQLiteCpp.h>
#include <SQLiteCpp/VariadicBind.h>
#include <fcntl.h>
#include <fmt/chrono.h>
#include <sqlite3.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <thread>

#include "core/words/errors/backups.hpp"
#include "core/words/errors/files.hpp"
#include "interfaces/server/serve.hpp"
#include "interfaces/server/store.hpp"
#include "io/files.hpp"

namespace estiva::server {
namespace {

namespace fs = std::filesystem;

constexpr const char* kStoreName = "estiva.db";

[[noreturn]] void refuse_file(InputProblem problem, const fs::path& file) {
  throw InputError(std::move(problem).at(in_file(file.string())));
}

[[noreturn]] void fail_at(InputProblem problem, const fs::path& file) {
  throw io::OutputError(std::move(problem).at(in_file(file.string())));
}

std::string last_system_error() {
  return std::generic_category().message(errno);
}

void sync_to_disk(const fs::path& path, const fs::path& shown) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  // Some file systems cannot sync a folder.
  const bool is_synced = descriptor >= 0 && (fsync(descriptor) == 0 || errno == EINVAL);
  const std::string why = last_system_error();
  if (descriptor >= 0) close(descriptor);
  if (!is_synced) fail_at(errors::cannot_write(why), shown);
}

/// A store in a hidden folder beside the file that it is to become. The folder ends with this.
class DraftStore {
 public:
  explicit DraftStore(fs::path target) : target_(std::move(target)) {
    std::string name = (target_.parent_path() / ".estiva-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr)
      fail_at(errors::cannot_write(last_system_error()), target_);
    folder_ = name;
  }
  DraftStore(const DraftStore&) = delete;
  DraftStore& operator=(const DraftStore&) = delete;
  ~DraftStore() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
  }

  [[nodiscard]] const fs::path& folder() const { return folder_; }
  [[nodiscard]] const fs::path& target() const { return target_; }
  [[nodiscard]] fs::path file() const { return folder_ / kStoreName; }

  void put_in_place() const {
    sync_to_disk(file(), target_);
    if (std::rename(file().c_str(), target_.c_str()) != 0)
      fail_at(errors::cannot_write(last_system_error()), target_);
    sync_to_disk(target_.parent_path(), target_);
  }

 private:
  fs::path target_;
  fs::path folder_;
};

/// By its header alone, which a damaged store still has, and which needs no lock.
bool has_store_header(const fs::path& file) {
  constexpr std::size_t kApplicationIdAt = 68;
  constexpr std::string_view kMark = "ESTV";
  if (access(file.c_str(), R_OK) != 0) refuse_file(errors::cannot_read(last_system_error()), file);
  if (!fs::is_regular_file(file)) return false;
  std::string header(kApplicationIdAt + kMark.size(), '\0');
  std::ifstream(file, std::ios::binary).read(header.data(), std::ssize(header));
  return header.starts_with("SQLite format 3") && header.ends_with(kMark);
}

/// In one step, since a copy in several starts again after each save. A busy server leaves only
/// short gaps between its saves, which SQLite's own waiting, with its long pauses, can miss.
void copy_pages(SQLite::Database& source, SQLite::Database& copy, const fs::path& shown) {
  constexpr std::chrono::seconds kPatience{60};
  const auto deadline = std::chrono::steady_clock::now() + kPatience;
  SQLite::Backup backup(copy, source);
  while (backup.executeStep() != SQLITE_DONE) {
    if (std::chrono::steady_clock::now() > deadline)
      fail_at(errors::store_busy(kPatience.count()), shown);
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
}

void copy_and_check(const fs::path& file, const DraftStore& draft) {
  if (!has_store_header(file)) refuse_file(errors::not_a_store(), file);
  try {
    // For writing, so that SQLite can take back a save that a kill has left half done.
    SQLite::Database source(file.string(), SQLite::OPEN_READWRITE);
    SQLite::Database copy(draft.file().string(), SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE);
    // Saves wait for the copying, so the disk is waited for only afterwards.
    copy.exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF");
    copy_pages(source, copy, file);
    if (copy.execAndGet("PRAGMA integrity_check(1)").getString() != "ok")
      refuse_file(errors::store_damaged(), file);
  } catch (const SQLite::Exception& error) {
    const int code = error.getErrorCode() & 0xFF;
    if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB) refuse_file(errors::store_damaged(), file);
    if (code == SQLITE_READONLY) refuse_file(errors::cannot_read(error.what()), file);
    fail_at(errors::cannot_write(error.what()), draft.target());
  }
}

int pragma_of(const fs::path& file, const std::string& name) {
  return SQLite::Database(file.string()).execAndGet("PRAGMA " + name).getInt();
}

/// Leaves the draft as a store that this version has opened.
void prepare_restored(const fs::path& file, const DraftStore& draft) {
  const int latest = Store::version();
  copy_and_check(file, draft);
  // SQLite reads the missing end of a last page as zeros, and its check does not see that.
  if (fs::file_size(file) % static_cast<unsigned>(pragma_of(draft.file(), "page_size")) != 0)
    refuse_file(errors::store_damaged(), file);
  if (const int version = pragma_of(draft.file(), "user_version"); version > latest)
    refuse_file(errors::backup_too_new(version, latest), file);
  static_cast<void>(Store(draft.folder()));
}

/// No revision is given out twice, or a tab left open could replace a load that it has never seen.
void continue_numbering(const DraftStore& draft) {
  try {
    const SQLite::Database replaced(draft.target().string(), SQLite::OPEN_READWRITE);
    const SQLite::Database restored(draft.file().string(), SQLite::OPEN_READWRITE);
    SQLite::Statement counters(replaced, "SELECT name, seq FROM sqlite_sequence");
    while (counters.executeStep()) {
      for (const char* text : {"UPDATE sqlite_sequence SET seq = ?2 WHERE name = ?1 AND seq < ?2",
                               "INSERT INTO sqlite_sequence SELECT ?1, ?2 "
                               "WHERE ?1 NOT IN (SELECT name FROM sqlite_sequence)"}) {
        SQLite::Statement change(restored, text);
        SQLite::bind(change, counters.getColumn(0).getString(), counters.getColumn(1).getInt64());
        change.exec();
      }
    }
  } catch (const SQLite::Exception&) {
    return;  // A store that is missing or damaged is the usual reason to restore.
  }
}

/// The server's user is the folder's owner, or in a folder of root's the owner of the old store.
void give_to_server_user(const DraftStore& draft) {
  const fs::path data = draft.target().parent_path();
  struct stat folder{};
  if (stat(data.c_str(), &folder) != 0) fail_at(errors::cannot_write(last_system_error()), data);
  uid_t owner = folder.st_uid;
  if (struct stat old{}; owner == 0 && stat(draft.target().c_str(), &old) == 0) owner = old.st_uid;
  constexpr mode_t kMostRights = 0664;
  std::error_code ignored;
  fs::permissions(draft.file(), static_cast<fs::perms>(folder.st_mode & kMostRights), ignored);
  if (owner == 0) owner = geteuid();
  if (lchown(draft.file().c_str(), owner, folder.st_gid) != 0 && owner != geteuid())
    fail_at(errors::store_of_another_user(), data);
}

/// The store keeps its own name too, so that the folder is never without one.
std::optional<fs::path> keep_replaced(const fs::path& store) {
  const std::string stem = fmt::format("{}/replaced-{:%Y%m%d-%H%M%S}", store.parent_path().string(),
                                       fmt::localtime(std::time(nullptr)));
  std::string kept = stem + ".db";
  for (int count = 2; fs::exists(kept); ++count) kept = fmt::format("{}-{}.db", stem, count);
  const bool exists = fs::exists(store);
  if (exists && link(store.c_str(), kept.c_str()) != 0) fs::copy_file(store, kept);
  // SQLite would play these into the new store.
  for (const char* ending : {"-journal", "-wal", "-shm"}) {
    if (fs::exists(store.string() + ending)) fs::rename(store.string() + ending, kept + ending);
  }
  return exists ? std::optional<fs::path>(kept) : std::nullopt;
}

void require_other_file(const fs::path& file, const fs::path& store) {
  if (std::error_code missing; fs::equivalent(file, store, missing))
    refuse_file(errors::is_the_store(), file);
}

}  // namespace

void back_up(const fs::path& data, const fs::path& file) {
  const fs::path store = data / kStoreName;
  if (access(store.c_str(), F_OK) != 0 && errno != EACCES) refuse_file(errors::no_store(), data);
  require_other_file(file, store);
  io::require_writable(file);
  if (fs::exists(file) && !has_store_header(file) &&
      !(fs::is_regular_file(file) && fs::is_empty(file)))
    refuse_file(errors::not_an_earlier_backup(), file);
  const DraftStore draft(fs::weakly_canonical(fs::absolute(file)));
  copy_and_check(store, draft);
  // It has all the office's loads, and has left the folder that kept others out.
  std::error_code ignored;
  fs::permissions(draft.file(),
                  fs::exists(file) ? fs::status(file).permissions()
                                   : fs::perms::owner_read | fs::perms::owner_write,
                  ignored);
  draft.put_in_place();
}

std::optional<fs::path> restore(const fs::path& file, const fs::path& data) {
  const fs::path store = data / kStoreName;
  require_other_file(file, store);
  if (!has_store_header(file)) refuse_file(errors::not_a_store(), file);
  if (!lock_folder(data)) fail_at(errors::server_is_running(), data);
  const DraftStore draft(store);
  prepare_restored(file, draft);
  continue_numbering(draft);
  give_to_server_user(draft);
  std::optional<fs::path> kept = keep_replaced(store);
  draft.put_in_place();
  return kept;
}

}  // namespace estiva::server
