#include "heuristics/methods/pattern_loading.hpp"

#include <algorithm>
#include <map>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/gap_filling.hpp"
#include "heuristics/fleet/pattern_filling.hpp"
#include "heuristics/fleet/tie_breaks.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

PatternLoading::Size PatternLoading::size_of(const Kind& kind) {
  Size size;
  for (const Orientation& orientation : kind.orientations) size.push_back(orientation.size);
  std::ranges::sort(size);
  return size;
}

PatternLoading::PatternLoading(SearchContext& context, Incumbent& incumbent)
    : context_(&context), incumbent_(&incumbent), beam_(context) {
  std::map<Size, std::vector<Lot>> by_size;
  for (const Lot& lot : incumbent.cargo()) {
    by_size[size_of(context.problem.kind(lot.kind))].push_back(lot);
    if (by_size.size() > thresholds::kMostSizesForPatterns) return;
  }
  for (const auto& [size, lots] : by_size) add_entries(lots, size);
}

void PatternLoading::add_entries(const std::vector<Lot>& lots, const Size& size) {
  const Problem& problem = context_->problem;
  const AllRules rules(problem);
  int most_layers = 1;
  for (const Lot& lot : lots) {
    most_layers = std::max(most_layers, rules.tallest_pile(problem.kind(lot.kind), count_of(lots)));
  }
  const Kind& kind = problem.kind(lots.front().kind);
  const double share = volume_of(problem, lots) / volume_of(problem, incumbent_->cargo());
  for (const Hold& hold : problem.holds) {
    // A pattern pays only where the size takes most of a truck's floor.
    const double tallest =
        static_cast<double>(std::ranges::max(size, {}, [](const Cells& it) { return it[kZ]; })[kZ]);
    const double room = hold.volume * std::min(1.0, most_layers * tallest / hold.size[kZ]);
    const double least = share > thresholds::kMostOfTheCargo ? room / 3 : room;
    if (count_of(lots) < thresholds::kLeastBoxesForPatterns || volume_of(problem, lots) < least ||
        hold.volume > thresholds::kMostBoxesInAPattern * kind.volume ||
        entries_.size() == thresholds::kMostPatterns || !hold.has_room_for(kind))
      continue;
    entries_.push_back(
        {size, hold.type, count_of(lots),
         PatternSearch(hold.size, kind, most_layers, problem.support.approximate())});
  }
}

double PatternLoading::suitability() const {
  return std::ranges::any_of(entries_, &Entry::is_open) ? thresholds::kPatternsShare : 0;
}

void PatternLoading::step() {
  bool is_fuller = false;
  for (Entry& entry : entries_) {
    if (entry.is_open() && !context_->budget.is_interrupted())
      is_fuller = entry.search.advance(context_->budget) || is_fuller;
  }
  context_->budget.count_iteration();
  if (!is_fuller) return;
  Solution solution{{}, incumbent_->cargo()};
  load_more_trucks(
      *context_, solution,
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer); }, nullptr);
  load_more_trucks(*context_, solution);
  downsize_trucks(*context_, solution, 0);
  incumbent_->offer(std::move(solution));
}

Load PatternLoading::load(std::size_t type, const std::vector<Lot>& offer) {
  const Problem& problem = context_->problem;
  Load best{.type = type};
  for (const Entry& entry : entries_) {
    if (entry.type != type) continue;
    std::vector<Lot> alike;
    std::ranges::copy_if(offer, std::back_inserter(alike), [&](const Lot& lot) {
      return size_of(problem.kind(lot.kind)) == entry.size;
    });
    Load load = filled_pattern(*context_, type, entry.search.blocks(), alike);
    if (!load.blocks.empty() && alike.size() < offer.size()) {
      Solution part{{std::move(load)}, offer};
      add_lots(part.left, lots_of(part.loads.front().steps), -1);
      fill_gaps_greedily(*context_, part, {}, context_->volumes);
      load = std::move(part.loads.front());
    }
    if (load.volume > best.volume) best = std::move(load);
  }
  if (lots_of(best.steps) == offer || context_->budget.is_interrupted()) return best;
  Load by_beam = beam_.load(type, offer, 0);
  if (by_beam.volume > best.volume) return by_beam;
  return best;
}

}  // namespace estiva::heuristics
