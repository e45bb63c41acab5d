#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "batch/pages.hpp"
#include "batch/scheduler.hpp"
#include "batch/summary.hpp"
#include "cli/batch_table.hpp"
#include "cli/commands.hpp"
#include "cli/commentary.hpp"
#include "cli/interrupt.hpp"
#include "cli/language_option.hpp"
#include "cli/search_options.hpp"
#include "cli/shipment_options.hpp"
#include "core/input_error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/values.hpp"

namespace estiva::cli {
namespace {

using batch::Job;
using heuristics::Clock;

constexpr const char* kPurpose =
    "Plans every shipment of a table, on all cores, and writes the plans, a summary and "
    "index.html.\n"
    "With trip and trip_truck columns it compares the plans with today's trips. Run again, it "
    "keeps\n"
    "what is finished and redoes what has changed. A bad shipment is reported, and the others are\n"
    "planned.";

constexpr const char* kExamples = R"(  estiva batch month.xlsx --output-dir month
  estiva batch month.csv --fleet lanes.csv --output-dir month --time-limit 120
  parallel estiva batch month.xlsx --output-dir month --threads 1 --shard {}/4 ::: 1 2 3 4
  estiva batch month.xlsx --output-dir month --merge
)";

constexpr double kDefaultSeconds = 10;
constexpr double kDefaultSecondsAShipment = 0.03;

struct Shard {
  std::int64_t number = 1;
  std::int64_t of = 1;
};

Shard parse_shard(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos)
    throw io::ValueError(
        fmt::format("{} is not I/N, such as 1/4 for the first of four.", in_quotes(text)));
  const std::int64_t count = io::parse_whole(text.substr(slash + 1), 1, 1'000'000);
  return {io::parse_whole(text.substr(0, slash), 1, count), count};
}

struct BatchOptions {
  std::filesystem::path folder;
  std::optional<Shard> shard;
  bool merges = false;
  std::vector<std::filesystem::path> other_folders;
  bool has_pages = true;
  Language language = Language::english;
  bool quiet = false;
  bool verbose = false;

  OptionGroup group() {
    using Text = const std::string&;
    return {
        "Output",
        {{"output-dir", "DIR", "the folder to write to, made if need be (required)",
          [this](Text value) { folder = value; }},
         {"shard", "I/N", "plan only part I of N, from 1, and write no summary",
          [this](Text value) { shard = parse_shard(value); }},
         {"merge", "", "plan nothing; check the plans that the shards wrote, and write the summary",
          [this](Text value) { merges = is_on(value); }},
         {"merge-from", "DIR", "--merge, with the plans of a shard that had a folder of its own",
          [this](Text value) {
            if (!std::filesystem::is_directory(value))
              throw io::ValueError(printable(value) + " is not a folder.");
            other_folders.emplace_back(value);
            merges = true;
          },
          true},
         {"no-pages", "", "write no page for each shipment, which saves half a megabyte each",
          [this](Text value) { has_pages = !is_on(value); }},
         language_option(language),
         {"quiet", "", "print no table and no progress",
          [this](Text value) { quiet = is_on(value); }},
         {"verbose", "", "log the progress to standard error",
          [this](Text value) { verbose = is_on(value); }}}};
  }

  void require_sense() const {
    if (folder.empty())
      throw InputError("--output-dir is missing. Name a folder for the plans and the summary.");
    if (shard && merges)
      throw InputError("--shard and --merge do not go together. Merge once all shards have run.");
  }
};

/// Those of the shard, by their places in the order of the names.
void keep_shard(std::vector<Job>& jobs, const Shard& shard) {
  std::vector<Job> kept;
  for (auto i = static_cast<std::size_t>(shard.number - 1); i < jobs.size();
       i += static_cast<std::size_t>(shard.of))
    kept.push_back(std::move(jobs[i]));
  jobs = std::move(kept);
}

double usual_seconds(const std::vector<Job*>& jobs) {
  double seconds = 0;
  for (const Job* job : jobs)
    seconds += kDefaultSecondsAShipment +
               SearchOptions::kSecondsABox * static_cast<double>(count_boxes(job->shipment()));
  return std::max(kDefaultSeconds, seconds);
}

void gather(const std::vector<Job*>& jobs, const BatchOptions& options,
            const heuristics::Settings& settings, double seconds) {
  const batch::Store store(options.folder, settings, seconds);
  for (const std::filesystem::path& folder : options.other_folders) {
    const batch::Store other(folder, settings, seconds);
    for (Job* job : jobs) {
      if (job->is_proven()) continue;
      other.restore(*job);
      store.save(*job);
    }
  }
}

void search(const std::vector<Job*>& jobs, const BatchOptions& options,
            heuristics::Settings settings, const batch::Store& store, Clock::time_point start) {
  using namespace std::chrono_literals;
  // Kept back for the summary and the pages.
  Clock::duration finishing = 100ms + 200us * std::ssize(jobs);
  for (const Job* job : jobs)
    finishing += options.has_pages && !options.shard ? batch::time_for_page(*job) : 0us;
  if (settings.deadline != Clock::time_point::max())
    settings.deadline -= std::min(finishing, (settings.deadline - start) / 2);
  Commentary commentary(options.quiet, options.verbose, start);
  batch::plan_jobs(jobs, settings, store, [&](std::size_t planned, std::size_t finished) {
    commentary.show(progress_bar(planned, finished, jobs.size()));
  });
}

/// Tells what went wrong, if anything did.
ExitStatus verdict_on(const std::vector<Job>& jobs, const BatchOptions& options) {
  ExitStatus status = batch::total_of(jobs).left > 0 ? ExitStatus::boxes_left : ExitStatus::done;
  std::vector<const Job*> unplanned;
  bool has_failed = false;
  for (const Job& job : jobs) {
    if (!job.order.faults.empty()) {
      fmt::print(stderr, "estiva: shipment {} is not planned: {}\n", in_quotes(job.order.name),
                 io::faults_text(job.order.faults));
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
  const char* cure = options.merges
                         ? "Run the shards that are missing, with the same table and flags."
                         : "Run the same command again to go on.";
  fmt::print(stderr, "estiva: no plan for {}, such as {}. {}\n",
             counted(std::ssize(unplanned), "shipment", "shipments"),
             in_quotes(unplanned.front()->order.name), cure);
  return ExitStatus::failure;
}

}  // namespace

ExitStatus run_batch(const std::vector<std::string>& words) {
  SearchOptions search_options({kDefaultSeconds});
  ShipmentOptions shipment_options;
  BatchOptions options;
  const auto files = parse_arguments(
      {"batch",
       {"TABLE"},
       kPurpose,
       kExamples,
       {options.group(), shipment_options.group(false), shipment_options.table_group(),
        search_options.search_group(), search_options.parameter_group()},
       shipment_options.on_config()},
      words);
  if (!files) return ExitStatus::done;
  options.require_sense();
  const std::string& table = files->front();
  const std::string title = std::filesystem::path(table).stem().string();
  std::vector<Job> jobs =
      batch::jobs_for(shipment_options.read_all(table, options.quiet, options.language), title);
  if (options.shard) keep_shard(jobs, *options.shard);
  std::vector<Job*> sound;
  for (Job& job : jobs) {
    if (job.order.shipment) sound.push_back(&job);
  }
  const std::filesystem::path csv = options.folder / "summary.csv";
  const std::filesystem::path workbook = options.folder / "summary.xlsx";
  const std::filesystem::path index = options.folder / "index.html";
  for (const std::filesystem::path& path : {csv, workbook, index})
    shipment_options.require_no_input(path, "--output-dir");
  for (const Job& job : jobs)
    shipment_options.require_no_input(options.folder / batch::Store::plan_name(job.file),
                                      "--output-dir");

  const double usual = usual_seconds(sound);
  heuristics::Settings settings = search_options.settings_for(usual);
  settings.cancelled = &catch_interrupts();
  // A plan made under the default limit counts as finished, whatever that came to in its run.
  const double seconds = search_options.seconds().value_or(
      settings.iterations ? std::numeric_limits<double>::infinity() : kDefaultSeconds);
  const batch::Store store(options.folder, settings, seconds);
  store.prepare();
  for (Job* job : sound) store.restore(*job);
  if (options.merges) {
    gather(sound, options, settings, seconds);
  } else {
    search(sound, options, settings, store, search_options.start());
  }

  std::string report = batch_table(jobs);
  if (const auto kept = std::ranges::count_if(jobs, &Job::is_kept); kept > 0 && !options.merges)
    report += fmt::format("Kept from an earlier run: {}.\n", counted(kept, "plan", "plans"));
  if (options.shard) {
    report +=
        "Once every shard has run, the same command with --merge for --shard writes the summary.\n";
  } else {
    if (!options.merges) store.prune(jobs);
    io::replace_file(
        csv, io::csv_text(batch::summary_sheet(jobs, false), shipment_options.decimal_mark()));
    io::replace_file(workbook, io::workbook_bytes(std::array{batch::summary_sheet(jobs, true)}));
    if (options.has_pages) batch::write_pages(jobs, options.folder, options.language);
    io::replace_file(index, batch::index_of(jobs, title, options.has_pages, options.language));
    report += fmt::format("The plans and the summary are in {}. Start at {}.\n",
                          options.folder.string(), index.string());
  }
  if (!options.quiet) io::write_standard_output(report);
  return verdict_on(jobs, options);
}

}  // namespace estiva::cli
