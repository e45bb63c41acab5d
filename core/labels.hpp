// How a box is named to people. Its id stays as it is, since saved plans refer to that.
#pragma once

#include <optional>
#include <string>

#include "core/changes.hpp"
#include "core/shipment.hpp"

namespace estiva {

/// What tells one product's rows of a table apart: "tea (stop 7)", "tea #2", "tea (order 45)",
/// "tea (stop 7, order 45)" or "tea (#2, no order)".
struct RowId {
  std::string_view code;
  /// At most one of these two is above 0.
  std::int64_t stop = 0;
  std::int64_t number = 0;
  /// Empty for "no order".
  std::optional<std::string_view> order;

  /// The parts point into the id.
  static RowId in(std::string_view id);
  [[nodiscard]] std::string text() const;
};

/// The id, without what tells one product's rows of a table apart.
std::string_view code_of(const Box& box);
std::string_view code_of(const CargoLine& line);

/// The code, and any description.
std::string label_of(const Box& box);
std::string label_of(const CargoLine& line);

}  // namespace estiva
