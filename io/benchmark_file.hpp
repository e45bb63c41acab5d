// The public benchmark files of the OR-Library (thpack) and of Martello, Pisinger and Vigo.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/shipment.hpp"

namespace estiva::io {

struct BenchmarkCase {
  /// As the file numbers it.
  std::int64_t number = 0;
  /// With the benchmark's own rules. None if the case is malformed.
  std::optional<Shipment> shipment;
  /// For a malformed case: the file, the line and the cause.
  std::string error;
};

/// By content: such a file starts with a digit, and JSON cannot be a shipment if it does.
bool is_benchmark_file(std::string_view text);

/// Throws InputError only if the text is in neither format.
std::vector<BenchmarkCase> parse_benchmark_file(std::string_view text, const std::string& source);

}  // namespace estiva::io
