#pragma once

#include <string>
#include <vector>

#include "core/shipment.hpp"
#include "core/words/locale.hpp"

namespace estiva::report {

/// What a loader must mind about a box, wherever it lies: a few words for each rule, as plain text.
std::vector<std::string> handling_words(const Box& box, const Locale& locale);

}  // namespace estiva::report
