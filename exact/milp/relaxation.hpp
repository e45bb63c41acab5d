#pragma once

#include <string_view>
#include <vector>

#include "exact/milp/certificate.hpp"

namespace estiva::exact {

/// A shipment without what the exact model cannot state: stop costs and limits, obstacles, optional
/// boxes and kept boxes. Each plan of the real one, less its optional boxes, is a plan of this one
/// at no higher price. So a bound for this one holds for the real one.
class Relaxation {
 public:
  /// The shipment must outlive this.
  Relaxation(const Shipment& real, const Request& request);

  /// What was left out, in words. Empty if nothing was, and then this need not be used.
  [[nodiscard]] const std::vector<std::string_view>& left_out() const { return left_out_; }
  [[nodiscard]] const Shipment& shipment() const { return relaxed_; }
  [[nodiscard]] const Request& request() const { return request_; }
  /// It has yet to pass the checker.
  [[nodiscard]] Plan real_plan(Plan relaxed) const;

 private:
  [[nodiscard]] Plan relaxed_plan(const Plan& real) const;

  const Shipment* real_;
  Shipment relaxed_;
  Request request_;
  /// For each row of the relaxed shipment, the real one's.
  std::vector<std::size_t> rows_;
  std::vector<std::string_view> left_out_;
};

}  // namespace estiva::exact
