#pragma once

#include <cstdint>
#include <vector>

#include "core/quantities.hpp"
#include "exact/search/solver/solver.hpp"

namespace estiva::proof {

/// A place along one axis: an unknown, plus a constant. Node 0 is the wall at 0.
struct Term {
  std::uint32_t node = 0;
  Length offset = 0;

  friend constexpr Term operator+(Term term, Length more) {
    return {term.node, term.offset + more};
  }
};

/// Constraints of the form `a <= b` between the places along one axis, over the real numbers. It
/// keeps the most that each difference can be, and so the shortest paths between all nodes.
class DifferenceGraph {
 public:
  static constexpr std::size_t kMostNodes = 255;

  /// `to - from <= most`, where `most` counts kParts to a tick.
  struct Edge {
    std::uint32_t from;
    std::uint32_t to;
    std::int64_t most;
  };
  static Edge at_most(Term a, Term b) { return {b.node, a.node, (b.offset - a.offset) * kParts}; }
  static Edge below(Term a, Term b) {
    return {b.node, a.node, ((b.offset - a.offset) * kParts) - 1};
  }

  /// Every node starts from 0 to `length`. Each token that it gives the solver has `tag` in its two
  /// lowest bits.
  DifferenceGraph(Solver& solver, std::size_t nodes, Length length, std::uint32_t tag);

  [[nodiscard]] bool admits(const Edge& edge) const {
    return most_[cell(edge.to, edge.from)] + edge.most >= 0;
  }
  [[nodiscard]] bool entails(const Edge& edge) const {
    return most_[cell(edge.from, edge.to)] <= edge.most;
  }
  /// No layout has a greater `a - b`.
  [[nodiscard]] Length most_between(Term a, Term b) const {
    return ((most_[cell(b.node, a.node)] + kParts - 1) >> kPartBits) + a.offset - b.offset;
  }
  /// These places keep all edges, but that a strict one may be met with no room to spare.
  [[nodiscard]] Length lowest(Term term) const { return -most_between({}, term); }
  /// These leave a tick for each strict edge.
  [[nodiscard]] Length lowest_with_gaps(Term term) const {
    return lowest(term) + (-most_[cell(term.node, 0)] & (kParts - 1));
  }

  /// The literal is made false as soon as the edge, which it implies, cannot hold.
  void watch(const Edge& edge, Literal literal);
  /// The literal that watches just this edge, or else kFalse.
  [[nodiscard]] Literal watcher_of(const Edge& edge) const;
  /// The graph must admit the edge.
  void add(const Edge& edge, Literal cause);

  /// Add the causes of an edge that it entails, of one that it does not admit, and of a token.
  void explain_entailed(const Edge& edge, Literals& causes) const;
  void explain_excluded(const Edge& edge, Literals& causes) const {
    explain_entailed({edge.to, edge.from, -edge.most - 1}, causes);
  }
  void explain(std::uint32_t token, Literals& causes) const { explain_change(token >> 2U, causes); }

  void open_level() { levels_.push_back(change_count_); }
  void backtrack(std::size_t level);

 private:
  /// A strict edge is one part shorter. No cycle has this many edges, so the parts never add up to
  /// a tick, and a cycle is negative just where the real numbers have no solution.
  static constexpr int kPartBits = 8;
  static constexpr std::int64_t kParts = 1 << kPartBits;

  /// A path became shorter: it is now an earlier path, an edge, and another earlier path.
  struct Change {
    std::int64_t old_most;
    std::uint32_t cell;
    std::uint32_t old_change;
    std::uint32_t head;
    Literal cause;
    std::uint32_t tail;
  };
  struct Watcher {
    /// The literal is false once the cell is under this.
    std::int64_t least;
    Literal literal;
  };

  [[nodiscard]] std::size_t cell(std::size_t from, std::size_t to) const {
    return (from * nodes_) + to;
  }
  void wake_watchers(std::size_t cell);
  void explain_change(std::uint32_t change, Literals& causes) const;

  Solver* solver_;
  std::size_t nodes_;
  std::uint32_t tag_;
  /// By cell: the bound, its last change or 0, its watchers, and the greatest `least` of those.
  std::vector<std::int64_t> most_;
  std::vector<std::uint32_t> last_change_;
  std::vector<std::vector<Watcher>> watchers_;
  std::vector<std::int64_t> wakes_under_;
  /// The first stands for no change. Those from `change_count_` on are spare room.
  std::vector<Change> changes_;
  std::uint32_t change_count_ = 1;
  std::vector<std::uint32_t> levels_;
  std::vector<std::uint32_t> targets_;
};

}  // namespace estiva::proof
