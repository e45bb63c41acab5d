#include "core/comparison/pairing.hpp"

#include <algorithm>
#include <tuple>

namespace estiva::comparison {
namespace {

/// By name: each load that is not yet paired and has it, and how many.
using Holders = std::map<std::size_t, std::vector<std::pair<std::size_t, std::int64_t>>>;

Holders holders_in(const std::vector<Contents>& loads,
                   const std::vector<std::optional<std::size_t>>& partners) {
  Holders holders;
  for (std::size_t load = 0; load < loads.size(); ++load) {
    if (partners[load]) continue;
    for (const auto& [name, count] : loads[load]) holders[name].emplace_back(load, count);
  }
  return holders;
}

}  // namespace

void Pairing::pair(std::size_t earlier, std::size_t later) {
  if (later_of_[earlier] || earlier_of_[later]) return;
  later_of_[earlier] = later;
  earlier_of_[later] = earlier;
}

void Pairing::pair_by_cargo(const std::vector<Contents>& earlier,
                            const std::vector<Contents>& later,
                            const std::function<bool(std::size_t, std::size_t)>& goes_first) {
  // One row may be in thousands of loads. Each is then held only against its neighbours.
  constexpr std::size_t kNeighbours = 24;
  Holders before = holders_in(earlier, later_of_);
  std::map<std::pair<std::size_t, std::size_t>, std::int64_t> shared;
  for (const auto& [name, now] : holders_in(later, earlier_of_)) {
    const auto& then = before[name];
    for (std::size_t k = 0; k < now.size(); ++k) {
      const std::size_t middle = k * then.size() / now.size();
      const std::size_t end = std::min(then.size(), middle + kNeighbours + 1);
      for (std::size_t i = middle - std::min(middle, kNeighbours); i < end; ++i)
        shared[{then[i].first, now[k].first}] += std::min(then[i].second, now[k].second);
    }
  }
  std::vector<std::tuple<bool, std::int64_t, bool, std::size_t, std::size_t>> pairs;
  pairs.reserve(shared.size());
  for (const auto& [loads, count] : shared) {
    const auto [from, to] = loads;
    pairs.emplace_back(!goes_first(from, to), -count, from != to, from, to);
  }
  std::ranges::sort(pairs);
  for (const auto& it : pairs) pair(std::get<3>(it), std::get<4>(it));
}

void Pairing::pair_the_rest() {
  for (std::size_t i = 0; i < std::min(later_of_.size(), earlier_of_.size()); ++i) pair(i, i);
  std::size_t earlier = 0;
  for (std::size_t later = 0; later < earlier_of_.size(); ++later) {
    while (earlier < later_of_.size() && later_of_[earlier]) ++earlier;
    if (earlier < later_of_.size()) pair(earlier, later);
  }
}

}  // namespace estiva::comparison
