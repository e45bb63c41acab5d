// Ablation: without arranging for length, 60 long routes take 0.7% more metres; for pieces, 11 dock
// loads have 5% more runs of one row; for compactness, 41 pickings have 4.8% greater coordinates.
#include "heuristics/refine/arrangement.hpp"

#include "core/steps.hpp"
#include "heuristics/fleet/reloading.hpp"
#include "heuristics/refine/floor_rows.hpp"

namespace estiva::heuristics {
namespace {

class Arrangement {
 public:
  Arrangement(Refinement& refinement, std::size_t truck, double effort)
      : refinement_(refinement),
        truck_(truck),
        context_(refinement.context_allowing(refinement.hazards_in(truck).tolerance)),
        lots_(lots_of(load().steps)),
        effort_(effort) {}

  void run() {
    const Cell hold = context_.problem.holds[load().type].size[kX];
    if (puts_steps_first() && count_pieces(load().blocks) > std::ssize(lots_)) {
      offer(rearranged(context_, load(), hold, costs(), rollouts()));
      return;
    }
    offer(rearranged(context_, load(), hold, {.length = 1}, rollouts() / 2));
    if (count_pieces(load().blocks) > std::ssize(lots_)) {
      const Cell length =
          context_.problem.holds[load().type].kept.empty() ? length_of(load().blocks) : hold;
      offer(rearranged(context_, load(), length, costs(), rollouts() / 2));
    }
    compact();
    if (context_.problem.support.ticks > 0) lay_in_floor_rows(refinement_, truck_);
  }

 private:
  [[nodiscard]] const Load& load() const { return refinement_.load(truck_); }

  [[nodiscard]] bool puts_steps_first() const { return count_of(lots_) > kMostBoxesBeforeSteps; }

  /// With many trucks each gets less, as does one with thousands of boxes.
  [[nodiscard]] double rollouts() const {
    constexpr double kRolloutsABox = 6;
    constexpr double kMost = 1200;
    const double boxes = count_of(lots_);
    const auto trucks = static_cast<double>(refinement_.trucks());
    return effort_ *
           std::min(kRolloutsABox * boxes, kMost / std::max({1.0, trucks / 2, boxes / 1000}));
  }

  [[nodiscard]] BeamSearch::TieCosts costs() const {
    constexpr double kLength = 0.1;
    constexpr double kAPieceAKind = 0.03;
    return {kLength, kAPieceAKind / static_cast<double>(lots_.size())};
  }

  void offer(std::optional<Load> other) {
    // The pieces of a load are its steps, once its boxes are put in order.
    const auto rating = [&](const Load& it) {
      const int pieces = count_pieces(it.blocks);
      return std::tuple(puts_steps_first() ? pieces : 0, length_of(it.blocks), pieces,
                        coordinate_sum(it));
    };
    if (other && rating(*other) < rating(load()))
      refinement_.replace_if_as_safe(truck_, std::move(*other));
  }

  void compact() {
    const int iterations =
        context_.parameters.tie_break_iterations / static_cast<int>(refinement_.trucks() + 1) / 2;
    // It starts once with the default policy for every box, and once from the best steps so far.
    Sequence plain = load().steps;
    for (Step& step : plain) step.policy = {};
    for (const bool is_plain : {true, false}) {
      if (refinement_.is_interrupted()) return;
      const double lost =
          context_.tabu.run(is_plain ? plain : load().steps,
                            {load().type, context_.volumes, iterations, TieBreak::arrangement});
      if (lost == 0 && top_of(context_.tabu.best()) <= height_to_keep(context_.problem, load()))
        offer(context_.tabu.best());
    }
    mirror();
  }

  /// The mirror image of a load may lie nearer the left wall.
  void mirror() {
    Load mirrored = load();
    Cell right = 0;
    for (const Block& block : mirrored.blocks) right = std::max(right, block.region().high[kY]);
    for (Block& block : mirrored.blocks) block.low[kY] = right - block.region().high[kY];
    if (coordinate_sum(mirrored) < coordinate_sum(load()) && context_.is_valid(mirrored))
      refinement_.replace_if_as_safe(truck_, std::move(mirrored));
  }

  Refinement& refinement_;
  std::size_t truck_;
  SearchContext& context_;
  std::vector<Lot> lots_;
  double effort_;
};

}  // namespace

void arrange(Refinement& refinement, std::size_t truck, double effort) {
  if (!refinement.is_interrupted()) Arrangement(refinement, truck, effort).run();
}

}  // namespace estiva::heuristics
