#pragma once

#include <optional>
#include <span>
#include <vector>

#include "heuristics/geometry/columns.hpp"
#include "heuristics/model/load.hpp"

namespace estiva::heuristics {

/// Lets the beam choose among shapes, where a load made stop by stop would leave it few boxes to
/// choose from. Each block of a shape is dealt the boxes of the latest stops that LIFO allows
/// there.
class StopAssigner {
 public:
  /// Where a box's stop starts among those on offer, in loading order: from 0 to 1, by volume.
  using Position = float;

  struct Positions {
    Position first = 0;
    Position last = 0;
  };

  /// What one load has been dealt.
  struct Assignment {
    /// Beside the assigner's boxes.
    std::vector<char> is_taken;
    /// Beside the placed blocks.
    std::vector<Positions> positions;
  };

  /// `shapes` gives each kind of the problem its shape. `offer` is in the order of the kinds.
  StopAssigner(const Problem& problem, const Hold& hold, std::span<const std::size_t> shapes,
               std::span<const Lot> offer);

  /// The offer, with shapes for kinds.
  [[nodiscard]] const std::vector<Lot>& shape_offer() const { return shape_offer_; }
  [[nodiscard]] Assignment empty_assignment() const {
    return {std::vector<char>(kinds_.size()), {}};
  }

  /// From 0, if the block cannot be dealt its boxes, to 1, if they leave all choice to the rest.
  [[nodiscard]] float suitability(const Assignment& assignment, const Columns& placed,
                                  const Block& block) const;

  /// Before the block joins `placed`. Adds its boxes' kinds to `dealt`, if given.
  void assign(Assignment& assignment, const Columns& placed, const Block& block,
              std::vector<int>* assigned = nullptr) const;

  /// Turns the blocks of shapes, in the order of placing, into single boxes with their stops. The
  /// last stop's come first.
  [[nodiscard]] std::vector<Block> with_stops(std::span<const Block> of_shapes) const;

 private:
  [[nodiscard]] static Positions allowed(const Assignment& assignment, const Columns& placed,
                                         const Region& region);
  [[nodiscard]] std::size_t first_from(int shape, Position position) const;

  const Problem* problem_;
  Cells hold_;
  std::vector<Lot> shape_offer_;
  /// By shape, and one more: where its boxes start in the two below.
  std::vector<std::size_t> starts_;
  /// A box each, shape by shape, in loading order.
  std::vector<int> kinds_;
  std::vector<Position> positions_;
};

}  // namespace estiva::heuristics
