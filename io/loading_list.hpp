// A plan as tables for the dock. Programs read the English headers, so a sheet in Portuguese is
// only ever added to those.
#pragma once

#include "core/language.hpp"
#include "core/plan.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::io {

/// A row a box, truck by truck in loading order; and then the boxes left, with their reasons.
OutSheet loading_list(const Shipment& shipment, const Plan& plan,
                      Language language = Language::english);

/// The loading list, a list of the trucks and any warnings; and the same again in another language.
std::vector<OutSheet> loading_workbook(const Shipment& shipment, const Plan& plan,
                                       Language language);

}  // namespace estiva::io
