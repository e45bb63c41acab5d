#include "heuristics/model/load_pool.hpp"

#include "heuristics/model/solution.hpp"
#include "heuristics/random.hpp"

namespace estiva::heuristics {

bool LoadPool::is_full() const {
  // About 25 MB a thread.
  constexpr std::size_t kMostBlocks = 250'000;
  return blocks_ >= kMostBlocks;
}

void LoadPool::add(const Load& load) {
  if (!is_open_ || load.blocks.empty() || is_full()) return;
  std::vector<Lot> lots = lots_of(load.steps);
  const std::uint64_t hash = hash_of(lots, scrambled(load.type + 1));
  if (!hashes_.insert(hash).second) return;
  blocks_ += load.blocks.size() + 2;
  entries_.push_back({load, std::move(lots), freight_of(*problem_, load).approximate(), hash});
}

std::vector<Load> LoadPool::trade(const std::vector<Load>& loads) {
  std::vector<Load> fresh;
  for (const Entry& entry : entries().subspan(traded_)) fresh.push_back(entry.load);
  for (const Load& load : loads) add(load);
  traded_ = entries_.size();
  return fresh;
}

void LoadPool::keep(const std::vector<bool>& is_kept) {
  std::vector<Entry> remaining;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (is_kept[i]) {
      remaining.push_back(std::move(entries_[i]));
    } else {
      hashes_.erase(entries_[i].hash);
      blocks_ -= entries_[i].load.blocks.size() + 2;
    }
  }
  entries_ = std::move(remaining);
  traded_ = entries_.size();
}

}  // namespace estiva::heuristics
