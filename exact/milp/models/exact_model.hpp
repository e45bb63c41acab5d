// A formulation of the loading rules themselves.
#pragma once

#include <optional>

#include "exact/milp/models/formulation.hpp"

namespace estiva::exact {

struct Goal {
  /// None to load the most volume.
  std::optional<Objective> objective = Objective::freight;
  /// With an objective: load at least this. None for every piece.
  std::optional<Volume> volume;
  /// Known from elsewhere, so that the solver can stop on reaching it.
  Money least_freight;
};

/// Every valid plan is a solution, at any real positions, so its bounds hold. The converse fails in
/// three rules. Borne weight is left out, and of the axles only their sum is kept. A supported area
/// is a product of two lengths, and is overestimated; each further bit of `support_bits` halves
/// that error.
Formulation relaxed_model(const Instance& instance, const Goal& goal, int support_bits,
                          const Layout& start);

/// Keeps each piece in its truck of `layout`, and asks for positions on a fine grid, where areas
/// are exact. Every solution has its support; having none proves nothing. None if the grid is too
/// fine.
std::optional<Formulation> grid_model(const Instance& instance, const Layout& layout);

/// What the model counts volume in, so that its numbers stay of a size that a solver can handle.
double volume_unit(const Instance& instance);

}  // namespace estiva::exact
