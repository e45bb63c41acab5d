#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "core/input_error.hpp"

struct zip;

namespace estiva::io {

using TakePiece = std::function<void(std::string_view)>;

/// A zip file in memory. Throws InputError.
class Archive {
 public:
  /// The bytes must outlive this.
  Archive(std::string_view bytes, std::string source);

  /// Hands over an entry piece by piece. False if there is none of that name, in any letter case
  /// and with either kind of slash.
  bool unpack(const std::string& name, const TakePiece& take);

 private:
  std::string source_;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
  std::map<std::string, std::uint64_t> entries_;
};

/// These two throw InputError.
[[noreturn]] void refuse_damaged_workbook(const std::string& source, const Sentence& cause);
void require_unpacked_within_limit(const std::string& source, std::uint64_t bytes);

}  // namespace estiva::io
