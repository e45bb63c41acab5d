#include "io/plan_writer.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <iterator>

#include "core/hazard_details.hpp"
#include "core/next_cheapest.hpp"
#include "core/pallets.hpp"
#include "core/plan_record.hpp"
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/truck_figures.hpp"
#include "core/unloading.hpp"
#include "core/words/words.hpp"
#include "io/changes_json.hpp"
#include "io/day_json.hpp"
#include "io/json_value.hpp"
#include "io/reason_json.hpp"

namespace estiva::io {
namespace {

std::string money_or_null(const std::optional<Money>& money) {
  return money ? to_text(*money) : "null";
}

/// Each field starts with a comma.
std::string replanning_json(const Shipment& shipment, const Plan& plan) {
  std::string fields;
  if (has_kept_trucks(plan)) fields += fmt::format(R"(, "kept": {})", count_kept(plan));
  if (plan.changes)
    fields += fmt::format(R"(, "changed_trucks": [{}], "dropped_trucks": {})",
                          fmt::join(plan.changes->trucks, ", "), plan.changes->dropped);
  std::vector<std::string> rows;
  for (const auto& [row, loaded] : optional_loaded(shipment, plan))
    rows.push_back(fmt::format(R"({{"id": {}, "loaded": {}, "quantity": {}}})",
                               json_string(shipment.boxes[row].id), loaded,
                               shipment.boxes[row].quantity));
  if (!rows.empty()) fields += fmt::format(R"(, "optional": [{}])", fmt::join(rows, ", "));
  return fields;
}

std::string kept_json(const TruckLoad& load) {
  if (!load.kept) return "";
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < load.boxes.size(); ++i) {
    if (load.keeps(load.boxes[i])) places.push_back(i);
  }
  return fmt::format(R"(, "kept": [{}])", fmt::join(places, ", "));
}

/// Each field ends with a comma.
std::string aboard_json(const Plan& plan, std::size_t truck) {
  const std::vector<bool>& aboard = aboard_in(plan, truck);
  if (aboard.empty()) return "";
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < aboard.size(); ++i) {
    if (aboard[i]) places.push_back(i);
  }
  return fmt::format("\"loaded\": {}, \"aboard\": [{}],\n     ", count_steps_aboard(plan, truck),
                     fmt::join(places, ", "));
}

/// The loaded rows of which an id alone does not say whose they are.
std::vector<const CargoLine*> lines_to_list(const Shipment& shipment, const PlanRecord& record) {
  const bool has_stops = std::ranges::any_of(
      shipment.boxes, [&](const Box& box) { return box.stop != shipment.boxes.front().stop; });
  std::vector<const CargoLine*> lines;
  for (const PlanRecord::Cargo& cargo : record.cargo) {
    const CargoLine& it = cargo.line;
    if (cargo.row &&
        (has_stops || !it.client.empty() || !it.order.empty() || !it.description.empty()))
      lines.push_back(&it);
  }
  return lines;
}

std::string counts_json(const Clash::Counts& counts, std::string_view name) {
  std::vector<std::string> entries;
  for (const auto& [text, count] : counts)
    entries.push_back(
        fmt::format(R"({{"{}": {}, "quantity": {}}})", name, json_string(text), count));
  return fmt::format("[{}]", fmt::join(entries, ", "));
}

std::string summary_json(const Shipment& shipment, const Summary& summary, const Plan& plan) {
  std::string fields = fmt::format(R"("status": "{}", "trucks": {}, "cost": {}, "lower_bound": {})",
                                   summary.optimal ? "optimal" : "feasible", summary.trucks,
                                   to_text(summary.cost), money_or_null(summary.lower_bound));
  if (summary.objective == Objective::unused_space) {
    fields += fmt::format(R"(, "unused_space": {}, "unused_space_bound": {})",
                          to_text(summary.price), money_or_null(summary.price_bound));
  }
  if (summary.forced_by)
    fields += fmt::format(R"(, "forced_by": "{}")", name_of(*summary.forced_by));
  if (summary.clash) {
    fields += fmt::format(R"(, "clash": {{"trucks": {}, "boxes": {}}})",
                          counts_json(summary.clash->trucks, "type"),
                          counts_json(summary.clash->boxes, "id"));
  }
  if (summary.stalled) fields += R"(, "stalled": true)";
  fields += fmt::format(R"(, "hazards": {})", count_hazards(plan));
  if (const std::optional<SafeAlternative>& safe = plan.safe_alternative) {
    fields += fmt::format(R"(, "safe_alternative": {{"trucks": {}, "cost": {}, "boxes_left": {}}})",
                          safe->trucks, to_text(safe->cost), safe->boxes_left);
  }
  if (const std::optional<SimplerAlternative>& simpler = plan.simpler_alternative) {
    fields += fmt::format(R"(, "simpler_alternative": {{"trucks": {}, "cost": {}, )"
                          R"("boxes_left": {}, "steps": {}, "max_steps": {}}})",
                          simpler->trucks, to_text(simpler->cost), simpler->boxes_left,
                          simpler->steps, simpler->most_steps);
  }
  if (plan.date) fields += fmt::format(R"(, "waiting": {})", count_waiting(plan));
  if (!shipment.pallets.empty()) fields += fmt::format(R"(, "pallets": {})", plan.pallets.size());
  if (summary.least_pallets)
    fields += fmt::format(R"(, "pallets_lower_bound": {})", *summary.least_pallets);
  return '{' + fields + replanning_json(shipment, plan) + '}';
}

/// Each field starts with a comma.
std::string gross_json(std::string_view name, const Axle& axle, double cargo) {
  if (!axle.empty) return "";
  return fmt::format(R"(, "{0}_gross": {1}, "{0}_limit": {2})", name,
                     rounded_text(gross_weight(axle, cargo), 3), to_text(gross_limit(axle)));
}

std::string legs_json(const Shipment& shipment, const TruckLoad& load) {
  const std::optional<Axles>& axles = shipment.trucks[load.type].axles;
  if (!axles) return "";
  return list_text(legs_of(shipment, load), ", ", [&](const Leg& leg) {
    return fmt::format(R"({{"to_stop": {}, "front": {}, "rear": {}{}{}}})", leg.stop,
                       rounded_text(leg.front, 3), rounded_text(leg.rear, 3),
                       gross_json("front", axles->front, leg.front),
                       gross_json("rear", axles->rear, leg.rear));
  });
}

/// The type's name, and its carrier if it has one.
std::string type_json(const TruckType& truck) {
  return R"("type": )" + json_string(truck.name) +
         (truck.carrier.empty() ? "" : R"(, "carrier": )" + json_string(truck.carrier));
}

/// These two give nothing, or a line that ends with a comma.
std::string temperature_json(const Shipment& shipment, const TruckLoad& load) {
  const std::optional<Temperatures> range = temperature_setting(shipment, load);
  if (!range) return "";
  return fmt::format("\"temperature\": {{\"min\": {}, \"max\": {}, \"set\": {}}},\n     ",
                     to_text(range->lowest), to_text(range->highest), to_text(set_point(*range)));
}

std::string next_cheapest_json(const Shipment& shipment, const std::optional<NextCheapest>& next) {
  if (!next) return "";
  return fmt::format("\"next_cheapest\": {{{}, \"cost\": {}}},\n     ",
                     type_json(shipment.trucks[next->type]), to_text(next->cost));
}

/// The fields between a truck's type and its boxes.
std::string figures_json(const Shipment& shipment, const TruckLoad& load) {
  std::string centre = "null";
  if (const std::optional<Point> at = centre_of_gravity(shipment, load)) {
    centre = fmt::format(R"({{"x": {}, "y": {}, "z": {}}})", length_text((*at)[kX]),
                         length_text((*at)[kY]), length_text((*at)[kZ]));
  }
  std::vector<std::ptrdiff_t> starts;
  for (const std::span<const Placement> step : steps_in(load.boxes))
    starts.push_back(step.data() - load.boxes.data());
  const Window window = departure_window(shipment, load);
  return fmt::format(R"("weight": {}, "loading_metres": {}, "centre_of_gravity": {},
     "departure": {{"earliest": {}, "latest": {}}},
     "axle_loads": [{}],
     "stops": [{}]{},
     "steps": {}, "step_starts": [{}],
    )",
                     to_text(cargo_weight(shipment, load)),
                     rounded_text(loading_metres(shipment, load), 4), centre,
                     day_or_null(window.ready), day_or_null(window.due), legs_json(shipment, load),
                     fmt::join(stops_of(shipment, load), ", "), kept_json(load), starts.size(),
                     fmt::join(starts, ", "));
}

/// Appends a list with each entry on a line of its own.
template <class Entry, class Write>
void append_list(std::string& json, const std::vector<Entry>& entries, std::string_view indent,
                 Write write) {
  json += '[';
  for (const Entry& entry : entries) {
    json += &entry == entries.data() ? "\n" : ",\n";
    json += indent;
    json += "  ";
    write(entry);
  }
  if (!entries.empty()) (json += '\n') += indent;
  json += ']';
}

/// Writes the hazards and the boxes of a truck or a pallet, and ends its object.
class LoadWriter {
 public:
  LoadWriter(const Shipment& shipment, const Plan& plan) : rows_(shipment.boxes.size()) {
    for (const Box& box : as_loaded(shipment, plan).boxes) ids_.push_back(json_string(box.id));
  }

  [[nodiscard]] const std::string& id_of(std::size_t row) const { return ids_[row]; }

  void append(std::string& json, const TruckLoad& load) const {
    json += R"("hazards": )";
    append_list(json, load.hazards, "    ", [&](const Hazard& hazard) {
      const std::size_t row = hazard.box ? load.boxes[*hazard.box].box : 0;
      const std::string box = hazard.box ? fmt::format(R"({{"index": {}, "{}": {}}})", *hazard.box,
                                                       key_of(row), ids_[row])
                                         : "";
      fmt::format_to(std::back_inserter(json), R"({{"kind": "{}", "boxes": [{}], "data": {}}})",
                     name_of(hazard.kind), box, details_json(details_of(hazard, load)));
    });
    json += ",\n     \"boxes\": ";
    append_list(json, load.boxes, "    ", [&](const Placement& box) {
      const Point& low = box.place.low;
      const Size size = box.place.size();
      fmt::format_to(
          std::back_inserter(json),
          FMT_COMPILE(R"({{"{}": {}, "x": {}, "y": {}, "z": {}, "dx": {}, "dy": {}, "dz": {}}})"),
          key_of(box.box), ids_[box.box], length_text(low[kX]), length_text(low[kY]),
          length_text(low[kZ]), length_text(size[kX]), length_text(size[kY]),
          length_text(size[kZ]));
    });
    json += '}';
  }

 private:
  [[nodiscard]] std::string_view key_of(std::size_t row) const {
    return row < rows_ ? "id" : "pallet";
  }

  std::size_t rows_;
  std::vector<std::string> ids_;
};

/// The fields before a pallet's hazards. `whole` is the pallet as a box.
std::string pallet_figures_json(const Box& whole, const PalletType& type) {
  return fmt::format(
      R"("id": {}, "type": {}, "stop": {}, {}"height": {}, "weight": {}, "stackable": {},)",
      json_string(whole.id), json_string(type.name), whole.stop,
      whole.client.empty() ? "" : fmt::format(R"("client": {}, )", json_string(whole.client)),
      length_text(whole.sides[kZ]), to_text(whole.weight), whole.stackable);
}

}  // namespace

std::string plan_json(const Shipment& shipment, const Plan& plan) {
  const Shipment& loaded = as_loaded(shipment, plan);
  const LoadWriter writer(shipment, plan);
  std::string json = fmt::format("{{\n  \"version\": {},\n", kFormatVersion);
  if (!shipment.name.empty()) json += fmt::format("  \"name\": {},\n", json_string(shipment.name));
  json += fmt::format("  \"unit\": \"{}\",\n", name_of(shipment.unit));
  if (plan.date) json += fmt::format("  \"date\": {},\n", day_or_null(*plan.date));
  if (plan.summary)
    json += fmt::format("  \"summary\": {},\n", summary_json(shipment, *plan.summary, plan));

  json += "  \"warnings\": ";
  append_list(json, warnings_of(shipment, plan), "  ",
              [&](const std::string& warning) { json += json_string(warning); });
  json += ",\n  \"trucks\": ";
  const PlanRecord record = record_of(shipment, plan);
  // A plan with no summary is a draft, of which they may no longer hold.
  const Changes* changes = plan.summary && plan.changes ? &*plan.changes : nullptr;
  const std::vector<std::optional<NextCheapest>> next = next_cheapest(shipment, plan);
  append_list(json, plan.trucks, "  ", [&](const TruckLoad& load) {
    const auto truck = static_cast<std::size_t>(&load - plan.trucks.data());
    json += fmt::format(R"({{{}, "revision": "{}", {} {})", type_json(shipment.trucks[load.type]),
                        record.trucks[truck].revision, figures_json(loaded, load),
                        changes != nullptr ? aboard_json(plan, truck) : "");
    json += temperature_json(loaded, load) + next_cheapest_json(shipment, next[truck]);
    writer.append(json, load);
  });
  if (!shipment.pallets.empty()) {
    json += fmt::format(",\n  \"last_pallet_number\": {},\n  \"pallets\": ",
                        last_pallet_number_of(plan));
    std::size_t row = shipment.boxes.size();
    append_list(json, plan.pallets, "  ", [&](const BuiltPallet& pallet) {
      json += fmt::format("{{{}\n     ", pallet_figures_json(loaded.boxes[row++],
                                                             shipment.pallets[pallet.load.type]));
      writer.append(json, pallet.load);
    });
  }
  json += ",\n  \"left\": ";
  std::vector<LeftBoxes> all_left = plan.left;
  all_left.insert(all_left.end(), plan.left_optional.begin(), plan.left_optional.end());
  all_left.insert(all_left.end(), plan.waiting.begin(), plan.waiting.end());
  append_list(json, all_left, "  ", [&](const LeftBoxes& left) {
    json += fmt::format(R"({{"id": {}, "quantity": {}, {}}})", writer.id_of(left.box),
                        left.quantity, reason_json(left.reason));
  });
  if (plan.date) {
    json += ",\n  \"likely_trucks\": ";
    append_list(json, plan.likely_trucks, "  ",
                [&](const LikelyTruck& it) { json += likely_truck_json(shipment, it); });
  }
  json += ",\n  \"lines\": ";
  append_list(json, lines_to_list(shipment, record), "  ",
              [&](const CargoLine* line) { json += '{' + line_json(*line) + '}'; });
  if (changes != nullptr && (changes->trucks.empty() || !changes->details.empty())) {
    json += ",\n  \"changes\": ";
    append_list(json, changes->details, "  ",
                [&](const TruckChanges& it) { json += change_json(plan, it); });
  }
  json += "\n}\n";
  return json;
}

}  // namespace estiva::io
