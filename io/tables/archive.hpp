#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct zip;

namespace estiva::io {

/// A zip file in memory. Throws InputError, also once what has been unpacked passes the limit,
/// whatever sizes the file claims.
class Archive {
 public:
  /// The bytes must outlive this.
  Archive(std::string_view bytes, std::string source, std::size_t most_bytes);

  /// None if there is no such entry.
  std::optional<std::string> unpack(const std::string& name);

 private:
  [[noreturn]] void refuse_as_damaged(const char* cause) const;

  std::string source_;
  std::size_t most_bytes_;
  std::size_t unpacked_ = 0;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
};

}  // namespace estiva::io
