// What a loading rule can tell the load state. A rule derives from Rule, defines
// `static bool is_used(const Problem&)` and the functions below that it needs, and is listed in
// all_rules.hpp. A rule that a shipment does not use is never called.
#pragma once

#include <optional>
#include <type_traits>

#include "heuristics/rules/placed_blocks.hpp"

namespace estiva::heuristics {

/// Why a block may not go at a place. It tells the kernel where to try next.
struct Refusal {
  /// What more cargo could do about it.
  enum class Cure : std::uint8_t { none, neighbour, counterweight };

  /// The block must keep off this region, seen from above. None where the trouble is the balance
  /// of the whole load, which a place further along the hold may suit better.
  std::optional<Region> keep_off;
  Cure cure = Cure::none;
};

/// The refusals that a method overlooks, since it expects later blocks to cure them. It must then
/// ask whether the finished load is complete.
struct Leniency {
  bool open_sides = false;
  bool imbalance = false;

  [[nodiscard]] bool overlooks(const Refusal& refusal) const {
    return refusal.cure == Refusal::Cure::neighbour
               ? open_sides
               : refusal.cure != Refusal::Cure::none && imbalance;
  }
};

/// These defaults allow everything.
struct Rule {
  /// The answer of a rule that never says no. Its type lets the load state skip the question.
  using Yes = std::true_type;

  // Questions about kinds of boxes, whatever is aboard.

  /// Whether this truck may carry such a box at all. Size and weight are tested elsewhere.
  static Yes takes(const Hold& /*hold*/, const Kind& /*kind*/) { return {}; }
  static Yes may_rest_on(const Kind& /*upper*/, const Kind& /*lower*/) { return {}; }
  static Yes may_rest_on_obstacle(const Kind& /*kind*/) { return {}; }
  /// Whether `outer` may lie anywhere above `inner`, or between it and the door. It is asked only
  /// where `outer` has the higher rank.
  static Yes may_block(const Kind& /*outer*/, const Kind& /*inner*/) { return {}; }
  /// The area that a box with this base must have under it, off the floor.
  static Area support_needed(const Problem& /*problem*/, const Kind& /*kind*/, Area /*base*/) {
    return 0;
  }
  /// How many such boxes, up to `wanted`, may stand on one another.
  static int tallest_pile(const Kind& /*kind*/, int wanted) { return wanted; }

  // Questions about the load so far.

  /// How many more such boxes, up to `wanted`, the truck may take, wherever they go.
  static int allowance(const PlacedBlocks& /*placed*/, const Kind& /*kind*/, int wanted) {
    return wanted;
  }
  /// Judges a place that has passed all the questions above.
  static std::optional<Refusal> check(PlacedBlocks& /*placed*/, const Block& /*block*/) {
    return std::nullopt;
  }
  /// Whether the truck may leave as it is.
  static bool is_complete(const PlacedBlocks& /*placed*/) { return true; }
  /// How far the load is from that, as a share of the hold. It only guides a search.
  static double shortfall(const PlacedBlocks& /*placed*/) { return 0; }

  // A rule that keeps figures of its own follows the load with these two.

  /// Called just before the block joins `placed`.
  static void add(PlacedBlocks& /*placed*/, const Block& /*block*/) {}
  /// Goes back to the moment when there were so many blocks.
  static void truncate(std::size_t /*blocks*/) {}
};

}  // namespace estiva::heuristics
