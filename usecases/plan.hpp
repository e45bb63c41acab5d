// The use case of planning one shipment.
#pragma once

#include <span>

#include "usecases/render.hpp"
#include "usecases/search_request.hpp"

namespace estiva::usecases {

/// Returns a plan that has passed the checker, early enough for it to be written in `formats`
/// within the time limit. Progress and cancelling are in the request's settings. Their `on_plan` is
/// given only plans that have passed the checker.
heuristics::Result plan(const Shipment& shipment, const SearchRequest& request,
                        std::span<const Format> formats = {});

}  // namespace estiva::usecases
