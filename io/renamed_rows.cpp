#include "io/renamed_rows.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "core/labels.hpp"
#include "core/words/errors/json.hpp"

namespace estiva::io {
namespace {

/// Drops the rows that fail the test, unless all do.
template <class Test>
void narrow(std::vector<std::size_t>& rows, Test passes) {
  if (std::ranges::any_of(rows, passes)) std::erase_if(rows, std::not_fn(passes));
}

/// The plan's trucks, and then its pallets.
std::vector<TruckLoad*> loads_of(Plan& plan) {
  std::vector<TruckLoad*> loads;
  loads.reserve(plan.trucks.size() + plan.pallets.size());
  for (TruckLoad& truck : plan.trucks) loads.push_back(&truck);
  for (BuiltPallet& pallet : plan.pallets) loads.push_back(&pallet.load);
  return loads;
}

class Matcher {
 public:
  Matcher(const Shipment& shipment, const ParsedPlan& parsed, std::span<TruckLoad* const> loads)
      : shipment_(shipment), parsed_(parsed), loads_(loads) {
    std::set<std::pair<std::size_t, std::size_t>> unknown;
    for (const Fault& fault : parsed.unknown_ids) {
      if (fault.boxes.empty()) continue;
      const std::size_t load = fault.pallet ? parsed.plan.trucks.size() + fault.pallet->index
                                            : fault.truck.value_or(Fault::TruckAt{}).index;
      unknown.emplace(load, fault.boxes.front().index);
      if (fault.code == FaultCode::unknown_box)
        boxes_[fault.boxes.front().id].emplace_back(load, fault.boxes.front().index);
    }
    // A row that the plan names by its present id has not been renamed.
    std::vector<bool> is_named(shipment.boxes.size());
    for (std::size_t load = 0; load < loads.size(); ++load) {
      const std::vector<Placement>& boxes = loads[load]->boxes;
      for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (boxes[i].box < is_named.size() && !unknown.contains({load, i}))
          is_named[boxes[i].box] = true;
      }
    }
    for (std::size_t row = 0; row < is_named.size(); ++row) {
      if (!is_named[row]) rows_[RowId::in(shipment.boxes[row].id).code].push_back(row);
    }
  }

  /// Each unknown id's boxes, as their loads and their places in those.
  using Places = std::vector<std::pair<std::size_t, std::size_t>>;
  [[nodiscard]] const std::map<std::string, Places>& unknown() const { return boxes_; }

  [[nodiscard]] std::vector<std::size_t> rows_for(std::string_view id, const Places& places) const {
    const RowId split = RowId::in(id);
    const auto found = rows_.find(split.code);
    if (found == rows_.end()) return {};
    std::vector<std::size_t> rows = found->second;
    std::erase_if(rows, [&](std::size_t row) {
      const Box& box = shipment_.boxes[row];
      return (split.stop > 0 && box.stop != split.stop) ||
             split.order.value_or(box.order) != box.order ||
             !std::ranges::all_of(
                 places, [&](const auto& at) { return could_be(box, at.first, at.second); });
    });
    narrow(rows,
           [&](std::size_t row) { return shipment_.boxes[row].quantity >= std::ssize(places); });
    return rows;
  }

 private:
  [[nodiscard]] bool could_be(const Box& box, std::size_t load, std::size_t index) const {
    const std::vector<std::int64_t>& stops = parsed_.stops[load];
    const Orientations sizes = load < parsed_.plan.trucks.size()
                                   ? orientations_in_truck(box, shipment_.rules)
                                   : orientations_of(box);
    return std::ranges::count(sizes, loads_[load]->boxes[index].place.size()) > 0 &&
           (stops.empty() || std::ranges::count(stops, box.stop) > 0);
  }

  const Shipment& shipment_;
  const ParsedPlan& parsed_;
  std::span<TruckLoad* const> loads_;
  std::map<std::string, Places> boxes_;
  std::map<std::string_view, std::vector<std::size_t>> rows_;
};

}  // namespace

void match_renamed_rows(const Shipment& shipment, Guessing guessing, const std::string& source,
                        ParsedPlan& parsed) {
  if (parsed.unknown_ids.empty()) return;
  const std::vector<TruckLoad*> loads = loads_of(parsed.plan);
  const Matcher matcher(shipment, parsed, loads);
  std::set<std::string> matched;
  for (const auto& [id, places] : matcher.unknown()) {
    std::vector<std::size_t> rows = matcher.rows_for(id, places);
    if (guessing.has_lines)
      narrow(rows, [&](std::size_t row) {
        return shipment.boxes[row].client.empty() && shipment.boxes[row].order.empty();
      });
    if (rows.size() > 1 && !guessing.is_allowed)
      throw InputError(
          errors::renamed_row_unclear(id, shipment.boxes[rows[0]].id, shipment.boxes[rows[1]].id)
              .at(in_file(source)));
    if (rows.empty()) continue;
    narrow(rows, [&, count = std::ssize(places)](std::size_t row) {
      return shipment.boxes[row].quantity == count;
    });
    for (const auto& [load, index] : places) loads[load]->boxes[index].box = rows.front();
    matched.insert(id);
  }
  std::erase_if(parsed.unknown_ids, [&](const Fault& fault) {
    return fault.code == FaultCode::unknown_box && !fault.boxes.empty() &&
           matched.contains(fault.boxes.front().id);
  });
}

}  // namespace estiva::io
