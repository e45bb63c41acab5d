// Ablation: without leaving the rest of a stop behind, 14 multi-drop loads are 0.8 points less
// full.
#include "heuristics/beam/beam_search.hpp"
#include "heuristics/beam/room_taken.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace estiva::heuristics {

namespace {

/// Placing a general block takes about as long as this many of the kernel's placements.
constexpr int kWorkAStep = 8;
/// Caps the memory that a level takes.
constexpr double kMostWidth = 400;
constexpr double kWidening = 1.6;
/// The most of the best load that a pass keeps.
constexpr double kMostKept = 0.9;
/// A load that is not complete is charged this many times its shortfall, as a share of its value,
/// and the second share besides.
constexpr double kShortfallCost = 2;
constexpr double kIncompleteCost = 0.002;
/// Only the first so many kinds of an offer are used, to keep the block table quick to make.
constexpr std::size_t kMostKinds = 1000;

}  // namespace

void BeamSearch::start(std::size_t type, const std::vector<Lot>& offer,
                       std::span<const double> values, const GreedySettings& greedy) {
  table_ = std::make_unique<BlockTable>(*problem_, problem_->holds[type],
                                        std::span(offer).first(std::min(offer.size(), kMostKinds)),
                                        values, greedy, *budget_);
  values_ = values;
  type_ = type;
  greedy_ = greedy;
  packer_.reset(type, *table_, greedy);
  packer_.save(root_.state);
  best_.placed.set_size(0);
  best_value_ = -1;
  has_everything_ = false;
  costs_.reset();
  harvested_.clear();
  offered_value_ = 0;
  for (const Lot& lot : offer)
    offered_value_ += values[static_cast<std::size_t>(lot.kind)] * lot.count;
  root_.rollout = roll_out();
  was_held_back_ = packer_.was_held_back();
  if (!problem_->avoided.is_empty()) adapt_to_hazards();
  adapt_to_weight();
  packer_.reset(type, *table_, greedy_);
}

void BeamSearch::search(double rollouts) {
  if (rollouts < 1) return;
  // Each level takes width x (branches - 1) rollouts.
  const std::size_t levels = std::max(best_.placed.size(), steps_) - root_.state.load.placed.size();
  const double a_level = rollouts / static_cast<double>(levels + 1);
  const double side = std::floor(std::clamp(0.5 + std::sqrt(a_level + 0.25), 2.0, kMostWidth));
  // A block far down the ranking seldom leads to the best load, so a wide beam gives up branches.
  const double widening = side > 4 ? kWidening : 1;
  const auto width = static_cast<std::size_t>(std::lround(side * widening));
  const auto later_branches = static_cast<std::size_t>(std::lround(1 + (side - 1) / widening));
  const auto stride = static_cast<int>(std::max(1.0, 2 / a_level));
  level_.assign(1, root_);
  // The root alone has as many children as a whole level.
  for (auto branches = static_cast<std::size_t>(side * side); !level_.empty();
       branches = later_branches) {
    children_.clear();
    for (std::size_t parent = 0; parent < level_.size(); ++parent) {
      if (is_over()) return;
      expand(parent, branches);
    }
    choose_next_level(width, stride);
  }
}

void BeamSearch::restart_from_best(const GreedySettings& greedy, std::size_t prefix) {
  packer_.reset(type_, *table_, greedy);
  packer_.follow(best_, prefix);
  packer_.save(root_.state);
  root_.rollout = roll_out();
}

void BeamSearch::revise(double rollouts, Random& random) {
  // Given more time, the passes grow in width and in number alike.
  revise_after(0, std::max(1, static_cast<int>(std::sqrt(rollouts) / 12)), rollouts, random);
}

/// Each pass keeps at least the first `prefix` steps of the best load.
void BeamSearch::revise_after(std::size_t prefix, int passes, double rollouts, Random& random) {
  for (int pass = 0; pass < passes && !is_over(); ++pass) {
    const GreedySettings greedy = strongly_perturbed(greedy_, random);
    const double more =
        kMostKept * random.fraction() * static_cast<double>(best_.placed.size() - prefix);
    restart_from_best(greedy, prefix + static_cast<std::size_t>(more));
    search(rollouts / passes);
  }
}

void BeamSearch::arrange(const TieCosts& costs, double rollouts, Random& random) {
  costs_ = costs;
  best_value_ = -std::numeric_limits<double>::infinity();
  restart_from_best(greedy_, best_.placed.size());
  restart_from_best(greedy_, 0);
  search(rollouts / 2);
  revise(rollouts / 2, random);
}

void BeamSearch::go_greedily(int steps) {
  for (int taken = 0; taken < steps && (taken % 16 != 15 || !budget_->is_interrupted()); ++taken) {
    const std::vector<BlockPacker::Candidate>& options = packer_.options(1);
    if (options.empty()) break;
    packer_.apply(options.front());
    budget_->count_work(kWorkAStep);
  }
}

BeamSearch::Rollout BeamSearch::roll_out() {
  budget_->count_iteration();
  go_greedily(INT32_MAX);
  const BlockPacker::PartialLoad& load = packer_.load();
  steps_ = load.placed.size();
  if (const double split = value_of_split_groups(); split > 0)
    return {load.value - GroupTally::kSplitLoss * split, load.hash};
  Rollout rollout{load.value, load.hash};
  rollout.value -= offered_value_ * charge();
  if (const double shortfall = problem_->avoided.is_empty() ? 0 : packer_.shortfall();
      shortfall > 0) {
    rollout.value -= load.value * (kIncompleteCost + kShortfallCost * shortfall);
  } else {
    note_rollout(rollout.value);
    if (pool_ != nullptr && pool_->is_open()) harvest();
  }
  // Loads of the same boxes differ enough if they are charged differently.
  if (rollout.value != load.value) rollout.hash += std::bit_cast<std::uint64_t>(rollout.value);
  return rollout;
}

/// For the packer's load, as a share of the offer's value.
double BeamSearch::charge() const {
  if (!costs_) return 0;
  const Cells& hold = problem_->holds[type_].size;
  const std::span<const Block> blocks = packer_.blocks();
  return costs_->length * length_of(blocks) / hold[kX] +
         (costs_->piece > 0 ? costs_->piece * count_pieces(blocks) : 0) +
         (costs_->room > 0 ? costs_->room * share_taken(*problem_, hold, blocks) : 0);
}

/// Takes the packer's load as the best, if it is. One that has all of the offer beats any other.
void BeamSearch::note_rollout(double value) {
  const BlockPacker::PartialLoad& load = packer_.load();
  const bool has_all = packer_.has_loaded_all();
  if (std::pair(has_all, value) <= std::pair(has_everything_, best_value_) ||
      !packer_.is_complete())
    return;
  best_value_ = value;
  best_ = load;
  has_everything_ = has_all;
}

void BeamSearch::harvest() {
  constexpr double kNearTheBest = 0.97;
  const BlockPacker::PartialLoad& load = packer_.load();
  if (load.value >= kNearTheBest * best_value_ && harvested_.insert(load.hash).second &&
      packer_.is_complete())
    pool_->add(packer_.load_of(load.placed));
}

double BeamSearch::value_of_split_groups() {
  if (problem_->groups.empty()) return 0;
  tally_.reset(*problem_, values_);
  const std::vector<Lot>& offer = table_->offer();
  for (std::size_t i = 0; i < offer.size(); ++i)
    tally_.add(offer[i].kind, offer[i].count - packer_.load().left[i]);
  double value = 0;
  for (const GroupTally::Entry& group : tally_.split()) value += group.value;
  return value;
}

void BeamSearch::expand(std::size_t parent, std::size_t branches) {
  Node& node = level_[parent];
  packer_.restore(node.state);
  std::vector<BlockPacker::Candidate> options = packer_.options(branches);
  if (options.empty()) return;
  // Spaces that took nothing on the way need not be tried again for each child.
  packer_.save(node.state);
  if (greedy_.may_skip && packer_.has_stops_to_come())
    options.push_back({.general = BlockPacker::Candidate::kNextStop});
  // The first option is the one that the parent's own rollout took.
  children_.push_back({parent, options.front(), node.rollout});
  for (const BlockPacker::Candidate& candidate : std::span(options).subspan(1)) {
    if (is_over()) break;
    packer_.restore(node.state);
    packer_.apply(candidate);
    children_.push_back({parent, candidate, roll_out()});
  }
}

/// Children whose rollouts load the same boxes are too alike to be worth keeping together.
void BeamSearch::choose_next_level(std::size_t width, int stride) {
  std::ranges::stable_sort(children_, {}, [](const Child& child) {
    return std::pair(-child.rollout.value, child.rollout.hash);
  });
  std::vector<Node> next;
  for (const Child& child : children_) {
    if (next.size() == width) break;
    if (!next.empty() && next.back().rollout.hash == child.rollout.hash) continue;
    packer_.restore(level_[child.parent].state);
    packer_.apply(child.candidate);
    go_greedily(stride - 1);
    packer_.save(next.emplace_back().state);
    next.back().rollout = child.rollout;
  }
  level_ = std::move(next);
}

}  // namespace estiva::heuristics
