#include "io/plan_reader.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <unordered_map>

#include "core/checker.hpp"
#include "core/limits.hpp"
#include "core/pallets.hpp"
#include "core/plan_record.hpp"
#include "core/words/errors/json.hpp"
#include "io/changes_json.hpp"
#include "io/day_json.hpp"
#include "io/encoding.hpp"
#include "io/json_value.hpp"
#include "io/reason_json.hpp"
#include "io/row_ids.hpp"
#include "io/values.hpp"

namespace estiva::io {
namespace {

Cuboid read_place(const JsonValue& object) {
  const auto coordinate = [&](std::string_view field) {
    return object.required(field).number(parse_coordinate);
  };
  const auto side = [&](std::string_view field) {
    return object.required(field).number(parse_side);
  };
  const Point low{coordinate("x"), coordinate("y"), coordinate("z")};
  return Cuboid::at(low, {side("dx"), side("dy"), side("dz")});
}

Clash::Counts read_counts(const JsonValue& list, std::string_view name) {
  Clash::Counts counts;
  for (const JsonValue& entry : list.items())
    counts.emplace_back(entry.required(name).text(),
                        entry.required("quantity").whole(1, limits::kBoxes));
  return counts;
}

/// Other fields are free: a summary is where programs put their own figures.
Summary read_summary(const JsonValue& object) {
  Summary summary;
  if (const auto status = object.optional("status")) {
    summary.optimal = status->text() == "optimal";
    if (!summary.optimal && status->text() != "feasible")
      status->refuse(errors::not_a_status(status->text()));
  }
  summary.trucks = object.required("trucks").whole(0, INT64_MAX);
  summary.cost = object.required("cost").number(parse_total);
  if (const auto field = object.optional("lower_bound"))
    summary.lower_bound = field->number(parse_total);
  if (const auto field = object.optional("forced_by")) {
    const auto* name = std::ranges::find(kArgumentNames, field->text());
    if (name != kArgumentNames.end())
      summary.forced_by = static_cast<Argument>(name - kArgumentNames.begin());
  }
  if (const auto field = object.optional("stalled")) summary.stalled = field->boolean();
  if (const auto field = object.optional("clash"))
    summary.clash = Clash{read_counts(field->required("trucks"), "type"),
                          read_counts(field->required("boxes"), "id")};
  if (const auto field = object.optional("pallets_lower_bound"))
    summary.least_pallets = field->whole(0, INT64_MAX);
  summary.price = summary.cost;
  summary.price_bound = summary.lower_bound;
  if (const auto field = object.optional("unused_space")) {
    summary.objective = Objective::unused_space;
    summary.price = field->number(parse_total);
    const auto bound = object.optional("unused_space_bound");
    summary.price_bound = bound ? std::optional(bound->number(parse_total)) : std::nullopt;
  }
  return summary;
}

std::optional<SafeAlternative> read_safe_alternative(const JsonValue& summary) {
  const std::optional<JsonValue> object = summary.optional("safe_alternative");
  if (!object) return std::nullopt;
  return SafeAlternative{object->required("trucks").whole(0, INT64_MAX),
                         object->required("cost").number(parse_total),
                         object->required("boxes_left").whole(0, INT64_MAX)};
}

std::optional<SimplerAlternative> read_simpler_alternative(const JsonValue& summary) {
  const std::optional<JsonValue> object = summary.optional("simpler_alternative");
  if (!object) return std::nullopt;
  const auto count = [&](std::string_view field) {
    return object->required(field).whole(0, INT64_MAX);
  };
  return SimplerAlternative{count("trucks"), object->required("cost").number(parse_total),
                            count("boxes_left"), count("steps"), count("max_steps")};
}

std::optional<Changes> read_changes(const JsonValue& summary) {
  const std::optional<JsonValue> trucks = summary.optional("changed_trucks");
  if (!trucks) return std::nullopt;
  Changes changes;
  for (const JsonValue& truck : trucks->items())
    changes.trucks.push_back(static_cast<std::size_t>(truck.whole(0, limits::kBoxes)));
  if (const auto field = summary.optional("dropped_trucks"))
    changes.dropped = field->whole(0, INT64_MAX);
  return changes;
}

/// They speak of the trucks as those were saved, so they are passed over once any is changed.
void read_change_details(const JsonValue& root, const Shipment& shipment, Plan& plan) {
  const std::optional<JsonValue> list = root.optional("changes");
  if (!list || !plan.changes) return;
  const std::vector<JsonValue> trucks = root.required("trucks").items();
  const std::vector<std::string> revisions = revisions_of(shipment, plan);
  if (plan.summary.value_or(Summary{}).trucks != std::ssize(trucks)) return;
  std::vector<std::vector<bool>> aboard(trucks.size());
  for (std::size_t i = 0; i < trucks.size(); ++i) {
    const std::optional<JsonValue> revision = trucks[i].optional("revision");
    if (!revision || revision->text() != revisions[i]) return;
    const std::optional<JsonValue> places = trucks[i].optional("aboard");
    if (!places) continue;
    aboard[i].resize(plan.trucks[i].boxes.size());
    for (const JsonValue& place : places->items())
      aboard[i][static_cast<std::size_t>(place.whole(0, std::ssize(aboard[i]) - 1))] = true;
  }
  plan.changes->details = read_truck_changes(*list, plan);
  plan.changes->aboard = std::move(aboard);
}

/// A user may have cut boxes from the list, so a place beyond its end is passed over.
std::vector<Point> read_kept(const JsonValue& list, const TruckLoad& load) {
  std::set<Point> corners;
  for (const JsonValue& item : list.items()) {
    const auto index = static_cast<std::size_t>(item.whole(0, limits::kBoxes));
    if (index < load.boxes.size()) corners.insert(load.boxes[index].place.low);
  }
  return {corners.begin(), corners.end()};
}

/// The one margin that all boxes in the plan's trucks lie with, if there is such.
std::optional<Length> margin_in(const Shipment& loaded, const Plan& plan) {
  std::optional<Length> margin;
  for (const TruckLoad& load : plan.trucks) {
    for (const auto& [row, place] : load.boxes) {
      const Size size = place.size();
      const Size& sides = loaded.boxes[row].sides;
      if (!margin)
        margin = (size[kX] + size[kY] + size[kZ] - sides[kX] - sides[kY] - sides[kZ]) / 2;
      const Size stated{size[kX] - *margin, size[kY] - *margin, size[kZ]};
      if (*margin < 0 || std::ranges::count(orientations_of(loaded.boxes[row]), stated) == 0)
        return std::nullopt;
    }
  }
  return margin;
}

class PlanReader {
 public:
  explicit PlanReader(const Shipment& shipment) : shipment_(shipment), reasons_(shipment) {
    boxes_.reserve(shipment.boxes.size());
    for (std::size_t i = 0; i < shipment.boxes.size(); ++i) boxes_[shipment.boxes[i].id] = i;
    for (std::size_t i = shipment.boxes.size(); i-- > 0;) {
      if (std::string id = picking_id(shipment.boxes[i]); !boxes_.contains(id))
        pickings_[std::move(id)].emplace_back(i, shipment.boxes[i].quantity);
    }
    for (std::size_t i = 0; i < shipment.trucks.size(); ++i) types_[shipment.trucks[i].name] = i;
    for (std::size_t i = 0; i < shipment.pallets.size(); ++i)
      pallet_types_[shipment.pallets[i].name] = i;
  }

  ParsedPlan read(const JsonValue& root) && {
    static constexpr auto kFields = std::to_array<std::string_view>(
        {"version", "name", "unit", "summary", "trucks", "left", "warnings", "pallets", "lines",
         "last_pallet_number", "changes", "date", "likely_trucks"});
    root.require_known_version();
    if (root.optional("boxes")) root.refuse(errors::shipment_for_plan());
    root.allow_fields(kFields);
    if (const auto unit = root.optional("unit"); unit && unit->word(parse_unit) != shipment_.unit)
      unit->refuse(errors::plan_unit_differs(unit->text(), name_of(shipment_.unit)));
    if (const auto field = root.optional("summary")) {
      parsed_.plan.summary = read_summary(*field);
      parsed_.plan.safe_alternative = read_safe_alternative(*field);
      parsed_.plan.simpler_alternative = read_simpler_alternative(*field);
      parsed_.plan.changes = read_changes(*field);
    }
    if (const auto field = root.optional("pallets")) {
      for (const JsonValue& pallet : field->items()) read_pallet(pallet);
    }
    if (const auto field = root.optional("last_pallet_number"))
      parsed_.plan.last_pallet_number = field->whole(0, INT64_MAX / 2);
    parsed_.plan.last_pallet_number = last_pallet_number_of(parsed_.plan);
    for (const JsonValue& truck : root.required("trucks").items()) read_truck(truck);
    if (const auto field = root.optional("date")) set_date(field->word(parse_date), parsed_.plan);
    if (const auto field = root.optional("likely_trucks"))
      parsed_.plan.likely_trucks = read_likely_trucks(*field, shipment_);
    parsed_.stops.insert(parsed_.stops.end(), pallet_stops_.begin(), pallet_stops_.end());
    if (parsed_.unknown_ids.empty()) {
      set_pallets(shipment_, std::exchange(parsed_.plan.pallets, {}), parsed_.plan);
      read_change_details(root, shipment_, parsed_.plan);
    }
    if (const auto field = root.optional("left")) {
      for (const JsonValue& boxes : field->items()) read_left(boxes);
    }
    std::ranges::stable_sort(parsed_.plan.left_optional, {}, [&](const LeftBoxes& it) {
      return std::string_view(shipment_.boxes[it.box].id);
    });
    return std::move(parsed_);
  }

 private:
  using Indices = std::unordered_map<std::string_view, std::size_t>;

  /// A name that the shipment does not have gets index 0, and the fault that `unknown` makes.
  template <class MakeFault>
  std::size_t index_of(const Indices& known, std::string_view name, MakeFault unknown) {
    if (const auto found = known.find(name); found != known.end()) return found->second;
    parsed_.unknown_ids.push_back(unknown());
    return 0;
  }

  /// Deals out up to `wanted` boxes of a picking that the plan names as a whole, to the first of
  /// its orders that lacks any. Gives the row's id and how many. Any surplus goes to the last.
  std::pair<std::string_view, std::int64_t> deal(std::string_view id, std::int64_t wanted) {
    const auto found = pickings_.find(id);
    if (found == pickings_.end()) return {id, wanted};
    auto& rows = found->second;
    if (rows.size() > 1 && rows.back().second == 0) rows.pop_back();
    auto& [row, lacking] = rows.back();
    const std::int64_t count = rows.size() > 1 ? std::min(wanted, lacking) : wanted;
    lacking -= count;
    return {shipment_.boxes[row].id, count};
  }

  void count_entry(const JsonValue& entry) {
    if (++entries_ <= limits::kBoxes) return;
    entry.refuse(errors::plan_too_large(limits::kBoxes));
  }

  /// As with a truck, what follows from its boxes is not read.
  void read_pallet(const JsonValue& object) {
    static constexpr auto kFields = std::to_array<std::string_view>(
        {"id", "type", "stop", "client", "height", "weight", "stackable", "hazards", "boxes"});
    object.allow_fields(kFields);
    const JsonValue id = object.required("id");
    const Fault::PalletAt at{parsed_.plan.pallets.size(), std::string(id.text())};
    if (at.id.empty() || !pallets_.try_emplace(id.text(), shipment_.boxes.size() + at.index).second)
      id.refuse(errors::bad_pallet_id());
    TruckLoad& load = parsed_.plan.pallets.emplace_back(BuiltPallet{at.id}).load;
    const std::string_view type = object.required("type").text();
    load.type = index_of(pallet_types_, type, [&] {
      return Fault{FaultCode::unknown_pallet_type, std::nullopt, {}, {{"type", type}}, at};
    });
    const Fault place{.pallet = at};
    for (const JsonValue& entry : object.required("boxes").items()) read_box(entry, place, load);
    const std::optional<JsonValue> stop = object.optional("stop");
    pallet_stops_.emplace_back(stop ? 1 : 0, stop ? stop->whole(1, limits::kStop) : 0);
  }

  /// `place` has the truck or the pallet that a fault would lie in.
  void read_box(const JsonValue& entry, const Fault& place, TruckLoad& load) {
    static constexpr auto kFields =
        std::to_array<std::string_view>({"id", "x", "y", "z", "dx", "dy", "dz", "pallet"});
    entry.allow_fields(std::span(kFields).first(kFields.size() - (place.pallet ? 1 : 0)));
    const std::optional<JsonValue> pallet = entry.optional("pallet");
    if (pallet && entry.optional("id")) entry.refuse(errors::id_and_pallet());
    if (!pallet) count_entry(entry);
    const std::string_view id =
        pallet ? pallet->text() : deal(entry.required("id").text(), 1).first;
    const std::size_t row = index_of(pallet ? pallets_ : boxes_, id, [&] {
      return Fault{pallet ? FaultCode::unknown_pallet : FaultCode::unknown_box,
                   place.truck,
                   {{load.boxes.size(), std::string(id)}},
                   {{"id", id}},
                   place.pallet};
    });
    load.boxes.push_back({row, read_place(entry)});
  }

  /// Its figures and hazards follow from its boxes, so they are not read.
  void read_truck(const JsonValue& object) {
    static constexpr auto kFields = std::to_array<std::string_view>(
        {"type", "weight", "centre_of_gravity", "axle_loads", "loading_metres", "departure",
         "stops", "kept", "steps", "step_starts", "hazards", "boxes", "revision", "loaded",
         "aboard", "carrier", "temperature", "next_cheapest"});
    object.allow_fields(kFields);
    TruckLoad& load = parsed_.plan.trucks.emplace_back();
    const Fault::TruckAt truck{parsed_.plan.trucks.size() - 1,
                               std::string(object.required("type").text())};
    load.type = index_of(types_, truck.type, [&] {
      return Fault{FaultCode::unknown_truck_type, truck, {}, {{"type", truck.type}}};
    });
    const Fault place{.truck = truck};
    for (const JsonValue& entry : object.required("boxes").items()) read_box(entry, place, load);
    if (const auto field = object.optional("axle_loads");
        field && field->type() == JsonDocument::Type::list && field->items().empty())
      parsed_.types_without_axles.insert(load.type);
    if (const auto field = object.optional("kept")) load.kept = read_kept(*field, load);
    std::vector<std::int64_t>& stops = parsed_.stops.emplace_back();
    if (const auto field = object.optional("stops")) {
      for (const JsonValue& stop : field->items()) stops.push_back(stop.whole(1, limits::kStop));
    }
  }

  void read_left(const JsonValue& object) {
    static constexpr auto kFields =
        std::to_array<std::string_view>({"id", "quantity", "reason", "code", "data"});
    object.allow_fields(kFields);
    const std::string_view named = object.required("id").text();
    for (std::int64_t rest = object.required("quantity").whole(1, limits::kBoxes); rest > 0;) {
      const auto [id, count] = deal(named, rest);
      rest -= count;
      const std::size_t row = index_of(boxes_, id, [&] {
        return Fault{.code = FaultCode::unknown_box,
                     .details = {{"id", named}, Detail::flag("left", true)}};
      });
      if (!boxes_.contains(id)) return;
      const Box& box = shipment_.boxes[row];
      Plan& plan = parsed_.plan;
      LeftBoxes left{row, count, reasons_.read(object, box)};
      // A box that is due cannot wait, whatever the plan says.
      const bool waits =
          left.reason.code == ReasonCode::waits && (box.is_optional || box.window.due > plan.date);
      std::vector<LeftBoxes>& stays = box.is_optional ? plan.left_optional : plan.left;
      (waits ? plan.waiting : stays).push_back(std::move(left));
    }
  }

  const Shipment& shipment_;
  ReasonReader reasons_;
  Indices boxes_;
  /// By picking_id(): its rows, last first, and how many boxes each still lacks.
  std::map<std::string, std::vector<std::pair<std::size_t, std::int64_t>>, std::less<>> pickings_;
  Indices types_;
  Indices pallet_types_;
  /// The plan's own pallets, as the rows that they are in its trucks.
  Indices pallets_;
  std::vector<std::vector<std::int64_t>> pallet_stops_;
  std::int64_t entries_ = 0;
  ParsedPlan parsed_;
};

}  // namespace

ParsedPlan parse_plan(std::string bytes, const std::string& source, const Shipment& shipment) {
  const JsonDocument document = parse_json(to_utf8(std::move(bytes), source), source);
  return read_plan(JsonValue(document), shipment);
}

ParsedPlan read_plan(const JsonValue& root, const Shipment& shipment) {
  return PlanReader(shipment).read(root);
}

std::vector<Fault> faults_of(const ParsedPlan& parsed, const Shipment& shipment) {
  if (!parsed.unknown_ids.empty()) return parsed.unknown_ids;
  return with_margin_told(check_plan(shipment, parsed.plan), shipment, parsed.plan);
}

std::vector<Fault> with_margin_told(std::vector<Fault> faults, const Shipment& shipment,
                                    const Plan& plan) {
  const auto is_misfit = [](const Fault& it) {
    return it.code == FaultCode::orientation && it.truck;
  };
  const auto first = std::ranges::find_if(faults, is_misfit);
  if (first == faults.end()) return faults;
  const std::optional<Length> margin = margin_in(as_loaded(shipment, plan), plan);
  if (!margin) return faults;
  Fault told = *first;
  std::erase_if(told.details, [](const Detail& it) { return it.name == "margin"; });
  told.details.insert(told.details.end(), {Detail::length("plan_margin", *margin),
                                           Detail::length("margin", shipment.rules.margin),
                                           {"unit", name_of(shipment.unit)}});
  std::erase_if(faults, is_misfit);
  faults.insert(faults.begin(), std::move(told));
  return faults;
}

}  // namespace estiva::io
