#include "exact/search/fit/fit_search.hpp"

#include <algorithm>
#include <utility>

#include "core/checker.hpp"
#include "core/loading_order.hpp"
#include "exact/search/fit/axle_limits.hpp"

namespace estiva::proof {
namespace {

constexpr int kMostDropped = 100;
/// Building the model and calling the checker, in the units of Effort.
constexpr std::int64_t kBuildingAPair = 6;
constexpr std::int64_t kCheckingABox = 20;

std::vector<const Box*> boxes_of(const Shipment& shipment, const std::vector<std::size_t>& rows) {
  std::vector<const Box*> boxes;
  boxes.reserve(rows.size());
  for (const std::size_t row : rows) boxes.push_back(&shipment.boxes[row]);
  return boxes;
}

}  // namespace

FitSearch::FitSearch(const Shipment& shipment, std::size_t type, std::vector<std::size_t> rows,
                     Rigor rigor)
    : shipment_(&shipment),
      rows_(std::move(rows)),
      rigor_(rigor),
      model_(solver_, shipment.rules, shipment.trucks[type], boxes_of(shipment, rows_)),
      row_limits_(solver_, model_),
      load_{.type = type},
      work_(kBuildingAPair * std::ssize(rows_) * std::ssize(rows_)) {
  if (rigor == Rigor::geometry) return;
  if (shipment.rules.support.ticks > 0) support_.emplace(solver_, model_, shipment.rules.support);
  if (std::ranges::any_of(rows_, [&](std::size_t row) {
        return shipment.boxes[row].max_load || shipment.boxes[row].max_layers;
      }))
    piles_.emplace(solver_, model_);
}

Verdict FitSearch::run(Effort& effort) {
  const Verdict verdict = solver_.solve(*this, effort);
  effort.work += std::exchange(work_, 0);
  const bool is_proof = dropped_ == 0 && !(support_ && support_->has_given_up());
  return verdict == Verdict::no && !is_proof ? Verdict::stuck : verdict;
}

TruckLoad FitSearch::layout() const {
  TruckLoad load{.type = load_.type};
  for (std::size_t i = 0; i < rows_.size(); ++i)
    load.boxes.push_back({rows_[i], model_.place_of(i)});
  return load;
}

/// A list says in which order its clients come off.
std::vector<Placement> FitSearch::in_turn(const std::vector<Placement>& boxes) const {
  std::vector<std::pair<std::size_t, std::size_t>> turns;
  turns.reserve(boxes.size());
  for (std::size_t i = 0; i < boxes.size(); ++i) turns.emplace_back(model_.boxes_after(i), i);
  std::ranges::sort(turns);
  std::vector<Placement> sorted;
  sorted.reserve(boxes.size());
  for (const auto& [after, i] : turns) sorted.push_back(boxes[i]);
  return sorted;
}

Theory::Check FitSearch::check() {
  if (rigor_ == Rigor::geometry) return Check::accepted;
  if (piles_ && !piles_->check()) return Check::refuted;
  const TruckLoad forward = layout();
  if (const std::optional<Literals> causes = causes_of_overload(*shipment_, model_, forward)) {
    solver_.refute(*causes);
    return Check::refuted;
  }
  const Check of_support = support_ ? support_->check() : Check::accepted;
  return of_support == Check::accepted ? ask_checker(forward) : of_support;
}

Theory::Check FitSearch::ask_checker(const TruckLoad& forward) {
  std::vector<TruckLoad> loads = balanced_loads(*shipment_, model_, forward);
  loads.insert(loads.begin(), forward);
  bool is_crushed = false;
  for (TruckLoad& load : loads) {
    work_ += kCheckingABox * std::ssize(rows_);
    load.boxes = in_turn(load.boxes);
    sort_into_loading_order(*shipment_, load);
    const std::vector<Fault> faults = check_truck(*shipment_, load);
    if (faults.empty()) {
      load_ = std::move(load);
      return Check::accepted;
    }
    is_crushed = is_crushed || std::ranges::count(faults, FaultCode::max_load, &Fault::code) > 0;
  }
  if (++dropped_ > kMostDropped) return Check::stuck;
  solver_.refute(piles_ && is_crushed ? piles_->contacts() : solver_.decisions());
  return Check::refuted;
}

void FitSearch::open_level() {
  model_.open_level();
  row_limits_.open_level();
}

void FitSearch::backtrack(std::size_t level) {
  model_.backtrack(level);
  row_limits_.backtrack(level);
}

}  // namespace estiva::proof
