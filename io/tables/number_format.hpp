// How a workbook shows a number (ECMA-376, 18.8.30 and 18.8.31), as far as that changes its
// meaning.
#pragma once

#include <string>
#include <string_view>

#include "io/tables/sheet.hpp"

namespace estiva::io {

struct NumberFormat {
  bool is_date = false;
  /// A code such as 000042 is padded to so many.
  std::size_t least_digits = 0;
  /// Of length or weight, as in 0.0" t". Empty for none.
  std::string unit;
  /// With a unit: what the number is divided by for show.
  double scale = 1;
};

NumberFormat built_in_format(std::size_t id);
NumberFormat parse_number_format(std::string_view code);

/// The cell for a saved number, as its user sees it.
Cell number_as_shown(const std::string& saved, const NumberFormat& format, bool counts_from_1904);

}  // namespace estiva::io
