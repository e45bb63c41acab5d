// How the packer allows for the kept boxes and the obstacles of a hold.
#include "heuristics/beam/block_packer.hpp"

namespace estiva::heuristics {

void BlockPacker::start_on_what_is_aboard() {
  aboard_.set_size(0);
  for (const Region& obstacle : hold_->obstacles) {
    aboard_.push_back(obstacle, kObstacle);
    spaces_.occupy(obstacle);
  }
  for (const Block& block : hold_->kept) {
    const Region region = block.region();
    aboard_.push_back(region, block.kind);
    spaces_.occupy(region);
    if (greedy_.walls && problem_->are_kept_aboard) close_what_is_out_of_reach(region);
    load_.lean += problem_->kind(block.kind).weight.approximate() * block.count() *
                  (region.low[kY] + region.high[kY] - hold_->size[kY]) / 2;
  }
  load_.weight = hold_->kept_weight;
  close_what_kept_blocks_shut_in();
}

void BlockPacker::close_what_kept_blocks_shut_in() {
  if (hold_->kept.empty() || table_->stages().empty()) return;
  std::size_t lot = 0;
  while (table_->stage_of(lot) < load_.stage) ++lot;
  const int rank = problem_->kind(table_->offer()[lot].kind).rank;
  for (const Block& block : hold_->kept) {
    if (problem_->kind(block.kind).rank <= rank) continue;
    close_ahead_and_under(block.region());
    if (greedy_.walls && !problem_->are_kept_aboard) close_what_is_out_of_reach(block.region());
  }
}

}  // namespace estiva::heuristics
