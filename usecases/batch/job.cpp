#include "usecases/batch/job.hpp"

#include <map>
#include <set>
#include <stdexcept>

#include "io/digest.hpp"
#include "io/tables/words.hpp"

namespace estiva::batch {
namespace {

/// The name with only what is safe in a file's name on any system: Latin letters, digits and a few
/// signs, none of them first or last.
std::string safe_part_of(std::string_view name) {
  constexpr std::size_t kMostBytes = 80;
  std::string safe;
  for (std::size_t i = 0; i < name.size() && safe.size() < kMostBytes; ++i) {
    const auto byte = static_cast<unsigned char>(name[i]);
    const bool is_plain =
        (byte >= '0' && byte <= '9') || ((byte | 0x20U) >= 'a' && (byte | 0x20U) <= 'z');
    if (byte >= 0xC3U && byte <= 0xC8U && i + 1 < name.size()) {
      safe += name.substr(i++, 2);
    } else if (is_plain || (!safe.empty() &&
                            std::string_view(" -_.,()+").find(name[i]) != std::string_view::npos)) {
      safe += name[i];
    } else if (!safe.empty() && safe.back() != '_') {
      safe += '_';
    }
  }
  while (safe.ends_with('.') || safe.ends_with(' ')) safe.pop_back();
  const std::string stem = io::folded(safe.substr(0, safe.find('.')));
  const bool is_a_device =
      io::is_one_of(stem, "con|prn|aux|nul") ||
      (stem.size() == 4 && io::is_one_of(stem.substr(0, 3), "com|lpt") && stem[3] <= '9');
  return safe.empty() || is_a_device ? "shipment_" + safe : safe;
}

/// Equal for names that a file system might take for one.
std::string likeness_of(const std::string& file) {
  std::string likeness = io::folded(file);
  for (char& byte : likeness) byte = static_cast<unsigned char>(byte) < 0x80U ? byte : '?';
  return likeness;
}

}  // namespace

const Shipment& Job::shipment() const {
  if (!order.shipment) throw std::logic_error("a shipment with faults cannot be planned");
  return *order.shipment;
}

std::vector<Job> jobs_for(std::vector<io::Order> orders, const std::string& unnamed) {
  if (orders.size() == 1 && orders.front().name.empty()) orders.front().name = unnamed;
  std::vector<Job> jobs;
  std::map<std::string, int> uses;
  for (io::Order& order : orders) {
    std::string file = safe_part_of(order.name);
    uses[likeness_of(file)] += file == order.name ? 1 : 0;
    jobs.push_back({std::move(order), std::move(file)});
  }
  // The tag comes from the name alone, so that a file keeps its name as other shipments come and
  // go. No untagged name has a tilde.
  std::set<std::string> tagged;
  for (Job& job : jobs) {
    if (job.file == job.order.name && uses[likeness_of(job.file)] == 1) continue;
    std::string tag = io::digest_of(job.order.name).substr(0, 8);
    while (!tagged.insert(tag).second) tag += '0';
    (job.file += '~') += tag;
  }
  return jobs;
}

}  // namespace estiva::batch
