#include "heuristics/kernel/scans.hpp"

namespace estiva::heuristics {
namespace {

template <class Test>
std::size_t select(const Columns& columns, std::uint32_t* out, Test passes) {
  std::size_t count = 0;
  for (std::uint32_t i = 0; i < columns.size(); ++i) {
    if (passes(columns.region(i), columns.tag(i))) out[count++] = i;
  }
  return count;
}

std::size_t holding(const Columns& columns, const Cells& size, Cell least_tag, std::uint32_t* out) {
  return select(columns, out, [&](const Region& it, Cell tag) {
    return tag >= least_tag && holds({it.extent(kX), it.extent(kY), it.extent(kZ)}, size);
  });
}

std::size_t meeting(const Columns& columns, const Region& region, std::uint32_t* out) {
  return select(columns, out, [&](const Region& it, Cell /*tag*/) {
    return shared_cells(it, region, kX) >= 0 && shared_cells(it, region, kY) >= 0 &&
           shared_cells(it, region, kZ) >= 0;
  });
}

std::size_t concerning(const Columns& columns, const Region& region, int rank, std::uint32_t* out) {
  return select(columns, out, [&](const Region& it, Cell its_rank) {
    if (shared_cells(it, region, kY) <= 0) return false;
    if (shared_cells(it, region, kX) > 0) {
      return shared_cells(it, region, kZ) == 0 ||
             (it.low[kZ] > region.low[kZ] ? its_rank > rank : its_rank < rank);
    }
    return shared_cells(it, region, kZ) > 0 &&
           (it.low[kX] > region.low[kX] ? its_rank > rank : its_rank < rank);
  });
}

std::size_t maximal(const Columns& pieces, const Columns& spaces,
                    std::span<const std::uint32_t> listed, std::uint32_t* out) {
  return select(pieces, out, [&](const Region& it, Cell /*tag*/) {
    const auto is_within = [&](const Region& other) {
      return holds(it.low, other.low) && holds(other.high, it.high);
    };
    for (const std::uint32_t i : listed) {
      if (is_within(spaces.region(i))) return false;
    }
    int containers = 0;  // Itself is one.
    for (std::size_t i = 0; i < pieces.size() && containers < 2; ++i) {
      if (is_within(pieces.region(i))) ++containers;
    }
    return containers < 2;
  });
}

}  // namespace

const Scans& scalar_scans() {
  static constexpr Scans kScans{"scalar", holding, meeting, concerning, maximal};
  return kScans;
}

}  // namespace estiva::heuristics
