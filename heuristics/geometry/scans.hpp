// The kernel's tests against every free space or every placed block. There is one set for each
// instruction set, and all give the same answers in the same order.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "heuristics/geometry/columns.hpp"

namespace estiva::heuristics {

/// The walls and blocks around a free space.
struct Surroundings {
  /// By axis, those before the space and those after it.
  std::array<std::array<std::vector<Region>, 2>, 3> sides;
  /// A gap of up to this share of a block's own extent counts as contact.
  float tolerance = 0;
};

/// Each test writes the positions that pass, ascending, to `out`, and returns how many there are.
struct Scans {
  std::string_view name;

  /// Regions that hold `size` and whose tag is `least_tag` or more.
  std::size_t (*holding)(const Columns&, const Cells& size, Cell least_tag, std::uint32_t* out);

  /// Regions that overlap or touch `region`.
  std::size_t (*meeting)(const Columns&, const Region& region, std::uint32_t* out);

  /// Blocks, tagged by rank, that concern a box of `rank` somewhere in the empty `region`: they
  /// touch its floor or its ceiling, or one of the two would be in the other's way out.
  std::size_t (*concerning)(const Columns&, const Region& region, int rank, std::uint32_t* out);

  /// Pieces that lie within no other piece, and within none of the `listed` of `spaces`.
  std::size_t (*maximal)(const Columns& pieces, const Columns& spaces,
                         std::span<const std::uint32_t> listed, std::uint32_t* out);

  /// Of the regions whose tag is above zero, those with the lowest note.
  std::size_t (*lowest_noted)(const Columns&, std::uint32_t* out);

  /// Unlike the others: writes, for each lane's region, the share of its surface that is in
  /// contact.
  void (*covered)(const Columns::Chunk& regions, const Surroundings& around, float* out);
};

const Scans& scalar_scans();

/// Those that this processor can run, fastest first. The last is scalar_scans().
std::span<const Scans* const> available_scans();

/// Where a scan writes.
class Hits {
 public:
  template <class Scan, class... Arguments>
  std::span<const std::uint32_t> of(Scan scan, const Columns& columns,
                                    const Arguments&... arguments) {
    // Vector stores may run a whole chunk past the last hit.
    const std::size_t room = columns.size() + 2 * Columns::kLanes;
    if (positions_.size() < room) positions_.resize(2 * room);
    return {positions_.data(), scan(columns, arguments..., positions_.data())};
  }

 private:
  std::vector<std::uint32_t> positions_;
};

}  // namespace estiva::heuristics
