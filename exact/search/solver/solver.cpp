// Estiva has a solver of its own because the graphs of differences must take part in its
// propagation, and Debian's CaDiCaL has no interface for that.
#include "exact/search/solver/solver.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

namespace estiva::proof {
namespace {

/// 1, 1, 2, 1, 1, 2, 4 and so on, from index 1 (Luby, Sinclair and Zuckerman 1993).
std::uint32_t luby(std::uint32_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

}  // namespace

Solver::Solver() {
  assign(add_variable(), {});
}

Literal Solver::add_variable(double priority) {
  const Literal literal = Literal::of(static_cast<Variable>(phase_.size()));
  values_.resize(values_.size() + 2);
  phase_.push_back(literal);
  reasons_.emplace_back();
  levels_of_.push_back(0);
  marks_.push_back(Mark::none);
  clauses_.add_variable();
  order_.add_variable(priority);
  return literal;
}

void Solver::add_clause(std::span<const Literal> literals) {
  backtrack(0);
  pending_.clear();
  for (const Literal literal : literals) {
    if (is_true(literal)) return;
    if (is_open(literal) && std::ranges::find(pending_, literal) == pending_.end())
      pending_.push_back(literal);
  }
  if (pending_.empty()) is_refuted_ = true;
  if (pending_.size() == 1) assign(pending_[0], {});
  if (pending_.size() > 1) clauses_.add(pending_, 0);
}

void Solver::add_exactly_one(std::span<const Literal> literals) {
  add_clause(literals);
  for (std::size_t i = 0; i < literals.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) add_clause({~literals[i], ~literals[j]});
  }
}

Verdict Solver::solve(Theory& theory, Effort& effort) {
  theory_ = &theory;
  while (!is_refuted_) {
    const bool is_consistent = propagate();
    effort.work += std::exchange(work_, 0);
    if (is_consistent) {
      if (decide()) continue;
      assert(trail_.size() == phase_.size());
      const Theory::Check check = theory.check();
      if (check == Theory::Check::accepted) return Verdict::yes;
      if (check == Theory::Check::stuck) return Verdict::stuck;
      if (check == Theory::Check::refined) continue;
    }
    is_refuted_ = !learn_from_conflict();
    restart_if_due();
    if (!is_refuted_ && effort.is_spent()) return Verdict::open;
  }
  return Verdict::no;
}

Literals Solver::decisions() const {
  Literals decided;
  for (const Level& level : levels_) decided.push_back(trail_[level.trail]);
  return decided;
}

void Solver::imply(Literal literal, std::span<const Literal> causes) {
  assert(std::ranges::all_of(causes, [&](Literal cause) { return is_true(cause); }));
  assign(literal, {Origin::causes, static_cast<std::uint32_t>(causes_.size())});
  causes_.push_back({static_cast<std::uint32_t>(causes.size())});
  causes_.insert(causes_.end(), causes.begin(), causes.end());
}

bool Solver::refute(std::span<const Literal> causes) {
  assert(std::ranges::all_of(causes, [&](Literal cause) { return is_true(cause); }));
  conflict_.assign(causes.begin(), causes.end());
  return false;
}

void Solver::assign(Literal literal, Reason reason) {
  assert(is_open(literal));
  values_[literal.code] = 1;
  values_[(~literal).code] = -1;
  reasons_[literal.variable()] = reason;
  levels_of_[literal.variable()] = static_cast<std::uint32_t>(levels_.size());
  trail_.push_back(literal);
  ++work_;
}

bool Solver::propagate() {
  while (true) {
    while (visited_ < trail_.size()) {
      if (!visit_clauses_of(~trail_[visited_++])) return false;
    }
    if (noted_ < trail_.size()) {
      if (!theory_->note(trail_[noted_++])) return false;
      continue;
    }
    if (!theory_->propagate()) return false;
    if (noted_ == trail_.size()) return true;
  }
}

bool Solver::visit_clauses_of(Literal falsified) {
  std::vector<ClauseStore::Watch>& watches = clauses_.watches_of(falsified);
  auto kept = watches.begin();
  for (auto watch = watches.begin(); watch != watches.end(); ++watch) {
    if (is_true(watch->blocker)) {
      *kept++ = *watch;
      continue;
    }
    const ClauseStore::Clause clause = watch->clause;
    const std::span<Literal> literals = clauses_.literals_of(clause);
    if (literals[0] == falsified) std::swap(literals[0], literals[1]);
    if (is_true(literals[0])) {
      *kept++ = {clause, literals[0]};
      continue;
    }
    auto other = literals.begin() + 2;
    while (other != literals.end() && is_false(*other)) ++other;
    if (other != literals.end()) {
      std::swap(literals[1], *other);
      clauses_.watches_of(literals[1]).push_back({clause, literals[0]});
      continue;
    }
    if (is_false(literals[0])) {
      watches.erase(kept, watch);
      clauses_.note_use(clause, conflicts_);
      conflict_.clear();
      for (const Literal literal : literals) conflict_.push_back(~literal);
      return false;
    }
    *kept++ = {clause, literals[0]};
    assign(literals[0], {Origin::clause, clause});
  }
  watches.erase(kept, watches.end());
  return true;
}

bool Solver::decide() {
  while (!order_.is_empty()) {
    const Literal literal = phase_[order_.pop()];
    if (!is_open(literal)) continue;
    levels_.push_back({trail_.size(), causes_.size()});
    theory_->open_level();
    assign(literal, {});
    return true;
  }
  return false;
}

void Solver::backtrack(std::size_t level) {
  if (level >= levels_.size()) return;
  for (; trail_.size() > levels_[level].trail; trail_.pop_back()) {
    const Literal literal = trail_.back();
    values_[literal.code] = values_[(~literal).code] = 0;
    prefer(literal);
    order_.insert(literal.variable());
  }
  causes_.resize(levels_[level].causes);
  levels_.resize(level);
  visited_ = noted_ = trail_.size();
  theory_->backtrack(level);
}

void Solver::restart_if_due() {
  constexpr std::uint32_t kConflictsARun = 256;
  constexpr std::size_t kMoreLearnt = 200;
  if (conflicts_ < next_restart_) return;
  next_restart_ = conflicts_ + kConflictsARun * luby(++restarts_);
  backtrack(0);
  if (clauses_.learnt_count() < most_learnt_) return;
  // The reasons of what holds without a decision are never read, so clauses may be renamed.
  clauses_.forget_half();
  most_learnt_ += kMoreLearnt;
}

}  // namespace estiva::proof
