#include "io/digest.hpp"

#include <fmt/format.h>

#include <boost/crc.hpp>
#include <cstdint>

namespace estiva::io {

std::string digest_of(std::string_view text) {
  // CRC-64/XZ.
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693U, UINT64_MAX, UINT64_MAX, true, true> crc;
  crc.process_bytes(text.data(), text.size());
  return fmt::format("{:016x}", crc.checksum());
}

}  // namespace estiva::io
