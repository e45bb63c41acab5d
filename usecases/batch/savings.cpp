#include "usecases/batch/savings.hpp"

#include <algorithm>
#include <map>

#include "core/truck_figures.hpp"

namespace estiva::batch {
namespace {

/// For each part, such as a trip or an order: by truck, how many of its boxes go there.
using Shares = std::vector<std::map<std::size_t, std::int64_t>>;

/// Like boxes of several parts are one row of the plan. So each part goes whole to a truck that
/// has all its boxes, where one has, and the rest share what remains.
Shares shares_of(const std::vector<io::Trip>& parts, const Plan& plan) {
  std::map<std::size_t, std::map<std::size_t, std::int64_t>> free;
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    std::pair<std::size_t, std::int64_t*> last{SIZE_MAX, nullptr};
    for_each_box(plan, plan.trucks[truck], [&](const Placement& box) {
      if (last.second == nullptr || last.first != box.box) last = {box.box, &free[box.box][truck]};
      ++*last.second;
    });
  }
  Shares shares(parts.size());
  const auto take = [&](std::size_t part, std::size_t row, std::size_t truck, std::int64_t wanted) {
    const std::int64_t taken = std::min(wanted, free[row][truck]);
    if (taken > 0) shares[part][truck] += taken;
    free[row][truck] -= taken;
    return taken;
  };
  std::vector<std::size_t> split;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    const auto& boxes = parts[part].boxes;
    const auto& trucks = free[boxes.front().first];
    const auto whole = std::ranges::find_if(trucks, [&](const auto& truck) {
      return std::ranges::all_of(
          boxes, [&](const auto& it) { return free[it.first][truck.first] >= it.second; });
    });
    if (whole == trucks.end()) {
      split.push_back(part);
      continue;
    }
    for (const auto& [row, quantity] : boxes) take(part, row, whole->first, quantity);
  }
  for (const std::size_t part : split) {
    for (auto [row, quantity] : parts[part].boxes) {
      for (const auto& [truck, count] : free[row]) quantity -= take(part, row, truck, quantity);
    }
  }
  return shares;
}

/// Where no order has a number, each client of each stop counts as one.
std::vector<io::Trip> orders_of(const Job& job) {
  const std::vector<Box>& boxes = job.shipment().boxes;
  const bool has_numbers =
      std::ranges::any_of(boxes, [](const Box& box) { return !box.order.empty(); });
  std::map<std::pair<std::string_view, std::int64_t>, io::Trip> by_name;
  for (std::size_t row = 0; row < boxes.size(); ++row) {
    const Box& box = boxes[row];
    if (has_numbers && box.order.empty()) continue;
    io::Trip& order = has_numbers ? by_name[{box.order, 0}] : by_name[{box.client, box.stop}];
    order.boxes.emplace_back(row, box.quantity);
  }
  std::vector<io::Trip> orders;
  orders.reserve(by_name.size());
  for (auto& [name, order] : by_name) orders.push_back(std::move(order));
  return orders;
}

std::string waiting_words(const Basis& basis, const Locale& locale) {
  std::string joining = locale.say("Waiting: trucks that join boxes of separate trips: {}.",
                                   "Espera: caminhões que juntam caixas de viagens separadas: {}.",
                                   locale.whole(basis.joining_trucks));
  if (basis.joining_trucks == 0) return joining;
  if (basis.undated_trucks == 0)
    return joining + locale.say(" Each leaves by the due dates of its boxes.",
                                " Cada um sai dentro do prazo das suas caixas.");
  return joining + locale.say(
                       " For {} of them no due date is given, so their orders are assumed to wait "
                       "for one another.",
                       " Para {} deles não há data limite, então se presume que os pedidos podem "
                       "esperar uns pelos outros.",
                       locale.whole(basis.undated_trucks));
}

}  // namespace

std::vector<std::string> trips_replaced(const Job& job, const Locale& locale) {
  const std::vector<io::Trip>& trips = job.order.trips;
  if (!job.plan || trips.empty()) return {};
  std::vector<std::string> texts(job.plan->outline().trucks.size());
  const Shares shares = shares_of(trips, job.plan->unpacked());
  for (std::size_t trip = 0; trip < trips.size(); ++trip) {
    std::int64_t all = 0;
    for (const auto& [row, quantity] : trips[trip].boxes) all += quantity;
    for (const auto& [truck, count] : shares[trip]) {
      (texts[truck] += texts[truck].empty() ? "" : ", ") += trips[trip].name;
      if (count < all)
        texts[truck] += locale.say(" ({} of {} boxes)", " ({} de {} caixas)", count, all);
    }
  }
  return texts;
}

Basis& Basis::operator+=(const Basis& other) {
  boxes += other.boxes;
  stacked_boxes += other.stacked_boxes;
  orders += other.orders;
  split_orders += other.split_orders;
  joining_trucks += other.joining_trucks;
  undated_trucks += other.undated_trucks;
  return *this;
}

Basis basis_of(const Job& job) {
  Basis basis;
  if (!job.plan || job.order.trips.empty() || !job.plan->outline().left.empty()) return basis;
  const Plan plan = job.plan->unpacked();
  std::vector<int> trips(plan.trucks.size());
  for (const auto& trucks : shares_of(job.order.trips, plan)) {
    for (const auto& [truck, count] : trucks) ++trips[truck];
  }
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    const TruckLoad& load = plan.trucks[truck];
    basis.boxes += std::ssize(load.boxes);
    basis.stacked_boxes +=
        std::ranges::count_if(load.boxes, [](const Placement& it) { return it.place.low[kZ] > 0; });
    if (trips[truck] < 2) continue;
    ++basis.joining_trucks;
    basis.undated_trucks +=
        departure_window(as_loaded(job.shipment(), plan), load).due == Window::kNever ? 1 : 0;
  }
  const Shares orders = shares_of(orders_of(job), plan);
  basis.orders = std::ssize(orders);
  basis.split_orders =
      std::ranges::count_if(orders, [](const auto& trucks) { return trucks.size() > 1; });
  return basis;
}

std::vector<std::string> savings_rest_on(std::span<const Job> jobs, const Locale& locale) {
  Basis basis;
  for (const Job& job : jobs) basis += basis_of(job);
  if (basis.boxes == 0) return {};
  return {locale.say("Stacking: boxes that stand on others: {} of {}. A column \"Stackable\" says "
                     "which may bear nothing.",
                     "Empilhamento: caixas sobre outras: {} de {}. Uma coluna \"Empilhável\" diz "
                     "quais não podem receber carga.",
                     locale.whole(basis.stacked_boxes), locale.whole(basis.boxes)),
          locale.say("Split orders: orders that go in several trucks: {} of {}. A rule can "
                     "keep each order in one truck.",
                     "Pedidos divididos: pedidos que vão em vários caminhões: {} de {}. "
                     "Há uma regra para manter cada pedido em um só caminhão.",
                     locale.whole(basis.split_orders), locale.whole(basis.orders)),
          waiting_words(basis, locale)};
}

}  // namespace estiva::batch
