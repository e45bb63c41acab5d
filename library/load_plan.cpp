#include "core/hazard_details.hpp"
#include "core/words/words.hpp"
#include "library/internals.hpp"

namespace estiva {
namespace {

double in_units(Length length) {
  return static_cast<double>(length) / static_cast<double>(power_of_ten(kLengthPlaces));
}

app::Format format_for(PlanFormat format) {
  switch (format) {
    case PlanFormat::json:
      break;
    case PlanFormat::csv:
      return app::Format::csv;
    case PlanFormat::xlsx:
      return app::Format::xlsx;
    case PlanFormat::html:
      return app::Format::page;
  }
  return app::Format::json;
}

app::RenderOptions rendering_for(const OutputSettings& settings, bool has_unconfirmed_proof) {
  app::RenderOptions options = rendering_of(settings);
  options.has_unconfirmed_proof = has_unconfirmed_proof;
  return options;
}

}  // namespace

LoadPlan LibraryAccess::plan_of(std::shared_ptr<const Shipment> shipment, Plan plan,
                                bool has_unconfirmed_proof) {
  return LoadPlan(std::make_shared<const LoadPlan::Data>(
      LoadPlan::Data{std::move(shipment), std::move(plan), has_unconfirmed_proof}));
}

PlanFigures LoadPlan::figures() const {
  const Summary summary = data_->plan.summary.value_or(Summary{});
  return {summary.trucks, count_left(data_->plan), summary.cost.approximate(),
          summary.lower_bound ? std::optional(summary.lower_bound->approximate()) : std::nullopt};
}

bool LoadPlan::has_stalled() const {
  return data_->plan.summary.value_or(Summary{}).stalled;
}

std::string LoadPlan::why_not_cheaper() const {
  const std::optional<Clash> clash = data_->plan.summary.value_or(Summary{}).clash;
  return clash ? words_for(*clash) : "";
}

bool LoadPlan::is_optimal() const {
  return data_->plan.summary.value_or(Summary{}).optimal;
}

std::vector<LoadedTruck> LoadPlan::trucks() const {
  std::vector<LoadedTruck> trucks;
  for (const TruckLoad& load : data_->plan.trucks) {
    LoadedTruck& truck =
        trucks.emplace_back(LoadedTruck{data_->shipment->trucks[load.type].name, {}});
    for (const auto& [row, place] : load.boxes) {
      const Size size = place.size();
      truck.boxes.push_back({data_->shipment->boxes[row].id, in_units(place.low[kX]),
                             in_units(place.low[kY]), in_units(place.low[kZ]), in_units(size[kX]),
                             in_units(size[kY]), in_units(size[kZ])});
    }
  }
  return trucks;
}

std::vector<LeftBehind> LoadPlan::left() const {
  std::vector<LeftBehind> all;
  all.reserve(data_->plan.left.size());
  for (const LeftBoxes& left : data_->plan.left)
    all.push_back({data_->shipment->boxes[left.box].id, left.quantity, message_of(left.reason)});
  return all;
}

std::map<std::string, std::int64_t> LoadPlan::optional_loaded() const {
  std::map<std::string, std::int64_t> counts;
  for (const auto& [row, loaded] : estiva::optional_loaded(*data_->shipment, data_->plan))
    counts[data_->shipment->boxes[row].id] = loaded;
  return counts;
}

std::vector<std::size_t> LoadPlan::changed_trucks() const {
  return data_->plan.changes.value_or(Changes{}).trucks;
}

std::int64_t LoadPlan::boxes_kept() const {
  return count_kept(data_->plan);
}

std::vector<PlanFault> LoadPlan::hazards() const {
  std::vector<Fault> all;
  for (std::size_t truck = 0; truck < data_->plan.trucks.size(); ++truck) {
    const TruckLoad& load = data_->plan.trucks[truck];
    for (const Hazard& hazard : load.hazards)
      all.push_back(as_fault(hazard, *data_->shipment, load, truck));
  }
  return public_faults(all);
}

std::optional<PlanFigures> LoadPlan::safe_alternative() const {
  const std::optional<SafeAlternative>& safe = data_->plan.safe_alternative;
  if (!safe) return std::nullopt;
  return PlanFigures{safe->trucks, safe->boxes_left, safe->cost.approximate()};
}

std::vector<std::string> LoadPlan::warnings(Lang lang) const {
  return warnings_of(*data_->shipment, data_->plan, rendering_of({lang}).language);
}

std::string LoadPlan::json() const {
  return render(PlanFormat::json);
}

std::string LoadPlan::page(Lang lang) const {
  return render(PlanFormat::html, {lang});
}

std::string LoadPlan::render(PlanFormat format, const OutputSettings& settings) const {
  return app::render(*data_->shipment, data_->plan, format_for(format),
                     rendering_for(settings, data_->has_unconfirmed_proof));
}

void LoadPlan::write(const std::string& path) const {
  write_with(path, {});
}

void LoadPlan::write_with(const std::string& path, const OutputSettings& settings) const {
  app::write(path, *data_->shipment, data_->plan, app::format_of(path),
             rendering_for(settings, data_->has_unconfirmed_proof));
}

}  // namespace estiva
