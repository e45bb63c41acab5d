#include "exact/search/fit/row_limits.hpp"

#include <algorithm>

namespace estiva::proof {

RowLimits::RowLimits(Solver& solver, const PlacementModel& model)
    : solver_(&solver), model_(&model), ways_(model.box_count(), kTrue) {
  const auto mean = [&](Literal literal, const Meaning& meaning) {
    if (literal == kTrue || literal == kFalse) return;
    if (meanings_.size() <= literal.code) meanings_.resize(2 * std::size_t{literal.code});
    meanings_[literal.code] = meaning;
  };
  for (std::size_t a = 0; a < model.box_count(); ++a) {
    const std::vector<PlacementModel::Way>& ways = model.bodies()[a].ways;
    for (std::size_t way = 0; way < ways.size(); ++way)
      mean(ways[way].literal, {way, a, kMostBoxes});
    for (const std::size_t axis : kAxes) {
      const Length least =
          std::ranges::min(ways, {}, [&](const auto& way) { return way.size[axis]; }).size[axis];
      axes_[axis].apart.push_back(0);
      axes_[axis].least.push_back(least);
      axes_[axis].length.push_back(least);
      for (std::size_t b = 0; b < a; ++b) mean(model.apart(axis, a, b), {axis, a, b});
    }
  }
}

bool RowLimits::note(Literal literal) {
  if (literal.code >= meanings_.size() || meanings_[literal.code].a == kMostBoxes) return true;
  const Meaning meaning = trail_.emplace_back(meanings_[literal.code]);
  const std::size_t a = meaning.a;
  if (meaning.b != kMostBoxes) {
    axes_[meaning.axis].apart[a] |= only(meaning.b);
    axes_[meaning.axis].apart[meaning.b] |= only(a);
    return check_row(meaning.axis, only(a) | only(meaning.b));
  }
  ways_[a] = literal;
  return std::ranges::all_of(kAxes, [&](std::size_t axis) {
    axes_[axis].length[a] = model_->bodies()[a].ways[meaning.axis].size[axis];
    return axes_[axis].length[a] == axes_[axis].least[a] || check_row(axis, only(a));
  });
}

void RowLimits::backtrack(std::size_t level) {
  for (; trail_.size() > levels_[level]; trail_.pop_back()) {
    const auto [axis, a, b] = trail_.back();
    if (b == kMostBoxes) {
      for (Axis& it : axes_) it.length[a] = it.least[a];
    } else {
      axes_[axis].apart[a] &= ~only(b);
      axes_[axis].apart[b] &= ~only(a);
    }
  }
  levels_.resize(level);
}

/// Some of the candidates that are all apart and longer than `room` together, or none.
// NOLINTNEXTLINE(misc-no-recursion): one level a box of the row.
BoxSet RowLimits::overfill(const Axis& axis, BoxSet candidates, Length room) {
  Length all = 0;
  for (const std::size_t box : boxes_in(candidates)) all += axis.length[box];
  while (all > room) {
    const std::size_t box = first_of(candidates);
    candidates &= candidates - 1;
    all -= axis.length[box];
    if (axis.length[box] > room) return only(box);
    if (const BoxSet more = overfill(axis, candidates & axis.apart[box], room - axis.length[box]))
      return more | only(box);
  }
  return 0;
}

/// Refutes a row that has these boxes and is too long.
bool RowLimits::check_row(std::size_t axis, BoxSet row) {
  const Axis& it = axes_[axis];
  BoxSet candidates = ~BoxSet{0};
  Length room = model_->hold()[axis];
  for (const std::size_t box : boxes_in(row)) {
    candidates &= it.apart[box];
    room -= it.length[box];
  }
  if (room >= 0) {
    const BoxSet more = overfill(it, candidates, room);
    if (more == 0) return true;
    row |= more;
    for (const std::size_t box : boxes_in(more)) room -= it.length[box];
  }
  // The fewer causes, the more the clause rules out.
  for (const std::size_t box : boxes_in(row)) {
    if (room + it.length[box] >= 0) continue;
    room += it.length[box];
    row &= ~only(box);
  }
  causes_.clear();
  for (const std::size_t box : boxes_in(row)) {
    for (const std::size_t other : boxes_in(row & (only(box) - 1)))
      causes_.push_back(model_->apart(axis, box, other));
    if (room + it.length[box] - it.least[box] < 0) {
      room += it.length[box] - it.least[box];
    } else {
      causes_.push_back(ways_[box]);
    }
  }
  return solver_->refute(causes_);
}

}  // namespace estiva::proof
