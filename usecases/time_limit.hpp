// When each use case must stop searching: the default limits, and the time that is kept back to
// write the answer. The search itself keeps back what a plan in JSON takes.
#pragma once

#include <span>

#include "usecases/render.hpp"
#include "usecases/search_request.hpp"

namespace estiva::usecases {

/// The default limits. Each is longer where reading and writing the boxes would take most of it.
inline constexpr double kPlanSeconds = 10;
inline constexpr double kCertifySeconds = 60;
inline constexpr double kBatchSeconds = 10;

/// These give Clock::time_point::max() for a request that has no time limit. `formats` are those
/// that the plan will be written in.
Clock::time_point plan_deadline(const SearchRequest& request, const Shipment& shipment,
                                std::span<const Format> formats);
Clock::time_point certify_deadline(const SearchRequest& request, const Shipment& shipment,
                                   std::span<const Format> formats);
Clock::time_point batch_deadline(const SearchRequest& request,
                                 std::span<const Shipment* const> shipments,
                                 std::span<const Format> formats);

/// For Settings::stall_patience. A limit that the user gives is used in full. In a large batch each
/// shipment gets less, since a few that cannot be proven would take most of its time.
double stall_patience(const SearchRequest& request, std::size_t shipments);

/// The limit that a batch records beside a plan, to tell later whether it has had as much time. A
/// default limit is always recorded as the same, however many shipments lengthened it.
double recorded_batch_seconds(const SearchRequest& request);

}  // namespace estiva::usecases
