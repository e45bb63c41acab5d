#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "exact/search/solver/literal.hpp"

namespace estiva::proof {

/// A solver's clauses, each watched by its first two literals.
class ClauseStore {
 public:
  /// A clause is named by where its literals start.
  using Clause = std::uint32_t;

  struct Watch {
    Clause clause;
    /// Another of its literals. While that is true, the clause need not be read.
    Literal blocker;
  };

  void add_variable() { watches_.resize(watches_.size() + 2); }

  /// `glue` is 0 for a clause of the model. For a learnt one, it is how many decisions it spans.
  Clause add(std::span<const Literal> literals, std::uint32_t glue);

  std::span<Literal> literals_of(Clause clause) {
    return {&words_[clause], words_[clause - kSizeAt].code};
  }
  std::vector<Watch>& watches_of(Literal literal) { return watches_[literal.code]; }
  void note_use(Clause clause, std::uint32_t conflict) { words_[clause - kUseAt].code = conflict; }
  [[nodiscard]] std::size_t learnt_count() const { return learnt_count_; }

  /// Forgets half of the learnt clauses with much glue, those longest unused. The rest are renamed.
  void forget_half();

 private:
  /// Three words stand before a clause's literals.
  static constexpr Clause kSizeAt = 1;
  static constexpr Clause kGlueAt = 2;
  static constexpr Clause kUseAt = 3;

  Literals words_;
  std::vector<std::vector<Watch>> watches_;
  std::size_t learnt_count_ = 0;
};

}  // namespace estiva::proof
