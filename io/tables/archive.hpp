#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "core/input_error.hpp"

namespace estiva::io {

using TakePiece = std::function<void(std::string_view)>;
/// Hands over a part piece by piece. False if there is none of that name.
using PartSource = std::function<bool(const std::string& name, const TakePiece&)>;

/// The entries of a zip file, by their names in any letter case and with either kind of slash. The
/// arguments must outlive the result. Both throw InputError.
PartSource entries_of_zip(std::string_view bytes, const std::string& source);

/// These two throw InputError.
[[noreturn]] void refuse_damaged_workbook(const std::string& source, const Sentence& cause);
void require_unpacked_within_limit(const std::string& source, std::uint64_t bytes);

}  // namespace estiva::io
