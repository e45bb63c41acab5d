#include "exact/search/fit/fit_memory.hpp"

#include <algorithm>
#include <cassert>

namespace estiva::proof {
namespace {

constexpr int kMostSearchesKept = 8;
constexpr std::size_t kMostAttempts = 300'000;
/// So many sets are compared in one unit of work.
constexpr std::int64_t kSetsAUnit = 200;
/// A clash is made smaller only where that is quick.
constexpr std::int64_t kShrinkingPatience = 10'000;

}  // namespace

FitMemory::FitMemory(const Cargo& cargo) : cargo_(&cargo), types_(cargo.shipment().trucks.size()) {}

bool FitMemory::is_no_larger(std::size_t first, std::size_t second) const {
  const std::vector<TruckType>& trucks = cargo_->shipment().trucks;
  return first == second ||
         (trucks[second].obstacles.empty() && fits_within(trucks[first].hold, trucks[second].hold));
}

bool FitMemory::is_full() const {
  return attempts_.size() > kMostAttempts;
}

BoxSet FitMemory::known_clash(std::size_t type, BoxSet boxes, Effort& effort) const {
  const std::vector<BoxSet>& clashes = types_[type].clashes;
  effort.work += std::ssize(clashes) / kSetsAUnit;
  const auto found =
      std::ranges::find_if(clashes, [&](BoxSet clash) { return is_within(clash, boxes); });
  return found == clashes.end() ? 0 : *found;
}

BoxSet FitMemory::find_clash(std::size_t type, BoxSet boxes, std::int64_t patience,
                             Effort& effort) {
  const BoxSet first_of_kinds = cargo_->like(boxes, cargo_->all());
  if (const BoxSet known = known_clash(type, first_of_kinds, effort))
    return cargo_->like(known, boxes);
  // The largest boxes mostly clash by themselves, and few are quick to decide.
  BoxSet clash = 0;
  Verdict verdict = Verdict::yes;
  for (BoxSet rest = first_of_kinds; rest != 0 && verdict == Verdict::yes; rest &= rest - 1) {
    clash |= only(first_of(rest));
    verdict = fits(type, clash, patience, effort);
  }
  if (verdict != Verdict::no) return 0;
  for (BoxSet rest = clash & ~only(last_of(clash)); rest != 0; rest &= ~only(last_of(rest))) {
    // The clash is certain already, so a pause would only lose it.
    Effort aside{.deadline = effort.deadline, .cancelled = effort.cancelled};
    const BoxSet fewer = clash & ~only(last_of(rest));
    if (fits(type, cargo_->like(fewer, cargo_->all()), kShrinkingPatience, aside) == Verdict::no)
      clash = fewer;
    effort.work += aside.work;
  }
  assert(std::ranges::none_of(types_[type].fitting, [&](BoxSet fitting) {
    return is_within(cargo_->like(clash, cargo_->all()), fitting);
  }));
  for (std::size_t smaller = 0; smaller < types_.size(); ++smaller) {
    if (is_no_larger(smaller, type))
      types_[smaller].clashes.push_back(cargo_->like(clash, cargo_->all()));
  }
  return cargo_->like(clash, boxes);
}

Verdict FitMemory::fits(std::size_t type, BoxSet boxes, std::int64_t patience, Effort& effort) {
  const std::vector<BoxSet>& fitting = types_[type].fitting;
  const auto found = std::find_if(fitting.rbegin(), fitting.rend(),
                                  [&](BoxSet more) { return is_within(boxes, more); });
  effort.work += (found - fitting.rbegin()) / kSetsAUnit;
  if (found != fitting.rend()) return Verdict::yes;
  const Verdict verdict = pursue({type, boxes, Rigor::geometry}, patience, effort);
  if (verdict != Verdict::yes) return verdict;
  attempts_.erase({type, boxes, Rigor::geometry});
  for (std::size_t other = 0; other < types_.size(); ++other) {
    if (!is_no_larger(type, other)) continue;
    std::vector<BoxSet>& sets = types_[other].fitting;
    if (!sets.empty() && is_within(sets.back(), boxes)) sets.pop_back();
    sets.push_back(boxes);
  }
  return verdict;
}

Verdict FitMemory::pursue(const Question& question, std::int64_t patience, Effort& effort) {
  Attempt& attempt = attempts_[question];
  if (attempt.verdict != Verdict::open || attempt.work >= patience || effort.is_spent())
    return attempt.verdict;
  if (!attempt.search) {
    const auto& [type, boxes, rigor] = question;
    attempt.search =
        std::make_unique<FitSearch>(cargo_->shipment(), type, cargo_->rows_of(boxes), rigor);
    attempt.work = 0;
    ++searches_kept_;
  }
  const std::int64_t before = effort.work;
  const WorkLimit limit(effort, patience - attempt.work);
  attempt.verdict = attempt.search->run(effort);
  attempt.work += effort.work - before;
  attempt.load = attempt.search->load();
  if (attempt.verdict != Verdict::open ||
      (attempt.work >= patience && searches_kept_ > kMostSearchesKept)) {
    attempt.search.reset();
    --searches_kept_;
  }
  return attempt.verdict;
}

Verdict FitMemory::can_load(std::size_t type, BoxSet boxes, std::int64_t patience, Effort& effort) {
  const BoxSet first_of_kinds = cargo_->like(boxes, cargo_->all());
  const Verdict verdict = pursue({type, first_of_kinds, Rigor::all_rules}, patience, effort);
  assert(verdict != Verdict::yes || std::ranges::none_of(clashes(type), [&](BoxSet clash) {
           return is_within(clash, first_of_kinds);
         }));
  return verdict == Verdict::no && cargo_->omits_fillers() ? Verdict::stuck : verdict;
}

TruckLoad FitMemory::load_of(std::size_t type, BoxSet boxes) const {
  const BoxSet first_of_kinds = cargo_->like(boxes, cargo_->all());
  TruckLoad load = attempts_.at({type, first_of_kinds, Rigor::all_rules}).load;
  // Twins may be of different rows.
  std::vector<std::size_t> placed = cargo_->rows_of(first_of_kinds);
  const std::vector<std::size_t> asked = cargo_->rows_of(boxes);
  for (Placement& placement : load.boxes) {
    const auto twin = std::ranges::find(placed, placement.box);
    placement.box = asked[static_cast<std::size_t>(twin - placed.begin())];
    *twin = SIZE_MAX;
  }
  return load;
}

}  // namespace estiva::proof
