#include "exact/milp/model_size.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/text.hpp"

#include "core/admission.hpp"

namespace estiva::exact {
namespace {

/// About 1 GB in SCIP, and far past what it can solve.
constexpr double kMostNonzeros = 3e6;
constexpr double kSecondsANonzero = 0.5e-6;

}  // namespace

bool can_build(const Shipment& shipment, const Mix& fleet, ModelName model, int support_bits,
               const Limits& limits) {
  std::int64_t boxes = 0;
  const Admission admission(shipment);
  for (const Box& box : shipment.boxes) boxes += admission.can_travel(box) ? box.quantity : 0;
  const std::int64_t trucks = std::reduce(fleet.begin(), fleet.end());
  const auto n = static_cast<double>(boxes);
  const auto m = static_cast<double>(trucks);
  // Counted from the rows that each ordered pair of boxes adds.
  const bool has_support = shipment.rules.support.ticks > 0;
  const double exact = 15 + 5 * m + (has_support ? 55 + 3 * m + 8 * support_bits : 0);
  const double nonzeros = n * n * (model == ModelName::paper ? 30 + 55 * m : exact) + n * m * m;
  if (nonzeros > kMostNonzeros) {
    throw ModelTooLarge(
        fmt::format("the model is too large to build: {} in up to {} need about {:.0f} nonzeros, "
                    "and the limit is "
                    "{:.0f}. Certify a smaller shipment, or use `estiva plan`.",
                    counted(boxes, "box", "boxes"), counted(trucks, "truck", "trucks"), nonzeros,
                    kMostNonzeros));
  }
  const std::chrono::duration<double> left = limits.deadline - Clock::now();
  return !limits.is_cancelled() && left.count() > nonzeros * kSecondsANonzero;
}

}  // namespace estiva::exact
