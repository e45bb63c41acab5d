#include "usecases/batch/pages.hpp"

#include "io/files.hpp"
#include "report/index_page.hpp"
#include "usecases/batch/savings.hpp"
#include "usecases/batch/store.hpp"
#include "usecases/batch/summary.hpp"
#include "usecases/render.hpp"

namespace estiva::batch {
namespace {

report::IndexRow row_of(const Figures& figures) {
  return {.has_plan = true,
          .trucks = figures.plan.trucks,
          .boxes_left = figures.left,
          .hazards = figures.hazards,
          .pallets = figures.pallets,
          .fill = figures.plan.fill(),
          .freight = figures.plan.freight,
          .trucks_saved = figures.compared > 0
                              ? std::optional(figures.today.trucks - figures.instead.trucks)
                              : std::nullopt,
          .savings = figures.savings()};
}

}  // namespace

void write_paperwork(const Job& job, const Plan& plan, const std::filesystem::path& folder,
                     bool has_pages, const usecases::RenderOptions& options) {
  const auto write = [&](const std::string& name, usecases::Format format) {
    const std::string bytes = usecases::render(job.shipment(), plan, format, options);
    std::error_code missing;
    if (std::filesystem::file_size(folder / name, missing) != bytes.size() ||
        io::read_bytes(folder / name) != bytes)
      io::replace_file(folder / name, bytes);
  };
  write(Store::list_name(job.file, ".csv"), usecases::Format::csv);
  // A CSV file has room for only one language.
  if (options.language != Language::english)
    write(Store::list_name(job.file, ".xlsx"), usecases::Format::xlsx);
  if (has_pages) write(Store::page_name(job.file), usecases::Format::page);
}

std::string index_of(std::span<const Job> jobs, const std::string& title, bool has_pages,
                     Language language) {
  const Locale locale(language, Unit{});
  std::vector<report::IndexRow> rows;
  for (const Job& job : jobs) {
    report::IndexRow& row = rows.emplace_back(
        job.plan ? row_of(figures_of(job)) : report::IndexRow{.fault = note_on(job, language)});
    row.name = job.order.name;
    row.is_proven = job.is_proven();
    if (!job.plan) continue;
    if (has_pages) row.path = Store::page_name(job.file);
    row.list_path = Store::list_name(job.file, locale.is_english() ? ".csv" : ".xlsx");
    row.trips_replaced = job.outcome.in(language).trips_replaced;
    row.warnings = job.outcome.in(language).warnings;
  }
  const Figures figures = total_of(jobs);
  report::IndexRow total = row_of(figures);
  total.warnings = price_warnings(figures, locale);
  if (std::string more = more_time_words(jobs, language); !more.empty())
    total.warnings.push_back(std::move(more));
  total.note = replay_words(figures, language);
  if (const auto dated =
          std::ranges::find_if(jobs, [](const Job& it) { return it.date.has_value(); });
      dated != jobs.end())
    total.note = locale.say("These trucks leave on {}. Waiting for later days: {}.",
                            "Estes caminhões saem em {}. Aguardando os próximos dias: {}.",
                            locale.day(dated->date.value_or(0)), locale.boxes(figures.waiting));
  return report::index_page(title, rows, total, savings_rest_on(figures, locale), language);
}

}  // namespace estiva::batch
