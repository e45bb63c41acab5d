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
  std::vector<Case> sound;
  /// Of cases that are malformed, in files whose other cases may be sound.
  std::vector<std::string> faults;
  /// Files of a folder that are no shipments at all, each with the reason.
  std::vector<std::string> skipped;
};

/// Of the files, and of those directly in the folders, by name. `read` throws InputError, and so
/// does this for a file that was named.
Cases find_cases(const std::vector<std::string>& paths,
                 const std::function<std::vector<io::Order>(const std::string&)>& read);

}  // namespace estiva::lab
