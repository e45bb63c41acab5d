// How stops are told apart: by colour on screen, and by hatching too in the drawings, for paper.
#pragma once

#include <string>
#include <string_view>

namespace estiva::report {

/// Looks repeat after this many.
inline constexpr std::size_t kLooks = 10;

/// "#e69f00".
std::string colour_of(std::size_t look);

/// For an SVG shape's `fill`. The page must have fill_definitions().
std::string fill_of(std::size_t look);
std::string fill_definitions();

/// A small square of that fill.
std::string swatch_of(std::size_t look);

}  // namespace estiva::report
