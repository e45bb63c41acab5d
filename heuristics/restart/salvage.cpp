#include "heuristics/restart/salvage.hpp"

#include <algorithm>
#include <set>

#include "core/admission.hpp"
#include "core/checker.hpp"
#include "core/kept.hpp"
#include "core/loading_order.hpp"

namespace estiva::heuristics {
namespace {

class Salvager {
 public:
  explicit Salvager(const Shipment& shipment)
      : shipment_(shipment), admission_(shipment), used_(shipment.trucks.size()) {
    for (const Box& box : shipment.boxes) result_.waiting.push_back(box.quantity);
  }

  Salvage run(const EarlierPlan& earlier, const std::vector<TruckLoad>& kept) && {
    for (const TruckLoad& load : kept) {
      result_.trucks.push_back({load, &load, true});
      ++used_[load.type];
      for (const Placement& box : load.boxes) --result_.waiting[box.box];
    }
    for (std::size_t i = 0; i < earlier.plan.trucks.size(); ++i)
      add(earlier.plan.trucks[i], !earlier.lost_from(i).empty());
    reopen_split_groups();
    return std::move(result_);
  }

 private:
  void add(const TruckLoad& earlier, bool has_lost_boxes) {
    const Layout layout = layout_of(earlier);
    auto own = std::ranges::find_if(result_.trucks, [&](const StandingTruck& it) {
      return it.kept != nullptr && !matched_.contains(it.kept) && it.kept->type == earlier.type &&
             std::ranges::includes(layout.second, layout_of(*it.kept).second);
    });
    if (own == result_.trucks.end()) {
      if (used_[earlier.type]++ >= stock_of(shipment_.trucks[earlier.type])) return;
      own = result_.trucks.insert(own, StandingTruck{{earlier.type}});
    }
    matched_.insert(own->kept);
    own->load.boxes.clear();
    const std::set<Point> kept = corners_of(own->kept);
    for (const Placement& box : earlier.boxes) {
      const bool is_kept = kept.contains(box.place.low);
      if (!is_kept &&
          (result_.waiting[box.box] == 0 || !admission_.can_travel(shipment_.boxes[box.box])))
        continue;
      result_.waiting[box.box] -= is_kept ? 0 : 1;
      own->load.boxes.push_back(box);
    }
    take_out_faulty_boxes(own->load, kept);
    own->is_disturbed = has_lost_boxes || own->load.boxes.size() < earlier.boxes.size() ||
                        !check_truck(shipment_, own->load).empty();
    if (own->load.boxes.empty() && own->kept == nullptr) result_.trucks.erase(own);
  }

  static std::set<Point> corners_of(const TruckLoad* load) {
    std::set<Point> corners;
    for (std::size_t i = 0; load != nullptr && i < load->boxes.size(); ++i)
      corners.insert(load->boxes[i].place.low);
    return corners;
  }

  /// A box that comes out may leave others in the air, so it takes rounds. A fault of the whole
  /// load, or one that outlasts them, empties the truck.
  void take_out_faulty_boxes(TruckLoad& load, const std::set<Point>& kept) {
    constexpr int kMostRounds = 30;
    for (int round = 0; !load.boxes.empty() && round <= kMostRounds; ++round) {
      std::vector<Fault> faults = check_truck(shipment_, load);
      if (faults.empty()) return;
      if (std::erase_if(faults, is_of_order) > 0 && faults.empty() && round < kMostRounds) {
        mend_loading_order(shipment_, load);
        continue;
      }
      std::set<Point> faulty;
      for (const Fault& fault : faults) {
        if (!fault.boxes.empty()) faulty.insert(load.boxes[fault.boxes.front().index].place.low);
      }
      const bool empties = round == kMostRounds || std::ranges::includes(kept, faulty);
      std::erase_if(load.boxes, [&](const Placement& box) {
        const bool goes =
            !kept.contains(box.place.low) && (empties || faulty.contains(box.place.low));
        result_.waiting[box.box] += goes ? 1 : 0;
        return goes;
      });
      if (empties) return;
    }
  }

  void reopen_split_groups() {
    std::map<std::string_view, std::set<std::size_t>> homes;
    for (std::size_t row = 0; row < shipment_.boxes.size(); ++row) {
      if (result_.waiting[row] > 0) homes[shipment_.boxes[row].group].insert(SIZE_MAX);
    }
    for (std::size_t truck = 0; truck < result_.trucks.size(); ++truck) {
      for (const Placement& box : result_.trucks[truck].load.boxes)
        homes[shipment_.boxes[box.box].group].insert(truck);
    }
    for (const auto& [group, trucks] : homes) {
      for (const std::size_t truck : trucks) {
        if (!group.empty() && trucks.size() > 1 && truck != SIZE_MAX)
          result_.trucks[truck].is_disturbed = true;
      }
    }
  }

  const Shipment& shipment_;
  Admission admission_;
  Mix used_;
  std::set<const TruckLoad*> matched_;
  Salvage result_;
};

}  // namespace

Salvage salvage(const Shipment& shipment, const EarlierPlan& earlier,
                const std::vector<TruckLoad>& kept) {
  return Salvager(shipment).run(earlier, kept);
}

Layout layout_of(const TruckLoad& load) {
  Layout layout{load.type, {}};
  for (const auto& [row, place] : load.boxes)
    layout.second.emplace_back(row, place.low, place.high);
  std::ranges::sort(layout.second);
  return layout;
}

}  // namespace estiva::heuristics
