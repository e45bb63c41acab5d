#include "heuristics/day/day_planner.hpp"

#include <algorithm>
#include <cmath>

#include "core/admission.hpp"
#include "core/pallets.hpp"
#include "core/words/errors/days.hpp"
#include "heuristics/day/backlog.hpp"
#include "heuristics/stages/search_for_plan.hpp"

namespace estiva::heuristics {
namespace {

/// The shares of their holds that today's trucks are hoped to reach, in turn.
constexpr auto kHopedFills =
    std::to_array<double>({0.84, 0.875, 0.895, 0.91, 0.92, 0.935, 0.96, 1});
constexpr int kMostFailedChoices = 4;
constexpr int kMostChoicesLoaded = 10;
/// Of the time that is left.
constexpr double kShareForAChoice = 0.4;

/// An overdue box goes as if it were due on the day.
Shipment with_nothing_overdue(Shipment shipment, Day today) {
  for (Box& box : shipment.boxes) box.window.due = std::max(box.window.due, today);
  return shipment;
}

/// Some orders, as they were loaded.
struct Loading {
  /// By order: whether it was offered to the trucks.
  std::vector<bool> goes;
  Result result;
  /// Of what had to go.
  RankedVolume left;
  double freight = 0;
  double later_price = 0;

  [[nodiscard]] double price() const { return freight + later_price; }
  [[nodiscard]] bool is_better_than(const Loading& other) const {
    return std::pair(left, price()) < std::pair(other.left, other.price());
  }
};

class DayPlanner {
 public:
  DayPlanner(const Shipment& shipment, const Settings& settings, Planner planner)
      : shipment_(shipment),
        settings_(settings),
        planner_(planner),
        today_(settings.date.value_or(0)),
        on_time_(with_nothing_overdue(shipment, today_)),
        admission_(on_time_),
        backlog_(on_time_, settings),
        may_wait_(shipment.boxes.size()) {
    for (const Backlog::Order& order : backlog_.orders()) {
      for (const Lot& lot : order.figures.lots)
        may_wait_[static_cast<std::size_t>(lot.kind)] =
            order.figures.conditions.window.due > today_;
    }
  }

  Result run() && {
    std::vector<bool> goes;
    bool has_a_choice = false;
    for (const Backlog::Order& order : backlog_.orders()) {
      goes.push_back(order.must_go);
      has_a_choice |= !order.must_go && backlog_.is_ready(order);
    }
    // A repair is to disturb little, so it takes no further order along.
    if (has_a_choice && !settings_.start) search_choices();
    if (best_ && has_fitted_) goes = best_->goes;
    if (!best_ || (!is_out_of_time() && (goes != best_->goes || !is_settled(*best_))))
      keep_if_better(load(goes, 1, std::nullopt));
    Loading best = std::move(best_).value_or(Loading{});
    Result& result = best.result;
    result.effort = effort_;
    result.plan = with_waiting(std::move(result.plan), best.goes);
    explain_waiting(result.plan);
    result.standing.boxes_left = count_left(result.plan);
    require_valid(shipment_, result.plan);
    return std::move(result);
  }

 private:
  [[nodiscard]] bool is_out_of_time() const {
    return Budget(settings_.deadline - 2 * least_time_, settings_.cancelled).is_interrupted();
  }
  static bool is_settled(const Loading& loading) {
    return loading.result.plan.summary.value_or(Summary{}).optimal &&
           !loading.result.has_hazards_to_try;
  }

  /// Loads what the backlog's figures suggest, with higher and higher hopes while those come true.
  void search_choices() {
    int failures = 0;
    int loaded = 0;
    for (std::size_t level = 0; level < kHopedFills.size() && failures < kMostFailedChoices &&
                                loaded < kMostChoicesLoaded;) {
      if (best_ && is_out_of_time()) return;
      const Backlog::Choice choice = backlog_.choose(kHopedFills.at(level));
      if (best_ && !may_gain(choice, *best_)) {
        ++level;
        continue;
      }
      ++loaded;
      Loading loading = load(choice.goes, kShareForAChoice, choice.freight);
      const bool fits = loading.freight <= choice.freight * (1 + 1e-9) && loading.left.total() == 0;
      has_fitted_ |= fits || loading.left.total() > 0;
      if (!fits) {
        ++failures;
        backlog_.rule_out(choice);
      }
      if (!has_fitted_) {
        backlog_.expect_less(choice, std::clamp(choice.freight / loading.freight, 0.75, 0.95));
        for (Loading* it : {&loading, best_ ? &*best_ : &loading})
          it->later_price = later_price_of(it->goes);
      }
      keep_if_better(std::move(loading));
    }
  }

  static bool may_gain(const Backlog::Choice& choice, const Loading& best) {
    constexpr double kLeastGain = 0.001;
    if (choice.goes == best.goes)
      return choice.freight < best.freight * (1 - 1e-9) && best.left.total() == 0;
    return choice.freight + choice.later_price < best.price() * (1 - kLeastGain);
  }

  double later_price_of(const std::vector<bool>& goes) {
    double price = 0;
    for (const LikelyTruck& truck : backlog_.likely_trucks(goes))
      price += truck.expected.approximate();
    return price;
  }

  void keep_if_better(Loading loading) {
    const bool is_same = best_ && loading.goes == best_->goes;
    if (is_same) loading.later_price = best_->later_price;
    if (best_ && (is_same ? best_->is_better_than(loading) : !loading.is_better_than(*best_)))
      return;
    best_ = std::move(loading);
    if (settings_.on_plan) settings_.on_plan(with_waiting(best_->result.plan, best_->goes));
  }

  /// By row. A box that only fills free room waits only if it is not ready.
  [[nodiscard]] std::vector<std::int64_t> held_back(const std::vector<bool>& goes) const {
    std::vector<std::int64_t> held(shipment_.boxes.size());
    for (std::size_t i = 0; i < goes.size(); ++i) {
      for (const Lot& lot : backlog_.orders()[i].figures.lots)
        held[static_cast<std::size_t>(lot.kind)] += goes[i] ? 0 : lot.count;
    }
    for (std::size_t row = 0; row < held.size(); ++row) {
      const Box& box = on_time_.boxes[row];
      if (admission_.is_filler(box) && admission_.conditions_of(box).window.ready > today_)
        held[row] = box.quantity;
    }
    return held;
  }

  /// What is offered to today's trucks. Its rows are the shipment's, so that earlier plans still
  /// hold: one that waits whole is there, but is allowed in no truck.
  [[nodiscard]] Shipment offer_of(std::span<const std::int64_t> held) const {
    Shipment offer = on_time_;
    const bool is_limited = std::ranges::any_of(
        offer.trucks, [](const TruckType& it) { return it.available.has_value(); });
    for (std::size_t row = 0; row < held.size(); ++row) {
      Box& box = offer.boxes[row];
      if (admission_.can_travel(on_time_.boxes[row])) box.window = {};
      if (is_limited)
        box.priority = may_wait_[row]
                           ? std::nullopt
                           : std::optional(std::min(priority_of(box), RankedVolume::kLast - 1));
      if (held[row] == box.quantity) {
        box.trucks = {""};
      } else {
        box.quantity -= held[row];
      }
    }
    return offer;
  }

  /// With `enough`, the search ends once it has that freight.
  Loading load(const std::vector<bool>& goes, double share, std::optional<double> enough) {
    const Clock::time_point begun = Clock::now();
    const std::vector<std::int64_t> held = held_back(goes);
    const Shipment offer = offer_of(held);
    Loading loading{goes};
    loading.later_price = settings_.start ? 0 : later_price_of(goes);
    Settings settings = settings_;
    settings.deadline = after_share(share, settings_.deadline);
    if (enough && settings.objective == Objective::freight)
      settings.enough = Money{static_cast<Int128>(std::round(*enough * Money::kOne))};
    std::int64_t barred = 0;
    auto start = settings.start ? std::make_shared<EarlierPlan>(*settings.start) : nullptr;
    for (std::size_t row = 0; row < held.size(); ++row) {
      if (held[row] < shipment_.boxes[row].quantity) continue;
      barred += held[row];
      if (start) start->plan.left.push_back({row, held[row]});
    }
    settings.start = start;
    // Another choice starts out worse than the plan on show, so only its result is shown.
    settings.on_plan = nullptr;
    settings.on_progress = nullptr;
    if (settings_.on_plan && !best_)
      settings.on_plan = [&](Plan plan) { settings_.on_plan(with_waiting(std::move(plan), goes)); };
    if (settings_.on_progress && !best_) {
      settings.on_progress = [&](Progress progress) {
        progress.boxes_left = std::max<std::int64_t>(0, progress.boxes_left - barred);
        settings_.on_progress(progress);
      };
    }
    loading.result = planner_(offer, settings);
    effort_ += loading.result.effort;
    const Plan& plan = loading.result.plan;
    loading.freight = price_of(Objective::freight, offer, plan).approximate();
    const Admission offered(offer);
    for (const LeftBoxes& left : plan.left) {
      const Box& box = offer.boxes[left.box];
      if (offered.can_travel(box)) loading.left.add(box, left.quantity);
    }
    if (!best_) least_time_ = (Clock::now() - begun) / 8;
    return loading;
  }

  /// The shipment's own plan, from one for what was offered.
  [[nodiscard]] Plan with_waiting(Plan plan, const std::vector<bool>& goes) const {
    std::vector<std::int64_t> waiting = held_back(goes);
    for (std::vector<LeftBoxes>* list : {&plan.left, &plan.left_optional}) {
      std::erase_if(*list, [&](const LeftBoxes& left) {
        const bool is_barred = waiting[left.box] == shipment_.boxes[left.box].quantity;
        if (!is_barred && may_wait_[left.box]) waiting[left.box] += left.quantity;
        return is_barred || may_wait_[left.box];
      });
    }
    for (std::size_t row = 0; row < waiting.size(); ++row) {
      if (waiting[row] > 0) plan.waiting.push_back({row, waiting[row], {ReasonCode::waits}});
    }
    std::ranges::sort(plan.waiting, {}, [&](const LeftBoxes& it) {
      return std::string_view(shipment_.boxes[it.box].id);
    });
    set_date(today_, plan);
    set_pallets(shipment_, std::exchange(plan.pallets, {}), plan);
    if (!has_plain_dates(shipment_, plan)) {
      // These count the boxes that wait as left, and no bound speaks of one day's choice.
      plan.safe_alternative.reset();
      plan.simpler_alternative.reset();
      if (const std::optional<Summary> all = plan.summary)
        plan.summary = {.trucks = all->trucks,
                        .cost = all->cost,
                        .objective = all->objective,
                        .price = all->price,
                        .stalled = all->stalled};
    }
    return plan;
  }

  void explain_waiting(Plan& plan) {
    // An order that was offered and found no room waits too. So does the rest of a divided row.
    std::vector<std::int64_t> rest(shipment_.boxes.size());
    for (const LeftBoxes& left : plan.waiting) rest[left.box] = left.quantity;
    std::vector<bool> goes(backlog_.orders().size(), true);
    for (std::size_t i = goes.size(); i-- > 0;) {
      for (const auto& [row, count] : backlog_.orders()[i].figures.lots) {
        std::int64_t& own = rest[static_cast<std::size_t>(row)];
        if (own > 0) goes[i] = false;
        own -= count;
      }
    }
    plan.likely_trucks = backlog_.likely_trucks(goes);
    std::vector<Day> until(shipment_.boxes.size(), Window::kNever);
    for (const LikelyTruck& truck : plan.likely_trucks) {
      for (const std::size_t row : truck.rows) until[row] = std::min(until[row], truck.day);
    }
    for (LeftBoxes& left : plan.waiting) {
      const Window window = admission_.conditions_of(on_time_.boxes[left.box]).window;
      Details& details = left.reason.details;
      if (window.ready > today_) details.emplace_back("ready", iso_text(window.ready));
      if (window.due != Window::kNever) details.emplace_back("due", iso_text(window.due));
      if (const Day day = std::min(until[left.box], window.due); day != Window::kNever)
        details.emplace_back("until", iso_text(day));
    }
  }

  const Shipment& shipment_;
  const Settings& settings_;
  Planner planner_;
  Day today_;
  Shipment on_time_;
  Admission admission_;
  Backlog backlog_;
  /// By row: whether it could travel, and is not due.
  std::vector<bool> may_wait_;
  std::optional<Loading> best_;
  /// Whether the backlog's figures have once been borne out.
  bool has_fitted_ = false;
  /// No choice is begun with less than twice this left.
  Clock::duration least_time_{};
  Effort effort_;
};

}  // namespace

Result plan_day(const Shipment& shipment, const Settings& settings, Planner planner) {
  if (shipment.trucks.empty()) throw InputError(errors::date_without_trucks().at(at_flag("date")));
  const Admission admission(shipment);
  for (const TruckLoad& truck : settings.kept) {
    for (const Placement& entry : truck.boxes) {
      if (entry.box >= shipment.boxes.size()) continue;
      const Box& box = shipment.boxes[entry.box];
      if (const Day ready = admission.conditions_of(box).window.ready; ready > settings.date)
        throw InputError(errors::kept_box_not_ready(box.id, iso_text(ready)).at(at_flag("date")));
    }
  }
  return DayPlanner(shipment, settings, planner).run();
}

}  // namespace estiva::heuristics
