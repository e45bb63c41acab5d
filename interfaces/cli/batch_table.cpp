#include "interfaces/cli/batch_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/hazard_details.hpp"
#include "core/text.hpp"
#include "core/words/words.hpp"
#include "interfaces/cli/text_table.hpp"
#include "usecases/batch/savings.hpp"
#include "usecases/batch/summary.hpp"

namespace estiva::cli {
namespace {

std::string whole_text(double number) {
  return with_thousands(rounded_text(number, 0));
}

std::vector<std::string> row_of(std::string name, std::string status, const batch::Figures& figures,
                                bool compares) {
  std::vector<std::string> row{std::move(name),
                               std::move(status),
                               std::to_string(figures.plan.trucks),
                               fmt::format("{:.1f}%", 100 * figures.plan.fill()),
                               whole_text(figures.plan.unused()),
                               money_text(figures.plan.freight)};
  if (figures.compared > 0) {
    row.insert(row.end(), {std::to_string(figures.today.trucks),
                           figures.knows_todays_holds() ? whole_text(figures.today.unused()) : "",
                           money_text(figures.savings())});
  } else if (compares) {
    row.insert(row.end(), 3, "");
  }
  row.push_back(with_thousands(std::to_string(figures.steps)));
  return row;
}

}  // namespace

std::string batch_table(std::span<const batch::Job> jobs) {
  constexpr std::size_t kMostLines = 30;
  const batch::Figures total = batch::total_of(jobs);
  std::vector<std::vector<std::string>> rows;
  for (const batch::Job& job : jobs.first(std::min(jobs.size(), kMostLines))) {
    rows.push_back(row_of(printable(job.order.name), batch::status_of(job), batch::figures_of(job),
                          total.compared > 0));
    if (!job.plan) rows.back().resize(2);
  }
  if (jobs.size() > rows.size())
    rows.push_back({"...", fmt::format("{} more", jobs.size() - rows.size())});
  rows.push_back(row_of("Total", "", total, total.compared > 0));
  std::vector<Column> columns{{"Shipment"},   {"Status"},          {"Trucks", true},
                              {"Fill", true}, {"Unused m³", true}, {"Freight", true}};
  if (total.compared > 0)
    columns.insert(columns.end(),
                   {{"Trucks today", true}, {"Unused today", true}, {"Savings", true}});
  columns.push_back({"Steps", true});

  std::string text = text_table(columns, std::move(rows));
  text += fmt::format(
      "\n{} of {} planned, and {} proven optimal.\n",
      std::ranges::count_if(jobs, [](const batch::Job& job) { return job.plan.has_value(); }),
      counted(std::ssize(jobs), "shipment", "shipments"),
      std::ranges::count_if(jobs, &batch::Job::is_proven));
  if (const std::string more = batch::more_time_words(jobs, Language::english); !more.empty())
    text += more + '\n';
  if (total.pallets > 0) text += fmt::format("Pallets to build: {}.\n", total.pallets);
  if (total.waiting > 0)
    text += fmt::format("Waiting for later days: {}.\n", counted(total.waiting, "box", "boxes"));
  if (total.left > 0)
    text += fmt::format("Left behind: {}. The summary gives the reasons.\n",
                        counted(total.left, "box", "boxes"));
  const auto has_hazards = [](const batch::Job& job) {
    return job.plan && count_hazards(job.plan->outline()) > 0;
  };
  if (total.hazards > 0)
    text += fmt::format("Hazards: {}, in {}. The summary says what and where.\n", total.hazards,
                        counted(std::ranges::count_if(jobs, has_hazards), "shipment", "shipments"));
  const auto has_simpler = [](const batch::Job& job) {
    return job.plan && job.plan->outline().simpler_alternative;
  };
  if (const auto count = std::ranges::count_if(jobs, has_simpler); count > 0)
    text += fmt::format("Many steps to load: {}. The summary says what simpler plans cost.\n",
                        counted(count, "shipment", "shipments"));
  if (total.too_exact > 0)
    text += fmt::format("For {}: {}\n", counted(total.too_exact, "shipment", "shipments"),
                        too_exact_warning());
  if (total.dearer > 0)
    text += fmt::format("Dearer than today, whose trips could not be loaded: {}.\n",
                        counted(total.dearer, "shipment", "shipments"));
  const std::string replay =
      total.replayed > 0 ? batch::replay_words(total, Language::english) + '\n' : "";
  if (total.compared == 0) return text + replay;
  text += fmt::format(
      "Against today's trips, for {}: {} in place of {}, and freight {} in place of "
      "{}. Savings: {}.\n",
      counted(total.compared, "shipment", "shipments"),
      counted(total.instead.trucks, "truck", "trucks"), total.today.trucks,
      money_text(total.instead.freight), money_text(total.today.freight),
      money_text(total.savings()));
  const Locale locale(Language::english, Unit{});
  text += "They rest on:\n";
  for (const std::string& sentence : batch::savings_rest_on(total, locale))
    text += "  " + sentence + '\n';
  for (const std::string& warning : batch::price_warnings(total, locale))
    text += "Warning: " + warning + '\n';
  return text + replay;
}

std::string progress_bar(std::size_t planned, std::size_t finished, std::size_t all) {
  constexpr std::size_t kWidth = 16;
  std::string bar(kWidth * finished / all, '#');
  bar.resize(std::max(bar.size(), kWidth * planned / all), '+');
  return fmt::format("[{:-<{}}] {} of {} planned, {} finished", bar, kWidth, planned, all,
                     finished);
}

}  // namespace estiva::cli
