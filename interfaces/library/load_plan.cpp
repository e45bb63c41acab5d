#include "core/hazard_details.hpp"
#include "core/next_cheapest.hpp"
#include "core/pallets.hpp"
#include "core/plan_record.hpp"
#include "core/steps.hpp"
#include "core/truck_figures.hpp"
#include "core/unloading.hpp"
#include "core/words/words.hpp"
#include "interfaces/library/internals.hpp"

namespace estiva {
namespace {

double in_units(Length length) {
  return static_cast<double>(length) / static_cast<double>(power_of_ten(kLengthPlaces));
}

std::vector<BoxPlace> places_of(const Shipment& shipment, const TruckLoad& load) {
  std::vector<BoxPlace> places;
  places.reserve(load.boxes.size());
  for (const auto& [row, place] : load.boxes) {
    const Size size = place.size();
    places.push_back({shipment.boxes[row].id, in_units(place.low[kX]), in_units(place.low[kY]),
                      in_units(place.low[kZ]), in_units(size[kX]), in_units(size[kY]),
                      in_units(size[kZ])});
  }
  return places;
}

TruckOffer offer_of(const TruckType& type, Money freight) {
  return {type.name, type.carrier, freight.approximate()};
}

AxleWeight weight_on(const Axle& axle, double cargo) {
  return {cargo, gross_weight(axle, cargo), gross_limit(axle).approximate()};
}

usecases::Format format_for(PlanFormat format) {
  switch (format) {
    case PlanFormat::json:
      break;
    case PlanFormat::csv:
      return usecases::Format::csv;
    case PlanFormat::xlsx:
      return usecases::Format::xlsx;
    case PlanFormat::html:
      return usecases::Format::page;
  }
  return usecases::Format::json;
}

usecases::RenderOptions rendering_for(const OutputSettings& settings, bool has_unconfirmed_proof) {
  usecases::RenderOptions options = rendering_of(settings);
  options.has_unconfirmed_proof = has_unconfirmed_proof;
  return options;
}

std::vector<LeftBehind> left_behind(const Shipment& shipment, std::span<const LeftBoxes> boxes) {
  std::vector<LeftBehind> all;
  all.reserve(boxes.size());
  for (const LeftBoxes& left : boxes)
    all.push_back({shipment.boxes[left.box].id, left.quantity, message_of(left.reason)});
  return all;
}

}  // namespace

LoadPlan LibraryAccess::plan_of(std::shared_ptr<const Shipment> shipment, Plan plan,
                                bool has_unconfirmed_proof, const batch::Figures& in_batch) {
  return LoadPlan(std::make_shared<const LoadPlan::Data>(
      LoadPlan::Data{std::move(shipment), std::move(plan), has_unconfirmed_proof, in_batch}));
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
  const Shipment& shipment = as_loaded(*data_->shipment, data_->plan);
  std::vector<LoadedTruck> trucks;
  trucks.reserve(data_->plan.trucks.size());
  for (const TruckLoad& load : data_->plan.trucks)
    trucks.push_back({shipment.trucks[load.type].name, places_of(shipment, load)});
  return trucks;
}

std::vector<TruckOffer> LoadPlan::hires() const {
  const Shipment& loaded = as_loaded(*data_->shipment, data_->plan);
  std::vector<TruckOffer> trucks;
  trucks.reserve(data_->plan.trucks.size());
  for (const TruckLoad& load : data_->plan.trucks)
    trucks.push_back(offer_of(loaded.trucks[load.type], freight_of(loaded, load)));
  return trucks;
}

std::vector<std::optional<TruckOffer>> LoadPlan::next_cheapest() const {
  const Shipment& shipment = *data_->shipment;
  std::vector<std::optional<TruckOffer>> trucks;
  for (const std::optional<NextCheapest>& next : estiva::next_cheapest(shipment, data_->plan)) {
    std::optional<TruckOffer>& offer = trucks.emplace_back();
    if (next) offer = offer_of(shipment.trucks[next->type], next->cost);
  }
  return trucks;
}

std::vector<std::optional<TemperatureSetting>> LoadPlan::temperatures() const {
  const Shipment& loaded = as_loaded(*data_->shipment, data_->plan);
  std::vector<std::optional<TemperatureSetting>> trucks;
  for (const TruckLoad& load : data_->plan.trucks) {
    std::optional<TemperatureSetting>& setting = trucks.emplace_back();
    if (const std::optional<Temperatures> range = temperature_setting(loaded, load)) {
      setting = {range->lowest.approximate(), range->highest.approximate(),
                 set_point(*range).approximate()};
    }
  }
  return trucks;
}

std::vector<std::vector<LegWeights>> LoadPlan::axle_weights() const {
  const Shipment& loaded = as_loaded(*data_->shipment, data_->plan);
  std::vector<std::vector<LegWeights>> trucks;
  for (const TruckLoad& load : data_->plan.trucks) {
    std::vector<LegWeights>& legs = trucks.emplace_back();
    const std::optional<Axles>& axles = loaded.trucks[load.type].axles;
    if (!axles) continue;
    for (const Leg& it : legs_of(loaded, load))
      legs.push_back({it.stop, weight_on(axles->front, it.front), weight_on(axles->rear, it.rear)});
  }
  return trucks;
}

std::vector<std::vector<std::size_t>> LoadPlan::step_starts() const {
  std::vector<std::vector<std::size_t>> trucks;
  for (const TruckLoad& load : data_->plan.trucks) {
    std::vector<std::size_t>& starts = trucks.emplace_back();
    for (const std::span<const Placement> step : steps_in(load.boxes))
      starts.push_back(static_cast<std::size_t>(step.data() - load.boxes.data()));
  }
  return trucks;
}

std::vector<LoadedPallet> LoadPlan::pallets() const {
  const Shipment& shipment = *data_->shipment;
  std::vector<LoadedPallet> pallets;
  for (const std::optional<PalletPlace>& place : places_of_pallets(data_->plan)) {
    const BuiltPallet& pallet = data_->plan.pallets[pallets.size()];
    const Box whole = as_box(shipment, pallet);
    pallets.push_back(
        {pallet.id, shipment.pallets[pallet.load.type].name, in_units(whole.sides[kZ]),
         whole.weight.approximate(), place ? std::optional(place->truck) : std::nullopt,
         place ? std::optional(place->index) : std::nullopt, places_of(shipment, pallet.load)});
  }
  return pallets;
}

std::vector<LeftBehind> LoadPlan::left() const {
  return left_behind(*data_->shipment, data_->plan.left);
}

std::vector<LeftBehind> LoadPlan::waiting() const {
  return left_behind(*data_->shipment, data_->plan.waiting);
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

std::vector<std::string> LoadPlan::change_notes(Lang lang) const {
  const Language language = rendering_of({lang}).language;
  std::vector<std::string> lines = replanning_lines(*data_->shipment, data_->plan, language);
  std::ranges::move(change_lines(data_->plan, language), std::back_inserter(lines));
  return lines;
}

std::vector<std::int64_t> LoadPlan::steps_aboard() const {
  std::vector<std::int64_t> steps(data_->plan.trucks.size());
  for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = count_steps_aboard(data_->plan, i);
  return steps;
}

std::vector<std::string> LoadPlan::revisions() const {
  return revisions_of(*data_->shipment, data_->plan);
}

LoadPlan LoadPlan::compared_with(const PlanOptions& earlier) const {
  return refusing_bad_input([&] {
    Plan plan = data_->plan;
    usecases::compare_with_earlier(*data_->shipment, LibraryAccess::earlier_plans_of(earlier),
                                   plan);
    return LibraryAccess::plan_of(data_->shipment, std::move(plan), data_->has_unconfirmed_proof);
  });
}

std::int64_t LoadPlan::boxes_kept() const {
  return count_kept(data_->plan);
}

std::vector<PlanFault> LoadPlan::hazards() const {
  return public_faults(hazards_as_faults(*data_->shipment, data_->plan));
}

std::optional<PlanFigures> LoadPlan::safe_alternative() const {
  const std::optional<SafeAlternative>& safe = data_->plan.safe_alternative;
  if (!safe) return std::nullopt;
  return PlanFigures{safe->trucks, safe->boxes_left, safe->cost.approximate()};
}

std::optional<SimplerPlan> LoadPlan::simpler_alternative() const {
  const std::optional<SimplerAlternative>& it = data_->plan.simpler_alternative;
  if (!it) return std::nullopt;
  return SimplerPlan{
      {it->trucks, it->boxes_left, it->cost.approximate()}, it->steps, it->most_steps};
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
  return usecases::render(*data_->shipment, data_->plan, format_for(format),
                          rendering_for(settings, data_->has_unconfirmed_proof));
}

void LoadPlan::write(const std::string& path) const {
  write_with(path, {});
}

void LoadPlan::write_with(const std::string& path, const OutputSettings& settings) const {
  usecases::write(path, *data_->shipment, data_->plan, usecases::format_of(path),
                  rendering_for(settings, data_->has_unconfirmed_proof));
}

}  // namespace estiva
