#include "exact/search/solver/sum_limits.hpp"

#include <algorithm>

namespace estiva::proof {

void SumLimits::add(std::vector<Addend> addends, Int128 most) {
  for (const auto& [literal, weight] : addends) most -= literal == kTrue ? weight : 0;
  std::erase_if(addends, [](const Addend& it) {
    return it.weight == 0 || it.literal.variable() == kTrue.variable();
  });
  if (most < 0) solver_->add_clause({kFalse});
  Int128 all = 0;
  for (const auto& [literal, weight] : addends) {
    all += weight;
    if (weight > most) solver_->add_clause({~literal});
  }
  if (most < 0 || all <= most) return;
  std::ranges::stable_sort(addends, {}, [](const Addend& it) { return -it.weight; });
  for (const auto& [literal, weight] : addends) {
    if (entries_.size() <= literal.code) entries_.resize(std::size_t{literal.code} + 1);
    entries_[literal.code].uses.push_back({static_cast<std::uint32_t>(sums_.size()), weight});
  }
  sums_.push_back({std::move(addends), most, most});
}

bool SumLimits::note(Literal literal) {
  if (literal.code >= entries_.size()) return true;
  Entry& entry = entries_[literal.code];
  entry.noted_at = noted_.size();
  noted_.push_back(literal);
  for (const Use& use : entry.uses) sums_[use.sum].room -= use.weight;
  for (const Use& use : entry.uses) {
    const Sum& sum = sums_[use.sum];
    if (sum.room < 0) {
      Literals causes;
      explain_excess(sum, sum.most, noted_.size(), causes);
      return solver_->refute(causes);
    }
    for (const auto& [other, weight] : sum.addends) {
      if (weight <= sum.room) break;
      if (!solver_->is_open(other)) continue;
      entries_[other.code].excluded_at = noted_.size();
      solver_->imply(~other, use.sum);
    }
  }
  return true;
}

void SumLimits::backtrack(std::size_t level) {
  for (; noted_.size() > levels_[level]; noted_.pop_back()) {
    Entry& entry = entries_[noted_.back().code];
    entry.noted_at = SIZE_MAX;
    for (const Use& use : entry.uses) sums_[use.sum].room += use.weight;
  }
  levels_.resize(level);
}

void SumLimits::explain(Literal literal, std::uint32_t token, Literals& causes) {
  const Entry& entry = entries_[(~literal).code];
  const Int128 weight = std::ranges::find(entry.uses, token, &Use::sum)->weight;
  explain_excess(sums_[token], sums_[token].most - weight, entry.excluded_at, causes);
}

void SumLimits::explain_excess(const Sum& sum, Int128 room, std::size_t count,
                               Literals& causes) const {
  for (const auto& [literal, weight] : sum.addends) {
    if (room < 0) return;
    if (entries_[literal.code].noted_at >= count) continue;
    causes.push_back(literal);
    room -= weight;
  }
}

}  // namespace estiva::proof
