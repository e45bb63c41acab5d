#include "io/plan_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <unordered_map>

#include "core/checker.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/json_value.hpp"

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

/// Other fields are free: a summary is where programs put their own figures.
Summary read_summary(const JsonValue& object) {
  Summary summary;
  if (const auto status = object.optional("status")) {
    summary.optimal = status->text() == "optimal";
    if (!summary.optimal && status->text() != "feasible") {
      status->refuse(fmt::format(R"({} is not a status. Use "optimal" or "feasible".)",
                                 in_quotes(status->text())));
    }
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

class PlanReader {
 public:
  explicit PlanReader(const Shipment& shipment) : unit_(shipment.unit) {
    boxes_.reserve(shipment.boxes.size());
    for (std::size_t i = 0; i < shipment.boxes.size(); ++i) boxes_[shipment.boxes[i].id] = i;
    for (std::size_t i = 0; i < shipment.trucks.size(); ++i) types_[shipment.trucks[i].name] = i;
  }

  ParsedPlan read(const JsonValue& root) && {
    static constexpr auto kFields =
        std::to_array<std::string_view>({"version", "name", "unit", "summary", "trucks", "left"});
    root.require_known_version();
    if (root.optional("boxes")) root.refuse("this is a shipment. Give the plan here.");
    root.allow_fields(kFields);
    if (const auto unit = root.optional("unit"); unit && unit->word(parse_unit) != unit_) {
      unit->refuse(fmt::format("is {}, but the shipment is in {}. Give the plan in the same unit.",
                               unit->text(), name_of(unit_)));
    }
    if (const auto field = root.optional("summary")) parsed_.plan.summary = read_summary(*field);
    for (const JsonValue& truck : root.required("trucks").items()) read_truck(truck);
    if (const auto field = root.optional("left")) {
      for (const JsonValue& boxes : field->items()) read_left(boxes);
    }
    return std::move(parsed_);
  }

 private:
  using Indices = std::unordered_map<std::string_view, std::size_t>;

  template <class Place>
  std::size_t index_of(const Indices& known, std::string_view what, const JsonValue& name,
                       Place place) {
    if (const auto found = known.find(name.text()); found != known.end()) return found->second;
    parsed_.strangers.push_back(
        fmt::format("{}: the shipment has no {} {}", place(), what, in_quotes(name.text())));
    return 0;
  }

  void count_entry(const JsonValue& entry) {
    if (++entries_ <= limits::kBoxes) return;
    entry.refuse(fmt::format("brings the plan above the limit of {} boxes. Split the shipment.",
                             limits::kBoxes));
  }

  /// Its figures follow from its boxes, so they are not read.
  void read_truck(const JsonValue& object) {
    static constexpr auto kFields =
        std::to_array<std::string_view>({"type", "weight", "centre_of_gravity", "axle_loads",
                                         "loading_metres", "departure", "boxes"});
    static constexpr auto kBoxFields =
        std::to_array<std::string_view>({"id", "x", "y", "z", "dx", "dy", "dz"});
    object.allow_fields(kFields);
    TruckLoad& load = parsed_.plan.trucks.emplace_back();
    const std::size_t number = parsed_.plan.trucks.size();
    load.type = index_of(types_, "truck type", object.required("type"),
                         [&] { return fmt::format("truck {}", number); });
    for (const JsonValue& entry : object.required("boxes").items()) {
      entry.allow_fields(kBoxFields);
      count_entry(entry);
      const std::size_t box = index_of(boxes_, "box", entry.required("id"), [&] {
        return fmt::format("truck {}, box {}", number, load.boxes.size() + 1);
      });
      load.boxes.push_back({box, read_place(entry)});
    }
  }

  void read_left(const JsonValue& object) {
    static constexpr auto kFields = std::to_array<std::string_view>({"id", "quantity", "reason"});
    object.allow_fields(kFields);
    LeftBoxes& left = parsed_.plan.left.emplace_back();
    left.box = index_of(boxes_, "box", object.required("id"), [] { return "left"; });
    left.quantity = object.required("quantity").whole(1, limits::kBoxes);
    if (const auto field = object.optional("reason")) left.reason = field->text();
  }

  Unit unit_;
  Indices boxes_;
  Indices types_;
  std::int64_t entries_ = 0;
  ParsedPlan parsed_;
};

}  // namespace

ParsedPlan parse_plan(std::string text, std::string source, const Shipment& shipment) {
  const JsonDocument document = parse_json(std::move(text), std::move(source));
  return PlanReader(shipment).read(JsonValue(document));
}

std::vector<std::string> faults_of(const ParsedPlan& parsed, const Shipment& shipment) {
  if (!parsed.strangers.empty()) return parsed.strangers;
  std::vector<std::string> messages;
  for (Fault& fault : check_plan(shipment, parsed.plan))
    messages.push_back(std::move(fault.message));
  return messages;
}

}  // namespace estiva::io
