#include "usecases/board/short_picks.hpp"

#include <nlohmann/json.hpp>

#include "core/plan_record.hpp"
#include "core/steps.hpp"

namespace estiva::board {
namespace {

using PlanJson = nlohmann::ordered_json;

/// It stands for boxes that were never there, where a step would otherwise vanish and the later
/// ones change their numbers. No row has it, so a repair closes the gap.
constexpr const char* kNeverThere = "(short)";

/// The last boxes of that row, from the place `first` up to `end`, become null.
void blank_last(const std::string& id, std::int64_t count, std::size_t first, std::size_t end,
                PlanJson& boxes) {
  const auto is_there = [&](const PlanJson& it) { return !it.is_null(); };
  const auto begin = boxes.begin() + static_cast<std::ptrdiff_t>(first);
  const bool takes_all =
      std::count_if(begin, begin + static_cast<std::ptrdiff_t>(end - first), is_there) <= count;
  for (std::size_t i = end; i-- > first && count > 0;) {
    if (!is_there(boxes[i]) || boxes[i].value("id", "") != id) continue;
    --count;
    if (takes_all) {
      boxes[i]["id"] = kNeverThere;
    } else {
      boxes[i] = nullptr;
    }
  }
}

void drop_blanks(PlanJson& holder) {
  auto& boxes = holder.at("boxes").get_ref<PlanJson::array_t&>();
  std::erase_if(boxes, [](const PlanJson& it) { return it.is_null(); });
}

const std::string& id_of(const ShortPick& pick, const SavedLoad& load) {
  return std::ranges::find(load.lines, pick.line, &std::pair<const std::string, Key>::second)
      ->first;
}

/// A step of loose boxes that is built as it was left is then listed as altered.
void list_as_altered(std::int64_t earlier_step, const Shipment& shipment, const Plan& plan,
                     TruckChanges& changes) {
  std::vector<StepRun>& runs = changes.unchanged;
  const auto run = std::ranges::find_if(runs, [&](const StepRun& it) {
    return it.earlier_step <= earlier_step && earlier_step < it.earlier_step + it.steps;
  });
  if (run == runs.end()) return;
  const std::int64_t before = earlier_step - run->earlier_step;
  const std::int64_t step = run->step + before;
  const auto boxes = steps_in(plan.trucks.front().boxes).at(static_cast<std::size_t>(step - 1));
  if (plan.pallet_at(boxes.front()) != nullptr) return;
  changes.altered.push_back({line_of(shipment.boxes[boxes.front().box]), earlier_step,
                             std::ssize(boxes), step, std::ssize(boxes)});
  const StepRun rest{earlier_step + 1, step + 1, run->steps - before - 1, run->shift};
  run->steps = before;
  runs.insert(std::next(run), rest);
  std::erase_if(runs, [](const StepRun& it) { return it.steps == 0; });
}

}  // namespace

std::string plan_without(const std::vector<ShortPick>& shorts, const SavedLoad& load) {
  if (shorts.empty()) return load.plan;
  PlanJson plan = PlanJson::parse(load.plan);
  PlanJson& truck = plan.at("trucks").at(0);
  auto starts = truck.at("step_starts").get<std::vector<std::size_t>>();
  starts.push_back(truck.at("boxes").size());
  for (const ShortPick& pick : shorts) {
    const auto step = static_cast<std::size_t>(pick.step);
    const std::string& id = id_of(pick, load);
    const PlanJson first = truck["boxes"].at(starts.at(step - 1));
    if (!first.contains("pallet")) {
      blank_last(id, pick.count, starts.at(step - 1), starts.at(step), truck["boxes"]);
      continue;
    }
    for (PlanJson& pallet : plan.at("pallets")) {
      if (pallet.at("id") != first["pallet"]) continue;
      blank_last(id, pick.count, 0, pallet.at("boxes").size(), pallet["boxes"]);
      drop_blanks(pallet);
    }
  }
  drop_blanks(truck);
  plan["lines"].push_back({{"id", kNeverThere}});
  return plan.dump();
}

void tell_of_shorts(const Load& earlier, const SavedLoad& file, const Shipment& shipment,
                    Plan& plan) {
  if (!plan.changes) return;
  std::vector<TruckChanges>& details = plan.changes->details;
  if (details.empty())
    details.push_back(
        {0, 0, earlier.type, earlier.code, {}, {}, {}, {}, {{1, 1, count_steps(plan)}}});
  const auto was_never_there = [](const auto& it) { return it.line.id == kNeverThere; };
  for (TruckChanges& changes : details) {
    std::erase_if(changes.bring_back, was_never_there);
    std::erase_if(changes.take_out, was_never_there);
    for (const ShortPick& pick : earlier.ticks.shorts) {
      list_as_altered(pick.step, shipment, plan, changes);
      for (StepChange& it : changes.altered)
        it.earlier_quantity += it.earlier_step == pick.step && !it.line.is_pallet ? pick.count : 0;
      for (StepChange& it : changes.gone) {
        if (it.earlier_step == pick.step && was_never_there(it)) it.line.id = id_of(pick, file);
      }
    }
  }
}

}  // namespace estiva::board
