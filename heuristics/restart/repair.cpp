#include "heuristics/restart/repair.hpp"

#include <algorithm>

#include "core/admission.hpp"
#include "core/hazards.hpp"
#include "core/input_error.hpp"
#include "core/kept.hpp"
#include "heuristics/stages/search_for_plan.hpp"

namespace estiva::heuristics {
namespace {

using namespace std::chrono_literals;

/// Which trucks are planned again with the waiting boxes, beside those that are disturbed already.
struct Attempt {
  std::vector<std::size_t> trucks;
  /// Whether their boxes stay where they are.
  bool keeps_places = false;
  bool may_add_trucks = false;
};

/// Some trucks and the waiting boxes, as a shipment.
struct Part {
  Shipment shipment;
  /// For each of its rows, that of the whole.
  std::vector<std::size_t> rows;
  /// Those with kept boxes first.
  std::vector<std::size_t> trucks;
  std::vector<TruckLoad> kept;
};

/// Each is the change from the plan as it stands, and lower is better.
struct Rating {
  Volume unloaded = 0;
  Money freight;
  std::int64_t hazards = 0;
  std::size_t disturbed = 0;

  friend auto operator<=>(const Rating&, const Rating&) = default;
};

class Repair {
 public:
  Repair(const Shipment& shipment, const Salvage& salvage, const Settings& settings, Effort& effort)
      : shipment_(shipment),
        admission_(shipment),
        is_filler_(fillers_of(shipment)),
        standing_(salvage.trucks),
        waiting_(salvage.waiting),
        settings_(settings),
        effort_(effort) {
    for (std::size_t row = 0; row < waiting_.size(); ++row) {
      const Box& box = shipment.boxes[row];
      if (waiting_[row] == 0 || admission_.is_filler(box) || !admission_.can_travel(box)) continue;
      volume_ += estiva::volume_of(box.sides) * waiting_[row];
      weight_ += box.weight * waiting_[row];
      boxes_ += waiting_[row];
      stops_.push_back(box.stop);
    }
    const Clock::duration left = settings.deadline - Clock::now();
    time_ = settings.deadline == Clock::time_point::max()
                ? left
                : left - std::min<Clock::duration>(left / 4, 20ms + 20us * count_boxes(shipment));
    // A few boxes are soon placed or never, and a dispatcher is waiting.
    if (!settings.iterations)
      time_ = std::min<Clock::duration>(time_,
                                        700ms + 20ms * std::min<std::int64_t>(boxes_, 1'000'000));
  }

  std::vector<TruckLoad> run() && {
    // The first always gives a plan. Where only boxes came out, the second leaves the others be.
    consider({.may_add_trucks = true});
    consider({.keeps_places = true, .may_add_trucks = true});
    for (const Attempt& attempt : attempts()) {
      if (is_perfect() || is_over()) break;
      consider(attempt);
    }
    if (!best_) throw InputError(failure_);
    return std::move(best_->second);
  }

 private:
  [[nodiscard]] bool is_perfect() const {
    return best_ && best_->first.unloaded <= -volume_ && best_->first.freight <= Money{} &&
           best_->first.hazards <= 0;
  }
  [[nodiscard]] bool is_over() const {
    return Clock::now() - start_ >= time_ ||
           (settings_.cancelled != nullptr && *settings_.cancelled);
  }

  [[nodiscard]] Volume room_in(std::size_t truck) const {
    const TruckLoad& load = standing_[truck].load;
    return estiva::volume_of(shipment_.trucks[load.type].hold) - required_volume_of(load);
  }

  [[nodiscard]] Volume required_volume_of(const TruckLoad& load) const {
    return required_volume(shipment_, load, is_filler_);
  }

  /// The undisturbed trucks, with most room first. A truck at its payload has none.
  [[nodiscard]] std::vector<std::size_t> by_room() const {
    std::vector<std::pair<std::pair<bool, Volume>, std::size_t>> ranked;
    for (std::size_t i = 0; i < standing_.size(); ++i) {
      const std::optional<Weight> most = most_weight(shipment_.trucks[standing_[i].load.type]);
      const bool is_too_heavy =
          most && cargo_weight(shipment_, standing_[i].load) + weight_ > *most;
      if (!standing_[i].is_disturbed) ranked.push_back({{is_too_heavy, -room_in(i)}, i});
    }
    std::ranges::sort(ranked);
    std::vector<std::size_t> trucks(ranked.size());
    std::ranges::transform(ranked, trucks.begin(), [](const auto& it) { return it.second; });
    return trucks;
  }

  /// From the least disturbing to the most.
  [[nodiscard]] std::vector<Attempt> attempts() const {
    constexpr std::size_t kMostAlone = 24;
    constexpr std::size_t kMostReloaded = 6;
    const std::vector<std::size_t> roomiest = by_room();
    if (boxes_ == 0 || roomiest.empty()) return {};
    std::vector<std::size_t> alone = roomiest;
    std::erase_if(alone, [&](std::size_t truck) { return room_in(truck) < volume_; });
    // One that calls at the stop already needs no further drop.
    std::ranges::stable_partition(alone, [&](std::size_t truck) {
      const std::vector<std::int64_t> calls = stops_of(shipment_, standing_[truck].load);
      return std::ranges::find_first_of(calls, stops_) != calls.end();
    });
    std::vector<Attempt> all;
    for (const std::size_t truck : std::span(alone).first(std::min(alone.size(), kMostAlone)))
      all.push_back({{truck}, true});
    all.push_back({{roomiest[0]}});
    for (const std::size_t truck : std::span(alone).first(std::min(alone.size(), kMostReloaded))) {
      if (truck != roomiest[0]) all.push_back({{truck}});
    }
    all.push_back({{roomiest[0]}, false, true});
    for (std::size_t i = 1; i < std::min(roomiest.size(), kMostReloaded); ++i)
      all.push_back({{roomiest[0], roomiest[i]}});
    for (std::size_t count = 2; count / 2 < roomiest.size(); count *= 2) {
      const std::span<const std::size_t> first =
          std::span(roomiest).first(std::min(count, roomiest.size()));
      all.push_back({{first.begin(), first.end()}, true, true});
      if (count > 2) all.push_back({{first.begin(), first.end()}, false, true});
    }
    return all;
  }

  [[nodiscard]] Part part_for(const Attempt& attempt) const {
    Part part{{.unit = shipment_.unit, .rules = shipment_.rules, .trucks = shipment_.trucks},
              {},
              attempt.trucks};
    std::vector<std::int64_t> quantities = waiting_;
    for (TruckType& type : part.shipment.trucks)
      type.available = attempt.may_add_trucks ? stock_of(type) : 0;
    const auto add_stock = [&](std::size_t type, int change) {
      std::optional<std::int64_t>& available = part.shipment.trucks[type].available;
      available = available.value_or(0) + change;
    };
    for (std::size_t i = 0; i < standing_.size(); ++i) {
      if (standing_[i].is_disturbed) part.trucks.push_back(i);
      if (attempt.may_add_trucks) add_stock(standing_[i].load.type, -1);
    }
    std::ranges::sort(part.trucks);
    for (const std::size_t truck : part.trucks) {
      const StandingTruck& it = standing_[truck];
      add_stock(it.load.type, 1);
      for (const Placement& box : it.load.boxes) ++quantities[box.box];
      if (attempt.keeps_places || it.kept != nullptr)
        part.kept.push_back(attempt.keeps_places ? it.load : *it.kept);
    }
    std::vector<std::size_t> own_row(quantities.size());
    for (std::size_t row = 0; row < quantities.size(); ++row) {
      if (quantities[row] == 0) continue;
      own_row[row] = part.rows.size();
      part.rows.push_back(row);
      Box& box = part.shipment.boxes.emplace_back(shipment_.boxes[row]);
      box.quantity = quantities[row];
      box.is_optional = admission_.is_filler(shipment_.boxes[row]);
    }
    for (TruckLoad& load : part.kept) {
      for (Placement& box : load.boxes) box.box = own_row[box.box];
    }
    return part;
  }

  /// A first look has no time for hazards and tie-breaks.
  [[nodiscard]] Settings settings_for(const Part& part, const Attempt& attempt,
                                      bool is_first_look) const {
    constexpr std::int64_t kIterationsABox = 20;
    constexpr double kHazardPatience = 0.25;
    Settings settings{settings_.objective, settings_.algorithm};
    settings.seed = settings_.seed;
    settings.parameters = settings_.parameters;
    settings.scans = settings_.scans;
    settings.cancelled = settings_.cancelled;
    settings.kept = part.kept;
    settings.are_kept_aboard = settings_.are_kept_aboard;
    const std::int64_t boxes = attempt.keeps_places ? boxes_ : count_boxes(part.shipment);
    settings.iterations =
        std::min(settings_.iterations.value_or(INT64_MAX), kIterationsABox * (2 + boxes));
    if (!settings_.iterations || settings_.deadline != Clock::time_point::max())
      settings.deadline =
          Clock::now() +
          std::max<Clock::duration>(0s, start_ + time_ - Clock::now()) / (is_first_look ? 4 : 2);
    settings.parameters.hazard_patience *= is_first_look ? 0 : kHazardPatience;
    if (is_first_look) settings.parameters.tie_break_iterations = 0;
    return settings;
  }

  void consider(const Attempt& attempt) {
    const Part part = part_for(attempt);
    if (attempt.keeps_places && (part.trucks.empty() || !may_stay(part))) return;
    for (const bool is_first_look : {true, false}) {
      Result result;
      try {
        const bool has_work = !part.trucks.empty() || boxes_ > 0;
        if (has_work)
          result = search_for_plan(part.shipment, settings_for(part, attempt, is_first_look));
      } catch (const InputError& error) {
        failure_ = error.problems();
        return;
      }
      effort_ += result.effort;
      const Rating rating = offer(part, std::move(result.plan));
      if (best_ && std::tie(rating.unloaded, rating.freight) >
                       std::tie(best_->first.unloaded, best_->first.freight))
        return;
    }
  }

  /// Not with a group that is split between two trucks, or a box that can no longer go.
  static bool may_stay(const Part& part) {
    const Admission admission(part.shipment);
    return check_kept(part.shipment, {part.kept}).empty() &&
           std::ranges::all_of(part.kept, [&](const TruckLoad& load) {
             return std::ranges::all_of(load.boxes, [&](const Placement& box) {
               return admission.can_travel(part.shipment.boxes[box.box]);
             });
           });
  }

  Rating offer(const Part& part, Plan plan) {
    Rating rating;
    std::vector<Layout> before;
    for (const std::size_t truck : part.trucks) {
      const TruckLoad& load = standing_[truck].load;
      rating.unloaded += required_volume_of(load);
      rating.freight = rating.freight - freight_of(shipment_, load);
      if (standing_[truck].is_disturbed) continue;
      rating.hazards -= std::ssize(find_hazards(shipment_, load));
      before.push_back(layout_of(load));
    }
    for (TruckLoad& load : plan.trucks) {
      for (Placement& box : load.boxes) box.box = part.rows[box.box];
      rating.unloaded -= required_volume_of(load);
      rating.freight += freight_of(shipment_, load);
      rating.hazards += std::ssize(load.hazards);
      rating.disturbed += std::ranges::count(before, layout_of(load)) == 0 ? 1U : 0U;
    }
    if (!best_ || rating <= best_->first) best_ = {rating, with(part, std::move(plan.trucks))};
    return rating;
  }

  /// The part's new loads take its trucks' numbers, so that the others keep theirs.
  [[nodiscard]] std::vector<TruckLoad> with(const Part& part, std::vector<TruckLoad> loads) const {
    std::vector<TruckLoad> all;
    auto next = loads.begin();
    for (std::size_t i = 0; i < standing_.size(); ++i) {
      // A kept truck that stayed empty is not among the loads.
      const bool has_stayed_empty = standing_[i].kept != nullptr &&
                                    standing_[i].kept->boxes.empty() &&
                                    (next == loads.end() || next->type != standing_[i].load.type ||
                                     !next->kept || !next->kept->empty());
      if (!std::ranges::binary_search(part.trucks, i)) {
        all.push_back(standing_[i].load);
      } else if (has_stayed_empty) {
        all.push_back({standing_[i].load.type});
      } else if (next != loads.end()) {
        all.push_back(std::move(*next++));
      }
    }
    std::move(next, loads.end(), std::back_inserter(all));
    return all;
  }

  const Shipment& shipment_;
  Admission admission_;
  std::vector<bool> is_filler_;
  const std::vector<StandingTruck>& standing_;
  const std::vector<std::int64_t>& waiting_;
  const Settings& settings_;
  Effort& effort_;
  /// Of the waiting boxes that must go, and can.
  Volume volume_ = 0;
  Weight weight_;
  std::int64_t boxes_ = 0;
  std::vector<std::int64_t> stops_;
  Clock::time_point start_ = Clock::now();
  Clock::duration time_{};
  std::optional<std::pair<Rating, std::vector<TruckLoad>>> best_;
  InputProblems failure_;
};

}  // namespace

std::vector<TruckLoad> repaired(const Shipment& shipment, const Salvage& salvage,
                                const Settings& settings, Effort& effort) {
  return Repair(shipment, salvage, settings, effort).run();
}

}  // namespace estiva::heuristics
