#include "heuristics/walls/wall_cargo.hpp"

#include <cmath>

#include "heuristics/random.hpp"
#include "heuristics/rules/all_rules.hpp"

namespace estiva::heuristics {
namespace {

/// A box that bears too little for a pile of its own to the roof belongs on top of others, so it
/// must go in while there are others.
double first_value_of(const WallCargo::Row& row, const Hold& hold) {
  double pile = 0;
  for (const WallCargo::Way& way : row.ways) {
    const double layers =
        row.weight > 0 ? 1 + std::floor(way.strength / row.weight) : way.tallest_pile;
    pile = std::max(pile, (std::min<double>(layers, way.tallest_pile) + 1) * way.size[kZ]);
  }
  return row.volume * (2 - std::min(1.0, pile / hold.size[kZ]));
}

}  // namespace

WallCargo::WallCargo(const Problem& the_problem, const Hold& the_hold, const std::vector<Lot>& lots)
    : problem(the_problem),
      hold(the_hold),
      deepest(std::min(the_problem.reach, 2 * the_problem.aisle)) {
  const AllRules rules(problem);
  double boxes = 0;
  for (const Lot& lot : lots) {
    const Kind& kind = problem.kind(lot.kind);
    Row& row = rows.emplace_back(Row{
        lot.kind, lot.count, kind.rank, kind.stop, kind.volume, kind.weight.approximate(),
        static_cast<int>(kind.box->max_layers.value_or(INT32_MAX)), scrambled(rows.size() + 1)});
    for (const auto& [size, support] : kind.orientations) {
      if (!holds(hold.size, size)) continue;
      const double strength = MaxLoadRule::strength_of(problem, hold, {lot.kind, {}, size});
      row.ways.push_back(
          {size, support, strength, rules.tallest_pile(kind, hold.size[kZ] / size[kZ])});
      for (const std::size_t axis : kAxes) least[axis] = std::min(least[axis], size[axis]);
    }
    row.value = first_value_of(row, hold);
    volume += kind.volume * lot.count;
    boxes += lot.count;
    weight += row.weight * lot.count;
  }
  volume_a_kilogram = volume / std::max(weight, 1e-9);
  side = std::cbrt(volume / boxes);
}

}  // namespace estiva::heuristics
