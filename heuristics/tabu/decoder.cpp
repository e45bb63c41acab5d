#include "heuristics/tabu/decoder.hpp"

#include <algorithm>

#include "heuristics/random.hpp"

namespace estiva::heuristics {
namespace {

/// Caps the memory that long sequences take.
constexpr std::size_t kMostCheckpoints = 64;
/// The clock is read after so many placements, which take about a tenth of a millisecond.
constexpr std::int64_t kPlacementsBetweenClocks = 10'000;

std::uint64_t hash_of(const Block& block) {
  const Region region = block.region();
  auto hash = static_cast<std::uint64_t>(block.kind);
  for (const std::size_t axis : kAxes) {
    hash = hash * 0x9E3779B97F4A7C15U + (static_cast<std::uint64_t>(region.low[axis]) << 32U) +
           static_cast<std::uint64_t>(region.high[axis]);
  }
  return scrambled(hash);
}

}  // namespace

void Decoder::start(std::size_t type, const Sequence& sequence, std::span<const double> values,
                    TieBreak tie_break) {
  type_ = type;
  values_ = values;
  tie_break_ = tie_break;
  sequence_ = sequence;
  stride_ = sequence.size() / kMostCheckpoints + 1;
  kernel_.reset(problem_->holds[type], sequence);
  if (checkpoints_.empty()) checkpoints_.emplace_back();
  checkpoints_.front().trial = {};
  kernel_.save(checkpoints_.front().snapshot);
  intact_ = 0;
  decode_current(0);
}

std::optional<Decoder::Trial> Decoder::attempt(const Sequence& neighbour, Change change,
                                               Outcome cutoff) {
  Trial trial;
  for (std::size_t i = rewind(change.first, trial); i < neighbour.size(); ++i) {
    // With the same layout and the same steps to come, the rest would be the same too.
    if (i >= change.last && i % stride_ == 0 &&
        trial.layout == checkpoints_[i / stride_].trial.layout) {
      return std::nullopt;
    }
    perform(neighbour[i], trial);
    if (!(trial.outcome < cutoff)) return std::nullopt;
  }
  if (trial.layout == current_.layout) return std::nullopt;
  if (!problem_->groups.empty() && !charge_for_groups(trial).empty() && !(trial.outcome < cutoff))
    return std::nullopt;
  return trial;
}

const std::vector<GroupTally::Entry>& Decoder::charge_for_groups(Trial& trial) {
  tally_.reset(*problem_, values_);
  for (const Block& block : kernel_.blocks()) tally_.add(block.kind, block.count());
  const std::vector<GroupTally::Entry>& split = tally_.split();
  for (const GroupTally::Entry& group : split)
    trial.outcome.lost += GroupTally::kSplitLoss * group.value;
  return split;
}

void Decoder::accept(const Sequence& neighbour, Change change) {
  sequence_ = neighbour;
  decode_current(change.first);
}

void Decoder::decode_current(std::size_t from) {
  const std::size_t first = rewind(from, current_);
  placed_.resize(sequence_.size());
  checkpoints_.resize(std::max(checkpoints_.size(), sequence_.size() / stride_ + 1));
  for (std::size_t i = first; i <= sequence_.size(); ++i) {
    if (i > first && i % stride_ == 0) {
      kernel_.save(checkpoints_[i / stride_].snapshot);
      checkpoints_[i / stride_].trial = current_;
    }
    if (i < sequence_.size()) placed_[i] = perform(sequence_[i], current_);
  }
  if (!problem_->groups.empty()) split_groups_ = charge_for_groups(current_);
  is_valid_ = kernel_.is_complete();
  blocks_.assign(kernel_.blocks().begin(), kernel_.blocks().end());
  intact_ = blocks_.size();
}

std::size_t Decoder::rewind(std::size_t step, Trial& trial) {
  const Checkpoint& checkpoint = checkpoints_[step / stride_];
  kernel_.restore(checkpoint.snapshot, blocks_, intact_);
  intact_ = checkpoint.snapshot.blocks;
  trial = checkpoint.trial;
  ++decoded_;
  return step / stride_ * stride_;
}

int Decoder::perform(const Step& step, Trial& trial) {
  const Kind& kind = problem_->kind(step.kind);
  int placed = 0;
  while (placed < step.count && !is_out_of_time()) {
    const std::optional<Block> block = kernel_.find(step, step.count - placed);
    budget_->count_work(1 + std::ssize(kernel_.blocks()) / 8 + kernel_.take_rules_work());
    if (!block) break;
    if (tie_break_ == TieBreak::arrangement) rate_arrangement(*block, trial.outcome);
    kernel_.place(*block);
    placed += block->count();
    const double volume = kind.volume * block->count();
    trial.volume += volume;
    trial.layout += hash_of(*block);
    if (tie_break_ == TieBreak::depth)
      trial.outcome.spread += volume * (block->low[kX] + block->region().high[kX]);
  }
  trial.outcome.lost += values_[static_cast<std::size_t>(step.kind)] * (step.count - placed);
  return placed;
}

/// Adds a block that is about to be placed.
void Decoder::rate_arrangement(const Block& block, Outcome& outcome) const {
  const Region region = block.region();
  outcome.length = std::max<double>(outcome.length, region.high[kX]);
  if (std::ranges::none_of(kernel_.blocks(), [&](const Block& other) {
        return other.kind == block.kind && share_a_face(other.region(), region);
      }))
    ++outcome.pieces;
  outcome.spread += block.coordinate_sum();
}

bool Decoder::is_out_of_time() {
  if (kernel_.placements_tried() < next_clock_) return false;
  const bool interrupted = budget_->is_interrupted();
  if (!interrupted) next_clock_ = kernel_.placements_tried() + kPlacementsBetweenClocks;
  return interrupted;
}

void Decoder::copy_load(Load& load) const {
  load.type = type_;
  load.blocks = blocks_;
  load.volume = current_.volume;
  load.steps.clear();
  for (std::size_t i = 0; i < sequence_.size(); ++i) {
    if (placed_[i] > 0) load.steps.emplace_back(sequence_[i]).count = placed_[i];
  }
}

}  // namespace estiva::heuristics
