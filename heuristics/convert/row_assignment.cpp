#include "heuristics/convert/row_assignment.hpp"

#include <map>
#include <set>
#include <unordered_map>

namespace estiva::heuristics {
namespace {

/// The boxes of one kind in one truck, in loading order.
using Places = std::vector<Placement*>;

/// Best fit decreasing: each row goes to the truck with the fewest free places that takes it whole,
/// or else fills the truck with the most. The boxes that are left count as one more truck.
void share_out(std::vector<Problem::Row> rows, const std::vector<Places>& trucks) {
  std::multimap<std::int64_t, std::size_t> free;
  std::int64_t left = 0;
  for (const Problem::Row& row : rows) left += row.count;
  for (std::size_t truck = 0; truck < trucks.size(); ++truck) {
    free.emplace(std::ssize(trucks[truck]), truck);
    left -= std::ssize(trucks[truck]);
  }
  if (left > 0) free.emplace(left, trucks.size());
  std::ranges::stable_sort(rows, std::greater{}, &Problem::Row::count);
  for (Problem::Row row : rows) {
    while (row.count > 0) {
      auto best = free.lower_bound(row.count);
      if (best == free.end()) --best;
      const auto [places, truck] = *best;
      free.erase(best);
      const std::int64_t taken = std::min(places, row.count);
      for (std::int64_t i = 0; i < taken && truck < trucks.size(); ++i)
        (*(trucks[truck].end() - places + i))->box = row.index;
      row.count -= taken;
      if (places > taken) free.emplace(places - taken, truck);
    }
  }
}

}  // namespace

void assign_rows(const Problem& problem, Plan& plan) {
  // Only the kinds of several rows need it. They are listed by their first row.
  std::unordered_map<std::size_t, std::pair<std::span<const Problem::Row>, std::vector<Places>>>
      kinds;
  for (int index = 0; index < std::ssize(problem.kinds); ++index) {
    const std::span<const Problem::Row> rows = problem.rows_of(index);
    if (rows.size() > 1) kinds[rows.front().index].first = rows;
  }
  for (std::size_t truck = 0; truck < plan.trucks.size() && !kinds.empty(); ++truck) {
    std::set<Point> kept;
    if (truck < problem.kept.size()) {
      for (const Placement& box : problem.kept[truck].boxes) kept.insert(box.place.low);
    }
    std::vector<Placement>& boxes = plan.trucks[truck].boxes;
    std::unordered_map<std::size_t, Places> own;
    for (Placement& box : boxes) {
      if (kinds.contains(box.box) && !kept.contains(box.place.low)) own[box.box].push_back(&box);
    }
    for (auto& [row, places] : own) kinds[row].second.push_back(std::move(places));
  }
  for (const auto& [first, kind] : kinds)
    share_out({kind.first.begin(), kind.first.end()}, kind.second);
}

}  // namespace estiva::heuristics
