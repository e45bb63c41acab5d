#include "io/whole_orders.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace estiva::io {
namespace {

/// By volume, weight and floor. False only where it surely does not.
bool may_fit(const std::vector<Box*>& order, const TruckType& truck, const Rules& rules) {
  Volume volume = 0;
  Volume of_tall = 0;
  Volume of_unstackable = 0;
  Weight weight;
  for (const Box* box : order) {
    const Orientations sizes =
        box->pallet.empty() ? orientations_in_truck(*box, rules) : orientations_of(*box);
    Size room = std::ranges::min(sizes, {}, [](const Size& it) { return volume_of(it); });
    volume += volume_of(room) * box->quantity;
    // No two boxes of over half the height share a pile, nor two on which nothing may go.
    room[kZ] = truck.hold[kZ];
    if (box->vertical == Box{}.vertical && 2 * box->sides[kZ] > room[kZ])
      of_tall += volume_of(room) * box->quantity;
    if (box->vertical == Box{}.vertical && !box->stackable)
      of_unstackable += volume_of(room) * box->quantity;
    weight += box->weight * box->quantity;
  }
  return stock_of(truck) > 0 &&
         std::max({volume, of_tall, of_unstackable}) <= volume_of(truck.hold) &&
         weight <= most_weight(truck).value_or(weight);
}

}  // namespace

std::vector<Remark> keep_orders_whole(const std::vector<Box*>& boxes,
                                      const std::vector<TruckType>& trucks, const Rules& rules) {
  std::vector<Remark> warnings;
  const bool has_numbers =
      std::ranges::any_of(boxes, [](const Box* box) { return !box->order.empty(); });
  if (!has_numbers) warnings.push_back({RemarkCode::orders_by_client});
  std::map<std::string, std::vector<Box*>> orders;
  for (Box* box : boxes) {
    // In a group with boxes that must go, an optional one would have to go too.
    if (box->is_optional) continue;
    if (!has_numbers)
      orders[fmt::format("{}{}stop {}", box->client, box->client.empty() ? "" : ", ", box->stop)]
          .push_back(box);
    if (!box->order.empty()) orders[box->order].push_back(box);
  }
  // Each group that has become part of another, and the name of that one.
  std::map<std::string, std::string> joined;
  const auto final_name = [&](std::string name) {
    for (auto next = joined.find(name); next != joined.end(); next = joined.find(name))
      name = next->second;
    return name;
  };
  std::vector<std::string_view> too_large;
  for (const auto& [name, order] : orders) {
    if (std::ranges::none_of(trucks, [&rules, &its = order](const TruckType& truck) {
          return may_fit(its, truck, rules);
        })) {
      too_large.push_back(name);
      continue;
    }
    const std::string group = final_name("order " + name);
    for (Box* box : order) {
      if (const std::string had = final_name(box->group); !had.empty() && had != group)
        joined[had] = group;
      box->group = group;
    }
  }
  for (Box* box : boxes) box->group = final_name(box->group);
  if (!too_large.empty())
    warnings.push_back({RemarkCode::order_too_large,
                        {{"count", too_large.size()}, {"example", too_large.front()}}});
  return warnings;
}

}  // namespace estiva::io
