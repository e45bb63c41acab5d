#include "heuristics/pallets/pallet_builder.hpp"

#include <algorithm>

#include "heuristics/stages/worker.hpp"

namespace estiva::heuristics {
namespace {

/// The search mostly fills pallets as much as the first, and seldom more than the second.
constexpr double kLikelyFill = 0.8;
constexpr double kFullPallet = 0.975;
/// Saving a pallet is not worth picking more than these box by box, if they are in whole layers.
constexpr std::size_t kMostLayeredUndone = 20;

/// The emptiest pallets, in ascending order of place, whose boxes might go on one fewer: as few as
/// would then be no fuller than `enough`, or else as many as would be least full. It may be none.
std::vector<std::size_t> to_take_apart(const Shipment& shipment, const PalletLimits& limits,
                                       std::span<const PickedPallet> pallets, double enough = 0) {
  const Size& sides = shipment.pallets[limits.type].sides;
  const auto room = static_cast<double>(estiva::volume_of({sides[kX], sides[kY], limits.height}));
  std::vector<std::tuple<double, std::size_t, bool>> emptiest;
  for (std::size_t i = 0; i < pallets.size(); ++i) {
    const TruckLoad& load = pallets[i].load;
    const double fill = static_cast<double>(cargo_volume(shipment, load)) / room;
    const bool is_layered = 2 * pallets[i].layered >= load.boxes.size();
    if (!is_layered || (fill < kFullPallet && !has_catalogued_layers(shipment, load)))
      emptiest.emplace_back(fill, i, is_layered);
  }
  std::ranges::sort(emptiest);
  std::vector<std::size_t> chosen;
  std::size_t count = 0;
  std::size_t layered = 0;
  double volume = -1e-9;
  Int128 weight = 0;
  for (const auto& [fill, i, is_layered] : emptiest) {
    if (is_layered && ++layered > kMostLayeredUndone) continue;
    const auto fewer = static_cast<double>(chosen.size());
    volume += fill;
    weight += cargo_weight(shipment, pallets[i].load).ticks;
    const bool may_fit =
        volume <= fewer && weight <= Int128{limits.payload.ticks} * std::ssize(chosen);
    chosen.push_back(i);
    if (may_fit && fewer > 0) count = chosen.size();
    if (count > 0 && volume <= enough * fewer) break;
  }
  chosen.resize(count);
  std::ranges::sort(chosen);
  return chosen;
}

}  // namespace

std::vector<BuiltPallet> PalletBuilder::build(std::span<const PickLine> lines, const Recipe& recipe,
                                              Clock::time_point deadline) {
  std::map<PickList, Picked> earlier = std::exchange(picked_, {});
  const auto count_for = [&](PickList& list) {
    list.is_hurried = Budget(deadline, settings_.cancelled).is_interrupted();
    picked_.insert(earlier.extract(list));
    if (!picked_.contains(list)) picked_[list] = {pick(shipment_, list, patterns_)};
    return std::ssize(picked_[list].pallets);
  };
  std::vector<PickList> lists = pick_lists(shipment_, admission_, lines, recipe);
  std::int64_t to_save = recipe.saved_by_crushing;
  for (PickList& list : lists) {
    const std::int64_t count = count_for(list);
    if (to_save <= 0) continue;
    PickList crushing = list;
    crushing.limits.allows_crush = true;
    if (const std::int64_t saved = count - count_for(crushing); saved > 0) {
      list = std::move(crushing);
      to_save -= saved;
    }
  }
  if (recipe.seeks_fewer) seek_fewer(lists, deadline);
  std::vector<BuiltPallet> pallets;
  for (const PickList& list : lists) {
    for (const PickedPallet& pallet : picked_[list].pallets) pallets.push_back({"", pallet.load});
  }
  return pallets;
}

void PalletBuilder::seek_fewer(std::vector<PickList> lists, Clock::time_point deadline) {
  std::erase_if(lists, [&](const PickList& it) {
    return std::exchange(picked_[it].is_searched, true) || it.level_tiers > 1 ||
           to_take_apart(shipment_, it.limits, picked_[it].pallets).empty();
  });
  Settings search{.algorithm = settings_.algorithm,
                  .iterations = settings_.iterations,
                  .threads = settings_.threads,
                  .seed = settings_.seed,
                  .parameters = settings_.parameters,
                  .scans = settings_.scans,
                  .cancelled = settings_.cancelled};
  // Products come in many copies, so few boxes are awkward and every pallet should be just full.
  search.parameters.size_bias /= 3;
  search.parameters.correction_rate /= 3;
  // Their blocks also fit more closely than assorted boxes do.
  search.parameters.supported_contact_gap /= 2;
  ++search.parameters.supported_contact_power;
  for (std::size_t i = 0; i < lists.size(); ++i) {
    const Budget budget(after_share(1 / static_cast<double>(lists.size() - i), deadline),
                        search.cancelled);
    std::vector<PickedPallet>& pallets = picked_[lists[i]].pallets;
    // Whole layers are easy to pick, so it first takes apart as few pallets as may do.
    for (double enough = kLikelyFill; !budget.is_interrupted();) {
      const auto few = to_take_apart(shipment_, lists[i].limits, pallets, enough);
      const bool is_last_try = few == to_take_apart(shipment_, lists[i].limits, pallets);
      search.deadline = after_share(is_last_try ? 1 : 0.15, budget.deadline());
      search.stall_patience = is_last_try ? settings_.stall_patience
                                          : std::min(settings_.stall_patience, kLeastStallPatience);
      if (!few.empty() && repack(lists[i].limits, search, few, pallets)) continue;
      if (is_last_try) break;
      enough = 0;
    }
  }
}

bool PalletBuilder::repack(const PalletLimits& limits, const Settings& settings,
                           std::span<const std::size_t> chosen,
                           std::vector<PickedPallet>& pallets) {
  TruckLoad undone;
  for (const std::size_t i : chosen)
    std::ranges::copy(pallets[i].load.boxes, std::back_inserter(undone.boxes));
  PalletProblem packing(shipment_, limits, contents_of(undone));
  packing.limit_stock(std::ssize(chosen) - 1);
  const Problem problem = packing.for_search(packing.problem());
  const Bounds bounds(packing.shipment(), problem.trucks, Objective::freight);
  if (!bounds.least_freight()) return false;
  const auto workers = run_workers(packing.shipment(), problem, bounds, settings);
  const Solution& best = (*std::ranges::min_element(workers, {}, &Worker::standing))->best();
  if (!best.left.empty()) return false;
  for (const std::size_t i : chosen) pallets[i].load.boxes.clear();
  std::erase_if(pallets, [](const PickedPallet& it) { return it.load.boxes.empty(); });
  for (const Load& found : best.loads) {
    TruckLoad load = packing.pallet_of(found.blocks);
    // A pallet with room to spare is better picked in layers.
    std::vector<PickedPallet> flat = pick(shipment_, {limits, contents_of(load), true}, patterns_);
    const bool is_whole = flat.size() == 1 && flat.front().load.boxes.size() == load.boxes.size();
    pallets.push_back(is_whole ? std::move(flat.front()) : PickedPallet{std::move(load)});
  }
  return true;
}

std::optional<BuiltPallet> PalletBuilder::take_one(std::vector<PickLine>& lines,
                                                   const Recipe& recipe) {
  // So many boxes are enough to choose from, however many are waiting.
  constexpr std::int64_t kMostBoxes = 3000;
  const auto is_filler = [&](const PickLine& it) {
    return admission_.is_filler(shipment_.boxes[it.row]);
  };
  const bool takes_fillers = std::ranges::all_of(lines, is_filler);
  std::vector<PickLine> some;
  std::int64_t room = kMostBoxes;
  for (auto line = lines.begin(); line != lines.end() && room > 0; ++line) {
    if (is_filler(*line) && !takes_fillers) continue;
    some.push_back({line->row, std::min(line->count, room)});
    room -= some.back().count;
  }
  std::optional<BuiltPallet> best;
  for (BuiltPallet& pallet : build(some, recipe)) {
    const Box whole = as_box(shipment_, pallet);
    if (whole.weight <= recipe.most_weight && whole.sides[kZ] <= recipe.most_height &&
        (!best || cargo_volume(shipment_, pallet.load) > cargo_volume(shipment_, best->load)))
      best = std::move(pallet);
  }
  if (!best) return best;
  for (const auto& [row, count] : contents_of(best->load))
    std::ranges::find(lines, row, &PickLine::row)->count -= count;
  std::erase_if(lines, [](const PickLine& line) { return line.count == 0; });
  return best;
}

}  // namespace estiva::heuristics
