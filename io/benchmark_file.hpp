// The public benchmark files of the OR-Library (thpack) and of Martello, Pisinger and Vigo.
#pragma once

#include "io/tables/order.hpp"

namespace estiva::io {

/// By content: such a file starts with a digit, and JSON cannot be a shipment if it does.
bool is_benchmark_file(std::string_view text);

/// Each case is named by its number, and has the benchmark's own rules. Throws InputError only if
/// the text is in neither format.
std::vector<Order> parse_benchmark_file(std::string_view text, const std::string& source);

}  // namespace estiva::io
