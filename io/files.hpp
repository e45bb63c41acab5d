// Reading and writing whole files.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/input_error.hpp"

namespace estiva::io {

/// A file that cannot be written. The message names it and gives the system's reason.
class OutputError : public WordedError {
 public:
  using WordedError::WordedError;
};

/// Throws InputError.
std::string read_bytes(const std::filesystem::path& path);

/// The file's text in UTF-8, with no byte-order mark. UTF-16 is converted. Throws InputError.
std::string read_text(const std::filesystem::path& path);

/// Throws OutputError now if replace_file() is bound to fail, so that no search is wasted.
void require_writable(const std::filesystem::path& path);

/// Replaces the file whole or not at all. A device or a pipe is written to directly.
void replace_file(const std::filesystem::path& path, std::string_view content);

/// Removes what replace_file() had half written in the folder when a run was killed.
void remove_drafts(const std::filesystem::path& folder);

/// With any folders above it.
void make_folder(const std::filesystem::path& path);

void write_standard_output(std::string_view content);

}  // namespace estiva::io
