#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace estiva::usecases {

/// The files that a run has read, so that no output replaces one of them.
class InputFiles {
 public:
  /// `role` is what a message calls the file, such as "fleet".
  void add(std::string path, std::string role) {
    inputs_.emplace_back(std::move(path), std::move(role));
  }

  /// Throws InputError, naming the flag, if `output` is one of them.
  void require_not_among(const std::filesystem::path& output, std::string_view flag) const;

  /// The same, and throws io::OutputError now if writing it is bound to fail after the search.
  void require_safe_to_write(const std::filesystem::path& output, std::string_view flag) const;

 private:
  std::vector<std::pair<std::string, std::string>> inputs_;
};

}  // namespace estiva::usecases
