#include "cli/judging.hpp"

#include <fmt/format.h>

#include "core/checker.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/plan_reader.hpp"

namespace estiva::cli {

std::optional<Plan> judge(const Shipment& shipment, const std::string& plan_path) {
  io::ParsedPlan parsed = io::parse_plan(io::read_text(plan_path), plan_path, shipment);
  const std::vector<std::string> faults = io::faults_of(parsed, shipment);
  if (faults.empty()) return std::move(parsed.plan);
  io::write_standard_output(fmt::format("{}\nNot valid: {}{}.\n", fmt::join(faults, "\n"),
                                        counted(std::ssize(faults), "fault", "faults"),
                                        faults.size() == kMostFaults ? ", and perhaps more" : ""));
  return std::nullopt;
}

}  // namespace estiva::cli
