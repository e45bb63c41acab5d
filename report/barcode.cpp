#include "report/barcode.hpp"

#include <fmt/format.h>
#include <zint.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace estiva::report {
namespace {

using Symbol = std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)>;

/// Null if that kind of code cannot hold the text.
Symbol encoded(int symbology, std::string_view text) {
  Symbol symbol(ZBarcode_Create(), &ZBarcode_Delete);
  if (!symbol) return symbol;
  symbol->symbology = symbology;
  symbol->show_hrt = 0;
  const std::vector<unsigned char> bytes(text.begin(), text.end());
  if (ZBarcode_Encode_and_Buffer_Vector(symbol.get(), bytes.data(), static_cast<int>(bytes.size()),
                                        0) >= ZINT_ERROR)
    symbol.reset();
  return symbol;
}

}  // namespace

std::string barcode_of(std::string_view text) {
  // A module is the narrowest bar, and the sizes of the SVG are in those.
  constexpr double kMillimetresAModule = 0.3;
  constexpr int kQuietZone = 10;
  constexpr int kHeight = 26;
  constexpr int kMostModules = 560;
  // Code 128 has an extension for Latin-1, but many scanners read it as other letters.
  const auto is_plain = [](char byte) { return byte >= ' ' && byte <= '~'; };
  if (text.empty() || std::ssize(text) > kMostModules || !std::ranges::all_of(text, is_plain))
    return "";
  const Symbol symbol = encoded(BARCODE_CODE128, text);
  if (!symbol || symbol->width > kMostModules) return "";
  const float module = symbol->vector->width / static_cast<float>(symbol->width);
  std::string bars;
  for (const zint_vector_rect* bar = symbol->vector->rectangles; bar != nullptr; bar = bar->next)
    bars += fmt::format("M{0:.0f} 0h{1:.0f}v{2}h-{1:.0f}z", bar->x / module, bar->width / module,
                        kHeight);
  const int width = symbol->width + 2 * kQuietZone;
  return fmt::format(
      R"(<svg class="barcode" viewBox="-{} 0 {} {}" width="{:.1f}mm" aria-hidden="true"><path d="{}"/></svg>)",
      kQuietZone, width, kHeight, kMillimetresAModule * width, bars);
}

std::string qr_code_of(std::string_view text) {
  constexpr int kQuietZone = 4;
  const Symbol symbol = encoded(BARCODE_QRCODE, text);
  if (!symbol) return "";
  const float module = symbol->vector->width / static_cast<float>(symbol->width);
  std::string squares;
  for (const zint_vector_rect* it = symbol->vector->rectangles; it != nullptr; it = it->next)
    squares += fmt::format("M{0:.0f} {1:.0f}h{2:.0f}v{3:.0f}h-{2:.0f}z", it->x / module,
                           it->y / module, it->width / module, it->height / module);
  return fmt::format(R"(<svg viewBox="-{0} -{0} {1} {1}" aria-hidden="true"><path d="{2}"/></svg>)",
                     kQuietZone, symbol->width + 2 * kQuietZone, squares);
}

}  // namespace estiva::report
