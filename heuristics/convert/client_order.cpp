#include "heuristics/convert/client_order.hpp"

#include <list>

namespace estiva::heuristics {

ClientOrder::ClientOrder(const Shipment& shipment, std::span<const TruckLoad> given) {
  if (!shipment.rules.lifo || !shipment.rules.clients_apart) return;
  std::list<Client> order;
  std::map<Client, std::list<Client>::iterator> listed;
  for (const TruckLoad& load : given) {
    // From the door back, so that a new client goes just before the one that follows it here.
    auto next = order.end();
    for (std::size_t i = load.boxes.size(); i-- > 0;) {
      const Box& box = shipment.boxes[load.boxes[i].box];
      const auto [entry, is_new] = listed.try_emplace({box.stop, box.client});
      if (is_new) entry->second = order.insert(next, entry->first);
      next = entry->second;
    }
  }
  int place = 0;
  for (const Client& client : order) places_[client] = ++place;
  for (const Box& box : shipment.boxes) places_.try_emplace({box.stop, box.client});
  place += static_cast<int>(places_.size());
  for (auto& [client, its] : places_) its = its > 0 ? its : place--;
}

}  // namespace estiva::heuristics
