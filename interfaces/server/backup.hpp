// Copies of the store, page by page, whatever its tables are. Both functions throw InputError for a
// file that is not what it should be, and then change nothing.
#pragma once

#include <filesystem>
#include <optional>

namespace estiva::server {

/// Writes the store of the data folder as it is at one moment, while a server may be saving. An
/// earlier backup of that name is replaced whole or not at all.
void back_up(const std::filesystem::path& data, const std::filesystem::path& file);

/// Makes the backup the store of a data folder that no server is using. Returns where the store
/// that it replaces is kept, if there was one.
std::optional<std::filesystem::path> restore(const std::filesystem::path& file,
                                             const std::filesystem::path& data);

}  // namespace estiva::server
