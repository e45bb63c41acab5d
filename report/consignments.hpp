// A truck's cargo by whom it is for, as the picker and the driver take it.
#pragma once

#include <string>

#include "report/steps.hpp"

namespace estiva::report {

/// The boxes of one row of the shipment that are in the truck, loose or on pallets.
struct OrderLine {
  std::size_t row = 0;
  std::int64_t count = 0;
  /// Each step, from 0, that loads some of them, and how many.
  std::vector<std::pair<std::size_t, std::int64_t>> steps;
};

struct OrderAboard {
  /// Empty for lines that name no order.
  std::string number;
  std::int64_t boxes = 0;
  std::vector<OrderLine> lines;
};

/// All that one client gets at one stop.
struct Consignment {
  std::int64_t stop = 0;
  std::string client;
  std::int64_t boxes = 0;
  std::int64_t pallets = 0;
  /// With its pallets' own.
  Weight weight;
  /// From 0.
  std::vector<std::size_t> steps;
  std::vector<OrderAboard> orders;

  [[nodiscard]] bool takes(const Box& box) const {
    return box.stop == stop && box.client == client;
  }
  [[nodiscard]] bool has_order_numbers() const {
    return orders.size() > 1 || (orders.size() == 1 && !orders.front().number.empty());
  }
};

/// They, their orders and their lines come in the order in which the loading of each begins.
/// `loaded` is the shipment as_loaded().
std::vector<Consignment> consignments_of(const Shipment& loaded, const Plan& plan,
                                         const std::vector<Step>& steps);

}  // namespace estiva::report
