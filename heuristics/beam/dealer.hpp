#pragma once

#include <optional>
#include <span>
#include <vector>

#include "heuristics/kernel/columns.hpp"
#include "heuristics/tabu/load.hpp"

namespace estiva::heuristics {

/// Lets the beam choose among shapes, where a load made stop by stop would leave it few boxes to
/// choose from. Each block of a shape is dealt the boxes of the latest stops that LIFO allows
/// there.
class Dealer {
 public:
  /// Where a box's stop starts among those on offer, in loading order: from 0 to 1, by volume.
  using Turn = float;

  struct Turns {
    Turn first = 0;
    Turn last = 0;
  };

  /// What one load has been dealt.
  struct Hand {
    /// Beside the dealer's boxes.
    std::vector<char> is_taken;
    /// Beside the placed blocks.
    std::vector<Turns> turns;
  };

  /// `shapes` gives each kind of the problem its shape. `offer` is in the order of the kinds.
  Dealer(const Problem& problem, const Hold& hold, std::span<const std::size_t> shapes,
         std::span<const Lot> offer);

  /// The offer, with shapes for kinds.
  [[nodiscard]] const std::vector<Lot>& shape_offer() const { return shape_offer_; }
  [[nodiscard]] Hand empty_hand() const { return {std::vector<char>(kinds_.size()), {}}; }

  /// From 0, if the block cannot be dealt its boxes, to 1, if they leave all choice to the rest.
  [[nodiscard]] float appeal(const Hand& hand, const Columns& placed, const Block& block) const;

  /// Before the block joins `placed`. Adds its boxes' kinds to `dealt`, if given.
  void deal(Hand& hand, const Columns& placed, const Block& block,
            std::vector<int>* dealt = nullptr) const;

  /// From a load of shapes, whose blocks are in the order in which they were dealt.
  [[nodiscard]] Load with_stops(const Load& of_shapes) const;

 private:
  [[nodiscard]] static Turns allowed(const Hand& hand, const Columns& placed, const Region& region);
  [[nodiscard]] std::size_t first_from(int shape, Turn turn) const;

  const Problem* problem_;
  Cells hold_;
  std::vector<Lot> shape_offer_;
  /// By shape, and one more: where its boxes start in the two below.
  std::vector<std::size_t> starts_;
  /// A box each, shape by shape, in loading order.
  std::vector<int> kinds_;
  std::vector<Turn> turns_;
};

}  // namespace estiva::heuristics
