#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/shipment_options.hpp"
#include "cli/text_table.hpp"
#include "core/checker.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/plan_reader.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kPurpose =
    "Judges a plan by the shipment's rules, and names each fault with its truck and boxes.\n"
    "Exits with 0 for a valid plan and 1 for a faulty one. A plan that was made with --support or\n"
    "--no-lifo needs the same flags here.";

constexpr const char* kExamples = R"(  estiva check order.json plan.json
  estiva check order.json plan.json --support 1
)";

std::string valid_line(const Shipment& shipment, const Plan& plan) {
  std::int64_t left = 0;
  for (const LeftBoxes& boxes : plan.left) left += boxes.quantity;
  return fmt::format("Valid: {}, freight {}, {} loaded, {} left.\n",
                     counted(std::ssize(plan.trucks), "truck", "trucks"),
                     money_text(price_of(Objective::freight, shipment, plan)),
                     counted(count_boxes(shipment) - left, "box", "boxes"), left);
}

}  // namespace

ExitStatus run_check(const std::vector<std::string>& words) {
  ShipmentOptions options;
  const std::vector<std::string> files = parse_arguments(
      {"check", {"SHIPMENT", "PLAN"}, kPurpose, kExamples, {options.group()}}, words);
  if (files.empty()) return ExitStatus::done;
  const Shipment shipment = options.read(files[0]);
  io::ParsedPlan parsed = io::parse_plan(io::read_text(files[1]), files[1], shipment);

  std::vector<std::string> faults = std::move(parsed.strangers);
  if (faults.empty()) {
    for (Fault& fault : check_plan(shipment, parsed.plan))
      faults.push_back(std::move(fault.message));
  }
  if (faults.empty()) {
    io::write_standard_output(valid_line(shipment, parsed.plan));
    return ExitStatus::done;
  }
  io::write_standard_output(fmt::format("{}\nNot valid: {}{}.\n", fmt::join(faults, "\n"),
                                        counted(std::ssize(faults), "fault", "faults"),
                                        faults.size() == kMostFaults ? ", and perhaps more" : ""));
  return ExitStatus::faults_found;
}

}  // namespace estiva::cli
