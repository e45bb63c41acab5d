// The places of some boxes in one truck, as literals about which lies before which.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "core/shipment.hpp"
#include "exact/search/box_set.hpp"
#include "exact/search/fit/difference_graph.hpp"

namespace estiva::proof {

/// Its clauses keep boxes in the hold, apart and off the obstacles, and state orientations, LIFO,
/// `clients_apart`, `floor_only` and what may rest on what. Every valid load is a solution, or is
/// one when mirrored or when like boxes change places.
class PlacementModel {
 public:
  struct Way {
    Size size;
    Literal literal;
  };
  /// A box or an obstacle.
  struct Body {
    /// Null for an obstacle.
    const Box* box;
    /// Its orientations that fit the hold.
    std::vector<Way> ways;
    std::array<Term, 3> low;
    std::array<Term, 3> high;
  };

  /// The boxes, a copy each, should come largest first. Each must fit the hold alone.
  PlacementModel(Solver& solver, const Rules& rules, const TruckType& truck,
                 std::span<const Box* const> boxes);

  [[nodiscard]] const Size& hold() const { return hold_; }
  /// The boxes, and then the obstacles.
  [[nodiscard]] const std::vector<Body>& bodies() const { return bodies_; }
  [[nodiscard]] std::size_t box_count() const { return box_count_; }
  [[nodiscard]] const DifferenceGraph& graph(std::size_t axis) const { return graphs_[axis]; }

  /// `a` ends no later than `b` starts.
  [[nodiscard]] Literal before(std::size_t axis, std::size_t a, std::size_t b) const {
    return before_[index(axis, a, b)];
  }
  /// One of them is before the other.
  [[nodiscard]] Literal apart(std::size_t axis, std::size_t a, std::size_t b) const {
    return apart_[index(axis, a, b)];
  }
  /// The literal for `a <= b`, made if need be. During a search, the graph must allow both answers.
  Literal at_most(std::size_t axis, Term a, Term b);
  /// The box `upper` touches the top of `lower`. The first call for a pair must precede the search.
  Literal rests_on(std::size_t upper, std::size_t lower);

  /// A model's share of a Theory's work.
  bool note(Literal literal);
  void open_level();
  void backtrack(std::size_t level);
  void explain(std::uint32_t token, Literals& causes) const {
    graphs_[token % 4].explain(token, causes);
  }

  /// Once all literals have values: each box as near the origin as they allow.
  [[nodiscard]] Cuboid place_of(std::size_t body) const;
  /// Likewise: how many boxes come off after this one.
  [[nodiscard]] std::size_t boxes_after(std::size_t box) const;

 private:
  struct Consequence {
    std::size_t axis;
    DifferenceGraph::Edge edge;
    /// The same literal's next one, or 0.
    std::size_t next;
  };

  [[nodiscard]] std::size_t index(std::size_t axis, std::size_t a, std::size_t b) const {
    return (((axis * bodies_.size()) + a) * bodies_.size()) + b;
  }
  void add_ways(Body& body, const Rules& rules);
  void add_client_order(const Rules& rules);
  /// Whether `a` is unloaded before `b`. Both ways are false for boxes that come off together.
  [[nodiscard]] Literal comes_off_first(std::size_t a, std::size_t b) const;
  void add_axis(std::size_t axis);
  [[nodiscard]] bool may_rest_on(std::size_t upper, std::size_t lower) const;
  void add_consequence(Literal literal, std::size_t axis, const DifferenceGraph::Edge& edge);
  void add_pair(std::size_t a, std::size_t b);
  void keep_apart(std::size_t a, std::size_t b);
  void forbid_resting(std::size_t upper, std::size_t lower);
  void break_symmetries(const Rules& rules, const TruckType& truck);
  void break_mirror(std::size_t axis, BoxSet skipped);

  Solver* solver_;
  Size hold_;
  std::size_t box_count_;
  std::vector<Body> bodies_;
  std::vector<DifferenceGraph> graphs_;
  /// By box: a number for its stop and client. By two of those: the first comes off earlier.
  std::vector<std::size_t> drops_;
  std::vector<Literals> is_earlier_;
  Literals before_;
  Literals apart_;
  std::vector<std::optional<Literal>> rests_;
  /// The first is a blank.
  std::vector<Consequence> consequences_{1};
  /// By literal.
  std::vector<std::size_t> first_consequence_;
  Literals causes_;
};

}  // namespace estiva::proof
