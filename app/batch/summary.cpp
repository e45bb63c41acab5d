#include "app/batch/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "app/batch/store.hpp"
#include "app/batch/today.hpp"
#include "core/hazard_details.hpp"
#include "core/text.hpp"
#include "core/words/words.hpp"

namespace estiva::batch {
namespace {

using io::number_cell;
using io::OutCell;

OutCell count_cell(std::int64_t count) {
  return number_cell(std::to_string(count));
}

void add_figures(const Figures& figures, const OutCell& bound, bool compares,
                 std::vector<OutCell>& row) {
  row.insert(row.end(),
             {count_cell(figures.boxes), count_cell(figures.left), count_cell(figures.plan.trucks),
              number_cell(rounded_text(100 * figures.plan.fill(), 1)),
              number_cell(rounded_text(figures.plan.unused(), 3)),
              number_cell(to_text(figures.plan.freight)), bound});
  if (!compares || figures.compared == 0) return;
  row.insert(row.end(), {count_cell(figures.today.trucks),
                         number_cell(rounded_text(figures.today.unused(), 3)),
                         number_cell(to_text(figures.today.freight)),
                         count_cell(figures.today.trucks - figures.instead.trucks),
                         number_cell(to_text(figures.savings()))});
}

std::string hazards_text(const Job& job, const Plan& plan) {
  constexpr std::size_t kMostTrucks = 3;
  std::string text;
  for (std::string line : hazard_lines(job.shipment(), plan, kMostTrucks)) {
    line.front() = static_cast<char>(std::toupper(line.front()));
    text += (text.empty() ? "" : " ") + line + '.';
  }
  return plan.safe_alternative ? text + ' ' + words_for(*plan.safe_alternative) : text;
}

std::string why_not_compared(const io::Order& order) {
  if (!order.why_no_trips) return "";
  std::string sentence = words_for(*order.why_no_trips);
  sentence.front() = static_cast<char>(std::toupper(sentence.front()));
  return sentence;
}

}  // namespace

Usage& Usage::operator+=(const Usage& other) {
  trucks += other.trucks;
  freight += other.freight;
  holds += other.holds;
  cargo += other.cargo;
  return *this;
}

Figures& Figures::operator+=(const Figures& other) {
  boxes += other.boxes;
  left += other.left;
  hazards += other.hazards;
  plan += other.plan;
  compared += other.compared;
  today += other.today;
  instead += other.instead;
  return *this;
}

Figures figures_of(const Job& job) {
  if (!job.plan) return {};
  const Shipment& shipment = job.shipment();
  const Plan& plan = *job.plan;
  Figures figures{
      .boxes = count_boxes(shipment),
      .left = count_left(plan),
      .hazards = count_hazards(plan),
      .plan = {std::ssize(plan.trucks), price_of(Objective::freight, shipment, plan),
               cubic_metres(hold_volume_of(shipment.trucks, mix_of(shipment, plan)), shipment.unit),
               cubic_metres(cargo_volume(plan), shipment.unit)}};
  if (job.order.trips.empty() || figures.left > 0) return figures;
  figures.compared = 1;
  figures.today = {std::ssize(job.order.trips), freight_today(job),
                   cubic_metres(holds_today(job), shipment.unit), figures.plan.cargo};
  figures.instead = figures.plan;
  return figures;
}

Figures total_of(std::span<const Job> jobs) {
  Figures total;
  for (const Job& job : jobs) total += figures_of(job);
  return total;
}

std::string status_of(const Job& job) {
  if (job.plan) return job.is_proven() ? "optimal" : "feasible";
  return job.order.shipment && job.failure.empty() ? "not planned" : "error";
}

std::string note_on(const Job& job) {
  const std::vector<std::string>& faults = job.order.faults;
  if (!faults.empty())
    return faults.front() +
           (faults.size() > 1 ? fmt::format(" (And {} more.)", faults.size() - 1) : "");
  if (!job.failure.empty() || !job.plan) return job.failure;
  if (!job.plan->left.empty()) {
    const LeftBoxes& left = job.plan->left.front();
    return fmt::format("Boxes are left{}, such as {}: {}.",
                       job.order.trips.empty() ? "" : ", so it is not compared with today",
                       in_quotes(job.shipment().boxes[left.box].id), words_for(left.reason));
  }
  if (figures_of(job).savings() >= Money{}) return why_not_compared(job.order);
  return "Dearer than today: today's trips could not be loaded in the time, under the rules and "
         "the fleet given.";
}

io::OutSheet summary_sheet(std::span<const Job> jobs, bool with_total) {
  const bool compares =
      std::ranges::any_of(jobs, [](const Job& job) { return !job.order.trips.empty(); });
  io::OutSheet sheet{"Summary",
                     {"shipment", "status", "boxes", "left", "trucks", "fill_percent", "unused_m3",
                      "freight", "lower_bound"}};
  if (compares)
    sheet.headers.insert(sheet.headers.end(), {"today_trucks", "today_unused_m3", "today_freight",
                                               "trucks_saved", "savings"});
  const std::size_t figure_columns = sheet.headers.size();
  sheet.headers.insert(sheet.headers.end(), {"plan", "note", "hazards", "hazard_details"});
  for (const Job& job : jobs) {
    std::vector<OutCell> row{{job.order.name}, {status_of(job)}};
    if (job.plan) {
      const std::optional<Money> bound = job.plan->summary.value_or(Summary{}).lower_bound;
      add_figures(figures_of(job), bound ? number_cell(to_text(*bound)) : OutCell{}, compares, row);
    }
    row.resize(figure_columns);
    row.insert(row.end(),
               {OutCell{job.plan ? Store::plan_name(job.file) : ""}, OutCell{note_on(job)}});
    if (job.plan)
      row.insert(row.end(), {count_cell(count_hazards(*job.plan)), {hazards_text(job, *job.plan)}});
    sheet.rows.push_back(std::move(row));
  }
  if (with_total) {
    std::vector<OutCell>& row = sheet.rows.emplace_back(std::vector<OutCell>{{"Total"}, {}});
    const Figures total = total_of(jobs);
    add_figures(total, {}, compares, row);
    row.resize(figure_columns + 2);
    row.push_back(count_cell(total.hazards));
  }
  return sheet;
}

}  // namespace estiva::batch
