#include "heuristics/rules/axles.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace estiva::heuristics {
namespace {

// The search allows less for rounding than the final shift does, and that less than the checker,
// so a load that passes one stage passes the next.
constexpr double kSearchSlack = kWeightSlack / 1000;
constexpr double kFinalSlack = kWeightSlack / 2;

}  // namespace

std::optional<Refusal> AxlesRule::check(const PlacedBlocks& placed, const Block& block) {
  if (!placed.hold().axles) return std::nullopt;
  add(placed.kind_of(block), block);
  const bool is_balanced = is_complete(placed);
  truncate(changes_.size() - 1);
  return is_balanced ? std::nullopt : std::optional(Refusal{});
}

bool AxlesRule::is_complete(const PlacedBlocks& placed) const {
  return shifts(placed.hold(), placed.problem().cell, kSearchSlack).has_value();
}

void AxlesRule::add(const PlacedBlocks& placed, const Block& block) {
  if (placed.hold().axles) add(placed.kind_of(block), block);
}

void AxlesRule::add(const Kind& kind, const Block& block) {
  const Region region = block.region();
  auto stop = std::ranges::lower_bound(stops_, kind.stop, std::greater{}, &Stop::stop);
  Change change{static_cast<std::size_t>(stop - stops_.begin()), std::nullopt, region.low[kX],
                region.high[kX]};
  if (!changes_.empty()) {
    change.first = std::min(change.first, changes_.back().first);
    change.last = std::max(change.last, changes_.back().last);
  }
  if (stop == stops_.end() || stop->stop != kind.stop) {
    stop = stops_.insert(stop, {kind.stop});
  } else {
    change.before = *stop;
  }
  changes_.push_back(change);
  const double weight = kind.weight.approximate() * block.count();
  stop->weight += weight;
  stop->moment += weight * (region.low[kX] + 0.5 * region.extent(kX));
}

void AxlesRule::truncate(std::size_t blocks) {
  for (; changes_.size() > blocks; changes_.pop_back()) {
    const Change& change = changes_.back();
    if (change.before) {
      stops_[change.position] = *change.before;
    } else {
      stops_.erase(stops_.begin() + static_cast<std::ptrdiff_t>(change.position));
    }
  }
}

std::optional<AxlesRule::Shifts> AxlesRule::shifts(const Hold& hold, Length cell,
                                                   double slack) const {
  if (changes_.empty() || !hold.axles) return Shifts{};
  const auto& [front, rear] = *hold.axles;
  const double span = static_cast<double>(rear.x - front.x) * (1 + slack);
  double least = 0;
  double most = 0;
  if (hold.fixed.empty()) {
    least = static_cast<double>(-changes_.back().first * cell);
    most = static_cast<double>((hold.size[kX] - changes_.back().last) * cell);
  }
  double weight = 0;
  double moment = 0;
  for (const Stop& stop : stops_) {
    weight += stop.weight;
    moment += stop.moment * static_cast<double>(cell);
    if (weight == 0) continue;
    least = std::max(
        least, static_cast<double>(rear.x) - (moment + front.most.approximate() * span) / weight);
    most = std::min(
        most, static_cast<double>(front.x) - (moment - rear.most.approximate() * span) / weight);
  }
  if (std::ceil(least) > std::floor(most)) return std::nullopt;
  return Shifts{std::llround(std::ceil(least)), std::llround(std::floor(most))};
}

Length AxlesRule::shift_of(const Problem& problem, const Hold& hold,
                           std::span<const Block> blocks) {
  if (!hold.axles || !hold.fixed.empty()) return 0;
  AxlesRule rule;
  for (const Block& block : blocks) rule.add(problem.kind(block.kind), block);
  const std::optional<Shifts> shifts = rule.shifts(hold, problem.cell, kFinalSlack);
  if (!shifts) return 0;  // The checker will reject it.
  if (shifts->least % problem.cell == 0) return shifts->least;
  Length step = 1;
  constexpr Length kLeastSteps = 500;
  while (10 * step * kLeastSteps <= hold.size[kX] * problem.cell) step *= 10;
  for (;; step /= 10) {
    const Length rounded = shifts->least + (step - shifts->least % step) % step;
    if (rounded <= shifts->most) return rounded;
  }
}

}  // namespace estiva::heuristics
