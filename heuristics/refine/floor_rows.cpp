// Ablation: without floor rows, 12 pallet orders have 11 hazards for 3.
#include "heuristics/refine/floor_rows.hpp"

#include <algorithm>

#include "heuristics/fleet/reloading.hpp"
#include "heuristics/rules/shift.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

struct RowPattern {
  /// The first so many boxes stand in narrow rows, which moves the weight towards the door.
  std::size_t spread = 0;
  std::size_t boxes_a_narrow_row = 1;
  /// Whether the boxes of the narrow rows lie lengthwise, and those of the full rows.
  std::array<bool, 2> lengthwise{};
};

/// Of the box's lowest ways to stand, the longest along the hold or the shortest.
Cells size_in_row(const Kind& kind, const Hold& hold, bool lengthwise) {
  return std::ranges::min(kind.orientations, {},
                          [&](const Orientation& way) {
                            return std::tuple(!holds(hold.size, way.size), way.size[kZ],
                                              lengthwise ? -way.size[kX] : way.size[kX]);
                          })
      .size;
}

/// Empty if the rows are too long for the hold.
std::vector<Block> in_rows(const Problem& problem, const Hold& hold, const std::vector<int>& kinds,
                           const RowPattern& pattern) {
  std::vector<Block> blocks;
  for (Cell x = 0; blocks.size() < kinds.size();) {
    const std::size_t first = blocks.size();
    const bool is_narrow = first < pattern.spread;
    const std::size_t last =
        is_narrow ? std::min(kinds.size(), first + pattern.boxes_a_narrow_row) : kinds.size();
    Cell width = 0;
    Cell depth = 0;
    for (std::size_t i = first; i < last; ++i) {
      const Cells size =
          size_in_row(problem.kind(kinds[i]), hold, pattern.lengthwise[is_narrow ? 0 : 1]);
      if (width + size[kY] > hold.size[kY]) break;
      blocks.push_back({kinds[i], {x, width, 0}, size});
      width += size[kY];
      depth = std::max(depth, size[kX]);
    }
    x += depth;
    if (depth == 0 || x > hold.size[kX]) return {};
    for (Block& block : std::span(blocks).subspan(first))
      block.low[kY] += (hold.size[kY] - width) / 2;
  }
  return blocks;
}

/// An entry for each box: later stops first, and within a stop by weight.
std::vector<int> kinds_in_turn(const Problem& problem, const Load& load, bool heavy_first) {
  std::vector<int> kinds;
  for (const Lot& lot : lots_of(load.steps))
    kinds.insert(kinds.end(), static_cast<std::size_t>(lot.count), lot.kind);
  std::ranges::stable_sort(kinds, {}, [&](int index) {
    const Kind& kind = problem.kind(index);
    return std::pair(-kind.stop, heavy_first ? -kind.weight.ticks : kind.weight.ticks);
  });
  return kinds;
}

bool stands_at_the_front(const Problem& problem, const Load& load) {
  return shift_of(problem, problem.holds[load.type], load.blocks)[kX] == 0;
}

class FloorRows {
 public:
  FloorRows(SearchContext& context, const Load& load) : context_(context), type_(load.type) {
    for (const bool heavy_first : {false, true}) {
      const std::vector<int> kinds = kinds_in_turn(context.problem, load, heavy_first);
      for (const bool full_lengthwise : {false, true}) {
        if (try_pattern(kinds, {.lengthwise = {false, full_lengthwise}})) {
          needs_spreading_ = false;
          continue;
        }
        for (const std::size_t across : {1U, 2U}) {
          spread(kinds, {0, across, {false, full_lengthwise}});
          spread(kinds, {0, across, {true, full_lengthwise}});
        }
      }
    }
  }

  /// The shortest pattern that has no hazard where it stands.
  [[nodiscard]] const std::optional<Load>& best() const { return best_; }
  [[nodiscard]] bool needs_spreading() const { return needs_spreading_; }

 private:
  void spread(const std::vector<int>& kinds, RowPattern pattern) {
    do {
      pattern.spread += pattern.boxes_a_narrow_row;
    } while (pattern.spread <= kinds.size() && !try_pattern(kinds, pattern));
  }

  bool try_pattern(const std::vector<int>& kinds, const RowPattern& pattern) {
    const Problem& problem = context_.problem;
    Load load{.type = type_, .blocks = in_rows(problem, problem.holds[type_], kinds, pattern)};
    context_.budget.count_work(1 + std::ssize(load.blocks) / 8);
    if (load.blocks.empty() || !stands_at_the_front(problem, load) || !context_.is_valid(load))
      return false;
    if (!best_ || length_of(load.blocks) < length_of(best_->blocks))
      best_ = load_of(problem, type_, load.blocks);
    return true;
  }

  SearchContext& context_;
  std::size_t type_;
  std::optional<Load> best_;
  bool needs_spreading_ = true;
};

}  // namespace

bool lay_in_floor_rows(Refinement& refinement, std::size_t truck) {
  const Load& load = refinement.load(truck);
  const Problem& problem = refinement.problem();
  if (!is_heavy(problem, load) || !problem.holds[load.type].kept.empty() ||
      count_of(lots_of(load.steps)) > thresholds::kMostInFloorRows)
    return false;
  const FloorRows rows(refinement.context_allowing({}), load);
  const std::optional<Load>& best = rows.best();
  if (!best) return false;
  const bool is_good_as_it_is = refinement.hazards_in(truck).count == 0 &&
                                !rows.needs_spreading() && stands_at_the_front(problem, load) &&
                                length_of(load.blocks) < length_of(best->blocks);
  if (is_good_as_it_is || refinement.hazards_of(*best).count > 0) return false;
  refinement.replace(truck, *best, {});
  return true;
}

}  // namespace estiva::heuristics
