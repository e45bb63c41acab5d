// Ablation: without patterns, 11 loads of one size take 23 trucks for 20. Without stacked cuts, 2
// of those take 1 truck more, and without five blocks, 6 take 2 more. Without L-shaped pieces, one
// of 8 hard floor patterns holds a box less.
#include "heuristics/patterns/pattern_search.hpp"

#include <algorithm>

#include "core/bounds/pallet.hpp"
#include "heuristics/patterns/stacked_cuts.hpp"

namespace estiva::heuristics {
namespace {

/// A turn takes about 10 ms, and a stage gives up after so many.
constexpr std::int64_t kTableStepsATurn = 8'000'000;
constexpr std::int64_t kLStepsATurn = 400'000;
constexpr std::int64_t kWorkATurn = 12'000;
constexpr int kMostTurns = 60;
/// In a layer of more boxes, L-shaped pieces are too many to search.
constexpr int kMostBoxesInLShapes = 110;

int boxes_in(const std::vector<Block>& blocks) {
  int count = 0;
  for (const Block& block : blocks) count += block.count();
  return count;
}

}  // namespace

PatternSearch::PatternSearch(const Cells& hold, const Kind& kind, int most_layers, double support)
    : hold_(hold), most_layers_(most_layers), support_(support) {
  std::ranges::copy_if(kind.orientations, std::back_inserter(orientations_),
                       [&](const Orientation& it) { return holds(hold, it.size); });
}

bool PatternSearch::advance(Budget& budget) {
  const int before = count_;
  if (stage_ == Stage::straight_cuts) {
    lay_straight(budget);
  } else if (stage_ == Stage::stacked_cuts) {
    offer(stacked_cuts(hold_, orientations_, support_, budget));
    stage_ = Stage::five_blocks;
  } else if (stage_ == Stage::five_blocks) {
    lay_in_five_blocks(budget);
  } else if (stage_ == Stage::l_shapes) {
    lay_in_l_shapes(budget);
  }
  if (stage_ > Stage::stacked_cuts && (!table_ || in_layer_ >= most_in_layer_))
    stage_ = Stage::over;
  return count_ > before;
}

int PatternSearch::layers_of(const Cells& box) const {
  return std::min(most_layers_, hold_[kZ] / box[kZ]);
}

void PatternSearch::lay_straight(Budget& budget) {
  int most_in_layers = 0;
  bool may_mix_heights = false;
  for (const Orientation& it : orientations_) {
    const Cells& box = it.size;
    offer_layer({{0, {}, box, {hold_[kX] / box[kX], hold_[kY] / box[kY], 1}}});
    may_mix_heights = may_mix_heights || box[kZ] != orientations_.front().size[kZ];
    if (box[kX] <= box[kY] || std::ranges::count(orientations_, Cells{box[kY], box[kX], box[kZ]},
                                                 &Orientation::size) == 0)
      continue;
    auto table = std::make_unique<LayerTable>(floor(), box);
    budget.count_work(table->take_steps() * kWorkATurn / kTableStepsATurn);
    offer_layer(table->blocks(floor()));
    if (table->count(floor()) * layers_of(box) <= most_in_layers) continue;
    in_layer_ = table->count(floor());
    most_in_layers = in_layer_ * layers_of(box);
    most_in_layer_ =
        static_cast<int>(bounds::most_in_layer({hold_[kX], hold_[kY]}, {box[kX], box[kY]}));
    table_ = std::move(table);
  }
  // The cuts do not count the boxes of a pile.
  const bool is_pile_free = std::ranges::all_of(orientations_, [&](const Orientation& it) {
    return hold_[kZ] / it.size[kZ] <= most_layers_;
  });
  stage_ = may_mix_heights && is_pile_free ? Stage::stacked_cuts : Stage::five_blocks;
}

void PatternSearch::lay_in_five_blocks(Budget& budget) {
  const bool has_more = table_->improve(kTableStepsATurn);
  budget.count_work(table_->take_steps() * kWorkATurn / kTableStepsATurn);
  if (table_->count(floor()) > in_layer_) {
    in_layer_ = table_->count(floor());
    offer_layer(table_->blocks(floor()));
  }
  if (has_more && ++turns_ < kMostTurns) return;
  turns_ = 0;
  stage_ = in_layer_ <= kMostBoxesInLShapes ? Stage::l_shapes : Stage::over;
}

void PatternSearch::lay_in_l_shapes(Budget& budget) {
  if (!l_shapes_) l_shapes_ = std::make_unique<LShapes>(*table_, floor());
  const std::optional<bool> has_more = l_shapes_->holds(in_layer_ + 1, kLStepsATurn);
  budget.count_work(kWorkATurn);
  if (has_more.value_or(false)) {
    ++in_layer_;
    offer_layer(l_shapes_->blocks());
  } else if (has_more || ++turns_ == kMostTurns) {
    stage_ = Stage::over;
    l_shapes_.reset();
  }
}

/// Like layers on one another give every box its full support.
void PatternSearch::offer_layer(std::vector<Block> layer) {
  for (Block& block : layer) block.copies[kZ] = layers_of(block.size);
  offer(std::move(layer));
}

void PatternSearch::offer(std::vector<Block> blocks) {
  if (boxes_in(blocks) <= count_) return;
  count_ = boxes_in(blocks);
  blocks_ = std::move(blocks);
}

}  // namespace estiva::heuristics
