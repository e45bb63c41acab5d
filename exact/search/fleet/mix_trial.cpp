#include "exact/search/fleet/mix_trial.hpp"

#include <algorithm>
#include <numeric>

namespace estiva::proof {
namespace {

constexpr std::int64_t kMostTrucksAtOnce = 32;
constexpr std::int64_t kPatienceGrowth = 4;
/// Where geometry is slow to decide, it is mostly slower than all rules, which leave fewer layouts.
constexpr std::int64_t kLessForGeometry = 4;

}  // namespace

MixTrial::MixTrial(FitMemory& fits, Goal goal, std::vector<Knapsack> knapsacks, Rigor rigor)
    : fits_(&fits), goal_(std::move(goal)), knapsacks_(std::move(knapsacks)), rigor_(rigor) {}

void MixTrial::start_over(Effort& effort) {
  model_ = std::make_unique<AssignmentModel>(fits_->cargo(), goal_, knapsacks_);
  has_open_sets_ = has_stuck_sets_ = false;
  for (std::size_t truck = 0; truck < model_->types().size(); ++truck) {
    const std::vector<BoxSet>& clashes = fits_->clashes(model_->types()[truck]);
    for (const BoxSet clash : clashes) model_->forbid_together(truck, clash);
    effort.work += std::ssize(clashes) + (std::popcount(goal_.boxes) * std::ssize(knapsacks_));
  }
}

Verdict MixTrial::run(Effort& effort) {
  if (std::reduce(goal_.mix.begin(), goal_.mix.end()) > kMostTrucksAtOnce) return Verdict::stuck;
  if (!model_) start_over(effort);
  while (!effort.is_spent()) {
    if (fits_->is_full()) return Verdict::stuck;
    const Verdict verdict = model_->solve(effort);
    if (verdict == Verdict::open) break;
    if (verdict == Verdict::no) {
      if (!has_open_sets_) return has_stuck_sets_ ? Verdict::stuck : Verdict::no;
      patience_ *= kPatienceGrowth;
      start_over(effort);
      continue;
    }
    boxes_.clear();
    for (std::size_t truck = 0; truck < model_->types().size(); ++truck)
      boxes_.push_back(model_->boxes_of(truck));
    if (!beats_the_price()) {
      model_->forbid_these_types();
    } else if (!cut_off_clashes(effort) && !effort.is_spent() &&
               (rigor_ == Rigor::geometry || are_all_loadable(effort))) {
      return Verdict::yes;
    }
  }
  return Verdict::open;
}

/// The model has freight exactly, but rounds the charge for unused space.
bool MixTrial::beats_the_price() const {
  if (!goal_.price_to_beat || goal_.objective == Objective::freight) return true;
  std::vector<Volume> cargo(goal_.mix.size());
  for (std::size_t truck = 0; truck < boxes_.size(); ++truck)
    cargo[model_->types()[truck]] += fits_->cargo().volume_of(boxes_[truck]);
  return price_of(goal_.objective, fits_->cargo().shipment().trucks, goal_.mix, cargo) <
         *goal_.price_to_beat;
}

/// Returns whether it found any.
bool MixTrial::cut_off_clashes(Effort& effort) {
  const std::vector<std::size_t>& types = model_->types();
  for (std::size_t truck = types.size(); truck-- > 0;) {
    const BoxSet clash =
        fits_->find_clash(types[truck], boxes_[truck], patience_ / kLessForGeometry, effort);
    if (clash == 0) continue;
    for (std::size_t other = 0; other < types.size(); ++other) {
      if (fits_->is_no_larger(types[other], types[truck])) model_->forbid_together(other, clash);
    }
    return true;
  }
  return false;
}

/// If not, it forbids one truck's set, unless the effort is spent.
bool MixTrial::are_all_loadable(Effort& effort) {
  std::vector<std::size_t> trucks;
  for (std::size_t truck = 0; truck < boxes_.size(); ++truck) {
    if (boxes_[truck] != 0) trucks.push_back(truck);
  }
  std::ranges::stable_sort(trucks, {},
                           [&](std::size_t truck) { return std::popcount(boxes_[truck]); });
  std::optional<std::size_t> open;
  std::optional<std::size_t> stuck;
  for (const std::size_t truck : trucks) {
    const Verdict verdict =
        fits_->can_load(model_->types()[truck], boxes_[truck], patience_, effort);
    if (verdict == Verdict::no) {
      forbid_in_like_trucks(truck);
      return false;
    }
    if (verdict == Verdict::open) open = truck;
    if (verdict == Verdict::stuck) stuck = truck;
  }
  if (open && effort.is_spent()) return false;
  if (open) {
    has_open_sets_ = true;
    forbid_in_like_trucks(*open);
  } else if (stuck) {
    has_stuck_sets_ = true;
    forbid_in_like_trucks(*stuck);
  }
  return !open && !stuck;
}

/// One more box could bear or balance the others, so only this very set is ruled out.
void MixTrial::forbid_in_like_trucks(std::size_t truck) {
  const std::vector<std::size_t>& types = model_->types();
  for (std::size_t other = 0; other < types.size(); ++other) {
    if (types[other] == types[truck]) model_->forbid_exactly(other, boxes_[truck]);
  }
}

std::vector<TruckLoad> MixTrial::loads() const {
  std::vector<TruckLoad> all;
  for (std::size_t truck = 0; truck < boxes_.size(); ++truck) {
    if (boxes_[truck] != 0) all.push_back(fits_->load_of(model_->types()[truck], boxes_[truck]));
  }
  return all;
}

}  // namespace estiva::proof
