// A plan as tables for the dock. Programs read the English headers, so a sheet in Portuguese is
// only ever added to those.
#pragma once

#include "core/language.hpp"
#include "core/plan.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::io {

/// A row a box or pallet, truck by truck in loading order; and then the boxes left, with their
/// reasons. With no trucks, it is the list of pallets.
OutSheet loading_list(const Shipment& shipment, const Plan& plan,
                      Language language = Language::english);

/// The loading list, lists of the trucks and the pallets, and any warnings; and the same again in
/// another language.
std::vector<OutSheet> loading_workbook(const Shipment& shipment, const Plan& plan,
                                       Language language);

}  // namespace estiva::io
