// Built once for each reader, which ESTIVA_READER names.
#include <algorithm>
#include <cstdint>

#include "tests/fuzz/readers.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using estiva::fuzz::Reader;
  static const Reader reader =
      *std::ranges::find(estiva::fuzz::readers(), ESTIVA_READER, &Reader::name);
  estiva::fuzz::drive(reader, {reinterpret_cast<const char*>(bytes), size});
  return 0;
}
