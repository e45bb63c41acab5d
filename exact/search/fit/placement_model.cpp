#include "exact/search/fit/placement_model.hpp"

#include <algorithm>
#include <cassert>

#include "exact/search/labels.hpp"

namespace estiva::proof {

PlacementModel::PlacementModel(Solver& solver, const Rules& rules, const TruckType& truck,
                               std::span<const Box* const> boxes)
    : solver_(&solver), hold_(truck.hold), box_count_(boxes.size()) {
  for (const Box* box : boxes) add_ways(bodies_.emplace_back(Body{box, {}, {}, {}}), rules);
  add_client_order(rules);
  for (const Cuboid& obstacle : truck.obstacles) {
    Body& body = bodies_.emplace_back(Body{nullptr, {{obstacle.size(), kTrue}}, {}, {}});
    for (const std::size_t axis : kAxes) {
      body.low[axis].offset = obstacle.low[axis];
      body.high[axis].offset = obstacle.high[axis];
    }
  }
  assert(box_count_ <= kMostBoxes);
  rests_.resize(bodies_.size() * bodies_.size());
  before_.assign(kAxes.size() * rests_.size(), kFalse);
  apart_ = before_;
  graphs_.reserve(kAxes.size());
  for (const std::size_t axis : kAxes) add_axis(axis);
  for (std::size_t b = 0; b < bodies_.size(); ++b) {
    for (std::size_t a = 0; a < std::min(b, box_count_); ++a) {
      add_pair(a, b);
      keep_apart(a, b);
      if (!may_rest_on(a, b)) forbid_resting(a, b);
      if (b < box_count_ && !may_rest_on(b, a)) forbid_resting(b, a);
    }
  }
  break_symmetries(rules, truck);
}

bool PlacementModel::may_rest_on(std::size_t upper, std::size_t lower) const {
  const Box* under = bodies_[lower].box;
  return under == nullptr || (under->stackable && (bodies_[upper].box->fragile || !under->fragile));
}

void PlacementModel::add_ways(Body& body, const Rules& rules) {
  for (const Size& size : orientations_in_truck(*body.box, rules)) {
    if (fits_within(size, hold_)) body.ways.push_back({size, kTrue});
  }
  assert(!body.ways.empty());
  if (body.ways.size() == 1) return;
  if (body.ways.size() == 2) {
    body.ways[1].literal = solver_->add_variable(1);
    body.ways[0].literal = ~body.ways[1].literal;
    return;
  }
  Literals all;
  for (Way& way : body.ways) all.push_back(way.literal = solver_->add_variable(1));
  solver_->add_exactly_one(all);
}

void PlacementModel::add_client_order(const Rules& rules) {
  std::vector<std::pair<std::int64_t, std::string_view>> keys;
  for (const Body& body : bodies_) {
    const std::pair key(rules.lifo ? body.box->stop : 0, client_that_counts(*body.box, rules));
    drops_.push_back(static_cast<std::size_t>(std::ranges::find(keys, key) - keys.begin()));
    if (drops_.back() == keys.size()) keys.push_back(key);
  }
  is_earlier_.assign(keys.size(), Literals(keys.size(), kFalse));
  for (std::size_t c = 0; c < keys.size(); ++c) {
    for (std::size_t b = 0; b < c; ++b) {
      const Literal by_stop = keys[b].first < keys[c].first ? kTrue : kFalse;
      is_earlier_[b][c] = keys[b].first == keys[c].first ? solver_->add_variable() : by_stop;
      is_earlier_[c][b] = ~is_earlier_[b][c];
      // No three clients of a stop make a circle.
      for (std::size_t a = 0; a < b && keys[b].first == keys[c].first; ++a) {
        if (keys[a].first != keys[b].first) continue;
        solver_->add_clause({is_earlier_[a][b], is_earlier_[b][c], is_earlier_[c][a]});
        solver_->add_clause({is_earlier_[b][a], is_earlier_[c][b], is_earlier_[a][c]});
      }
    }
  }
}

Literal PlacementModel::comes_off_first(std::size_t a, std::size_t b) const {
  return is_earlier_[drops_[a]][drops_[b]];
}

std::size_t PlacementModel::boxes_after(std::size_t box) const {
  std::size_t count = 0;
  for (std::size_t other = 0; other < box_count_; ++other)
    count += solver_->is_true(comes_off_first(box, other)) ? 1U : 0U;
  return count;
}

void PlacementModel::add_axis(std::size_t axis) {
  const auto side = [&](const Way& way) { return way.size[axis]; };
  std::uint32_t nodes = 1;
  const std::span boxes = std::span(bodies_).first(box_count_);
  for (Body& body : boxes) {
    const auto [least, most] = std::ranges::minmax(body.ways, {}, side);
    const bool is_on_floor = axis == kZ && body.box->floor_only;
    body.low[axis] = is_on_floor ? Term{} : Term{nodes++};
    body.high[axis] = side(least) == side(most) ? body.low[axis] + side(least) : Term{nodes++};
  }
  DifferenceGraph& graph =
      graphs_.emplace_back(*solver_, nodes, hold_[axis], static_cast<std::uint32_t>(axis));
  for (const Body& body : boxes) {
    const auto [least, most] = std::ranges::minmax(body.ways, {}, side);
    graph.add(DifferenceGraph::at_most(body.low[axis] + side(least), body.high[axis]), kTrue);
    graph.add(DifferenceGraph::at_most(body.high[axis], body.low[axis] + side(most)), kTrue);
    graph.add(DifferenceGraph::at_most(body.high[axis], {0, hold_[axis]}), kTrue);
    for (const Way& way : body.ways) {
      const Term end = body.low[axis] + side(way);
      add_consequence(way.literal, axis, DifferenceGraph::at_most(end, body.high[axis]));
      add_consequence(way.literal, axis, DifferenceGraph::at_most(body.high[axis], end));
    }
  }
}

void PlacementModel::add_consequence(Literal literal, std::size_t axis,
                                     const DifferenceGraph::Edge& edge) {
  if (graphs_[axis].entails(edge)) return;
  graphs_[axis].watch(edge, literal);
  if (first_consequence_.size() <= literal.code)
    first_consequence_.resize(2 * std::size_t{literal.code});
  consequences_.push_back({axis, edge, first_consequence_[literal.code]});
  first_consequence_[literal.code] = consequences_.size() - 1;
}

Literal PlacementModel::at_most(std::size_t axis, Term a, Term b) {
  const DifferenceGraph::Edge edge = DifferenceGraph::at_most(a, b);
  if (graphs_[axis].entails(edge)) return kTrue;
  if (!graphs_[axis].admits(edge)) return kFalse;
  // An orientation's literal implies such an edge, but does not follow from it.
  const Literal known = graphs_[axis].watcher_of(edge);
  if (known != kFalse && graphs_[axis].watcher_of(DifferenceGraph::below(b, a)) == ~known)
    return known;
  const Literal literal = solver_->add_variable();
  add_consequence(literal, axis, edge);
  add_consequence(~literal, axis, DifferenceGraph::below(b, a));
  return literal;
}

void PlacementModel::add_pair(std::size_t a, std::size_t b) {
  for (const std::size_t axis : kAxes) {
    const Literal first = at_most(axis, bodies_[a].high[axis], bodies_[b].low[axis]);
    const Literal second = at_most(axis, bodies_[b].high[axis], bodies_[a].low[axis]);
    Literal either = first == kFalse ? second : first;
    if (first != kFalse && second != kFalse) {
      either = solver_->add_variable(0.5 / static_cast<double>(b));
      solver_->add_clause({~either, first, second});
      solver_->add_clause({either, ~first});
      solver_->add_clause({either, ~second});
    }
    if (axis == kX) solver_->prefer(~either);
    before_[index(axis, a, b)] = first;
    before_[index(axis, b, a)] = second;
    apart_[index(axis, a, b)] = apart_[index(axis, b, a)] = either;
  }
}

void PlacementModel::keep_apart(std::size_t a, std::size_t b) {
  solver_->add_clause({apart(kX, a, b), apart(kY, a, b), apart(kZ, a, b)});
  if (b >= box_count_) return;
  for (const auto& [early, late] : {std::pair(a, b), std::pair(b, a)}) {
    const Literal so = comes_off_first(early, late);
    if (so == kFalse) continue;
    // The later may be nearer the door only if it is also wholly higher, and the reverse.
    solver_->add_clause({~so, apart(kY, a, b), before(kX, late, early), apart(kZ, a, b)});
    solver_->add_clause({~so, apart(kY, a, b), before(kZ, late, early), apart(kX, a, b)});
  }
}

void PlacementModel::forbid_resting(std::size_t upper, std::size_t lower) {
  solver_->add_clause({~before(kZ, lower, upper), apart(kX, upper, lower), apart(kY, upper, lower),
                       ~at_most(kZ, bodies_[upper].low[kZ], bodies_[lower].high[kZ])});
}

Literal PlacementModel::rests_on(std::size_t upper, std::size_t lower) {
  if (!may_rest_on(upper, lower) || before(kZ, lower, upper) == kFalse) return kFalse;
  std::optional<Literal>& known = rests_[index(0, upper, lower)];
  if (known) return *known;
  const std::array parts{before(kZ, lower, upper),
                         at_most(kZ, bodies_[upper].low[kZ], bodies_[lower].high[kZ]),
                         ~apart(kX, upper, lower), ~apart(kY, upper, lower)};
  const Literal rests = solver_->add_variable();
  for (const Literal part : parts) solver_->add_clause({~rests, part});
  solver_->add_clause({rests, ~parts[0], ~parts[1], ~parts[2], ~parts[3]});
  known = rests;
  return rests;
}

void PlacementModel::break_symmetries(const Rules& rules, const TruckType& truck) {
  BoxSet with_twin = 0;
  for (std::size_t b = 1; b < box_count_; ++b) {
    const Body& previous = bodies_[b - 1];
    const Body& next = bodies_[b];
    if (traits_of(*previous.box) != traits_of(*next.box) || previous.box->stop != next.box->stop ||
        labels_that_count(*previous.box, rules) != labels_that_count(*next.box, rules))
      continue;
    with_twin |= only(b - 1) | only(b);
    solver_->add_clause({at_most(kX, previous.low[kX], next.low[kX])});
  }
  if (!truck.obstacles.empty()) return;
  break_mirror(kY, 0);
  // Twins are put in order along x after the load is mirrored, so they cannot choose the mirror.
  if (!truck.axles && is_earlier_.size() == 1) break_mirror(kX, with_twin);
}

/// The first pair that is apart along the axis has its first box first.
void PlacementModel::break_mirror(std::size_t axis, BoxSet skipped) {
  constexpr std::size_t kMostPairs = 24;
  Literals clause;
  for (std::size_t b = 0; b < bodies_.size(); ++b) {
    for (std::size_t a = 0; a < b && clause.size() < kMostPairs; ++a) {
      if (((only(a) | only(b)) & skipped) != 0 || apart(axis, a, b) == kFalse) continue;
      clause.push_back(~before(axis, b, a));
      solver_->add_clause(clause);
      clause.back() = apart(axis, a, b);
    }
  }
}

bool PlacementModel::note(Literal literal) {
  if (literal.code >= first_consequence_.size()) return true;
  for (std::size_t i = first_consequence_[literal.code]; i != 0; i = consequences_[i].next) {
    DifferenceGraph& graph = graphs_[consequences_[i].axis];
    const DifferenceGraph::Edge& edge = consequences_[i].edge;
    if (!graph.admits(edge)) {
      causes_.assign(1, literal);
      graph.explain_excluded(edge, causes_);
      return solver_->refute(causes_);
    }
    graph.add(edge, literal);
  }
  return true;
}

void PlacementModel::open_level() {
  for (DifferenceGraph& graph : graphs_) graph.open_level();
}

void PlacementModel::backtrack(std::size_t level) {
  for (DifferenceGraph& graph : graphs_) graph.backtrack(level);
}

Cuboid PlacementModel::place_of(std::size_t body) const {
  const Body& it = bodies_[body];
  const Way& way =
      *std::ranges::find_if(it.ways, [&](const Way& one) { return solver_->is_true(one.literal); });
  // Only a box that must clear the top of another needs its gap.
  return Cuboid::at({graphs_[kX].lowest(it.low[kX]), graphs_[kY].lowest(it.low[kY]),
                     graphs_[kZ].lowest_with_gaps(it.low[kZ])},
                    way.size);
}

}  // namespace estiva::proof
