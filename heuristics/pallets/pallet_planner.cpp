#include "heuristics/pallets/pallet_planner.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/bounds/bounds.hpp"
#include "core/hazard_details.hpp"
#include "core/input_error.hpp"
#include "core/kept.hpp"
#include "heuristics/pallets/lowering.hpp"
#include "heuristics/pallets/pallet_builder.hpp"
#include "heuristics/pallets/rebuilding.hpp"
#include "heuristics/pallets/standing_pallets.hpp"
#include "heuristics/restart/restart.hpp"
#include "heuristics/stages/search_for_plan.hpp"

namespace estiva::heuristics {
namespace {

/// Each is a share of the time that is left.
constexpr double kFirstLoadingShare = 0.3;
constexpr double kLoadingShare = 0.25;
constexpr double kBuildingShare = 0.5;
constexpr double kBuildingShareAlone = 0.93;
constexpr double kLoweringShare = 0.3;
/// Kept back to check and write a box on a pallet, with room for a slow machine.
constexpr Clock::duration kFinishingACarton = std::chrono::microseconds(6);
constexpr std::size_t kMostPalletsAdded = 40;
constexpr int kMostSpreadings = 4;

/// What other pallets must gain: less freight or more volume; or anything, even just a pallet.
enum class Gain : std::uint8_t { freight, any };

/// One way of building the pallets, and the best loading that was found for it.
struct Attempt {
  TruckProblem problem;
  /// These two are of the problem's loose boxes.
  std::shared_ptr<const EarlierPlan> start;
  Result loaded;
  Plan plan;
};

class PalletPlanner {
 public:
  PalletPlanner(const Shipment& shipment, const Settings& settings)
      : shipment_(shipment),
        settings_(settings),
        admission_(shipment),
        builder_(shipment, admission_, settings),
        deadline_(settings.deadline) {
    if (!shipment.trucks.empty()) bounds_.emplace(shipment, shipment.trucks, settings.objective);
    if (deadline_ != Clock::time_point::max())
      deadline_ -= kFinishingACarton * count_boxes(shipment);
  }

  Result run() && {
    Attempt best = attempt_from(settings_.start.get());
    report(progress_of(best.plan));
    if (settings_.on_plan) settings_.on_plan(best.plan);
    if (best.loaded.is_repair) {
      save_trucks(best);
    } else if (!settings_.start ||
               std::ranges::all_of(settings_.start->aboard, std::logical_not{})) {
      improve(best);
    }
    Result result{
        std::move(best.plan), effort_, {}, best.loaded.has_hazards_to_try, best.loaded.is_repair};
    Plan& plan = result.plan;
    plan.summary = bounds_ && settings_.kept.empty()
                       ? bounds_->summary_of(shipment_, plan)
                       : summary_of_plan(shipment_, plan, settings_.objective);
    plan.summary->stalled =
        !plan.summary->optimal && !is_out_of_time() && std::isfinite(settings_.stall_patience);
    result.standing = progress_of(plan);
    require_valid(shipment_, plan);
    return result;
  }

 private:
  [[nodiscard]] bool is_out_of_time() const {
    return Budget(deadline_ - build_time_, settings_.cancelled).is_interrupted();
  }

  [[nodiscard]] Money price_of(const Plan& plan) const {
    return estiva::price_of(settings_.objective, shipment_, plan);
  }

  [[nodiscard]] bool is_proven(const Plan& plan) const {
    return !bounds_ || bounds_->proves_best(required_volume(shipment_, plan), price_of(plan));
  }

  [[nodiscard]] Progress progress_of(const Plan& plan) const {
    Progress progress{std::ssize(plan.trucks), count_left(plan), price_of(plan)};
    if (!bounds_ || bounds_->most_volume() == 0) return progress;
    progress.least_price = bounds_->least_price();
    progress.volume_gap = 1 - static_cast<double>(required_volume(shipment_, plan).total()) /
                                  static_cast<double>(bounds_->most_volume().total());
    return progress;
  }

  void report(const Progress& progress) {
    const std::pair standing(progress.volume_gap, progress.price);
    if (!settings_.on_progress || (reported_ && standing >= *reported_)) return;
    reported_ = standing;
    settings_.on_progress(progress);
  }

  /// The kept pallets and those of the start stand. Each of `singles` adds one, if it can, and the
  /// recipe builds the rest.
  Attempt build(const Recipe& recipe, const EarlierPlan* start = nullptr,
                std::span<const Recipe> singles = {}) {
    const Clock::time_point begun = Clock::now();
    StandingPallets standing = standing_pallets(shipment_, admission_, settings_, start);
    for (const Recipe& single : singles) {
      if (is_out_of_time()) break;
      if (auto pallet = builder_.take_one(standing.waiting, single))
        standing.pallets.push_back(std::move(*pallet));
    }
    const double share = bounds_ ? kBuildingShare : kBuildingShareAlone;
    std::ranges::move(builder_.build(standing.waiting, recipe, after_share(share, deadline_)),
                      std::back_inserter(standing.pallets));
    if (build_time_ == Clock::duration{}) build_time_ = Clock::now() - begun;
    Attempt built{{shipment_, admission_, std::move(standing.pallets), settings_}};
    if (start != nullptr)
      built.start =
          std::make_shared<EarlierPlan>(start_in(built.problem, shipment_, *start, standing));
    return built;
  }

  void load(Attempt& attempt, double share) {
    const TruckProblem& problem = attempt.problem;
    if (bounds_) {
      Settings settings = settings_;
      settings.deadline = after_share(share, deadline_);
      settings.kept = kept_in(problem, settings_.kept);
      settings.start = attempt.start;
      // The search counts a left pallet as one box, so its figures hold only when none is left.
      settings.on_progress = [this, least = bounds_->least_price()](Progress progress) {
        progress.least_price = least;
        if (progress.boxes_left == 0 && settings_.objective == Objective::freight) report(progress);
      };
      // Later attempts start out worse than the plan on show, so only their results are shown.
      settings.on_plan = nullptr;
      if (settings_.on_plan && tried_.size() == 1)
        settings.on_plan = [&](const Plan& loose) { settings_.on_plan(problem.plan_from(loose)); };
      attempt.loaded = plan_loose_boxes(problem.loose(), settings);
      effort_ += attempt.loaded.effort;
    }
    attempt.plan = problem.plan_from(attempt.loaded.plan);
  }

  Attempt attempt_from(const EarlierPlan* start) {
    Attempt attempt = build({.seeks_fewer = start != nullptr}, start);
    is_new(attempt.problem);
    load(attempt, start == nullptr ? kFirstLoadingShare : 1 - kFirstLoadingShare);
    if (start != nullptr && !bounds_) attempt.loaded.is_repair = true;
    return attempt;
  }

  /// A repair takes pallets apart only where it would otherwise need a further truck or leave more
  /// boxes: first one for each client that has late boxes, and then all.
  void save_trucks(Attempt& best) {
    const EarlierPlan& start = *settings_.start;
    const auto may_gain = [&] {
      return (best.plan.trucks.size() > start.trucks ||
              count_left(best.plan) > count_left(start.plan)) &&
             may_seek(Gain::freight, best);
    };
    const auto take_if_cheaper = [&](Attempt other) {
      if (is_better(shipment_, settings_.objective, other.plan, best.plan)) best = std::move(other);
      best.loaded.is_repair = true;
    };
    if (!may_gain()) return;
    const EarlierPlan opened = with_room_for(
        shipment_, start, standing_pallets(shipment_, admission_, settings_, &start).waiting);
    try {
      take_if_cheaper(attempt_from(&opened));
    } catch (const InputError&) {
      return;  // The kept boxes allow the first pallets, but not these.
    }
    if (!may_gain()) return;
    Attempt afresh = best;
    try_recipe({}, Gain::freight, afresh);
    improve(afresh);
    take_if_cheaper(std::move(afresh));
  }

  static bool leaves_optional_pallets(const Attempt& attempt) {
    return std::ranges::any_of(attempt.loaded.plan.left_optional, [&](const LeftBoxes& left) {
      return attempt.problem.pallet_of(left.box).has_value();
    });
  }

  /// Whether no pallets of just these sizes and weights have been tried.
  bool is_new(const TruckProblem& problem) {
    std::vector<std::tuple<Size, Weight, bool>> outlines;
    for (const Box& box : problem.loose().boxes)
      outlines.emplace_back(box.sides, box.weight, box.stackable);
    std::ranges::sort(outlines);
    return tried_.insert(std::move(outlines)).second;
  }

  /// Whether its bounds leave room for that gain on the best plan.
  [[nodiscard]] bool may_beat(const TruckProblem& problem, const Attempt& best, Gain gain) const {
    const bool may_win_a_tie =
        gain == Gain::any &&
        (problem.pallets().size() < best.problem.pallets().size() || leaves_optional_pallets(best));
    if (!bounds_) return may_win_a_tie;
    if (is_proven(best.plan) && !may_win_a_tie) return false;
    if (!best.loaded.plan.left.empty() || settings_.objective != Objective::freight) return true;
    const std::optional<Money> least =
        Bounds(problem.loose(), shipment_.trucks, Objective::freight).least_freight();
    return least &&
           (*least < price_of(best.plan) || (may_win_a_tie && *least == price_of(best.plan)));
  }

  [[nodiscard]] bool may_seek(Gain gain, const Attempt& best) const {
    return !is_out_of_time() && (gain == Gain::any || !is_proven(best.plan));
  }

  /// Returns whether it is now the best.
  bool try_loading(Attempt other, Gain gain, Attempt& best) {
    if (!is_new(other.problem) || !may_beat(other.problem, best, gain)) return false;
    try {
      load(other, kLoadingShare);
    } catch (const InputError&) {
      return false;  // The kept boxes allow the best plan's pallets, but not these.
    }
    // The pallets of a start may be built already, so a tie-break is no reason to undo them.
    const bool gains = is_better(shipment_, settings_.objective, other.plan, best.plan) ||
                       (gain == Gain::any && !settings_.start);
    return gains && keep_if_better(std::move(other), best);
  }

  /// Returns whether it is now the best.
  bool keep_if_better(Attempt other, Attempt& best) {
    if (rating_of(shipment_, other.plan, settings_.objective) >=
        rating_of(shipment_, best.plan, settings_.objective))
      return false;
    best = std::move(other);
    report(progress_of(best.plan));
    if (settings_.on_plan) settings_.on_plan(best.plan);
    return true;
  }

  bool try_recipe(const Recipe& recipe, Gain gain, Attempt& best) {
    return may_seek(gain, best) && try_loading(build(recipe), gain, best);
  }

  /// Each way of building starts from those before it that gained.
  void improve(Attempt& best) {
    Recipe chosen;
    for (const Recipe& recipe : recipes_by_truck(shipment_, best.plan)) {
      if (try_recipe(recipe, Gain::freight, best)) chosen = recipe;
    }
    const auto try_with = [&](bool Recipe::* option, bool value) {
      const bool before = std::exchange(chosen.*option, value);
      if (!try_recipe(chosen, Gain::any, best)) chosen.*option = before;
    };
    chosen.seeks_fewer = chosen.joins_restrictions = true;
    if (!try_recipe(chosen, Gain::any, best)) try_with(&Recipe::joins_restrictions, false);
    if (!admission_.groups().empty()) try_with(&Recipe::joins_groups, true);
    spread(Gain::freight, best);
    chosen.tops_up = true;
    try_recipe(chosen, Gain::freight, best);
    if (!shipment_.rules.safe) try_crushing(chosen, best);
    if (leaves_optional_pallets(best)) try_with(&Recipe::joins_optional, true);
    if (leaves_optional_pallets(best)) spread(Gain::any, best);
    if (!settings_.start) lower_pallets(best);
    go_on_loading(best);
  }

  /// The trucks keep their loads. Lower and more level pallets may then also save one.
  void lower_pallets(Attempt& best) {
    std::vector<BuiltPallet> pallets = best.problem.pallets();
    const auto unbuilt = pallets.begin() + std::ssize(settings_.kept_pallets);
    Settings settings = settings_;
    const double share_if_proven = bounds_ ? 1 - kLoadingShare : kBuildingShareAlone;
    settings.deadline =
        after_share(is_proven(best.plan) ? share_if_proven : kLoweringShare, deadline_);
    std::ranges::move(lowered(shipment_, {unbuilt, pallets.end()}, settings), unbuilt);
    Attempt other = best;
    other.problem = {shipment_, admission_, pallets, settings_};
    if (may_seek(Gain::freight, best) && try_loading({other.problem}, Gain::freight, best)) return;
    fit_lowered(best.problem, other.problem.loose(), other.loaded.plan, pallets);
    other.problem = {shipment_, admission_, std::move(pallets), settings_};
    other.plan = other.problem.plan_from(other.loaded.plan);
    other.plan.safe_alternative = best.plan.safe_alternative;
    if (rating_of(shipment_, other.plan, settings_.objective) <=
        rating_of(shipment_, best.plan, settings_.objective))
      best = std::move(other);
  }

  void spread(Gain gain, Attempt& best) {
    const auto gains = [&](SpareRoom room) { return try_spreading(room, gain, best); };
    for (int i = 0; i < kMostSpreadings; ++i) {
      if (!gains(SpareRoom::payload) && !gains(SpareRoom::low_places)) return;
    }
  }

  /// A hazard never costs freight, so boxes are crushed where nothing else saves a truck.
  void try_crushing(Recipe recipe, Attempt& best) {
    const std::optional<SafeAlternative> safe =
        count_hazards(best.plan) > 0
            ? best.plan.safe_alternative
            : SafeAlternative{std::ssize(best.plan.trucks),
                              estiva::price_of(Objective::freight, shipment_, best.plan),
                              count_left(best.plan)};
    for (const int saved : {1, 6, INT32_MAX}) {
      recipe.saved_by_crushing = saved;
      if (try_recipe(recipe, Gain::freight, best) && count_hazards(best.plan) > 0)
        best.plan.safe_alternative = safe;
    }
  }

  /// Rebuilds the left pallets, or those of the emptiest truck, to fit what the others have spare.
  bool try_spreading(SpareRoom room, Gain gain, Attempt& best) {
    if (!may_seek(gain, best)) return false;
    const bool saves_a_truck =
        gain == Gain::freight && loads_all_that_must_go(best.problem.loose(), best.loaded.plan);
    const EarlierPlan start = start_for_spreading(shipment_, settings_, best.plan, saves_a_truck);
    std::vector<Recipe> singles;
    for (const TruckLoad& truck : start.plan.trucks) {
      if (singles.size() >= kMostPalletsAdded || best.problem.pallets().empty()) break;
      std::ranges::copy(recipes_for_spare_room(as_loaded(shipment_, best.plan), truck,
                                               best.problem.loose().boxes.back().sides, room),
                        std::back_inserter(singles));
    }
    return try_loading(build({}, &start, singles), gain, best);
  }

  /// Gives the time that is left to the best pallets, if their loading may still gain by it.
  void go_on_loading(Attempt& best) {
    const Summary summary = best.loaded.plan.summary.value_or(Summary{});
    if (!bounds_ || settings_.deadline == Clock::time_point::max() || settings_.iterations ||
        is_out_of_time() ||
        ((summary.optimal || summary.stalled) && !best.loaded.has_hazards_to_try))
      return;
    const EarlierPlan start{best.loaded.plan, {}, best.plan.trucks.size()};
    Attempt other{best.problem, std::make_shared<EarlierPlan>(start)};
    load(other, 1);
    keep_if_better(std::move(other), best);
  }

  const Shipment& shipment_;
  const Settings& settings_;
  Admission admission_;
  PalletBuilder builder_;
  /// None where pallets are planned alone.
  std::optional<Bounds> bounds_;
  Clock::time_point deadline_;
  /// That of the first. No attempt is begun with less than this left.
  Clock::duration build_time_{};
  std::set<std::vector<std::tuple<Size, Weight, bool>>> tried_;
  std::optional<std::pair<double, Money>> reported_;
  Effort effort_;
};

}  // namespace

Result plan_with_pallets(const Shipment& shipment, const Settings& settings) {
  return PalletPlanner(shipment, settings).run();
}

}  // namespace estiva::heuristics
