#include "core/comparison/step_changes.hpp"

#include "core/steps.hpp"

namespace estiva::comparison {
namespace {

struct Step {
  const CargoLine* line = nullptr;
  std::size_t name = 0;
  /// Where it starts along the truck.
  Length x = 0;
  /// Its cargo, a box's size, and the boxes' corners with x from there.
  std::tuple<std::size_t, Size, std::vector<Point>> shape;
  /// The other plan's step, from 0.
  std::optional<std::size_t> partner;

  [[nodiscard]] std::int64_t count() const { return std::ssize(std::get<2>(shape)); }
};

std::vector<Step> steps_of(const Side& side, const std::vector<Placement>& list) {
  std::vector<Step> steps;
  for (const std::span<const Placement> boxes : steps_in(list)) {
    std::vector<Point> corners;
    corners.reserve(boxes.size());
    for (const Placement& box : boxes) corners.push_back(box.place.low);
    std::ranges::sort(corners);
    const Length x = corners.front()[kX];
    for (Point& corner : corners) corner[kX] -= x;
    const Placement& first = boxes.front();
    steps.push_back({&side.line_of(first),
                     side.names[first.box],
                     x,
                     {side.builds[first.box], first.place.size(), std::move(corners)}});
  }
  return steps;
}

/// Pairs the steps that have no partner yet and the same key, in the order of their lists.
template <class Key>
void pair_steps(std::vector<Step>& before, std::vector<Step>& now, Key key_of) {
  std::multimap<decltype(key_of(before.front())), std::size_t> waiting;
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (!before[i].partner) waiting.emplace(key_of(before[i]), i);
  }
  for (std::size_t i = 0; i < now.size(); ++i) {
    if (now[i].partner) continue;
    const auto found = waiting.lower_bound(key_of(now[i]));
    if (found == waiting.end() || found->first != key_of(now[i])) continue;
    now[i].partner = found->second;
    before[found->second].partner = i;
    waiting.erase(found);
  }
}

std::int64_t number_of(std::size_t step) {
  return static_cast<std::int64_t>(step) + 1;
}

void add_to_runs(const StepRun& step, std::vector<StepRun>& runs) {
  if (!runs.empty()) {
    StepRun& last = runs.back();
    if (last.shift == step.shift && last.step + last.steps == step.step &&
        last.earlier_step + last.steps == step.earlier_step) {
      ++last.steps;
      return;
    }
  }
  runs.push_back(step);
}

}  // namespace

void compare_steps(const Sides& sides, const std::vector<Placement>& before,
                   const std::vector<Placement>& now, TruckChanges& changes) {
  std::vector<Step> earlier = steps_of(sides.earlier, before);
  std::vector<Step> later = steps_of(sides.later, now);
  pair_steps(earlier, later, [](const Step& it) { return std::tie(it.x, it.shape); });
  pair_steps(earlier, later, [](const Step& it) { return std::tie(it.shape); });
  pair_steps(earlier, later, [](const Step& it) { return std::pair(it.name, it.count()); });
  pair_steps(earlier, later, [](const Step& it) { return it.name; });
  for (std::size_t i = 0; i < earlier.size(); ++i) {
    if (!earlier[i].partner)
      changes.gone.push_back({*earlier[i].line, number_of(i), earlier[i].count()});
  }
  for (std::size_t i = 0; i < later.size(); ++i) {
    const Step& step = later[i];
    if (!step.partner) {
      changes.added.push_back({*step.line, 0, 0, number_of(i), step.count()});
    } else if (const Step& was = earlier[*step.partner]; was.shape == step.shape) {
      add_to_runs({number_of(*step.partner), number_of(i), 1, step.x - was.x}, changes.unchanged);
    } else {
      changes.altered.push_back(
          {*step.line, number_of(*step.partner), was.count(), number_of(i), step.count()});
    }
  }
}

}  // namespace estiva::comparison
