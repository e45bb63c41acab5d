#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/tables/order.hpp"

namespace estiva::lab {

struct Case {
  /// The file's name without its ending; and after a colon the case's own, if the file has several.
  std::string name;
  Shipment shipment;
};

struct Cases {
  std::vector<Case> readable;
  /// The errors of malformed cases, and of files that were named but could not be read.
  std::vector<InputProblems> faults;
  /// Files of a folder that could not be read, and may be no shipments, each with the reason.
  std::vector<InputProblems> skipped;
};

/// Reads the files, and those directly in the folders in the order of their names. `read` may throw
/// InputError. `is_picked` says that it gives one case of each file's several.
Cases find_cases(const std::vector<std::string>& paths,
                 const std::function<std::vector<io::Order>(const std::string&)>& read,
                 bool is_picked);

}  // namespace estiva::lab
