#include "exact/milp/models/exact_model.hpp"

#include <algorithm>

#include "exact/milp/models/parts.hpp"

namespace estiva::exact {
namespace {

/// Big-M rows lose their grip, in a solver's tolerances, on holds of many more units than this.
constexpr Length kMostUnits = 2'000;
constexpr Length kMostGridCells = 50'000;

Linear volume_loaded(const Draft& draft) {
  const double unit = volume_unit(draft.instance);
  Linear volume;
  for (std::size_t i = 0; i < draft.piece_count(); ++i) {
    volume += static_cast<double>(volume_of(draft.instance.pieces[i].box->sides)) / unit *
              draft.loaded[i];
  }
  return volume;
}

Linear price(const Draft& draft, Objective objective) {
  Linear price;
  for (std::size_t j = 0; j < draft.used.size(); ++j) {
    const TruckType& truck = draft.instance.type_of(j);
    price += truck.cost.approximate() * draft.used[j];
    if (objective == Objective::freight) continue;
    const double rate =
        truck.cost.approximate() / static_cast<double>(volume_of(whole_hold(truck)));
    for (std::size_t i = 0; i < draft.piece_count(); ++i) {
      price += -rate * static_cast<double>(volume_of(draft.instance.pieces[i].box->sides)) *
               draft.aboard[i][j];
    }
  }
  return price;
}

}  // namespace

Formulation relaxed_model(const Instance& instance, const Goal& goal, int support_bits,
                          const Layout& start) {
  Draft draft(instance, start);
  draft.unit =
      static_cast<double>(std::max(instance.grid, std::ranges::max(instance.reach) / kMostUnits));
  draft.may_leave_pieces = !goal.objective || goal.volume;
  add_assignment(draft);
  add_geometry(draft);
  add_support(draft, support_bits);

  Model& model = draft.model;
  if (!goal.objective) {
    model.minimise(-1 * volume_loaded(draft));
    return draft;
  }
  if (goal.volume) {
    const double least = static_cast<double>(*goal.volume) / volume_unit(instance);
    model.require("most_volume", volume_loaded(draft) >= least * (1 - 1e-9));
  }
  if (goal.least_freight.ticks > 0) {
    model.require("known_bound",
                  price(draft, Objective::freight) >= goal.least_freight.approximate());
  }
  model.minimise(price(draft, *goal.objective));
  return draft;
}

std::optional<Formulation> grid_model(const Instance& instance, const Layout& layout) {
  const Length longest = std::ranges::max(instance.reach);
  if (longest / instance.grid > kMostGridCells) return std::nullopt;
  // On a coarse grid, a box may need to hang over by part of a cell.
  Length cell = instance.grid;
  for (const Length parts : {2, 2, 5}) {
    if (cell % parts == 0 && longest / cell * parts <= kMostUnits / 10) cell /= parts;
  }
  Draft draft(instance, layout);
  draft.unit = static_cast<double>(cell);
  draft.on_grid = true;
  draft.may_leave_pieces = true;
  add_assignment(draft);
  add_geometry(draft);
  add_support(draft, 0);
  for (std::size_t i = 0; i < layout.size(); ++i) {
    for (std::size_t j = 0; j < instance.trucks.size(); ++j) {
      draft.model.require(indexed("kept", i, j),
                          equals(draft.aboard[i][j], is_in(layout, i, j) ? 1 : 0));
    }
  }
  return draft;
}

double volume_unit(const Instance& instance) {
  constexpr double kMostUnitsOfVolume = 1e5;
  Volume step = 0;
  Volume all = 0;
  for (const Piece& piece : instance.pieces) {
    step = common_divisor(step, volume_of(piece.box->sides));
    all += volume_of(piece.box->sides);
  }
  return std::max({1.0, static_cast<double>(step), static_cast<double>(all) / kMostUnitsOfVolume});
}

}  // namespace estiva::exact
