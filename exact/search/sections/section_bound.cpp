#include "exact/search/sections/section_bound.hpp"

#include <ClpSimplex.hpp>
#include <algorithm>
#include <map>

namespace estiva::proof {
namespace {

/// Dual values are rounded to so many parts of the whole mix.
constexpr double kParts = 1 << 28;
/// A mix that could be this much shorter gives a knapsack that rules out next to nothing.
constexpr double kLeastUsefulStretch = 0.9;
/// The capacities may be this share above the best cross-section.
constexpr double kTolerance = 0.002;
/// Leaving a box out costs this much stretch, which keeps the LP feasible.
constexpr double kCostOfLeaving = 4;
constexpr std::int64_t kWorkASolve = 600;
constexpr std::int64_t kWorkAPivot = 40;

}  // namespace

SectionBound::SectionBound(const Cargo& cargo)
    : cargo_(&cargo),
      model_(std::make_unique<ClpSimplex>()),
      searches_(cargo.shipment().trucks.size()) {
  const auto boxes = static_cast<int>(cargo.size());
  model_->setLogLevel(0);
  model_->scaling(0);
  model_->resize(boxes + static_cast<int>(searches_.size()), 0);
  model_->addColumn(0, nullptr, nullptr, 0, COIN_DBL_MAX, 1);
  constexpr double kOne = 1;
  for (int row = 0; row < boxes; ++row) {
    const auto box = static_cast<std::size_t>(row);
    const BoxSet twins = cargo.twins_of(box) & cargo.required();
    model_->setRowBounds(row, box == first_of(twins) ? std::popcount(twins) : 0, COIN_DBL_MAX);
    model_->addColumn(1, &row, &kOne, 0, COIN_DBL_MAX, kCostOfLeaving);
  }
  for (int row = boxes; row < model_->numberRows(); ++row)
    model_->setRowBounds(row, -COIN_DBL_MAX, 0);
}

SectionBound::~SectionBound() = default;

SectionSearch& SectionBound::search_of(std::size_t type) {
  std::optional<SectionSearch>& search = searches_[type];
  if (search) return *search;
  return search.emplace(*cargo_, cargo_->shipment().trucks[type]);
}

/// One unit of it fills the length of one truck.
void SectionBound::add_column(std::size_t type, const SectionSearch::Section& section) {
  const auto length = static_cast<double>(cargo_->shipment().trucks[type].hold[kX]);
  std::map<std::size_t, double> entries{{cargo_->size() + type, 1}};
  for (const SectionSearch::Face& face : section)
    entries[face.box] += length / static_cast<double>(face.length);
  std::vector<int> rows;
  std::vector<double> amounts;
  for (const auto& [row, amount] : entries) {
    rows.push_back(static_cast<int>(row));
    amounts.push_back(amount);
  }
  model_->addColumn(static_cast<int>(rows.size()), rows.data(), amounts.data());
}

Verdict SectionBound::solve(const Mix& mix, Effort& effort) {
  if (mix != mix_) {
    for (std::size_t type = 0; type < mix.size(); ++type)
      model_->modifyCoefficient(static_cast<int>(cargo_->size() + type), 0,
                                -static_cast<double>(mix[type]));
    mix_ = mix;
  }
  while (!effort.is_spent()) {
    model_->primal();
    effort.work += kWorkASolve + (kWorkAPivot * model_->numberIterations());
    const double stretch = model_->objectiveValue();
    if (!model_->isProvenOptimal() || stretch < kLeastUsefulStretch) return Verdict::no;
    // Where the mix is too short by far, rougher capacities show that sooner.
    const Verdict verdict = price(mix, std::clamp((stretch - 1) * 0.9, kTolerance, 0.05), effort);
    if (verdict != Verdict::no) return verdict;
  }
  return Verdict::open;
}

/// `no` if some cross-section passes its type's dual value. It is then a new column.
Verdict SectionBound::price(const Mix& mix, double tolerance, Effort& effort) {
  const std::span duals(model_->dualRowSolution(), cargo_->size() + mix.size());
  std::vector<std::int64_t> values;
  Int128 all = 0;
  for (std::size_t box = 0; box < cargo_->size(); ++box)
    all += values.emplace_back(
        static_cast<std::int64_t>(std::max(0.0, duals[first_of(cargo_->twins_of(box))]) * kParts));
  knapsack_ = {{values.begin(), values.end()}, std::vector(mix.size(), all)};
  Verdict verdict = Verdict::yes;
  for (std::size_t type = 0; type < mix.size(); ++type) {
    if (mix[type] == 0) continue;
    constexpr double kAboveLpTolerance = 1e-5;
    const double dual = std::max(0.0, -duals[cargo_->size() + type]);
    knapsack_.capacity[type] =
        static_cast<std::int64_t>(((dual * (1 + tolerance)) + kAboveLpTolerance) * kParts);
  }
  for (std::size_t type = 0; type < mix.size(); ++type) {
    if (mix[type] == 0) continue;
    const auto sections = search_of(type).find_above(values, knapsack_.capacity[type], effort);
    if (!sections) return Verdict::open;
    for (const SectionSearch::Section& section : *sections) add_column(type, section);
    if (!sections->empty()) verdict = Verdict::no;
  }
  return verdict;
}

}  // namespace estiva::proof
