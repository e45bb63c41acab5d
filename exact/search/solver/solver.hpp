// Conflict-driven clause learning, with a theory that knows what the literals mean.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <vector>

#include "exact/search/effort.hpp"
#include "exact/search/solver/clause_store.hpp"
#include "exact/search/solver/variable_order.hpp"

namespace estiva::proof {

/// A theory draws conclusions with Solver::imply(). Where a function returns false, it has called
/// Solver::refute().
class Theory {
 public:
  enum class Check : std::uint8_t {
    accepted,
    /// It has called Solver::refute().
    refuted,
    /// It has added a variable, which is still to be decided.
    refined,
    /// It cannot tell, however long the search goes on.
    stuck
  };

  Theory() = default;
  Theory(const Theory&) = delete;
  Theory& operator=(const Theory&) = delete;
  virtual ~Theory() = default;

  /// Told each literal that becomes true, in order.
  virtual bool note(Literal literal) = 0;
  /// Called when all have been noted, before each decision.
  virtual bool propagate() = 0;
  /// Called when every variable has a value.
  virtual Check check() = 0;
  virtual void open_level() = 0;
  /// Undoes all but the first `level` levels.
  virtual void backtrack(std::size_t level) = 0;
  /// Adds the true literals from which it concluded what it gave this token for.
  virtual void explain(Literal literal, std::uint32_t token, Literals& causes) = 0;
};

class Solver {
 public:
  Solver();

  /// It is first tried as true. One with more `priority`, from 0 to 1, is decided sooner.
  Literal add_variable(double priority = 0);
  void prefer(Literal literal) { phase_[literal.variable()] = literal; }
  /// Not during solve().
  void add_clause(std::span<const Literal> literals);
  void add_clause(std::initializer_list<Literal> literals) {
    add_clause(std::span(literals.begin(), literals.size()));
  }
  void add_exactly_one(std::span<const Literal> literals);

  /// After `open`, another call goes on with all that was learnt. After `yes`, the values stand
  /// until then, or until a clause is added.
  Verdict solve(Theory& theory, Effort& effort);

  [[nodiscard]] bool is_true(Literal literal) const { return values_[literal.code] > 0; }
  [[nodiscard]] bool is_false(Literal literal) const { return values_[literal.code] < 0; }
  [[nodiscard]] bool is_open(Literal literal) const { return values_[literal.code] == 0; }

  [[nodiscard]] Literals decisions() const;

  /// For the theory. The literal must be open, and all causes true.
  void imply(Literal literal, std::uint32_t token) { assign(literal, {Origin::theory, token}); }
  void imply(Literal literal, std::span<const Literal> causes);
  /// The causes are true, and cannot all be. Returns false.
  bool refute(std::span<const Literal> causes);

 private:
  enum class Origin : std::uint8_t { decision, clause, causes, theory };
  struct Reason {
    Origin origin = Origin::decision;
    std::uint32_t index = 0;
  };
  struct Level {
    std::size_t trail;
    std::size_t causes;
  };
  enum class Mark : std::uint8_t { none, kept, implied, needed };

  void assign(Literal literal, Reason reason);
  bool propagate();
  bool visit_clauses_of(Literal falsified);
  bool decide();
  void backtrack(std::size_t level);
  void restart_if_due();
  /// False if the conflict follows from no decision.
  bool learn_from_conflict();
  void add_causes_of(Literal literal, Literals& causes);
  void resolve_to_first_cut();
  void drop_implied_literals();
  bool is_implied(Literal literal, int depth);
  void mark(Variable variable, Mark mark);
  std::uint32_t glue_of_learnt();
  [[nodiscard]] std::size_t level_of(Literal literal) const {
    return levels_of_[literal.variable()];
  }

  Theory* theory_ = nullptr;
  ClauseStore clauses_;
  VariableOrder order_;
  /// By literal: 1, -1, or 0 while open.
  std::vector<std::int8_t> values_;
  Literals phase_;
  std::vector<Reason> reasons_;
  std::vector<std::uint32_t> levels_of_;
  Literals trail_;
  std::vector<Level> levels_;
  /// How much of the trail the clauses have seen, and the theory.
  std::size_t visited_ = 0;
  std::size_t noted_ = 0;
  /// The causes that the theory gave, each list after its length.
  Literals causes_;
  bool is_refuted_ = false;

  Literals conflict_;
  Literals learnt_;
  Literals pending_;
  std::vector<Mark> marks_;
  std::vector<Variable> marked_;
  std::vector<bool> is_level_in_learnt_;

  std::int64_t work_ = 0;
  std::uint32_t conflicts_ = 0;
  std::uint32_t restarts_ = 0;
  std::uint32_t next_restart_ = 0;
  std::size_t most_learnt_ = 2000;
};

}  // namespace estiva::proof
