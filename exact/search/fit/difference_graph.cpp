#include "exact/search/fit/difference_graph.hpp"

#include <algorithm>
#include <cassert>

namespace estiva::proof {

DifferenceGraph::DifferenceGraph(Solver& solver, std::size_t nodes, Length length,
                                 std::uint32_t tag)
    : solver_(&solver),
      nodes_(nodes),
      tag_(tag),
      most_(nodes * nodes, length * kParts),
      last_change_(most_.size()),
      watchers_(most_.size()),
      wakes_under_(most_.size(), INT64_MIN),
      targets_(nodes) {
  assert(nodes <= kMostNodes);
  for (std::size_t node = 0; node < nodes; ++node)
    most_[cell(node, node)] = most_[cell(node, 0)] = 0;
}

void DifferenceGraph::watch(const Edge& edge, Literal literal) {
  const std::size_t back = cell(edge.to, edge.from);
  watchers_[back].push_back({-edge.most, literal});
  wakes_under_[back] = std::max(wakes_under_[back], -edge.most);
}

Literal DifferenceGraph::watcher_of(const Edge& edge) const {
  const std::vector<Watcher>& watchers = watchers_[cell(edge.to, edge.from)];
  const auto found = std::ranges::find(watchers, -edge.most, &Watcher::least);
  return found == watchers.end() ? kFalse : found->literal;
}

void DifferenceGraph::add(const Edge& edge, Literal cause) {
  assert(admits(edge));
  if (entails(edge)) return;
  const auto [from, to, most] = edge;
  const std::size_t nodes = nodes_;
  const std::int64_t* const onward = &most_[cell(to, 0)];
  const std::int64_t* const direct = &most_[cell(from, 0)];
  std::size_t target_count = 0;
  for (std::uint32_t target = 0; target < nodes; ++target) {
    targets_[target_count] = target;
    target_count += most + onward[target] < direct[target] ? 1 : 0;
  }
  if (changes_.size() < change_count_ + most_.size())
    changes_.resize(2 * (change_count_ + most_.size()));

  for (std::size_t source = 0; source < nodes; ++source) {
    const std::size_t row = source * nodes;
    const std::int64_t through = most_[row + from] + most;
    if (through >= most_[row + to]) continue;
    for (const std::uint32_t target : std::span(targets_).first(target_count)) {
      const std::size_t at = row + target;
      const std::int64_t shorter = through + onward[target];
      if (shorter >= most_[at]) continue;
      changes_[change_count_] = {
          most_[at], static_cast<std::uint32_t>(at), last_change_[at], last_change_[row + from],
          cause,     last_change_[cell(to, target)]};
      most_[at] = shorter;
      last_change_[at] = change_count_++;
      if (shorter < wakes_under_[at]) wake_watchers(at);
    }
  }
}

void DifferenceGraph::wake_watchers(std::size_t cell) {
  for (const auto& [least, literal] : watchers_[cell]) {
    // One that is true already is refuted when its edge is added.
    if (most_[cell] < least && solver_->is_open(literal))
      solver_->imply(~literal, last_change_[cell] << 2U | tag_);
  }
}

void DifferenceGraph::explain_entailed(const Edge& edge, Literals& causes) const {
  assert(entails(edge));
  // The oldest bound that will do rests on the fewest decisions.
  std::uint32_t change = last_change_[cell(edge.from, edge.to)];
  while (change != 0 && changes_[change].old_most <= edge.most)
    change = changes_[change].old_change;
  explain_change(change, causes);
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as a path has edges.
void DifferenceGraph::explain_change(std::uint32_t change, Literals& causes) const {
  const std::uint32_t first_decided = levels_.empty() ? change_count_ : levels_.front();
  for (; change >= first_decided; change = changes_[change].tail) {
    causes.push_back(changes_[change].cause);
    explain_change(changes_[change].head, causes);
  }
}

void DifferenceGraph::backtrack(std::size_t level) {
  while (change_count_ > levels_[level]) {
    const Change& change = changes_[--change_count_];
    most_[change.cell] = change.old_most;
    last_change_[change.cell] = change.old_change;
  }
  levels_.resize(level);
}

}  // namespace estiva::proof
