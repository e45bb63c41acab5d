#pragma once

#include "core/language.hpp"
#include "core/plan.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::io {

/// For the pickers: a row for each product of each pallet, from the bottom up. Where pallets are
/// planned alone, the boxes left follow, with their reasons.
OutSheet pallet_list(const Shipment& shipment, const Plan& plan, Language language);

}  // namespace estiva::io
