#include "usecases/lab/cases.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "core/input_error.hpp"

namespace estiva::lab {
namespace {

namespace fs = std::filesystem;

std::set<fs::path> files_in(const fs::path& folder) {
  std::set<fs::path> files;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (entry.is_regular_file(error) && !entry.path().filename().string().starts_with('.'))
      files.insert(entry.path());
  }
  return files;
}

}  // namespace

Cases find_cases(const std::vector<std::string>& paths,
                 const std::function<std::vector<io::Order>(const std::string&)>& read,
                 bool is_picked) {
  Cases cases;
  std::set<std::string> names;
  const auto add = [&](const fs::path& path, std::vector<InputProblems>& troubles) {
    std::vector<io::Order> orders;
    try {
      orders = read(path.string());
    } catch (const InputError& error) {
      troubles.push_back(error.problems());
    }
    for (io::Order& order : orders) {
      cases.faults.insert(cases.faults.end(), order.faults.first().begin(),
                          order.faults.first().end());
      if (!order.shipment) continue;
      const std::string own = orders.size() > 1 || is_picked ? ':' + order.name : "";
      const std::string name = path.stem().string() + own;
      cases.readable.push_back(
          {names.insert(name).second ? name : path.string() + own, std::move(*order.shipment)});
    }
  };
  for (const std::string& path : paths) {
    if (std::error_code missing; !fs::is_directory(path, missing)) add(path, cases.faults);
    for (const fs::path& file : files_in(path)) add(file, cases.skipped);
  }
  return cases;
}

}  // namespace estiva::lab
