#include "heuristics/beam/general_blocks.hpp"

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "heuristics/model/load.hpp"
#include "heuristics/random.hpp"
#include "heuristics/rules/all_rules.hpp"

namespace estiva::heuristics {
namespace {

Area base_of(const Cells& size) {
  return Area{size[kX]} * size[kY];
}

/// The next number of copies to try along an axis. It takes every number up to `dense`, then ever
/// fewer, and always `most`.
int next_count(int count, int most, int dense) {
  if (count >= most) return most + 1;
  return dense == 0 ? most : std::min(most, count + 1 + count / dense);
}

/// Calls `visit` with the copies along each axis of every block of the orientation.
template <class Visit>
void for_each_block(const AllRules& rules, const Kind& kind, const Orientation& orientation,
                    const Hold& hold, Cell most_depth, int count, int dense, Visit visit) {
  if (kind.weight * count > hold.payload)
    count = static_cast<int>(hold.payload.ticks / kind.weight.ticks);
  const auto most_along = [&](std::size_t axis, int taken) {
    return std::min(hold.size[axis] / orientation.size[axis], count / taken);
  };
  const int most_z = rules.tallest_pile(kind, most_along(kZ, 1));
  for (int z = 1; z <= most_z; z = next_count(z, most_z, dense)) {
    const int most_y = most_along(kY, z);
    for (int y = 1; y <= most_y; y = next_count(y, most_y, dense)) {
      const int most_x = std::min(most_along(kX, z * y), 1 + most_depth / orientation.size[kX]);
      for (int x = 1; x <= most_x; x = next_count(x, most_x, dense)) visit(Cells{x, y, z});
    }
  }
}

class Generator {
 public:
  Generator(const Problem& problem, const Hold& hold, std::span<const Lot> lots,
            const BlockGeneration& generation)
      : problem_(problem), rules_(problem), hold_(hold), lots_(lots), generation_(generation) {}

  std::vector<GeneralBlock> make(const Budget& budget) && {
    add_blocks();
    // Each general block, the newly joined too, is tried with all before it.
    std::int64_t allowance = kPairsABlock * static_cast<std::int64_t>(generation_.most);
    for (std::size_t i = 0; i < general_blocks_.size() && generation_.least_fill <= 1; ++i) {
      allowance -= static_cast<std::int64_t>(i);
      if (general_blocks_.size() >= generation_.most || allowance < 0 || budget.is_interrupted())
        break;
      join_with_earlier(i);
    }
    return std::move(general_blocks_);
  }

 private:
  static constexpr std::int64_t kPairsABlock = 1000;

  template <class Visit>
  void for_each_block_of_all(int dense, Visit visit) const {
    for (const Lot& lot : lots_) {
      const Kind& kind = problem_.kind(lot.kind);
      constexpr int kFew = 3;
      const int count =
          std::min(lot.count, std::max(kFew, static_cast<int>(generation_.most_share * lot.count)));
      for (const Orientation& orientation : kind.orientations) {
        for_each_block(rules_, kind, orientation, hold_, generation_.most_depth, count, dense,
                       [&](const Cells& copies) {
                         visit(Block{lot.kind, {}, orientation.size, copies}, orientation);
                       });
      }
    }
  }

  void add_blocks() {
    int dense = 32;
    for (; dense > 0; dense /= 2) {
      std::size_t count = 0;
      for_each_block_of_all(
          dense, [&](const Block& /*block*/, const Orientation& /*orientation*/) { ++count; });
      // The thinnest choice of blocks is a poor one, so it is kept for offers of very many kinds.
      if (count <= (dense == 1 ? 4 * generation_.most + 100 * lots_.size() : generation_.most))
        break;
    }
    for_each_block_of_all(dense, [&](const Block& block, const Orientation& orientation) {
      const Cells size = block.region().high;
      const Kind& kind = problem_.kind(block.kind);
      const auto base = static_cast<double>(base_of(orientation.size));
      add({size,
           {size[kX], size[kY]},
           orientation.support == 0
               ? 0
               : base_of(size) - (base_of(orientation.size) - orientation.support),
           kind.volume * block.count(),
           {block},
           {{block.kind, block.count()}},
           {kind.weight.approximate() * block.copies[kZ] / base,
            std::max(0.0, MaxLoadRule::strength_of(problem_, hold_, block)) / base},
           base_of(orientation.size)});
    });
  }

  /// Of general blocks with the same boxes and the same size, one is enough.
  void add(GeneralBlock general) {
    std::uint64_t key = 0;
    for (const Cell side : general.size) key = scrambled(key + static_cast<std::uint64_t>(side));
    if (!seen_.insert(hash_of({general.lots.data(), general.lots.size()}, key)).second) return;
    for (const std::size_t axis : kAxes)
      sides_[axis].push_back(static_cast<float>(general.size[axis]));
    // It allows a little more, so that rounding does not lose a perfect fit.
    allowed_volumes_.push_back(
        static_cast<float>(general.volume / generation_.least_fill * 1.00001));
    general_blocks_.push_back(std::move(general));
  }

  void join_with_earlier(std::size_t i) {
    for (const std::size_t axis : kAxes) {
      // Nearly all pairs fail, so they are first tested in a loop that the compiler vectorises.
      const float* along = sides_[axis].data();
      const float* u = sides_[(axis + 1) % 3].data();
      const float* v = sides_[(axis + 2) % 3].data();
      const float* allowed = allowed_volumes_.data();
      const std::array<float, 4> own{along[i], u[i], v[i], allowed[i]};
      is_snug_.resize(i + 1);
      char* is_snug = is_snug_.data();
      for (std::size_t k = 0; k <= i; ++k) {
        const float volume =
            (own[0] + along[k]) * (own[1] > u[k] ? own[1] : u[k]) * (own[2] > v[k] ? own[2] : v[k]);
        is_snug[k] = volume <= own[3] + allowed[k] ? 1 : 0;
      }
      for (std::size_t k = is_snug_.find(1); k != std::string::npos; k = is_snug_.find(1, k + 1)) {
        std::optional<GeneralBlock> both = joined(general_blocks_[i], general_blocks_[k], axis);
        if (!both) both = joined(general_blocks_[k], general_blocks_[i], axis);
        if (both) add(std::move(*both));
      }
    }
  }

  [[nodiscard]] bool may_join(const GeneralBlock& first, const GeneralBlock& second,
                              std::size_t axis) const {
    const Kind& one = problem_.kind(first.lots.front().kind);
    const Kind& other = problem_.kind(second.lots.front().kind);
    if (first.size[axis] > hold_.size[axis] - second.size[axis]) return false;
    if (axis == kX &&
        first.size[kX] + second.size[kX] - first.blocks.front().size[kX] > generation_.most_depth)
      return false;
    if (!rules_.stack_alike(one, other)) return false;
    if (axis == kZ &&
        (!rules_.may_rest_on(other, one) || second.pressure.exerted > first.pressure.strength))
      return false;
    if (!problem_.needs_support) return true;
    if (axis == kZ) return second.size[kX] <= first.roof[kX] && second.size[kY] <= first.roof[kY];
    return first.size[kZ] == second.size[kZ] && first.roof[axis] == first.size[axis];
  }

  [[nodiscard]] std::optional<GeneralBlock> joined(const GeneralBlock& first,
                                                   const GeneralBlock& second,
                                                   std::size_t axis) const {
    if (!may_join(first, second, axis)) return std::nullopt;
    GeneralBlock both;
    both.lots = first.lots;
    for (const Lot& lot : second.lots) {
      const auto place = std::lower_bound(both.lots.begin(), both.lots.end(), Lot{lot.kind, 0});
      if (place == both.lots.end() || place->kind != lot.kind) {
        both.lots.insert(place, lot);
        continue;
      }
      place->count += lot.count;
      if (place->count > std::ranges::lower_bound(lots_, lot.kind, {}, &Lot::kind)->count)
        return std::nullopt;
    }
    both.blocks = first.blocks;
    for (Block block : second.blocks) {
      block.low[axis] += first.size[axis];
      both.blocks.push_back(block);
    }
    for (const std::size_t it : kAxes) {
      both.size[it] =
          it == axis ? first.size[it] + second.size[it] : std::max(first.size[it], second.size[it]);
    }
    both.volume = first.volume + second.volume;
    both.roof = second.roof;
    both.pressure =
        axis == kZ ? first.pressure.under(second.pressure) : first.pressure.beside(second.pressure);
    both.least_base = axis == kZ ? first.least_base : std::min(first.least_base, second.least_base);
    Area may_hang = base_of(first.size) - first.support;
    if (axis != kZ) {
      both.roof[axis] += first.size[axis];
      both.roof[1 - axis] = std::min(first.roof[1 - axis], second.roof[1 - axis]);
      may_hang = std::min(may_hang, base_of(second.size) - second.support);
    }
    both.support = first.support == 0 ? 0 : base_of(both.size) - may_hang;
    return both;
  }

  const Problem& problem_;
  AllRules rules_;
  const Hold& hold_;
  std::span<const Lot> lots_;
  BlockGeneration generation_;
  std::vector<GeneralBlock> general_blocks_;
  /// The sides and allowed volume of each general block, kept apart so that pairs are quick to
  /// test.
  std::array<std::vector<float>, 3> sides_;
  std::vector<float> allowed_volumes_;
  std::string is_snug_;
  std::unordered_set<std::uint64_t> seen_;
};

}  // namespace

std::vector<GeneralBlock> make_general_blocks(const Problem& problem, const Hold& hold,
                                              std::span<const Lot> lots,
                                              const BlockGeneration& generation,
                                              const Budget& budget) {
  return Generator(problem, hold, lots, generation).make(budget);
}

}  // namespace estiva::heuristics
