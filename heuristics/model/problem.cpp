#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

std::weak_ordering compare_shapes(const Box& a, const Box& b) {
  if (a.weight != b.weight) return b.weight <=> a.weight;
  const Orientations first = orientations_of(a);
  const Orientations second = orientations_of(b);
  if (first != second)
    return first < second ? std::weak_ordering::less : std::weak_ordering::greater;
  return handling_of(a) <=> handling_of(b);
}

bool Hold::has_room_for(const Kind& kind) const {
  return !is_closed && kind.weight <= payload &&
         std::ranges::any_of(kind.orientations,
                             [&](const Orientation& it) { return holds(size, it.size); });
}

void Problem::list_groups() {
  groups.clear();
  for (int index = 0; index < std::ssize(kinds); ++index) {
    const Kind& it = kind(index);
    if (!it.is_grouped() || it.count == 0) continue;
    groups.resize(std::max(groups.size(), static_cast<std::size_t>(it.group) + 1));
    Group& group = groups[static_cast<std::size_t>(it.group)];
    group.lots.push_back({index, it.count});
    group.boxes += it.count;
    group.volume += it.volume * it.count;
    group.weight += it.weight * it.count;
  }
}

void Problem::keep_at_most(int boxes) {
  is_cut_short = true;
  std::vector<bool> is_split(groups.size());
  for (Kind& it : kinds) {
    if (it.is_grouped() && it.count > boxes) is_split[static_cast<std::size_t>(it.group)] = true;
    it.count = std::min(it.count, boxes);
    boxes -= it.count;
  }
  box_count = 0;
  for (Kind& it : kinds) {
    if (it.is_grouped() && is_split[static_cast<std::size_t>(it.group)]) it.count = 0;
    box_count += it.count;
  }
  // Kept blocks name their kinds by number, so with those the numbers must stay.
  if (kept.empty()) std::erase_if(kinds, [](const Kind& it) { return it.count == 0; });
  list_groups();
}

}  // namespace estiva::heuristics
