#include "heuristics/cover/dive.hpp"

#include <cmath>

namespace estiva::heuristics {
namespace {

/// Adds the block's first boxes, layer by layer.
void add_first_boxes(const Block& block, int count, std::vector<Block>& blocks) {
  Block part = block;
  for (const std::size_t axis : {kZ, kX, kY}) {
    part.copies[axis] = 1;
    Block slices = part;
    slices.copies[axis] = count / part.count();
    if (slices.count() > 0) blocks.push_back(slices);
    count -= slices.count();
    part.low[axis] = slices.region().high[axis];
  }
}

}  // namespace

std::optional<Load> cut_down_to(SearchContext& context, const Load& load,
                                const std::vector<Lot>& wanted) {
  std::vector<Lot> left = wanted;
  std::vector<Block> blocks;
  for (const Block& block : load.blocks)
    add_first_boxes(block, take_from(left, block.kind, block.count()), blocks);
  if (blocks == load.blocks) return load;
  if (blocks.empty()) return std::nullopt;
  left = wanted;
  Load rest = load_of(context.problem, load.type, blocks);
  rest.steps = steps_from(load.steps, left);
  // With no rule of support a box might be left in the air, so the kernel has the first try.
  std::optional<Load> fresh =
      context.fit(load.type, rest.steps, 4 * context.parameters.run_iterations);
  if (fresh || !context.is_valid(rest)) return fresh;
  return rest;
}

Dive::Dive(SearchContext& context, CoverLp& lp, std::vector<Lot> cargo)
    : context_(&context), lp_(&lp), solution_{{}, std::move(cargo)} {
  lp.lift_bars();
  require_the_rest();
}

void Dive::require_the_rest() {
  lp_->require(solution_.left, spare_stock(context_->problem, solution_.loads));
}

void Dive::advance(double noise) {
  constexpr double kWhole = 1e-6;
  CoverLp::Share chosen;
  double best = -1;
  for (const CoverLp::Share& share : lp_->shares()) {
    // A load that is taken just once may yet have to change, so the fractions are decided first.
    const double part = std::max(kWhole, share.times - std::floor(share.times + kWhole));
    const double rating =
        share.times > 2 ? share.times : part * (1 + noise * context_->random.fraction());
    if (rating > best) chosen = share;
    best = std::max(best, rating);
  }
  const Load whole = context_->pool.entries()[chosen.entry].load;
  std::int64_t times = std::max<std::int64_t>(1, static_cast<std::int64_t>(chosen.times) - 1);
  times = std::min(times, spare_stock(context_->problem, solution_.loads)[whole.type]);
  for (; times > 0; --times) {
    std::optional<Load> load = cut_down_to(*context_, whole, solution_.left);
    if (!load) {
      lp_->bar(chosen.entry);
      break;
    }
    add_lots(solution_.left, lots_of(load->steps), -1);
    freight_ += freight_of(context_->problem, *load).approximate();
    solution_.loads.push_back(std::move(*load));
    entries_.push_back(chosen.entry);
  }
  require_the_rest();
}

void Dive::retreat() {
  add_lots(solution_.left, lots_of(solution_.loads.back().steps));
  freight_ -= freight_of(context_->problem, solution_.loads.back()).approximate();
  solution_.loads.pop_back();
  lp_->bar(entries_.back());
  entries_.pop_back();
  require_the_rest();
}

}  // namespace estiva::heuristics
