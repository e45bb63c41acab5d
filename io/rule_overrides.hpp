// The rules that flags set, in the place of a shipment's own.
#pragma once

#include <optional>
#include <string>

#include "core/remark.hpp"
#include "core/shipment.hpp"

namespace estiva::io {

/// A length as it was typed: "80 cm", or a plain number in the shipment's unit.
struct TypedLength {
  Length number = 0;
  std::optional<Unit> unit;
};

/// Throws ValueError.
TypedLength parse_typed_length(std::string_view text);

struct RuleOverrides {
  std::optional<Share> support;
  bool no_lifo = false;
  std::optional<bool> safe;
  std::optional<TypedLength> reach;
  std::optional<TypedLength> drop;
  std::optional<Weight> strength;

  /// Each warning is given once, however many shipments share the remarks.
  void apply_to(Shipment& shipment, Remarks& remarks) const;
};

}  // namespace estiva::io
