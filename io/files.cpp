#include "io/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <random>
#include <system_error>

#include "core/limits.hpp"
#include "core/words/errors/files.hpp"
#include "io/encoding.hpp"

namespace estiva::io {
namespace {

namespace fs = std::filesystem;

class Descriptor {
 public:
  Descriptor(const fs::path& path, int flags)
      : number_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (is_open()) ::close(number_);
  }

  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

std::string reason_of(int error) {
  return std::generic_category().message(error);
}

[[noreturn]] void cannot_read(const fs::path& path, int error) {
  throw InputError(errors::cannot_read(reason_of(error)).at(in_file(path.string())));
}

[[noreturn]] void cannot_write(const fs::path& path, int error) {
  throw OutputError(errors::cannot_write(reason_of(error)).at(in_file(path.string())));
}

void require_within_limit(const fs::path& path, std::uintmax_t bytes) {
  if (bytes <= limits::kFileBytes) return;
  throw InputError(errors::file_too_large(limits::kFileBytes >> 20U).at(in_file(path.string())));
}

bool write_all(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = ::write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

/// The file that a link names is replaced, and the link stays.
fs::path behind_links(fs::path path) {
  constexpr int kMostLinks = 40;
  std::error_code ignored;
  for (int links = 0; links < kMostLinks && fs::is_symlink(path, ignored); ++links) {
    path = path.parent_path() / fs::read_symlink(path, ignored);
  }
  return path;
}

}  // namespace

std::string read_bytes(const fs::path& path) {
  const Descriptor file(path, O_RDONLY);
  if (!file.is_open()) cannot_read(path, errno);
  std::string bytes;
  std::error_code no_size;
  if (const std::uintmax_t size = fs::file_size(path, no_size); !no_size) {
    require_within_limit(path, size);
    bytes.reserve(size);
  }
  std::array<char, 65'536> buffer{};
  while (const ssize_t count = ::read(file.number(), buffer.data(), buffer.size())) {
    if (count < 0 && errno != EINTR) cannot_read(path, errno);
    if (count > 0) bytes.append(buffer.data(), static_cast<std::size_t>(count));
    require_within_limit(path, bytes.size());
  }
  return bytes;
}

std::string read_text(const fs::path& path) {
  return to_utf8(read_bytes(path), path.string());
}

void require_writable(const fs::path& path) {
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (fs::is_directory(status)) cannot_write(path, EISDIR);
  if (fs::exists(status) && ::access(path.c_str(), W_OK) != 0) cannot_write(path, errno);
  if (fs::is_other(status)) return;
  const fs::path folder = behind_links(path).parent_path() / ".";
  if (::access(folder.c_str(), W_OK | X_OK) != 0) cannot_write(path, errno);
}

void replace_file(const fs::path& path, std::string_view content) {
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (fs::is_other(status)) {
    const Descriptor device(path, O_WRONLY);
    if (!device.is_open() || !write_all(device.number(), content)) cannot_write(path, errno);
    return;
  }
  // From a random start, since machines that share a folder may share process numbers too.
  static std::atomic<unsigned> drafts{std::random_device()()};
  const fs::path target = behind_links(path);
  const fs::path draft =
      target.parent_path() / fmt::format(".estiva-{}-{}.tmp", ::getpid(), drafts++);
  fs::remove(draft, ignored);
  const Descriptor file(draft, O_WRONLY | O_CREAT | O_EXCL);
  if (!file.is_open()) cannot_write(path, errno);
  if (fs::exists(status)) fs::permissions(draft, status.permissions(), ignored);
  // Only an older file has anything to lose in a power cut, so only then is the disk waited for.
  if (!write_all(file.number(), content) || (fs::exists(status) && ::fsync(file.number()) != 0) ||
      ::rename(draft.c_str(), target.c_str()) != 0) {
    const int error = errno;
    fs::remove(draft, ignored);
    cannot_write(path, error);
  }
}

void remove_drafts(const fs::path& folder) {
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with(".estiva-") && name.ends_with(".tmp")) fs::remove(entry.path(), ignored);
  }
}

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) cannot_write(path, error.value());
  if (::access(path.c_str(), W_OK | X_OK) != 0) cannot_write(path, errno);
}

void write_standard_output(std::string_view content) {
  if (!write_all(STDOUT_FILENO, content)) cannot_write("standard output", errno);
}

}  // namespace estiva::io
