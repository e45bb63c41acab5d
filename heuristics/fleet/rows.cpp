#include "heuristics/fleet/rows.hpp"

#include <algorithm>
#include <optional>

namespace estiva::heuristics {
namespace {

/// One truck, filled row by row from the front wall. Boxes must come later stops first.
class Rows {
 public:
  Rows(const Problem& problem, std::size_t type) : problem_(&problem), hold_(&problem.holds[type]) {
    load_.type = type;
  }

  /// Returns how many of the lot it took, as one stack.
  int add(const Lot& lot) {
    const Kind& kind = problem_->kind(lot.kind);
    const Weight spare = hold_->payload - weight_;
    std::optional<Block> block = kind.weight <= spare ? next_place(lot.kind) : std::nullopt;
    if (!block) return 0;
    std::int64_t count =
        kind.bears(kind) ? (hold_->size[kZ] - block->low[kZ]) / block->size[kZ] : 1;
    if (kind.weight.ticks > 0) count = std::min(count, spare.ticks / kind.weight.ticks);
    block->copies[kZ] = static_cast<int>(std::min<std::int64_t>(count, lot.count));

    if (block->low[kZ] == 0) {
      next_ = {block->low[kX], block->region().high[kY], 0};
      row_end_ = std::max(row_end_, block->region().high[kX]);
    }
    if (load_.steps.empty() || load_.steps.back().kind != lot.kind) {
      load_.steps.push_back({lot.kind, 0, Step::kAnyPose, {}});
    }
    load_.steps.back().count += block->count();
    load_.blocks.push_back(*block);
    load_.volume += kind.volume * block->count();
    weight_ += kind.weight * block->count();
    return block->count();
  }

  Load take() && { return std::move(load_); }

 private:
  /// On the last stack, beside it, or in a new row.
  [[nodiscard]] std::optional<Block> next_place(int kind) const {
    const auto within = [&](const Region& room) -> std::optional<Block> {
      for (const Pose& pose : problem_->kind(kind).poses) {
        const Block block{kind, room.low, pose.size};
        if (holds(room.high, block.region().high)) return block;
      }
      return std::nullopt;
    };
    if (!load_.blocks.empty() &&
        problem_->kind(load_.blocks.back().kind).bears(problem_->kind(kind))) {
      Region above = load_.blocks.back().region();
      above.low[kZ] = above.high[kZ];
      above.high[kZ] = hold_->size[kZ];
      if (const std::optional<Block> block = within(above)) return block;
    }
    if (const std::optional<Block> block = within({next_, hold_->size})) return block;
    return within({{row_end_, 0, 0}, hold_->size});
  }

  const Problem* problem_;
  const Hold* hold_;
  Load load_;
  Weight weight_;
  Cells next_{};
  Cell row_end_ = 0;
};

}  // namespace

void load_in_rows(const Problem& problem, Solution& solution) {
  Mix spare = spare_stock(problem, solution.loads);
  std::vector<std::size_t> types = dearest_space_first(problem.trucks);
  std::ranges::reverse(types);
  std::optional<Rows> truck;
  for (Lot& lot : solution.left) {
    while (lot.count > 0) {
      if (const int taken = truck ? truck->add(lot) : 0; taken > 0) {
        lot.count -= taken;
        continue;
      }
      const auto type = std::ranges::find_if(types, [&](std::size_t it) {
        return spare[it] > 0 && problem.holds[it].takes(problem.kind(lot.kind));
      });
      if (type == types.end()) break;
      if (truck) solution.loads.push_back(std::move(*truck).take());
      truck.emplace(problem, *type);
      --spare[*type];
    }
  }
  if (truck) solution.loads.push_back(std::move(*truck).take());
  std::erase_if(solution.left, [](const Lot& lot) { return lot.count == 0; });
}

}  // namespace estiva::heuristics
