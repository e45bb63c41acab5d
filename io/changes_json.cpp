#include "io/changes_json.hpp"

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/unloading.hpp"
#include "core/words/errors/options.hpp"
#include "core/words/errors/values.hpp"

namespace estiva::io {
namespace {

std::string place_or_null(const std::optional<std::size_t>& truck) {
  return truck ? std::to_string(*truck) : "null";
}

/// A field after a comma. `fields_of` gives an entry's fields, without braces.
template <class Entry, class FieldsOf>
std::string list_field(std::string_view name, const std::vector<Entry>& entries,
                       FieldsOf fields_of) {
  return fmt::format(",\n     \"{}\": [{}]", name, list_text(entries, ",", [&](const Entry& it) {
                       return "\n       {" + fields_of(it) + '}';
                     }));
}

std::string step_fields(const StepChange& it) {
  std::string fields = line_json(it.line);
  if (it.earlier_step > 0)
    fields += fmt::format(R"(, "earlier_step": {}, "earlier_quantity": {})", it.earlier_step,
                          it.earlier_quantity);
  if (it.step > 0) fields += fmt::format(R"(, "step": {}, "quantity": {})", it.step, it.quantity);
  return fields;
}

std::string take_out_fields(const TakeOut& it) {
  const auto corner = [](const Point& at) {
    return list_text(at, ", ", [](Length length) { return length_text(length); });
  };
  return fmt::format(
      R"({}, "earlier_step": {}, "earlier_quantity": {}, "quantity": {}, "back": {}, )"
      R"("from": [{}], "to": [{}])",
      line_json(it.line), it.earlier_step, it.earlier_quantity, it.quantity, it.back,
      corner(it.within.low), corner(it.within.high));
}

std::string run_fields(const StepRun& it) {
  return fmt::format(R"("earlier_step": {}, "step": {}, "steps": {}, "shift": {})", it.earlier_step,
                     it.step, it.steps, length_text(it.shift));
}

std::string goods_fields(const Goods& it) {
  return fmt::format(R"({}, "quantity": {}{})", line_json(it.line), it.quantity,
                     it.truck ? fmt::format(R"(, "truck": {})", *it.truck) : "");
}

std::string rebuilt_fields(const RebuiltPallet& it) {
  const auto goods = [](const Goods& some) { return '{' + goods_fields(some) + '}'; };
  return fmt::format(R"("earlier_pallet": {}, "pallet": {}, "take_off": [{}], "put_on": [{}])",
                     json_string(it.earlier_id), json_string(it.id),
                     list_text(it.take_off, ", ", goods), list_text(it.put_on, ", ", goods));
}

std::string text_in(const JsonValue& object, std::string_view field) {
  const std::optional<JsonValue> value = object.optional(field);
  return value ? std::string(value->text()) : "";
}

std::int64_t count_in(const JsonValue& object, std::string_view field) {
  return object.required(field).whole(1, limits::kBoxes);
}

std::optional<std::size_t> truck_in(const JsonValue& object, std::string_view field) {
  const std::optional<JsonValue> value = object.optional(field);
  if (!value) return std::nullopt;
  return static_cast<std::size_t>(value->whole(0, limits::kBoxes));
}

template <class Read>
auto read_each(const JsonValue& object, std::string_view field, Read read) {
  std::vector<decltype(read(object))> entries;
  for (const JsonValue& item : object.required(field).items()) entries.push_back(read(item));
  return entries;
}

Point read_corner(const JsonValue& list) {
  const std::vector<JsonValue> items = list.items();
  if (items.size() != kAxes.size()) list.refuse(errors::not_a_corner());
  return {items[kX].number(parse_coordinate), items[kY].number(parse_coordinate),
          items[kZ].number(parse_coordinate)};
}

Goods read_goods(const JsonValue& it) {
  return {read_line(it), count_in(it, "quantity"), truck_in(it, "truck")};
}

/// `steps` is how many the truck has now.
void read_step_changes(const JsonValue& object, std::int64_t steps, TruckChanges& changes) {
  const auto as_before = [](const JsonValue& it) {
    return StepChange{read_line(it), count_in(it, "earlier_step"),
                      count_in(it, "earlier_quantity")};
  };
  const auto as_now = [&](const JsonValue& it, StepChange step) {
    step.step = it.required("step").whole(1, steps);
    step.quantity = count_in(it, "quantity");
    return step;
  };
  changes.gone = read_each(object, "gone", as_before);
  changes.added =
      read_each(object, "new", [&](const JsonValue& it) { return as_now(it, {read_line(it)}); });
  changes.altered =
      read_each(object, "altered", [&](const JsonValue& it) { return as_now(it, as_before(it)); });
  changes.unchanged = read_each(object, "unchanged", [](const JsonValue& it) {
    return StepRun{count_in(it, "earlier_step"), count_in(it, "step"), count_in(it, "steps"),
                   it.required("shift").number(parse_coordinate)};
  });
}

}  // namespace

std::string line_json(const CargoLine& line) {
  std::string fields = (line.is_pallet ? R"("pallet": )" : R"("id": )") + json_string(line.id);
  if (line.stop > 0) fields += fmt::format(R"(, "stop": {})", line.stop);
  if (!line.client.empty()) fields += R"(, "client": )" + json_string(line.client);
  if (!line.order.empty()) fields += R"(, "order": )" + json_string(line.order);
  if (!line.description.empty()) fields += R"(, "description": )" + json_string(line.description);
  return fields;
}

CargoLine read_line(const JsonValue& object) {
  const std::optional<JsonValue> pallet = object.optional("pallet");
  const std::optional<JsonValue> stop = object.optional("stop");
  return {std::string(pallet ? pallet->text() : object.required("id").text()),
          stop ? stop->whole(1, limits::kStop) : 0,
          text_in(object, "client"),
          text_in(object, "order"),
          text_in(object, "description"),
          pallet.has_value()};
}

std::string change_json(const Plan& plan, const TruckChanges& changes) {
  std::string json =
      fmt::format(R"({{"truck": {}, "earlier_truck": {})", place_or_null(changes.truck),
                  place_or_null(changes.earlier_truck));
  if (changes.earlier_truck)
    json += fmt::format(R"(, "earlier_type": {}, "earlier_revision": {})",
                        json_string(changes.earlier_type), json_string(changes.earlier_revision));
  json += fmt::format(R"(, "loaded": {})",
                      changes.truck ? count_steps_aboard(plan, *changes.truck) : 0);
  return json + list_field("take_out", changes.take_out, take_out_fields) +
         list_field("gone", changes.gone, step_fields) +
         list_field("new", changes.added, step_fields) +
         list_field("altered", changes.altered, step_fields) +
         list_field("unchanged", changes.unchanged, run_fields) +
         list_field("bring_back", changes.bring_back, goods_fields) +
         list_field("fetch", changes.fetch, goods_fields) +
         list_field("rebuilt", changes.rebuilt, rebuilt_fields) + '}';
}

std::vector<TruckChanges> read_truck_changes(const JsonValue& list, const Plan& plan) {
  std::vector<TruckChanges> all;
  std::vector<bool> is_listed(plan.trucks.size());
  for (const JsonValue& object : list.items()) {
    TruckChanges changes{truck_in(object, "truck"), truck_in(object, "earlier_truck"),
                         text_in(object, "earlier_type"), text_in(object, "earlier_revision")};
    std::int64_t steps = 0;
    if (const std::optional<std::size_t> truck = changes.truck) {
      if (*truck >= plan.trucks.size())
        object.required("truck").refuse(errors::no_such_truck(*truck));
      if (is_listed[*truck]) object.required("truck").refuse(errors::given_twice());
      is_listed[*truck] = true;
      steps = count_steps(plan.trucks[*truck]);
    }
    read_step_changes(object, steps, changes);
    changes.take_out = read_each(object, "take_out", [](const JsonValue& it) {
      const std::int64_t quantity = count_in(it, "quantity");
      return TakeOut{read_line(it),
                     count_in(it, "earlier_step"),
                     quantity,
                     it.required("back").whole(0, quantity),
                     count_in(it, "earlier_quantity"),
                     {read_corner(it.required("from")), read_corner(it.required("to"))}};
    });
    changes.bring_back = read_each(object, "bring_back", read_goods);
    changes.fetch = read_each(object, "fetch", read_goods);
    changes.rebuilt = read_each(object, "rebuilt", [](const JsonValue& it) {
      return RebuiltPallet{std::string(it.required("earlier_pallet").text()),
                           std::string(it.required("pallet").text()),
                           read_each(it, "take_off", read_goods),
                           read_each(it, "put_on", read_goods)};
    });
    all.push_back(std::move(changes));
  }
  return all;
}

}  // namespace estiva::io
