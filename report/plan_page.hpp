// The way in to the report: a plan as one page that opens offline, and prints as the dock's papers.
#pragma once

#include <string>

#include "core/language.hpp"
#include "core/plan.hpp"

namespace estiva::report {

struct PageOptions {
  Language language = Language::english;
  /// The plan's file says that it is optimal, and the bounds could not confirm it.
  bool has_unconfirmed_proof = false;
  /// For a plan of one truck: the address that its loading and change sheets bear as a QR code.
  std::string loader_link;
  /// For a plan of one truck: its number on the board. Zero for none.
  std::int64_t trip = 0;
};

/// For a plan that passes the checker.
std::string plan_page(const Shipment& shipment, const Plan& plan, const PageOptions& options);

/// For a plan of one truck: its change sheet and its loading sheet alone, which have no price.
std::string loader_page(const Shipment& shipment, const Plan& plan, const PageOptions& options);

}  // namespace estiva::report
