#include "heuristics/fleet/next_fit.hpp"

#include <algorithm>
#include <limits>
#include <memory>
#include <optional>

#include "heuristics/kernel/balance.hpp"

namespace estiva::heuristics {
namespace {

/// One truck, filled row by row from the front wall.
class Rows {
 public:
  Rows(const Problem& problem, std::size_t type) : problem_(&problem), hold_(&problem.holds[type]) {
    load_.type = type;
  }

  /// Returns how many of the lot it took, as one stack.
  int add(const Lot& lot) {
    const Kind& kind = problem_->kind(lot.kind);
    const Weight spare = hold_->payload - weight_;
    const bool may_join = kind.weight <= spare && hold_->allows(kind) && kind.rank <= rank_ &&
                          !(window_ & kind.window).is_empty();
    std::optional<Block> block = may_join ? next_place(lot.kind) : std::nullopt;
    if (!block) return 0;
    const double strength =
        block->low[kZ] == 0 ? std::numeric_limits<double>::infinity() : strength_;
    double count =
        kind.most_layers(std::min(lot.count, (hold_->size[kZ] - block->low[kZ]) / block->size[kZ]));
    if (kind.weight.ticks > 0) {
      const std::int64_t affordable = spare.ticks / kind.weight.ticks;
      count =
          std::min({count, static_cast<double>(affordable), strength / kind.weight.approximate()});
    }
    block->copies[kZ] = std::max(1, static_cast<int>(count));
    add_to_balance(kind, *block);

    strength_ = std::min(strength - kind.weight.approximate() * block->count(),
                         kind.strength_under(block->count()));
    rank_ = kind.rank;
    window_ = window_ & kind.window;
    if (block->low[kZ] == 0) {
      next_ = {block->low[kX], block->region().high[kY], 0};
      row_end_ = std::max(row_end_, block->region().high[kX]);
    }
    if (load_.steps.empty() || load_.steps.back().kind != lot.kind) {
      load_.steps.push_back({lot.kind, 0, Step::kAnyOrientation, {}});
    }
    load_.steps.back().count += block->count();
    load_.blocks.push_back(*block);
    load_.volume += kind.volume * block->count();
    weight_ += kind.weight * block->count();
    return block->count();
  }

  [[nodiscard]] const Load& load() const { return load_; }

 private:
  /// Lowers the stack until the axles allow it, as they do for its first box.
  void add_to_balance(const Kind& kind, Block& block) {
    while (!stays_balanced(kind, block)) block.copies[kZ] /= 2;
    if (hold_->axles) balance_.add(kind, block);
  }

  [[nodiscard]] bool stays_balanced(const Kind& kind, const Block& block) const {
    if (!hold_->axles) return true;
    Balance trial = balance_;
    trial.add(kind, block);
    return trial.suits(*hold_, problem_->cell);
  }

  /// On the last stack, beside it, or in a new row.
  [[nodiscard]] std::optional<Block> next_place(int kind) const {
    const auto within = [&](const Region& room) -> std::optional<Block> {
      for (const Orientation& orientation : problem_->kind(kind).orientations) {
        const Block block{kind, room.low, orientation.size};
        if (holds(room.high, block.region().high) && stays_balanced(problem_->kind(kind), block))
          return block;
      }
      return std::nullopt;
    };
    if (!load_.blocks.empty() && problem_->kind(kind).weight.approximate() <= strength_ &&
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
  Window window_;
  Balance balance_;
  /// Of the last box, and the kg that may still go on its stack.
  int rank_ = INT32_MAX;
  double strength_ = 0;
  Cells next_{};
  Cell row_end_ = 0;
};

/// Keeps one truck open, and takes the next when that is full.
class RowFleet {
 public:
  RowFleet(const Problem& problem, Solution& solution)
      : problem_(problem),
        solution_(solution),
        spare_(spare_stock(problem, solution.loads)),
        types_(dearest_space_first(problem.trucks)) {
    std::ranges::reverse(types_);
  }

  /// Returns how many of the lot it took.
  int add(const Lot& lot) {
    if (const int taken = open_ ? open_->add(lot) : 0; taken > 0) return taken;
    int taken = 0;
    open_next([&](Rows& truck) { return (taken = truck.add(lot)) > 0; });
    return taken;
  }

  /// False if no truck takes it all.
  bool add(const Problem::Group& group) {
    const auto add_all = [&](Rows& truck) {
      return std::ranges::all_of(group.lots, [&](Lot lot) {
        for (int taken = 1; lot.count > 0 && taken > 0; lot.count -= taken) taken = truck.add(lot);
        return lot.count == 0;
      });
    };
    // On a copy, since it may turn out not to fit.
    auto trial = open_ ? std::make_unique<Rows>(*open_) : nullptr;
    if (!trial || !add_all(*trial)) return open_next(add_all);
    open_ = std::move(trial);
    return true;
  }

  void close() {
    if (open_) solution_.loads.push_back(open_->load());
    open_.reset();
  }

 private:
  template <class Start>
  bool open_next(Start start) {
    for (const std::size_t type : types_) {
      if (spare_[type] == 0) continue;
      auto truck = std::make_unique<Rows>(problem_, type);
      if (!start(*truck)) continue;
      close();
      open_ = std::move(truck);
      --spare_[type];
      return true;
    }
    return false;
  }

  const Problem& problem_;
  Solution& solution_;
  Mix spare_;
  std::vector<std::size_t> types_;
  std::unique_ptr<Rows> open_;
};

}  // namespace

void load_next_fit(const Problem& problem, Solution& solution) {
  RowFleet fleet(problem, solution);
  std::vector<Lot>& left = solution.left;
  // Boxes on the same terms come together, or each change of terms would end a truck.
  if (problem.has_dates || problem.has_truck_limits) {
    const std::vector<bool> all;
    std::ranges::stable_sort(left, {}, [&](const Lot& lot) {
      const Kind& kind = problem.kind(lot.kind);
      return std::tie(kind.trucks ? *kind.trucks : all, kind.window);
    });
  }
  std::vector<std::optional<bool>> is_aboard(problem.groups.size());
  for (Lot& lot : left) {
    const Kind& kind = problem.kind(lot.kind);
    if (kind.is_grouped()) {
      std::optional<bool>& its = is_aboard[static_cast<std::size_t>(kind.group)];
      if (!its) its = fleet.add(problem.group(kind.group));
      lot.count = *its ? 0 : lot.count;
      continue;
    }
    for (int taken = 1; lot.count > 0 && taken > 0; lot.count -= taken) taken = fleet.add(lot);
  }
  fleet.close();
  std::erase_if(left, [](const Lot& lot) { return lot.count == 0; });
  std::ranges::sort(left);
}

}  // namespace estiva::heuristics
