#pragma once

#include <stdexcept>

#include "exact/milp/certificate.hpp"

namespace estiva::exact {

/// The message gives the size and the limit.
class ModelTooLarge : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Estimates the model's nonzeros without building it, and throws ModelTooLarge past the limit.
/// Returns whether it can be built by the deadline.
bool can_build(const Shipment& shipment, const Mix& fleet, ModelName model, int support_bits,
               const Limits& limits);

}  // namespace estiva::exact
