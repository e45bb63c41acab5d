#include "heuristics/stages/shared_best.hpp"

#include "heuristics/convert/to_plan.hpp"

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
    show_leader();
    return;
  }
  leading_score_ = incumbent.score();
  if (settings_.threads > 1 || settings_.on_plan) leader_ = incumbent.best();
  if (settings_.on_progress) settings_.on_progress(incumbent.progress());
  is_leader_shown_ = !settings_.on_plan || leader_.loads.empty();
  show_leader();
}

void SharedBest::show_leader() {
  constexpr Clock::duration kLeastPause = std::chrono::milliseconds(250);
  // So a large plan takes about a twentieth of the search's time to show.
  constexpr int kPauseToWork = 20;
  if (is_leader_shown_) return;
  const Clock::time_point start = Clock::now();
  if (start < next_showing_) return;
  settings_.on_plan(to_plan(shipment_, problem_, leader_));
  is_leader_shown_ = true;
  next_showing_ = start + std::max(kLeastPause, kPauseToWork * (Clock::now() - start));
}

void SharedBest::trade(LoadPool& pool, int thread) {
  // These keep the copying and the memory small, however many threads there are.
  constexpr int kMostReceivers = 3;
  constexpr std::size_t kMostWaiting = 5000;
  if (!pool.is_open() || settings_.threads == 1) return;
  const auto inbox = [&](int of) -> auto& {
    return inboxes_[static_cast<std::size_t>(of % settings_.threads)];
  };
  std::unique_lock lock(mutex_);
  const std::vector<Load> received = std::exchange(inbox(thread), {});
  lock.unlock();
  const std::vector<Load> fresh = pool.trade(received);
  lock.lock();
  for (int ahead = 1; ahead <= std::min(kMostReceivers, settings_.threads - 1); ++ahead) {
    std::vector<Load>& loads = inbox(thread + ahead);
    if (loads.size() < kMostWaiting) loads.insert(loads.end(), fresh.begin(), fresh.end());
  }
}

void SharedBest::note_proof(std::int64_t iteration) {
  const std::scoped_lock lock(mutex_);
  first_proof_ = std::min(first_proof_.load(), iteration);
}

}  // namespace estiva::heuristics
