#pragma once

#include <string>
#include <string_view>

namespace estiva::report {

/// Code 128 as SVG, at the size to print it, with its quiet zones. Empty for a text that is not
/// plain ASCII, or whose bars would be wider than a page.
std::string barcode_of(std::string_view text);

/// A QR code as SVG, with its quiet zone. Empty for a text that is too long for one.
std::string qr_code_of(std::string_view text);

}  // namespace estiva::report
