#include "heuristics/restart/truck_repair.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/admission.hpp"
#include "heuristics/random.hpp"
#include "heuristics/restart/load_judge.hpp"
#include "heuristics/restart/part.hpp"
#include "heuristics/restart/stretch_loader.hpp"

namespace estiva::heuristics {
namespace {

/// Of the room that walls take.
constexpr double kUsualFill = 0.82;

/// Something to put right. The walls from `first` to before `end` must be loaded again for it, and
/// where `first` is the greater, a new wall anywhere between the two may do.
struct Need {
  std::size_t first = 0;
  std::size_t end = 0;
  /// By row.
  std::vector<std::int64_t> added;
  /// Otherwise it only adds boxes.
  bool is_damage = false;
};

/// Neighbouring walls that are loaded again together.
struct Window {
  std::size_t first = 0;
  std::size_t end = 0;
  std::int64_t steps = 0;
  /// Whether the later walls slide, to make room or to close a gap.
  bool slides = false;
  /// The share of its room that its boxes would fill.
  double fill = 0;

  /// Lower is tried first. Past the usual fill, few of its steps would stay, if it fits at all.
  [[nodiscard]] double cost() const {
    constexpr double kDoubling = 0.04;
    return static_cast<double>(steps + 1) * std::exp2(std::max(0.0, fill - kUsualFill) / kDoubling);
  }
};

struct Choice {
  struct Rating {
    std::int64_t unloaded = 0;
    std::int64_t hazards = 0;
    std::int64_t steps = 0;
    Length end = 0;

    friend auto operator<=>(const Rating&, const Rating&) = default;
  };

  Rating rating;
  std::vector<Placement> boxes;
  std::vector<Span> damage;
};

Length end_of(std::span<const Placement> boxes, Length least) {
  for (const Placement& box : boxes) least = std::max(least, box.place.high[kX]);
  return least;
}

/// Works in the rows of a shipment that has only this truck and its cargo.
class TruckRepair {
 public:
  TruckRepair(const Part& part, const StandingTruck& truck, const Settings& settings,
              const RepairLimits& limits)
      : shipment_(part.shipment),
        hold_(shipment_.trucks.front().hold),
        boxes_(part.in_own_rows(truck.load.boxes)),
        earlier_(part.in_own_rows(truck.earlier), part.in_own_rows(truck.aboard)),
        pins_(truck.kept != nullptr ? PlaceSet(part.in_own_rows(truck.kept->boxes)) : PlaceSet()),
        fixed_(part.in_own_rows(truck.fixed())),
        may_unload_(limits.may_unload),
        budget_(limits.deadline, settings.cancelled),
        random_(settings.seed),
        loader_(shipment_, {0, boxes_},
                settings.scans != nullptr ? *settings.scans : *available_scans().front(), budget_),
        judge_(shipment_) {
    for (const Box& box : shipment_.boxes) waiting_.push_back(box.quantity);
    damage_ = judge_.find_damage(boxes_, truck.lost, loader_.rank_of_row());
    for (const Placement& box : boxes_) --waiting_[box.box];
    // The load's distance from the front wall is for its balance, which is settled last.
    if (fixed_.is_empty() && !has_obstacles() && !boxes_.empty()) {
      offset_ = walls_in(boxes_, 0).front().from;
      for (const Span& span : damage_) offset_ = std::min(offset_, span.from);
      offset_ -= offset_ % loader_.cell();
      slide(boxes_, -offset_);
      for (Span& span : damage_) span = span.slid(-offset_);
    }
  }

  std::optional<RepairedTruck> run() && {
    for (bool is_done = false; !is_done; is_done = is_last_) {
      find_walls();
      Need need = next_need(true);
      if (!meet(need)) {
        // The boxes that were to fill the hole may yet go elsewhere.
        if (!need.is_damage || std::ranges::max(need.added) == 0) return std::nullopt;
        if (!meet(next_need(false))) return std::nullopt;
      }
    }
    const Disturbance disturbance = earlier_.disturbance_by(boxes_);
    return RepairedTruck{{0, std::move(boxes_)}, disturbance, new_hazards_};
  }

 private:
  [[nodiscard]] bool may_unload(const Need& need) const { return may_unload_ || need.is_damage; }

  /// Whether some of its boxes come off later than one that is aboard.
  [[nodiscard]] bool is_walled_in(const Need& need) const {
    const std::span<const int> ranks = loader_.rank_of_row();
    int highest = 0;
    for (std::size_t row = 0; row < ranks.size(); ++row)
      highest = std::max(highest, need.added[row] > 0 ? ranks[row] : 0);
    const auto other = std::ranges::find_if(
        boxes_, [&](const Placement& box) { return !earlier_.aboard().has(box); });
    return other != boxes_.begin() && ranks[(other - 1)->box] < highest;
  }

  [[nodiscard]] bool has_obstacles() const { return !shipment_.trucks.front().obstacles.empty(); }

  [[nodiscard]] std::span<const Placement> boxes_of(std::size_t first, std::size_t end) const {
    const auto start_of = [&](std::size_t wall) {
      return wall < walls_.size() ? walls_[wall].first : boxes_.size();
    };
    return std::span(boxes_).subspan(start_of(first), start_of(end) - start_of(first));
  }

  /// Where boxes of the rank belong: after all that come off later, and before the others.
  [[nodiscard]] std::pair<std::size_t, std::size_t> walls_for(int rank) const {
    const auto count = [&](auto passes) {
      return static_cast<std::size_t>(std::ranges::count_if(walls_, passes));
    };
    const auto rank_at = [&](std::size_t box) { return loader_.rank_of_row()[boxes_[box].box]; };
    return {count([&](const StandingWall& it) { return rank_at(it.end - 1) >= rank; }),
            count([&](const StandingWall& it) { return rank_at(it.first) > rank; })};
  }

  /// Damage comes first, since it frees room. With `fills_holes` it takes the waiting boxes that
  /// belong in the same walls.
  [[nodiscard]] Need next_need(bool fills_holes) const {
    Need need{walls_.size(), 0, std::vector<std::int64_t>(waiting_.size()), !damage_.empty()};
    if (need.is_damage) {
      const Span& span = damage_.front();
      need.first = static_cast<std::size_t>(std::ranges::count_if(
          walls_, [&](const StandingWall& it) { return it.to <= span.from; }));
      need.end = static_cast<std::size_t>(
          std::ranges::count_if(walls_, [&](const StandingWall& it) { return it.from < span.to; }));
    }
    bool is_placed = need.is_damage;
    for (std::size_t row = 0; row < waiting_.size() && fills_holes; ++row) {
      if (waiting_[row] == 0) continue;
      const auto [first, end] = walls_for(loader_.rank_of_row()[row]);
      if (!std::exchange(is_placed, true)) std::tie(need.first, need.end) = std::pair(first, end);
      if (first >= need.first && end <= need.end) need.added[row] = waiting_[row];
    }
    if (!is_placed) need.end = need.first;
    return need;
  }

  /// Up to a wall that must stay, or to its end, whichever is the fuller.
  [[nodiscard]] double fill_of(const Window& window, const Need& need, double added) const {
    const auto fill_before = [&](std::size_t wall, Length end) {
      const Volume room = estiva::volume_of({end - start_of(window), hold_[kY], hold_[kZ]});
      return (volumes_[std::max(wall, window.first)] - volumes_[window.first] + added) /
             std::max(1.0, static_cast<double>(room));
    };
    double fill = fill_before(window.end, limit_of(window));
    for (const std::size_t wall : pinned_walls_) {
      if (wall < std::max(need.end, need.first + 1) || wall >= window.end) continue;
      // Boxes of its own rank may pass it.
      const int rank = loader_.rank_of_row()[boxes_[walls_[wall].first].box];
      fill = std::max(fill, fill_before(walls_for(rank).second, walls_[wall].from));
    }
    return fill;
  }

  void find_walls() {
    walls_ = walls_in(boxes_, HazardLimits(shipment_).reach);
    volumes_ = {0};
    pinned_walls_.clear();
    for (std::size_t wall = 0; wall < walls_.size(); ++wall) {
      if (pins_.has_any_of(boxes_of(wall, wall + 1))) pinned_walls_.push_back(wall);
      double& volume = volumes_.emplace_back(volumes_.back());
      for (const Placement& box : boxes_of(wall, wall + 1))
        volume += static_cast<double>(estiva::volume_of(box.place.size()));
    }
  }

  /// The most promising first, and of equals the nearest to the door.
  [[nodiscard]] std::vector<Window> windows_for(const Need& need) const {
    // Past four walls a window grows by halves, so that a long load has few of them.
    const auto stride = [](std::size_t walls) { return walls < 4 ? 1 : walls / 2; };
    const auto first_without = [&](const PlaceSet& set) {
      std::size_t wall = walls_.size();
      while (wall > 0 && !set.has_any_of(boxes_of(wall - 1, wall))) --wall;
      return wall;
    };
    const std::size_t first_free = first_without(fixed_);
    const std::size_t first_unpinned = may_unload(need) ? first_without(pins_) : first_free;
    std::vector<std::int64_t> steps{0};
    for (const StandingWall& wall : walls_) steps.push_back(steps.back() + wall.steps);
    double added = 0;
    for (std::size_t row = 0; row < need.added.size(); ++row)
      added += static_cast<double>(room_taken_by(shipment_.boxes[row], shipment_.rules) *
                                   need.added[row]);
    std::vector<Window> windows;
    const auto add = [&](std::size_t first, std::size_t end, bool slides) {
      Window window{first, end, steps[end] - steps[first], slides};
      window.fill = fill_of(window, need, added);
      if (window.fill <= 1.001) windows.push_back(window);
    };
    for (std::size_t before = 0;; before = std::min(need.first, before + stride(before))) {
      const std::size_t first = need.first - before;
      const std::size_t least = std::max(first, need.end);
      for (std::size_t end = least;; end = std::min(walls_.size(), end + stride(end - least))) {
        if (end < first_free || has_obstacles()) add(first, end, false);
        if (end >= first_unpinned) add(first, end, true);
        if (end == walls_.size()) break;
      }
      if (first == 0) break;
    }
    std::ranges::stable_sort(windows, {}, &Window::cost);
    return windows;
  }

  [[nodiscard]] Length start_of(const Window& window) const {
    if (window.first > 0) return walls_[window.first - 1].to;
    const Length first = walls_.empty() ? 0 : walls_.front().from;
    return damage_.empty() ? first : std::min(first, damage_.front().from);
  }

  [[nodiscard]] Length limit_of(const Window& window) const {
    if (window.end == walls_.size()) return hold_[kX];
    return walls_[window.end].from + (window.slides ? hold_[kX] - walls_.back().to : 0);
  }

  /// Takes the load with these boxes in the window as the best so far, if it is that, and valid.
  void offer(const Window& window, std::vector<Placement> own, const Need& need) {
    const std::span<const int> ranks = loader_.rank_of_row();
    if (!earlier_.aboard().is_empty())
      std::ranges::stable_sort(own, std::greater{}, [&](const Placement& box) {
        return std::pair(ranks[box.box], earlier_.aboard().has(box));
      });
    const Length old_end = window.end < walls_.size() ? walls_[window.end].from : INT64_MAX;
    const Length shift =
        window.slides && window.end < walls_.size() ? end_of(own, start_of(window)) - old_end : 0;
    Choice choice;
    for (const std::span<const Placement> boxes :
         {boxes_of(0, window.first), std::span<const Placement>(own),
          boxes_of(window.end, walls_.size())})
      choice.boxes.insert(choice.boxes.end(), boxes.begin(), boxes.end());
    slide(std::span(choice.boxes).last(boxes_of(window.end, walls_.size()).size()), shift);
    for (const Span& span : damage_) {
      if (span.from >= old_end) choice.damage.push_back(span.slid(shift));
    }
    const Disturbance disturbance = earlier_.disturbance_by(choice.boxes);
    choice.rating = {disturbance.unloaded, 0, disturbance.steps, end_of(choice.boxes, 0)};
    if ((best_ && choice.rating >= best_->rating) || pins_.count_missing_from(choice.boxes) > 0 ||
        (disturbance.unloaded > standing_.unloaded && !may_unload(need)))
      return;
    const std::optional<std::int64_t> hazards =
        choice.damage.empty() && need.added == waiting_
            ? judge_finished(choice.boxes)
            : judge_.new_hazards_of_part(choice.boxes, choice.damage);
    budget_.count_work(std::ssize(choice.boxes));
    if (!hazards) return;
    choice.rating.hazards = *hazards;
    if (!best_ || choice.rating < best_->rating) best_ = std::move(choice);
  }

  /// Slides the whole load to where it stood, or else to where it is in balance.
  std::optional<std::int64_t> judge_finished(std::vector<Placement>& boxes) const {
    const Length offset = std::min(offset_, hold_[kX] - end_of(boxes, 0));
    const std::vector<Placement> at_front = boxes;
    slide(boxes, offset);
    const std::optional<std::int64_t> hazards = judge_.new_hazards_of(boxes);
    if (hazards == 0 || !fixed_.is_empty()) return hazards;
    const Length shift = loader_.balancing_shift(at_front);
    if (shift == offset) return hazards;
    std::vector<Placement> shifted = at_front;
    slide(shifted, shift);
    const std::optional<std::int64_t> fewer = judge_.new_hazards_of(shifted);
    if (!fewer || (hazards && *hazards <= *fewer)) return hazards;
    boxes = std::move(shifted);
    return fewer;
  }

  /// A hole may need no more than to be left, or closed.
  void offer_as_they_are(const Window& window, const Need& need) {
    const std::span<const Placement> own = boxes_of(window.first, window.end);
    std::vector<Placement> closed(own.begin(), own.end());
    Length end = start_of(window);
    for (const StandingWall& wall : std::span(walls_).first(window.end).subspan(window.first)) {
      slide(
          std::span(closed).subspan(wall.first - walls_[window.first].first, wall.end - wall.first),
          end - wall.from);
      end += wall.to - wall.from;
    }
    offer(window, closed, need);
    if (!std::ranges::equal(closed, own)) offer(window, {own.begin(), own.end()}, need);
  }

  void load_again(const Window& window, const Need& need, int round) {
    // Where the later walls cannot close up, less cargo must still reach them.
    const bool spreads = !window.slides && window.fill < kUsualFill && random_.chance(0.6);
    const bool unloads =
        may_unload(need) && window.slides && !earlier_.aboard().is_empty() && random_.chance(0.5);
    const StretchLoader::Try attempt{
        .effort = std::min(12.0 * (1 << round), 400.0),
        .thrift = std::pow(2.0, 3 * random_.fraction() - 1),
        .last_fill = spreads ? 0 : 0.4 + 0.5 * random_.fraction(),
        .spread_fill = spreads ? 0.7 + 0.3 * random_.fraction() : 0,
        .allows_hazards = !shipment_.rules.safe && !best_ && round % 2 == 1};
    for (std::vector<Placement>& own :
         loader_.load({boxes_, walls_, window.first, window.end, need.added, start_of(window),
                       limit_of(window), window.slides, unloads ? &pins_ : &fixed_},
                      attempt))
      offer(window, std::move(own), need);
  }

  /// Whether the best choice alters no step but those that it must.
  [[nodiscard]] bool is_settled(const Need& need) const {
    const auto rows = std::ranges::count_if(need.added, [](std::int64_t it) { return it > 0; });
    return best_ && best_->rating.hazards == 0 && best_->rating.unloaded <= standing_.unloaded &&
           best_->rating.steps <= standing_.steps + rows;
  }

  [[nodiscard]] double count_needs() const {
    std::set<int> ranks;
    for (std::size_t row = 0; row < waiting_.size(); ++row) {
      if (waiting_[row] > 0) ranks.insert(loader_.rank_of_row()[row]);
    }
    return static_cast<double>(damage_.size() + ranks.size());
  }

  /// Tries more windows in each round, and each with more effort.
  bool meet(const Need& need) {
    constexpr int kMostRounds = 8;
    constexpr std::size_t kFirstWindows = 6;
    // About a tenth of a second's, and then a second's.
    constexpr std::int64_t kWorkToImprove = 150'000;
    constexpr std::int64_t kWorkToFind = 1'500'000;
    if (!may_unload(need) && is_walled_in(need)) return false;
    best_.reset();
    standing_ = earlier_.disturbance_by(boxes_);
    const std::vector<Window> windows = windows_for(need);
    for (const Window& window : windows) {
      if (std::ranges::max(need.added) == 0 && window.first == need.first && window.end == need.end)
        offer_as_they_are(window, need);
    }
    const std::int64_t begun = budget_.work();
    // Improving on a choice must leave time for the needs that are still to come.
    const Clock::time_point soon =
        after_share(1 / std::max(1.0, 2 * count_needs() - 1), budget_.deadline());
    const auto is_good = [&] { return best_ && best_->rating.hazards == 0; };
    const auto is_over = [&] {
      return is_settled(need) || budget_.is_interrupted() || (best_ && Clock::now() >= soon) ||
             budget_.work() - begun > (is_good() ? kWorkToImprove : kWorkToFind);
    };
    for (int round = 0; round < kMostRounds && !is_over(); ++round) {
      const std::size_t count =
          std::min(windows.size(), kFirstWindows << (is_good() ? std::min(round, 1) : round));
      for (const Window& window : std::span(windows).first(count)) {
        if (!is_over()) load_again(window, need, round);
      }
    }
    if (!best_) return false;
    is_last_ = best_->damage.empty() && need.added == waiting_;
    boxes_ = std::move(best_->boxes);
    damage_ = std::move(best_->damage);
    new_hazards_ = best_->rating.hazards;
    std::ranges::transform(waiting_, need.added, waiting_.begin(), std::minus{});
    return true;
  }

  const Shipment& shipment_;
  Size hold_;
  std::vector<Placement> boxes_;
  EarlierList earlier_;
  PlaceSet pins_;
  /// Pinned or aboard.
  PlaceSet fixed_;
  bool may_unload_;
  Budget budget_;
  Random random_;
  StretchLoader loader_;
  LoadJudge judge_;

  /// By row.
  std::vector<std::int64_t> waiting_;
  /// What is still to be mended, from the front.
  std::vector<Span> damage_;
  Length offset_ = 0;
  std::vector<StandingWall> walls_;
  /// Of no wall, of the first, of the first two, and so on.
  std::vector<double> volumes_;
  std::vector<std::size_t> pinned_walls_;
  /// Of `boxes_`.
  Disturbance standing_;
  std::int64_t new_hazards_ = 0;
  std::optional<Choice> best_;
  bool is_last_ = false;
};

}  // namespace

std::optional<RepairedTruck> repair_walls(const Shipment& shipment, const StandingTruck& truck,
                                          std::span<const std::int64_t> added,
                                          const Settings& settings, const RepairLimits& limits) {
  std::vector<std::int64_t> quantities(added.begin(), added.end());
  quantities.resize(shipment.boxes.size());
  for (const Placement& box : truck.load.boxes) ++quantities[box.box];
  Part part(shipment, quantities);
  Shipment& own = part.shipment;
  own.trucks = {shipment.trucks[truck.load.type]};
  own.trucks.front().available = 1;
  own.rules.max_steps = own.rules.max_steps.value_or(INT32_MAX);
  // As one group, the cargo is refused at once if it is too much for the truck, or its dates clash.
  for (Box& box : own.boxes) {
    box.group = "all";
    box.is_optional = false;
  }
  if (own.boxes.empty() || !Admission(own).can_travel(own.boxes.front())) return std::nullopt;
  std::optional<RepairedTruck> repaired = TruckRepair(part, truck, settings, limits).run();
  if (repaired) repaired->load = part.in_whole({truck.load.type, std::move(repaired->load.boxes)});
  return repaired;
}

}  // namespace estiva::heuristics
