#include "report/consignments.hpp"

#include <map>

#include "core/pallets.hpp"

namespace estiva::report {
namespace {

/// The item that has the key, which is added last if there is none. `places` remembers them.
template <class Key, class Item>
Item& item_at(const Key& key, std::map<Key, std::size_t>& places, std::vector<Item>& items) {
  const auto [place, is_new] = places.try_emplace(key, items.size());
  return is_new ? items.emplace_back() : items[place->second];
}

}  // namespace

std::vector<Consignment> consignments_of(const Shipment& loaded, const Plan& plan,
                                         const std::vector<Step>& steps) {
  using Consignee = std::pair<std::int64_t, std::string_view>;
  std::map<Consignee, std::size_t> consignees;
  std::map<std::pair<Consignee, std::string_view>, std::size_t> orders;
  std::map<std::size_t, std::size_t> lines;
  std::vector<Consignment> all;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Box& whole = loaded.boxes[steps[i].row()];
    const Consignee consignee(whole.stop, whole.client);
    const BuiltPallet* pallet = plan.pallet_at(steps[i].boxes.front());
    Consignment& its = item_at(consignee, consignees, all);
    its.stop = whole.stop;
    its.client = whole.client;
    its.pallets += pallet != nullptr ? 1 : 0;
    its.weight += whole.weight * steps[i].count();
    its.steps.push_back(i);
    const auto contents = pallet != nullptr
                              ? contents_of(pallet->load)
                              : std::vector(1, PickLine{steps[i].row(), steps[i].count()});
    for (const auto& [row, count] : contents) {
      const std::string_view number = loaded.boxes[row].order;
      OrderAboard& order = item_at(std::pair(consignee, number), orders, its.orders);
      OrderLine& line = item_at(row, lines, order.lines);
      order.number = number;
      line.row = row;
      line.steps.emplace_back(i, count);
      line.count += count;
      order.boxes += count;
      its.boxes += count;
    }
  }
  return all;
}

}  // namespace estiva::report
