#include "usecases/batch/batch.hpp"

#include "interfaces/library/internals.hpp"
#include "usecases/batch/savings.hpp"
#include "usecases/batch/summary.hpp"

namespace estiva {
namespace {

std::optional<std::filesystem::path> folder_or_none(const std::string& name) {
  return name.empty() ? std::nullopt : std::optional(name);
}

usecases::BatchRequest batch_request_of(const std::filesystem::path& table,
                                        const std::string& folder, const BatchSettings& settings) {
  return {.folder = folder,
          .title = table.stem().string(),
          .shard = settings.shard.empty() ? std::nullopt
                                          : std::optional(usecases::parse_shard(settings.shard)),
          .merges = settings.merge || !settings.merge_from.empty(),
          .other_folders = {settings.merge_from.begin(), settings.merge_from.end()},
          .keep = folder_or_none(settings.keep),
          .start = folder_or_none(settings.start),
          .has_pages = settings.pages,
          .rendering = rendering_of(settings.output),
          .fault_language = LibraryAccess::language_of(settings.reading),
          .on_progress = settings.on_progress};
}

BatchShipment public_shipment(const batch::Job& job) {
  BatchShipment it{.name = job.order.name,
                   .status = batch::status_of(job),
                   .note = batch::note_on(job),
                   .is_kept = job.is_kept};
  const batch::Figures& figures = batch::figures_of(job);
  if (figures.compared > 0) it.savings = figures.savings().approximate();
  if (job.plan)
    it.plan = LibraryAccess::plan_of(std::make_shared<Shipment>(job.shipment()),
                                     job.plan->unpacked(), false, figures);
  return it;
}

SavingsBasis basis_for(std::span<const BatchShipment> shipments, Lang lang) {
  batch::Figures total;
  for (const BatchShipment& it : shipments) {
    if (it.plan) total += LibraryAccess::batch_figures_of(*it.plan);
  }
  const Locale locale(rendering_of({lang}).language, Unit{});
  return {total.prices.as_paid, total.prices.by_fleet, batch::savings_rest_on(total, locale),
          batch::price_warnings(total, locale)};
}

BatchResult public_batch(const std::string& table_path, const std::string& folder,
                         const PlanOptions& options, const BatchSettings& settings, bool replays) {
  const usecases::SearchRequest search =
      refusing_bad_input([&] { return LibraryAccess::request_of(options, nullptr); });
  const auto run = [&] {
    usecases::InputFiles inputs;
    usecases::ReadRequest reading = LibraryAccess::request_of(settings.reading, inputs);
    reading.options.keeps_lines = search.settings.date.has_value();
    inputs.add(table_path, "shipment");
    Remarks remarks;
    std::vector<io::Order> orders =
        usecases::read_orders(usecases::load_file(table_path), reading, remarks);
    usecases::BatchRequest request = batch_request_of(table_path, folder, settings);
    request.replays = replays;
    BatchResult result{.remarks = public_remarks(remarks)};
    for (const batch::Job& job : usecases::run_batch(std::move(orders), search, request, inputs))
      result.shipments.push_back(public_shipment(job));
    return result;
  };
  return refusing_bad_input(run, LibraryAccess::language_of(settings.reading));
}

}  // namespace

std::optional<double> BatchShipment::replay_cost() const {
  const batch::Figures figures = plan ? LibraryAccess::batch_figures_of(*plan) : batch::Figures{};
  return figures.replayed > 0 ? std::optional(figures.replay.freight.approximate()) : std::nullopt;
}

std::optional<double> BatchShipment::replay_savings() const {
  const std::optional<Money> saved =
      plan ? LibraryAccess::batch_figures_of(*plan).replay_savings() : std::nullopt;
  return saved ? std::optional(saved->approximate()) : std::nullopt;
}

SavingsBasis BatchShipment::savings_basis(Lang lang) const {
  return basis_for({this, 1}, lang);
}

SavingsBasis BatchResult::savings_basis(Lang lang) const {
  return basis_for(shipments, lang);
}

BatchResult plan_batch(const std::string& table_path, const std::string& folder,
                       const PlanOptions& options, const BatchSettings& settings) {
  return public_batch(table_path, folder, options, settings, false);
}

BatchResult replay_batch(const std::string& table_path, const std::string& folder,
                         const PlanOptions& options, const BatchSettings& settings) {
  return public_batch(table_path, folder, options, settings, true);
}

}  // namespace estiva
