#include "heuristics/search/shared_best.hpp"

#include <tuple>

namespace estiva::heuristics {
namespace {

bool leads(const Score& a, const Score& b) {
  return std::tie(a.left, a.price) < std::tie(b.left, b.price);
}

}  // namespace

void SharedBest::compare(Incumbent& incumbent, bool adopt) {
  const std::scoped_lock lock(mutex_);
  if (leading_score_ && !leads(incumbent.score(), *leading_score_)) {
    if (adopt && leads(*leading_score_, incumbent.score())) incumbent.offer(leader_);
    return;
  }
  leading_score_ = incumbent.score();
  if (settings_.threads > 1) leader_ = incumbent.best();
  if (settings_.on_progress) settings_.on_progress(incumbent.progress());
}

void SharedBest::note_proof(std::int64_t iteration) {
  const std::scoped_lock lock(mutex_);
  first_proof_ = std::min(first_proof_.load(), iteration);
}

}  // namespace estiva::heuristics
