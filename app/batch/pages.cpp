#include "app/batch/pages.hpp"

#include "app/batch/store.hpp"
#include "app/batch/summary.hpp"
#include "app/render.hpp"
#include "io/files.hpp"
#include "report/index_page.hpp"

namespace estiva::batch {
namespace {

report::IndexRow row_of(const Figures& figures) {
  return {.has_plan = true,
          .trucks = figures.plan.trucks,
          .boxes_left = figures.left,
          .hazards = figures.hazards,
          .fill = figures.plan.fill(),
          .freight = figures.plan.freight,
          .trucks_saved = figures.compared > 0
                              ? std::optional(figures.today.trucks - figures.instead.trucks)
                              : std::nullopt,
          .savings = figures.savings()};
}

}  // namespace

void write_pages(std::span<const Job> jobs, const std::filesystem::path& folder,
                 Language language) {
  io::make_folder(folder / "pages");
  for (const Job& job : jobs) {
    if (!job.plan) continue;
    const std::filesystem::path path = folder / Store::page_name(job.file);
    const std::string page = app::render(job.shipment(), *job.plan, app::Format::page, {language});
    std::error_code missing;
    if (std::filesystem::file_size(path, missing) != page.size() || io::read_bytes(path) != page)
      io::replace_file(path, page);
  }
}

std::string index_of(std::span<const Job> jobs, const std::string& title, bool has_pages,
                     Language language) {
  std::vector<report::IndexRow> rows;
  for (const Job& job : jobs) {
    report::IndexRow& row = rows.emplace_back(job.plan ? row_of(figures_of(job))
                                                       : report::IndexRow{.fault = note_on(job)});
    row.name = job.order.name;
    row.is_proven = job.is_proven();
    if (job.plan && has_pages) row.path = Store::page_name(job.file);
  }
  return report::index_page(title, rows, row_of(total_of(jobs)), language);
}

}  // namespace estiva::batch
