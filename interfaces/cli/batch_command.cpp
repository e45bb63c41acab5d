#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "core/words/errors/options.hpp"
#include "interfaces/cli/batch_table.hpp"
#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/interrupt.hpp"
#include "interfaces/cli/language_option.hpp"
#include "interfaces/cli/progress_display.hpp"
#include "interfaces/cli/search_options.hpp"
#include "interfaces/cli/shipment_options.hpp"
#include "io/files.hpp"
#include "usecases/batch/batch.hpp"
#include "usecases/batch/days.hpp"
#include "usecases/batch/summary.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::cli {
namespace {

using batch::Job;

constexpr const char* kBatchPurpose =
    "Plans every shipment of a table, and writes the plans, a summary and index.html. If the\n"
    "table has a trip column, with trip_truck or trip_cost, it compares the plans with today's\n"
    "trips. A second run keeps the finished plans and redoes what has changed. A shipment with a\n"
    "bad row is reported, and the others are still planned.";

constexpr const char* kBatchExamples = R"(  estiva batch month.xlsx --output-dir month
  estiva batch month.csv --fleet lanes.csv --output-dir month --time-limit 120
  estiva batch open-orders.xlsx --output-dir tuesday --date 2027-01-05
  parallel estiva batch month.xlsx --output-dir month --threads 1 --shard {}/4 ::: 1 2 3 4
  estiva batch month.xlsx --output-dir month --merge
)";

struct BatchOptions {
  usecases::BatchRequest request;
  bool quiet = false;
  bool verbose = false;

  OptionGroup group(heuristics::Settings& settings) {
    return {
        "Output",
        {{"output-dir", "DIR", "the folder to write to, made if need be (required)",
          [this](Text value) { request.folder = value; }},
         {"shard", "I/N", "plan only part I of N, from 1, and write no summary",
          [this](Text value) { request.shard = usecases::parse_shard(value); }},
         {"merge", "", "plan nothing; check the plans that the shards wrote, and write the summary",
          [this](Text value) { request.merges = is_on(value); }},
         {"merge-from", "DIR", "as --merge, and also take the plans that a shard wrote to DIR",
          [this](Text value) {
            request.other_folders.emplace_back(value);
            request.merges = true;
          },
          true},
         usecases::date_option(settings),
         usecases::replay_option(request.replays),
         {"keep", "DIR", "leave the boxes of that batch's plans where they are",
          [this](Text value) { request.keep = value; }},
         usecases::not_aboard_option(settings),
         {"start", "DIR", "improve or repair that batch's plans; it may be the output folder",
          [this](Text value) { request.start = value; }},
         {"no-pages", "", "write no page for each shipment, which saves 0.6 MB each",
          [this](Text value) { request.has_pages = !is_on(value); }},
         language_option(request.rendering.language),
         {"quiet", "", "print no table and no progress",
          [this](Text value) { quiet = is_on(value); }},
         {"verbose", "", "log the progress to standard error",
          [this](Text value) { verbose = is_on(value); }}}};
  }
};

std::vector<Job> run_jobs(std::vector<io::Order> orders, const usecases::SearchRequest& search,
                          BatchOptions options, const usecases::InputFiles& inputs) {
  ProgressDisplay display(options.quiet || options.request.merges, options.verbose, search.start);
  options.request.on_progress = [&](std::size_t planned, std::size_t finished, std::size_t all) {
    display.show(progress_bar(planned, finished, all));
  };
  return usecases::run_batch(std::move(orders), search, options.request, inputs);
}

std::string report_on(const std::vector<Job>& jobs, const usecases::BatchRequest& request) {
  std::string report = batch_table(jobs);
  if (const auto kept = std::ranges::count_if(jobs, &Job::is_kept); kept > 0 && !request.merges)
    report += fmt::format("Kept from an earlier run: {}.\n", counted(kept, "plan", "plans"));
  if (const std::string name = batch::waiting_name(jobs); !name.empty())
    report += fmt::format("The lines that have not left are in {}, to add to the next day's.\n",
                          (request.folder / name).string());
  if (request.shard) {
    return report +
           "Once every shard has run, the same command with --merge for --shard writes the "
           "summary.\n";
  }
  return report + fmt::format("The plans and the summary are in {}. Start at {}.\n",
                              request.folder.string(), request.index_path().string());
}

/// Tells what went wrong, if anything did.
ExitStatus verdict_on(const std::vector<Job>& jobs, const usecases::BatchRequest& request) {
  ExitStatus status = batch::total_of(jobs).left > 0 ? ExitStatus::boxes_left : ExitStatus::done;
  std::vector<const Job*> unplanned;
  bool has_failed = false;
  for (const Job& job : jobs) {
    if (!job.order.faults.empty()) {
      fmt::print(stderr, "estiva: {}\n",
                 words_for(errors::shipment_not_planned(
                               job.order.name, words_for(job.order.faults, error_language())),
                           error_language()));
      status = ExitStatus::bad_input;
    } else if (!job.failure.empty()) {
      fmt::print(stderr, "estiva: the search of shipment {} failed: {}\n",
                 in_quotes(job.order.name), job.failure);
      has_failed = true;
    } else if (!job.plan) {
      unplanned.push_back(&job);
    }
  }
  if (unplanned.empty()) return has_failed ? ExitStatus::failure : status;
  const char* cure = request.merges
                         ? "Run the shards that are missing, with the same table and flags."
                         : "Run the same command again to go on.";
  fmt::print(stderr, "estiva: no plan for {}, such as {}. {}\n",
             counted(std::ssize(unplanned), "shipment", "shipments"),
             in_quotes(unplanned.front()->order.name), cure);
  return ExitStatus::failure;
}

}  // namespace

ExitStatus run_batch(const std::vector<std::string>& words) {
  usecases::SearchRequest search = request_on_all_cores();
  ShipmentOptions shipment_options;
  BatchOptions options;
  const auto files = parse_arguments(
      {"batch",
       {"TABLE"},
       kBatchPurpose,
       kBatchExamples,
       with_search_groups({options.group(search.settings), shipment_options.group(false),
                           shipment_options.table_group()},
                          search, {usecases::kBatchSeconds}),
       shipment_options.on_config()},
      words);
  if (!files) return ExitStatus::done;
  usecases::BatchRequest& request = options.request;
  request.validate();
  request.title = std::filesystem::path(files->front()).stem().string();
  request.rendering.decimal_mark = shipment_options.request().decimal_mark();
  if (search.settings.date) shipment_options.keep_lines();
  std::vector<io::Order> orders =
      shipment_options.read_all(files->front(), options.quiet, request.rendering.language);
  search.settings.cancelled = &catch_interrupts();
  const std::vector<Job> jobs =
      run_jobs(std::move(orders), search, options, shipment_options.inputs());
  if (!options.quiet) io::write_standard_output(report_on(jobs, request));
  return verdict_on(jobs, request);
}

}  // namespace estiva::cli
