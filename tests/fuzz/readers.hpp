// Each reader as a fuzzer drives it. One may throw InputError; anything else that it throws, and
// any shipment that it accepts but that does not read back as JSON, is a bug.
#pragma once

#include <span>
#include <string_view>

namespace estiva::fuzz {

struct Reader {
  std::string_view name;
  void (*read)(std::string_view bytes);
};

std::span<const Reader> readers();

/// Swallows InputError alone.
void drive(const Reader& reader, std::string_view bytes);

}  // namespace estiva::fuzz
