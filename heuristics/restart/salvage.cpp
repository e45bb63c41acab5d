#include "heuristics/restart/salvage.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "core/admission.hpp"
#include "core/checker.hpp"
#include "core/kept.hpp"
#include "core/loading_order.hpp"
#include "core/steps.hpp"
#include "heuristics/restart/disturbance.hpp"

namespace estiva::heuristics {
namespace {

PlaceSet kept_places_of(const StandingTruck& truck) {
  return truck.kept != nullptr ? PlaceSet(truck.kept->boxes) : PlaceSet();
}

/// Its faults, once a list that is only out of order has been put right.
std::vector<Fault> faults_in_order(const Shipment& shipment, TruckLoad& load) {
  std::vector<Fault> faults = check_truck(shipment, load);
  if (faults.empty() || !std::ranges::all_of(faults, is_of_order)) return faults;
  mend_loading_order(shipment, load);
  return check_truck(shipment, load);
}

void reopen_split_groups(const Shipment& shipment, Salvage& salvage) {
  std::map<std::string_view, std::set<std::size_t>> homes;
  for (std::size_t row = 0; row < shipment.boxes.size(); ++row) {
    if (salvage.waiting[row] > 0) homes[shipment.boxes[row].group].insert(SIZE_MAX);
  }
  for (std::size_t truck = 0; truck < salvage.trucks.size(); ++truck) {
    for (const Placement& box : salvage.trucks[truck].load.boxes)
      homes[shipment.boxes[box.box].group].insert(truck);
  }
  for (const auto& [group, trucks] : homes) {
    for (const std::size_t truck : trucks) {
      if (!group.empty() && trucks.size() > 1 && truck != SIZE_MAX)
        salvage.trucks[truck].is_disturbed = true;
    }
  }
}

class Salvager {
 public:
  Salvager(const Shipment& shipment, const EarlierPlan& earlier)
      : shipment_(shipment),
        earlier_(earlier),
        admission_(shipment),
        used_(shipment.trucks.size()) {
    for (const Box& box : shipment.boxes) result_.waiting.push_back(box.quantity);
  }

  Salvage run(const std::vector<TruckLoad>& kept) && {
    for (const TruckLoad& load : kept) {
      result_.trucks.push_back({load, &load, true});
      ++used_[load.type];
      for (const Placement& box : load.boxes) --result_.waiting[box.box];
    }
    std::vector<Source> sources;
    for (std::size_t i = 0; i < earlier_.plan.trucks.size(); ++i) {
      if (const std::optional<std::size_t> truck = place_for(earlier_.plan.trucks[i]))
        sources.push_back({i, *truck, std::vector<bool>(earlier_.plan.trucks[i].boxes.size())});
    }
    // A row that has shrunk keeps the boxes that are aboard, in whichever truck.
    for (Source& it : sources) choose(it, 0, earlier_.aboard_of(it.earlier).size());
    for (Source& it : sources) choose(it, earlier_.aboard_of(it.earlier).size(), it.stays.size());
    for (const Source& it : sources) fill(it);
    std::erase_if(result_.trucks, [](const StandingTruck& it) {
      return it.load.boxes.empty() && it.kept == nullptr;
    });
    reopen_split_groups(shipment_, result_);
    return std::move(result_);
  }

 private:
  /// A truck of the earlier plan, its place in the result, and which of its boxes stay.
  struct Source {
    std::size_t earlier = 0;
    std::size_t truck = 0;
    std::vector<bool> stays;
  };

  /// That of the kept truck whose boxes it has, or else a new one. None if the stock has run out.
  std::optional<std::size_t> place_for(const TruckLoad& earlier) {
    std::vector<StandingTruck>& trucks = result_.trucks;
    for (std::size_t i = 0; i < trucks.size() && trucks[i].kept != nullptr; ++i) {
      if (trucks[i].kept->type == earlier.type && !matched_.contains(i) &&
          kept_places_of(trucks[i]).count_missing_from(earlier.boxes) == 0)
        return *matched_.insert(i).first;
    }
    if (used_[earlier.type]++ >= stock_of(shipment_.trucks[earlier.type])) return std::nullopt;
    trucks.push_back({{earlier.type}});
    return trucks.size() - 1;
  }

  /// A row keeps its first steps, and the lowest boxes of the last of those, as a crew would.
  void choose(Source& source, std::size_t first, std::size_t end) {
    const TruckLoad& load = earlier_.plan.trucks[source.earlier];
    const PlaceSet kept = kept_places_of(result_.trucks[source.truck]);
    for (const auto step : steps_in(std::span(load.boxes).first(end).subspan(first))) {
      const std::size_t row = step.front().box;
      std::vector<std::size_t> order(step.size());
      std::iota(order.begin(), order.end(),
                static_cast<std::size_t>(step.data() - load.boxes.data()));
      if (result_.waiting[row] < std::ssize(step))
        std::ranges::sort(order, {}, [&](std::size_t i) {
          const Point& low = load.boxes[i].place.low;
          return std::tuple(low[kZ], low[kY], low[kX]);
        });
      const bool can_travel = admission_.can_travel(shipment_.boxes[row]);
      for (const std::size_t i : order) {
        const bool is_kept = kept.has(load.boxes[i]);
        source.stays[i] = is_kept || (can_travel && result_.waiting[row] > 0);
        result_.waiting[row] -= source.stays[i] && !is_kept ? 1 : 0;
      }
    }
  }

  void fill(const Source& source) {
    StandingTruck& truck = result_.trucks[source.truck];
    truck.earlier = earlier_.plan.trucks[source.earlier].boxes;
    std::ranges::copy(earlier_.lost_from(source.earlier), std::back_inserter(truck.lost));
    truck.load.boxes.clear();
    for (std::size_t i = 0; i < truck.earlier.size(); ++i) {
      const Placement& box = truck.earlier[i];
      if (!source.stays[i]) truck.lost.push_back(box.place);
      if (source.stays[i]) truck.load.boxes.push_back(box);
      if (source.stays[i] && i < earlier_.aboard_of(source.earlier).size())
        truck.aboard.push_back(box);
    }
    truck.is_disturbed = !faults_in_order(shipment_, truck.load).empty() || !truck.lost.empty();
  }

  const Shipment& shipment_;
  const EarlierPlan& earlier_;
  Admission admission_;
  Mix used_;
  std::set<std::size_t> matched_;
  Salvage result_;
};

/// A box that comes out may leave others in the air, so it takes rounds. A fault of the whole load,
/// or one that outlasts them, empties the truck.
void clear_faults(const Shipment& shipment, StandingTruck& truck,
                  std::vector<std::int64_t>& waiting) {
  constexpr int kMostRounds = 30;
  const PlaceSet kept = kept_places_of(truck);
  TruckLoad& load = truck.load;
  for (int round = 0; !load.boxes.empty(); ++round) {
    const std::vector<Fault> faults = faults_in_order(shipment, load);
    if (faults.empty()) return;
    std::set<Point> faulty;
    for (const Fault& fault : faults) {
      if (fault.boxes.empty() || is_of_order(fault)) continue;
      if (const Placement& box = load.boxes[fault.boxes.front().index]; !kept.has(box))
        faulty.insert(box.place.low);
    }
    const bool empties = round == kMostRounds || faulty.empty();
    std::erase_if(load.boxes, [&](const Placement& box) {
      const bool goes = !kept.has(box) && (empties || faulty.contains(box.place.low));
      waiting[box.box] += goes ? 1 : 0;
      return goes;
    });
    if (empties) return;
  }
}

}  // namespace

std::vector<Placement> StandingTruck::fixed() const {
  const PlaceSet pinned = kept_places_of(*this);
  const PlaceSet loaded(aboard);
  std::vector<Placement> boxes;
  std::ranges::copy_if(load.boxes, std::back_inserter(boxes),
                       [&](const Placement& it) { return pinned.has(it) || loaded.has(it); });
  return boxes;
}

Salvage salvage(const Shipment& shipment, const EarlierPlan& earlier,
                const std::vector<TruckLoad>& kept) {
  return Salvager(shipment, earlier).run(kept);
}

void take_out_faulty_boxes(const Shipment& shipment, Salvage& salvage) {
  for (StandingTruck& truck : salvage.trucks) {
    if (truck.is_disturbed) clear_faults(shipment, truck, salvage.waiting);
  }
  reopen_split_groups(shipment, salvage);
}

}  // namespace estiva::heuristics
