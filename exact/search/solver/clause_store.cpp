#include "exact/search/solver/clause_store.hpp"

#include <algorithm>
#include <utility>

namespace estiva::proof {
namespace {

/// Clauses with no more glue are kept for good (Audemard and Simon 2009).
constexpr std::uint32_t kMostGlueKept = 3;

}  // namespace

ClauseStore::Clause ClauseStore::add(std::span<const Literal> literals, std::uint32_t glue) {
  words_.insert(words_.end(), {{0}, {glue}, {static_cast<std::uint32_t>(literals.size())}});
  const auto clause = static_cast<Clause>(words_.size());
  words_.insert(words_.end(), literals.begin(), literals.end());
  watches_of(literals[0]).push_back({clause, literals[1]});
  watches_of(literals[1]).push_back({clause, literals[0]});
  learnt_count_ += glue > kMostGlueKept ? 1 : 0;
  return clause;
}

void ClauseStore::forget_half() {
  const Literals old = std::exchange(words_, {});
  const auto next = [&](std::size_t at) { return at + old[at - kSizeAt].code + kUseAt; };
  std::vector<std::uint32_t> uses;
  for (std::size_t at = kUseAt; at < old.size(); at = next(at)) {
    if (old[at - kGlueAt].code > kMostGlueKept) uses.push_back(old[at - kUseAt].code);
  }
  std::ranges::sort(uses);
  const std::uint32_t median = uses.empty() ? 0 : uses[uses.size() / 2];

  for (std::vector<Watch>& watches : watches_) watches.clear();
  learnt_count_ = 0;
  for (std::size_t at = kUseAt; at < old.size(); at = next(at)) {
    const std::uint32_t glue = old[at - kGlueAt].code;
    const std::uint32_t use = old[at - kUseAt].code;
    if (glue <= kMostGlueKept || use > median)
      note_use(add({&old[at], old[at - kSizeAt].code}, glue), use);
  }
}

}  // namespace estiva::proof
