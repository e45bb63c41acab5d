#include "report/palette.hpp"

#include <fmt/format.h>

#include <array>

namespace estiva::report {
namespace {

struct Look {
  unsigned colour;
  /// An SVG path in a tile of 10 by 10.
  std::string_view hatching;
};

/// The colours of Okabe and Ito, and two of Paul Tol's, both made for colour-blind readers. Light
/// and dark ones take turns, since stops that follow each other lie side by side.
constexpr std::array<Look, kLooks> kAll{{
    {0xE69F00, ""},
    {0x0072B2, "M0 10L10 0M-1 1L1 -1M9 11L11 9"},
    {0xF0E442, "M4 5h2M5 4v2"},
    {0x009E73, "M0 0L10 10M-1 9L1 11M9 -1L11 1"},
    {0xCC79A7, "M0 5h10"},
    {0x332288, "M0 0L10 10M0 10L10 0"},
    {0x56B4E9, "M5 0v10"},
    {0xD55E00, "M0 7L5 3L10 7"},
    {0xBBBBBB, "M3 3h4v4h-4z"},
    {0x882255, "M0 5h10M5 0v10"},
}};

/// Light enough for black figures on it.
std::string tint_of(unsigned colour) {
  const auto channel = [&](unsigned shift) { return (((colour >> shift) & 0xFFU) + 255) / 2; };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(16), channel(8), channel(0));
}

}  // namespace

std::string colour_of(std::size_t look) {
  return fmt::format("#{:06x}", kAll.at(look % kLooks).colour);
}

std::string fill_of(std::size_t look) {
  return fmt::format("url(#look{})", look % kLooks);
}

std::string fill_definitions() {
  std::string patterns;
  for (std::size_t look = 0; look < kLooks; ++look) {
    patterns += fmt::format(
        R"(<pattern id="look{}" width="10" height="10" patternUnits="userSpaceOnUse"><rect width="10" height="10" fill="{}"/><path class="hatching" d="{}"/></pattern>)",
        look, tint_of(kAll.at(look).colour), kAll.at(look).hatching);
  }
  return fmt::format("<svg class=\"definitions\" aria-hidden=\"true\"><defs>{}</defs></svg>\n",
                     patterns);
}

std::string swatch_of(std::size_t look) {
  return fmt::format(
      R"(<svg class="swatch" viewBox="0 0 30 20" aria-hidden="true"><rect width="30" height="20" fill="{}"/></svg>)",
      fill_of(look));
}

}  // namespace estiva::report
