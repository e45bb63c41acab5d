#pragma once

#include <array>
#include <span>
#include <vector>

#include "exact/milp/models/instance.hpp"
#include "exact/milp/program/model.hpp"

namespace estiva::exact {

/// A model, and where to find the load in its solutions.
struct Formulation {
  Model model;
  /// How many ticks the model's unit of length is.
  double unit = 1;
  /// By truck.
  std::vector<Linear> used;
  /// By piece and truck.
  std::vector<std::vector<Linear>> aboard;
  /// By piece and axis.
  std::vector<std::array<Linear, 3>> low;
  std::vector<std::array<Linear, 3>> size;

  [[nodiscard]] double scaled(Length length) const { return static_cast<double>(length) / unit; }
  [[nodiscard]] Linear high(std::size_t piece, std::size_t axis) const {
    return low[piece][axis] + size[piece][axis];
  }
  [[nodiscard]] Linear truck_count() const;

  /// A solver's numbers are a little off, so each is moved to the roundest exact length near it.
  [[nodiscard]] Layout layout_at(const Instance& instance, std::span<const double> values) const;
};

/// "x", "y" or "z".
std::string axis_name(std::size_t axis);

/// Whether the layout has both pieces in one truck.
bool are_together(const Layout& layout, std::size_t i, std::size_t k);

/// The piece's place, or an empty one at the origin if it has none.
Cuboid place_in(const Layout& layout, std::size_t piece);
bool is_in(const Layout& layout, std::size_t piece, std::size_t truck);
bool is_used(const Layout& layout, std::size_t truck);

}  // namespace estiva::exact
