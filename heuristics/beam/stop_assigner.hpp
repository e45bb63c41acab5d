#pragma once

#include <optional>
#include <span>
#include <vector>

#include "heuristics/geometry/columns.hpp"
#include "heuristics/model/load.hpp"

namespace estiva::heuristics {

/// For loading by shape. The beam places blocks of a shape, and this gives each block real boxes of
/// that shape, from the last stops that LIFO allows at its place.
class StopAssigner {
 public:
  /// A stop's position in the loading order: the share of the offered volume that is loaded before
  /// it, from 0 to 1.
  using Position = float;

  struct Positions {
    Position first = 0;
    Position last = 0;
  };

  /// The boxes that one load has been given so far.
  struct Assignment {
    /// For each box on offer.
    std::vector<char> is_taken;
    /// For each placed block, the positions of its first and last box.
    std::vector<Positions> positions;
  };

  /// `shapes` has the shape of each kind.
  StopAssigner(const Problem& problem, const Hold& hold, std::span<const std::size_t> shapes,
               std::span<const Lot> offer);

  /// The offer as lots of shapes.
  [[nodiscard]] const std::vector<Lot>& shape_offer() const { return shape_offer_; }
  [[nodiscard]] Assignment empty_assignment() const {
    return {std::vector<char>(kinds_.size()), {}};
  }

  /// A factor for the block's score. It is 0 if no boxes are left that may go there, and 1 if the
  /// block takes the very next ones.
  [[nodiscard]] float suitability(const Assignment& assignment, const Columns& placed,
                                  const Block& block) const;

  /// Gives the block its boxes, before it joins `placed`. Their kinds are added to `assigned`, if
  /// given.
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
  /// Where each shape's boxes start in the two lists below, and where the last one's end.
  std::vector<std::size_t> starts_;
  /// The kind and position of each box, shape by shape and then in loading order.
  std::vector<int> kinds_;
  std::vector<Position> positions_;
};

}  // namespace estiva::heuristics
