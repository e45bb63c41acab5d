// How the solver turns a conflict into a clause.
#include <algorithm>
#include <cassert>

#include "exact/search/solver/solver.hpp"

namespace estiva::proof {

bool Solver::learn_from_conflict() {
  std::size_t level = 0;
  for (const Literal cause : conflict_) level = std::max(level, level_of(cause));
  if (level == 0) return false;
  ++conflicts_;
  // A theory may find a conflict only some decisions after it arose.
  backtrack(level);
  resolve_to_first_cut();
  drop_implied_literals();
  assert(std::ranges::all_of(learnt_, [&](Literal it) { return is_false(it); }));
  assert(std::ranges::count(learnt_, level, [&](Literal it) { return level_of(it); }) == 1);
  for (const Variable variable : marked_) marks_[variable] = Mark::none;
  marked_.clear();
  order_.decay();

  if (learnt_.size() == 1) {
    backtrack(0);
    assign(learnt_[0], {});
    return true;
  }
  std::swap(learnt_[1], *std::ranges::max_element(learnt_.begin() + 1, learnt_.end(), {},
                                                  [&](Literal it) { return level_of(it); }));
  const ClauseStore::Clause clause = clauses_.add(learnt_, glue_of_learnt());
  clauses_.note_use(clause, conflicts_);
  backtrack(level_of(learnt_[1]));
  assign(learnt_[0], {Origin::clause, clause});
  return true;
}

void Solver::add_causes_of(Literal literal, Literals& causes) {
  const auto [origin, index] = reasons_[literal.variable()];
  ++work_;
  if (origin == Origin::theory) {
    theory_->explain(literal, index, causes);
  } else if (origin == Origin::causes) {
    const auto first = causes_.begin() + index + 1;
    causes.insert(causes.end(), first, first + causes_[index].code);
  } else {
    clauses_.note_use(index, conflicts_);
    for (const Literal other : clauses_.literals_of(index).subspan(1)) causes.push_back(~other);
  }
}

void Solver::mark(Variable variable, Mark mark) {
  marks_[variable] = mark;
  marked_.push_back(variable);
}

/// Replaces literals of the last level by their causes until one is left, which goes first.
void Solver::resolve_to_first_cut() {
  learnt_.assign(1, kFalse);
  pending_ = conflict_;
  int of_last_level = 0;
  for (auto latest = trail_.rbegin();; ++latest) {
    for (const Literal cause : pending_) {
      if (marks_[cause.variable()] != Mark::none || level_of(cause) == 0) continue;
      mark(cause.variable(), Mark::kept);
      order_.bump(cause.variable());
      if (level_of(cause) == levels_.size()) {
        ++of_last_level;
      } else {
        learnt_.push_back(~cause);
      }
    }
    while (marks_[latest->variable()] == Mark::none) ++latest;
    pending_.clear();
    if (--of_last_level == 0) {
      learnt_[0] = ~*latest;
      return;
    }
    add_causes_of(*latest, pending_);
    assert(std::ranges::all_of(pending_, [&](Literal cause) {
      return is_true(cause) && level_of(cause) <= level_of(*latest);
    }));
  }
}

void Solver::drop_implied_literals() {
  is_level_in_learnt_.assign(levels_.size() + 1, false);
  for (const Literal literal : learnt_) is_level_in_learnt_[level_of(literal)] = true;
  learnt_.erase(std::remove_if(learnt_.begin() + 1, learnt_.end(),
                               [&](Literal literal) { return is_implied(~literal, 0); }),
                learnt_.end());
}

/// Whether the learnt clause's other literals, if false, would make this one true.
// NOLINTNEXTLINE(misc-no-recursion): kDeepest levels at most.
bool Solver::is_implied(Literal literal, int depth) {
  constexpr int kDeepest = 8;
  if (reasons_[literal.variable()].origin == Origin::decision || depth > kDeepest ||
      !is_level_in_learnt_[level_of(literal)])
    return false;
  const std::size_t first = pending_.size();
  add_causes_of(literal, pending_);
  bool all_are = true;
  for (std::size_t i = first; all_are && i < pending_.size(); ++i) {
    const Literal cause = pending_[i];
    if (level_of(cause) == 0) continue;
    if (marks_[cause.variable()] == Mark::none)
      mark(cause.variable(), is_implied(cause, depth + 1) ? Mark::implied : Mark::needed);
    all_are = marks_[cause.variable()] != Mark::needed;
  }
  pending_.resize(first);
  return all_are;
}

std::uint32_t Solver::glue_of_learnt() {
  is_level_in_learnt_.assign(levels_.size() + 1, false);
  for (const Literal literal : learnt_) is_level_in_learnt_[level_of(literal)] = true;
  return static_cast<std::uint32_t>(std::ranges::count(is_level_in_learnt_, true));
}

}  // namespace estiva::proof
