#pragma once

#include <span>
#include <string>
#include <string_view>

namespace estiva::io {

/// The cure for an unknown name: the nearest known one if it is near, else the list of them.
std::string suggestion_for(std::string_view unknown, std::span<const std::string_view> known);

}  // namespace estiva::io
