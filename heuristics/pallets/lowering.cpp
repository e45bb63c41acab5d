#include "heuristics/pallets/lowering.hpp"

#include <algorithm>
#include <cmath>

#include "heuristics/beam/beam_search.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/model/solution.hpp"
#include "heuristics/pallets/pallet_problem.hpp"
#include "heuristics/search/scheduler.hpp"

namespace estiva::heuristics {
namespace {

/// A pallet that fills so much of its outline as it is picked is not worth a longer sheet.
constexpr double kSquareEnough = 0.9;
constexpr double kLeastFirstGain = 0.03;
/// Holds that differ by up to this share of the height lead to different loads.
constexpr double kLeastFall = 0.012;
constexpr double kMostLoweringRollouts = 3000;
/// The work without a gain after which a pallet is left as it is, with no time limit and with one.
constexpr double kLoweringPatience = 150'000;
constexpr double kMostLoweringPatience = 10'000'000;

/// What the methods share.
struct Lowerings {
  const Shipment& shipment;
  const Settings& settings;
  Budget budget;
  Random random;
  double patience = 0;
  std::int64_t gains = 0;
};

/// Gives one pallet's boxes to the beam, in lower and lower holds.
class Lowering : public Method {
 public:
  /// The pallet is replaced whenever a better one is found.
  Lowering(Lowerings& all, BuiltPallet& pallet)
      : all_(all),
        pallet_(pallet),
        type_(all.shipment.pallets[pallet.load.type]),
        packing_(all.shipment, {pallet.load.type, type_.sides[kZ] - type_.deck},
                 contents_of(pallet.load), grid_of({&pallet.load, 1})),
        heavy_below_(packing_.with_heavy_below()),
        lots_(lots_to_place(heavy_below_, false)),
        rating_(rating_of(packing_.blocks_of(pallet.load))),
        first_top_(rating_.top) {
    const Cells& hold = heavy_below_.holds.front().size;
    least_top_ = volume_of(heavy_below_, lots_) / hold[kX] / hold[kY];
    const auto top = [](const Orientation& it) -> double { return it.size[kZ]; };
    for (const Kind& kind : heavy_below_.kinds) {
      values_.push_back(kind.volume);
      least_top_ = std::max(least_top_, top(std::ranges::min(kind.orientations, {}, top)));
    }
    fall_ = (rating_.top - least_top_) / 2;
  }

  [[nodiscard]] double suitability() const override {
    if (idle_work_ > all_.patience) return 0;
    if (has_fault_to_mend()) return 1;
    const double most_fill = rating_.top == first_top_ ? kSquareEnough : 0.995;
    return least_top_ > most_fill * rating_.top ? 0 : 1 - least_top_ / rating_.top;
  }

  void step() override {
    const std::int64_t before = all_.budget.work();
    const bool mends = has_fault_to_mend();
    const std::optional<Load> load = load_within(mends ? height_to_mend() : lower_height(),
                                                 mends || !rating_.has_heavy_on_light);
    idle_work_ += static_cast<double>(all_.budget.work() - before);
    mendings_ += mends ? 1 : 0;
    if (load && rating_of(load->blocks) < rating_) {
      rating_ = rating_of(load->blocks);
      pallet_.load = packing_.pallet_of(load->blocks);
      idle_work_ = 0;
      ++all_.gains;
      fall_ = std::min(fall_ * 1.3, (rating_.top - least_top_) / 2);
    } else {
      fall_ *= 0.6;
      rollouts_ = std::min(rollouts_ * 1.25, kMostLoweringRollouts);
    }
  }

 private:
  /// Lower is better.
  struct Rating {
    /// Its type could bear another pallet, but its top is not level enough.
    bool is_uneven = false;
    bool has_heavy_on_light = false;
    Cell top = 0;

    friend auto operator<=>(const Rating&, const Rating&) = default;
  };

  [[nodiscard]] Rating rating_of(const std::vector<Block>& blocks) const {
    const bool may_bear =
        type_.stackable && std::ranges::all_of(packing_.shipment().boxes, may_bear_a_pallet);
    return {may_bear && !as_box(all_.shipment, {"", packing_.pallet_of(blocks)}).stackable,
            heavy_below_.has_weight && !LoadState(heavy_below_, *available_scans().front())
                                            .accepts(heavy_below_.holds.front(), blocks),
            top_of({.blocks = blocks})};
  }

  [[nodiscard]] bool has_fault_to_mend() const {
    constexpr int kMostMendings = 8;
    return (rating_.is_uneven || rating_.has_heavy_on_light) && mendings_ < kMostMendings;
  }

  /// Mostly as low as the pallet is, or a little higher.
  Cell height_to_mend() {
    const double share = all_.random.fraction() * mendings_ / 7;
    const Cell roof = heavy_below_.holds.front().size[kZ];
    return std::min(roof, rating_.top + static_cast<Cell>(share * (roof - rating_.top)));
  }

  Cell lower_height() {
    const double fall = std::max(fall_, kLeastFall * rating_.top * all_.random.fraction());
    return static_cast<Cell>(
        std::min({rating_.top - fall, rating_.top - 1.0, first_top_ * (1 - kLeastFirstGain)}));
  }

  std::optional<Load> load_within(Cell height, bool keeps_heavy_below) {
    constexpr std::int64_t kWorkAStart = 300;
    all_.budget.count_work(kWorkAStart);
    Problem problem = keeps_heavy_below ? heavy_below_ : packing_.problem();
    Hold& hold = problem.holds.front();
    hold.volume *= static_cast<double>(height) / hold.size[kZ];
    hold.size[kZ] = height;
    if (height < least_top_) return std::nullopt;
    problem = packing_.for_search(std::move(problem));
    GreedySettings greedy = greedy_settings_for(problem, all_.settings.parameters, lots_);
    // Small boxes are kept for the last gaps.
    greedy.count_penalty = all_.settings.parameters.count_penalty;
    greedy = perturbed(greedy, all_.random);
    greedy.generation.most = std::min(greedy.generation.most, general_blocks_for(rollouts_));
    BeamSearch beam(problem, *available_scans().front(), all_.budget);
    beam.start(0, lots_, values_, greedy);
    beam.search(rollouts_);
    if (!beam.has_everything() || lots_of(beam.best().steps) != lots_) return std::nullopt;
    return beam.best();
  }

  Lowerings& all_;
  BuiltPallet& pallet_;
  const PalletType& type_;
  PalletProblem packing_;
  Problem heavy_below_;
  std::vector<Lot> lots_;
  std::vector<double> values_;
  Rating rating_;
  Cell first_top_;
  /// No pallet of these boxes is lower.
  double least_top_ = 0;
  /// How much lower the next hold is, and the effort for it.
  double fall_ = 0;
  double rollouts_ = 8;
  double idle_work_ = 0;
  int mendings_ = 0;
};

/// Layers that the catalogue lays down stay as they are, and so do full ones of one product.
bool may_be_rebuilt(const Shipment& shipment, const BuiltPallet& pallet) {
  constexpr double kLooselyStacked = 0.5;
  if (has_catalogued_layers(shipment, pallet.load)) return false;
  const auto contents = contents_of(pallet.load);
  const Size outline = as_box(shipment, pallet).sides;
  const Length height = outline[kZ] - shipment.pallets[pallet.load.type].deck;
  return contents.size() > 1 ||
         static_cast<double>(cargo_volume(shipment, pallet.load)) <
             kLooselyStacked *
                 static_cast<double>(estiva::volume_of({outline[kX], outline[kY], height})) ||
         std::ranges::count(shipment.boxes[contents.front().row].vertical, true) > 1;
}

}  // namespace

std::vector<BuiltPallet> lowered(const Shipment& shipment, std::vector<BuiltPallet> pallets,
                                 const Settings& settings) {
  constexpr std::size_t kMostAtOnce = 64;
  Lowerings all{shipment, settings, Budget(settings.deadline, settings.cancelled),
                Random(settings.seed),
                std::min(kLoweringPatience * settings.stall_patience, kMostLoweringPatience)};
  std::vector<std::vector<std::size_t>> sets = alike_pallets(pallets);
  std::erase_if(sets, [&](const auto& it) { return !may_be_rebuilt(shipment, pallets[it[0]]); });
  // Where the search ends by itself, many pallets are not to take many times as long.
  if (std::isfinite(settings.stall_patience))
    all.patience /= std::sqrt(static_cast<double>(sets.size()) + 1);
  for (std::size_t first = 0; first < sets.size(); first += kMostAtOnce) {
    const std::size_t end = std::min(sets.size(), first + kMostAtOnce);
    const double share =
        static_cast<double>(end - first) / static_cast<double>(sets.size() - first);
    all.budget.end_at(after_share(share, settings.deadline));
    if (settings.iterations)
      all.budget.end_at_iteration(all.budget.iterations() + *settings.iterations);
    Methods methods;
    for (std::size_t i = first; i < end && !all.budget.is_interrupted(); ++i)
      methods.push_back(std::make_unique<Lowering>(all, pallets[sets[i].front()]));
    Scheduler scheduler([&] { return Scheduler::Tally{all.budget.work(), all.gains}; },
                        std::move(methods));
    while (!all.budget.is_spent() && scheduler.step()) {
    }
  }
  for (const std::vector<std::size_t>& alike : sets) {
    for (const std::size_t i : std::span(alike).subspan(1))
      pallets[i].load = pallets[alike[0]].load;
  }
  return pallets;
}

}  // namespace estiva::heuristics
