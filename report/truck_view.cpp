#include "report/truck_view.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <cmath>
#include <set>

#include "core/hazards.hpp"
#include "core/labels.hpp"
#include "core/truck_figures.hpp"
#include "report/palette.hpp"

namespace estiva::report {
namespace {

std::string clients_of(const Shipment& shipment, const Delivery& delivery) {
  constexpr std::size_t kMostNamed = 3;
  std::set<std::string_view> names;
  for (const auto& [row, loaded] : delivery.rows) names.insert(shipment.boxes[row].client);
  names.erase("");
  const std::size_t others = names.size() - std::min(names.size(), kMostNamed);
  while (names.size() > kMostNamed) names.erase(std::prev(names.end()));
  return fmt::format("{}{}", fmt::join(names, ", "), others > 0 ? fmt::format(" +{}", others) : "");
}

std::vector<StepHazard> hazards_of(const TruckView& truck) {
  const TruckLoad stepped{truck.load->type, boxes_of(truck.steps)};
  std::vector<std::size_t> step_of;
  for (std::size_t i = 0; i < truck.steps.size(); ++i)
    step_of.insert(step_of.end(), static_cast<std::size_t>(truck.steps[i].count()), i);
  std::vector<StepHazard> hazards;
  for (const Hazard& hazard : find_hazards(*truck.shipment, stepped)) {
    const std::size_t box = hazard.box.value_or(0);
    hazards.push_back({hazard, step_of[box], stepped.boxes[box].place});
  }
  return hazards;
}

}  // namespace

std::string cargo_words(std::int64_t boxes, std::int64_t pallets, const Locale& locale) {
  return (pallets > 0 ? locale.pallets(pallets) + ", " : "") + locale.boxes(boxes);
}

std::string TruckView::name_of(std::size_t row, std::int64_t count, const Locale& locale) const {
  if (const BuiltPallet* pallet = pallet_of(row))
    return locale.say("Pallet {}", "Palete {}", pallet->id);
  return fmt::format("{} × {}", locale.whole(count), label_of(shipment->boxes[row]));
}

double TruckView::fill() const {
  return fill_of(*shipment, *load);
}

std::vector<Cuboid> TruckView::obstacles() const {
  std::vector<Cuboid> all = type().obstacles;
  for (Cuboid& obstacle : all) {
    for (const std::size_t axis : kAxes)
      obstacle.high[axis] = std::min(obstacle.high[axis], type().hold[axis]);
  }
  return all;
}

bool TruckView::is_container() const {
  const std::string& name = type().name;
  const auto is_in_name = [&](const char* word) { return boost::icontains(name, word); };
  if (std::ranges::any_of(std::array{"container", "contêiner", "conteiner", "contenedor"},
                          is_in_name))
    return true;
  // A 45-foot trailer has no door frame to pass.
  if (type().door && (name.starts_with("20") || name.starts_with("40") || name.starts_with("45")))
    return true;
  const auto is_about = [&](std::size_t axis, double size, double leeway) {
    return std::abs(metres(type().hold[axis], shipment->unit) - size) <= leeway;
  };
  return is_about(kY, 2.345, 0.02) &&
         (is_about(kX, 5.89, 0.03) || is_about(kX, 12.03, 0.03) || is_about(kX, 13.56, 0.03));
}

std::vector<TruckView> views_of(const Shipment& shipment, const Plan& plan) {
  std::set<std::int64_t> stops;
  for (const Box& box : shipment.boxes) stops.insert(box.stop);
  const Shipment& loaded = as_loaded(shipment, plan);
  std::vector<TruckView> views;
  for (const TruckLoad& load : plan.trucks) {
    TruckView view{&loaded, &load, views.size() + 1, steps_of(loaded, load)};
    view.plan = &plan;
    if (!load.hazards.empty()) view.hazards = hazards_of(view);
    view.is_changed = plan.changes && std::ranges::count(plan.changes->trucks, views.size()) > 0;
    std::int64_t number = 0;
    for (const Step& step : view.steps) {
      Delivery& delivery = view.deliveries[view.box_of(step).stop];
      const BuiltPallet* pallet = view.pallet_of(step.box);
      delivery.boxes += pallet != nullptr ? std::ssize(pallet->load.boxes) : step.count();
      delivery.pallets += pallet != nullptr ? 1 : 0;
      delivery.rows[step.box].first += step.count();
      delivery.rows[step.box].second.push_back(++number);
    }
    // A stop looks the same in every truck, if there are looks enough.
    std::size_t own = 0;
    for (auto& [stop, delivery] : view.deliveries) {
      delivery.look = stops.size() <= kLooks
                          ? static_cast<std::size_t>(std::distance(stops.begin(), stops.find(stop)))
                          : own++;
      delivery.clients = clients_of(loaded, delivery);
    }
    views.push_back(std::move(view));
  }
  return views;
}

}  // namespace estiva::report
