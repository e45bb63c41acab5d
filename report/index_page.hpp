// A batch at a glance, with a link to each shipment's page.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/language.hpp"
#include "core/quantities.hpp"

namespace estiva::report {

struct IndexRow {
  std::string name;
  /// From the index to its page. Empty if it has none.
  std::string path;
  bool has_plan = false;
  bool is_proven = false;
  std::int64_t trucks = 0;
  std::int64_t boxes_left = 0;
  std::int64_t hazards = 0;
  std::int64_t pallets = 0;
  double fill = 0;
  Money freight;
  /// These two only where it is compared with today's trips.
  std::optional<std::int64_t> trucks_saved;
  Money savings;
  /// Why it has no plan.
  std::string fault;
  /// To its loading list.
  std::string list_path;
  /// These two are plain text: for each truck, and a sentence each.
  std::vector<std::string> trips_replaced;
  std::vector<std::string> warnings;
  /// Plain text, of the whole batch.
  std::string note;
};

/// The name and the path of `total` are not used, and its warnings are of the whole batch. `basis`
/// says what the savings rest on.
std::string index_page(const std::string& title, std::span<const IndexRow> rows,
                       const IndexRow& total, const std::vector<std::string>& basis,
                       Language language);

}  // namespace estiva::report
