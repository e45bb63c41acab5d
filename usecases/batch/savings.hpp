// What a plan does with today's trips, and what its savings rest on.
#pragma once

#include <span>

#include "core/words/locale.hpp"
#include "usecases/batch/job.hpp"

namespace estiva::batch {

/// For each truck of the plan: the trips that it carries, as "T1, T4 (12 of 30)". Empty for a job
/// with no plan or no trips.
std::vector<std::string> trips_replaced(const Job& job, const Locale& locale);

/// Of one plan, or the sum of many.
struct Basis {
  std::int64_t boxes = 0;
  std::int64_t stacked_boxes = 0;
  /// Without order numbers, a client's boxes for one stop count as an order.
  std::int64_t orders = 0;
  std::int64_t split_orders = 0;
  /// Trucks with boxes of several of today's trips, and those of them that no due date binds.
  std::int64_t joining_trucks = 0;
  std::int64_t undated_trucks = 0;

  Basis& operator+=(const Basis& other);
};

Basis basis_of(const Job& job);

/// A sentence each on stacking, split orders and waiting, for the jobs that are compared with
/// today. Empty if none is.
std::vector<std::string> savings_rest_on(std::span<const Job> jobs, const Locale& locale);

}  // namespace estiva::batch
