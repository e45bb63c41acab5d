#include "heuristics/model/shapes.hpp"

#include <map>

namespace estiva::heuristics {

Shapes::Shapes(const Problem& problem) {
  const auto precedes = [](const Box* a, const Box* b) { return compare_shapes(*a, *b) < 0; };
  std::map<const Box*, std::size_t, decltype(precedes)> known;
  by_kind.reserve(problem.kinds.size());
  for (const Kind& kind : problem.kinds) {
    const auto [entry, is_new] = known.try_emplace(kind.box, first_kinds.size());
    if (is_new) first_kinds.push_back(by_kind.size());
    by_kind.push_back(entry->second);
  }
}

}  // namespace estiva::heuristics
