#include "exact/search/fleet/volume_search.hpp"

#include <algorithm>

#include "core/bounds/cover.hpp"

namespace estiva::proof {
namespace {

/// One question is quicker to answer than one for each set that could be left, so it goes first.
constexpr int kTurnsForAll = 20;

}  // namespace

VolumeSearch::VolumeSearch(FitMemory& fits, Volume most)
    : fits_(&fits),
      stock_(bounds::whole_stock(fits.cargo().shipment().trucks)),
      all_(fits.cargo().volume_of(fits.cargo().all())),
      most_(most),
      may_ask_for_all_(most == all_) {
  for (std::int64_t& count : stock_)
    count = std::min<std::int64_t>(count, std::popcount(fits.cargo().required()));
}

void VolumeSearch::note_plan(Volume volume) {
  if (volume <= best_) return;
  best_ = volume;
  for_more_.reset();
  is_stuck_ = false;
}

std::unique_ptr<MixTrial> VolumeSearch::trial_for(Volume least) {
  const Cargo& cargo = fits_->cargo();
  return std::make_unique<MixTrial>(*fits_, Goal{stock_, cargo.all(), all_ - least},
                                    plain_knapsacks(cargo), Rigor::all_rules);
}

std::vector<TruckLoad> VolumeSearch::run(Effort& effort) {
  ++turns_;
  const bool asks_for_all = may_ask_for_all_ && (turns_ <= kTurnsForAll || turns_ % 2 == 0);
  std::unique_ptr<MixTrial>& trial = asks_for_all ? for_all_ : for_more_;
  if (!trial) trial = trial_for(asks_for_all ? all_ : best_ + 1);
  const WorkLimit limit(effort, MixTrial::kTurn);
  const Verdict verdict = trial->run(effort);
  if (verdict == Verdict::yes) return trial->loads();
  if (verdict == Verdict::open) return {};
  if (asks_for_all) {
    may_ask_for_all_ = false;
    const Cargo& cargo = fits_->cargo();
    if (verdict == Verdict::no) most_ -= cargo.volume_of(only(last_of(cargo.required())));
  } else if (verdict == Verdict::no) {
    most_ = best_;
  } else {
    is_stuck_ = true;
  }
  return {};
}

}  // namespace estiva::proof
