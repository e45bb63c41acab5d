#include "heuristics/geometry/scans.hpp"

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

std::size_t lowest_noted(const Columns& columns, std::uint32_t* out) {
  std::size_t count = 0;
  Cell lowest = INT32_MAX;
  for (std::uint32_t i = 0; i < columns.size(); ++i) {
    if (columns.tag(i) <= 0 || columns.note(i) > lowest) continue;
    if (columns.note(i) < lowest) count = 0;
    lowest = columns.note(i);
    out[count++] = i;
  }
  return count;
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

float contact_along(std::size_t axis, const Region& it, const Surroundings& around) {
  const float tolerance = around.tolerance * static_cast<float>(it.extent(axis));
  float contact = 0;
  for (const bool after : {false, true}) {
    for (const Region& other : around.sides[axis][after ? 1 : 0]) {
      const Cell gap = after ? other.low[axis] - it.high[axis] : it.low[axis] - other.high[axis];
      if (static_cast<float>(gap) > tolerance) continue;
      const auto shared = [&](std::size_t along) {
        return static_cast<float>(std::max(0, shared_cells(it, other, along)));
      };
      contact += shared((axis + 1) % 3) * shared((axis + 2) % 3);
    }
  }
  return contact;
}

void covered(const Columns::Chunk& regions, const Surroundings& around, float* out) {
  for (std::size_t lane = 0; lane < Columns::kLanes; ++lane) {
    Region it;
    for (const std::size_t axis : kAxes) {
      it.low[axis] = regions.low[axis][lane];
      it.high[axis] = regions.high[axis][lane];
    }
    const auto side = [&](std::size_t axis) { return static_cast<float>(it.extent(axis)); };
    const float half = side(kX) * side(kY) + side(kY) * side(kZ) + side(kZ) * side(kX);
    out[lane] = (contact_along(kX, it, around) + contact_along(kY, it, around) +
                 contact_along(kZ, it, around)) /
                std::max(1.0F, half + half);
  }
}

}  // namespace

const Scans& scalar_scans() {
  static constexpr Scans kScans{"scalar", holding,      meeting, concerning,
                                maximal,  lowest_noted, covered};
  return kScans;
}

}  // namespace estiva::heuristics
