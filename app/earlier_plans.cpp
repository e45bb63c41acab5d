#include "app/earlier_plans.hpp"

#include <algorithm>
#include <set>

#include "core/admission.hpp"
#include "core/input_error.hpp"
#include "core/kept.hpp"
#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "core/words/words.hpp"
#include "io/encoding.hpp"
#include "io/renamed_rows.hpp"

namespace estiva::app {
namespace {

io::ParsedPlan parse(const Shipment& shipment, const io::SourceFile& file, bool may_guess) {
  io::ParsedPlan parsed = io::parse_plan(io::to_utf8(file.bytes, file.name), file.name, shipment);
  // What it left behind need not be ordered any more.
  std::erase_if(parsed.unknown_ids, [](const Fault& fault) { return !fault.truck; });
  io::match_renamed_rows(shipment, may_guess, file.name, parsed);
  for (TruckLoad& truck : parsed.plan.trucks) truck.kept.reset();
  return parsed;
}

/// A kept box may keep every rule where it is, and yet be of a group that cannot travel.
std::vector<std::string> boxes_that_cannot_travel(const Shipment& shipment,
                                                  const std::vector<TruckLoad>& kept) {
  const Admission admission(shipment);
  std::set<std::size_t> rows;
  for (const TruckLoad& truck : kept) {
    for (const Placement& box : truck.boxes) rows.insert(box.box);
  }
  std::vector<std::string> lines;
  for (const std::size_t row : rows) {
    const Box& box = shipment.boxes[row];
    if (!admission.can_travel(box))
      lines.push_back(in_quotes(box.id) + ": " +
                      words_for(admission.why_excluded(box), input_language()));
  }
  return lines;
}

heuristics::EarlierPlan plan_to_start_from(const Shipment& shipment, const io::SourceFile& file) {
  io::ParsedPlan parsed = parse(shipment, file, true);
  std::vector<TruckLoad>& trucks = parsed.plan.trucks;
  std::set<std::size_t> unknown_trucks;
  std::set<std::pair<std::size_t, std::size_t>> unknown_boxes;
  for (const Fault& fault : parsed.unknown_ids) {
    const std::size_t truck = fault.truck.value_or(Fault::TruckAt{}).index;
    if (fault.boxes.empty()) unknown_trucks.insert(truck);
    if (!fault.boxes.empty()) unknown_boxes.emplace(truck, fault.boxes.front().index);
  }
  heuristics::EarlierPlan earlier{.plan = {.left = parsed.plan.left}, .trucks = trucks.size()};
  for (std::size_t truck = 0; truck < trucks.size(); ++truck) {
    if (unknown_trucks.contains(truck)) continue;
    TruckLoad& load = earlier.plan.trucks.emplace_back(TruckLoad{trucks[truck].type});
    for (std::size_t i = 0; i < trucks[truck].boxes.size(); ++i) {
      if (!unknown_boxes.contains({truck, i})) load.boxes.push_back(trucks[truck].boxes[i]);
    }
    earlier.has_lost_boxes.push_back(load.boxes.size() < trucks[truck].boxes.size());
  }
  return earlier;
}

}  // namespace

std::vector<TruckLoad> trucks_to_keep(const Shipment& shipment, const io::SourceFile& file) {
  constexpr std::size_t kMostLines = 50;
  io::ParsedPlan parsed = parse(shipment, file, false);
  std::vector<std::string> lines;
  for (const Fault& fault :
       parsed.unknown_ids.empty() ? check_kept(shipment, parsed.plan.trucks) : parsed.unknown_ids)
    lines.push_back(words_for(fault, input_language()));
  if (lines.empty()) lines = boxes_that_cannot_travel(shipment, parsed.plan.trucks);
  if (lines.empty()) return std::move(parsed.plan.trucks);
  std::string text = worded(
      "{}: cannot be kept as it is. Take these boxes out of it, or use --start, which may move "
      "them:",
      "{}: não pode ser mantido como está. Tire dele estas caixas, ou use --start, que pode "
      "movê-las:",
      file.name);
  for (const std::string& line : std::span(lines).first(std::min(lines.size(), kMostLines)))
    text += "\n  " + line;
  if (lines.size() > kMostLines)
    text += worded("\n  ... and {} more.", "\n  ... e mais {}.", lines.size() - kMostLines);
  throw InputError(text);
}

void use_earlier_plans(const Shipment& shipment, const EarlierPlans& plans,
                       heuristics::Settings& settings) {
  if (plans.keep) settings.fixed = trucks_to_keep(shipment, *plans.keep);
  if (plans.start)
    settings.start =
        std::make_shared<const heuristics::EarlierPlan>(plan_to_start_from(shipment, *plans.start));
}

}  // namespace estiva::app
