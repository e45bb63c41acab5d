// plan, compare, certify and batch. Each also returns whether Ctrl-C cut it short.
#include "interfaces/python/bindings/shipments.hpp"
#include "interfaces/python/bindings/supervisor.hpp"
#include "usecases/batch/batch.hpp"
#include "usecases/batch/savings.hpp"
#include "usecases/batch/summary.hpp"
#include "usecases/certify.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/plan.hpp"
#include "usecases/ways.hpp"

namespace estiva::python {
namespace {

/// A config, the keywords, the plan to keep, and the plan to start from.
using SearchFields =
    std::tuple<std::optional<File>, Keywords, std::optional<File>, std::optional<File>>;

usecases::SearchRequest search_for(const std::optional<File>& config, const Keywords& keywords,
                                   const Supervisor& supervisor,
                                   usecases::LoadedSteps* loaded = nullptr) {
  usecases::SearchRequest request;
  usecases::Options options = usecases::search_options(request);
  options.push_back(usecases::not_aboard_option(request.settings));
  options.push_back(usecases::date_option(request.settings));
  if (loaded != nullptr) options.push_back(usecases::loaded_option(*loaded));
  set_options(options, config, keywords);
  request.settings.cancelled = supervisor.stop_flag();
  return request;
}

usecases::SearchRequest request_for(const Shipment& shipment, const SearchFields& fields,
                                    Supervisor& supervisor) {
  const auto& [config, keywords, keep, start] = fields;
  usecases::EarlierPlans plans{source_of(keep), source_of(start)};
  usecases::SearchRequest request = search_for(config, keywords, supervisor, &plans.loaded);
  usecases::use_earlier_plans(shipment, plans, request.settings);
  request.settings.on_progress = [&supervisor](const heuristics::Progress& it) {
    supervisor.post({static_cast<double>(it.trucks), it.price.approximate(),
                     it.least_price.approximate(), static_cast<double>(it.boxes_left)});
  };
  return request;
}

/// With the seconds that the search itself took.
std::tuple<HeldPlan, double, bool> run_plan(const HeldShipment& held, const SearchFields& fields,
                                            const nb::callable& watch) {
  Supervisor supervisor;
  const usecases::SearchRequest request = request_for(*held.shipment, fields, supervisor);
  HeldPlan found{held.shipment};
  std::chrono::duration<double> taken{};
  const auto search = [&] {
    const usecases::Clock::time_point start = usecases::Clock::now();
    found.plan = usecases::plan(*held.shipment, request).plan;
    taken = usecases::Clock::now() - start;
  };
  const bool is_interrupted = supervisor.run(search, watch);
  return {std::move(found), taken.count(), is_interrupted};
}

/// The table as JSON, and each way's plan.
std::tuple<std::string, std::vector<HeldPlan>, bool> run_compare(const HeldShipment& held,
                                                                 const std::optional<File>& config,
                                                                 const Keywords& keywords,
                                                                 const std::string& lang,
                                                                 const nb::callable& watch) {
  Supervisor supervisor;
  const usecases::SearchRequest request = search_for(config, keywords, supervisor);
  const Language language =
      with_place(at_field("lang"), [&] { return usecases::parse_language(lang); });
  std::vector<usecases::Way> ways = usecases::ways_of(*held.shipment);
  const bool is_interrupted = supervisor.run([&] { usecases::plan_ways(ways, request); }, watch);
  std::string table = usecases::ways_json(ways, language);
  std::vector<HeldPlan> plans;
  plans.reserve(ways.size());
  for (usecases::Way& way : ways)
    plans.push_back(
        {std::make_shared<const Shipment>(std::move(way.shipment)), std::move(way.plan)});
  return {std::move(table), std::move(plans), is_interrupted};
}

/// The model's name, SCIP's folder, and whether to find a start and to allow cheap proofs.
using CertifyFields = std::tuple<std::string, std::optional<std::string>, bool, bool>;

nb::tuple run_certify(const HeldShipment& held, const SearchFields& fields,
                      const CertifyFields& more, const nb::callable& watch) {
  const auto& [model, scip, finds_start, cheap_proofs] = more;
  Supervisor supervisor;
  const usecases::SearchRequest search = request_for(*held.shipment, fields, supervisor);
  const usecases::CertifyRequest request{usecases::parse_model_name(model), finds_start,
                                         cheap_proofs, scip};
  exact::Certificate found;
  const bool is_interrupted =
      supervisor.run([&] { found = usecases::certify(*held.shipment, search, request); }, watch);
  std::optional<HeldPlan> plan;
  if (found.plan) plan = {held.shipment, std::move(*found.plan)};
  return nb::make_tuple(
      std::move(plan), found.proof, found.figures.lower_bound, found.figures.upper_bound,
      found.notes, fields_of(found.broken_rules, Language::english), found.failure, is_interrupted);
}

/// The output folder, the title, whether to write pages, the folders to keep and to start from, and
/// whether to replay.
using BatchFields = std::tuple<std::string, std::string, bool, std::optional<std::string>,
                               std::optional<std::string>, bool>;

nb::tuple row_for(const batch::Job& job, Language language) {
  const batch::Figures& figures = batch::figures_of(job);
  const std::string status = batch::status_of(job);
  const std::string note = batch::note_on(job, language);
  const std::optional<Money> saved = figures.replay_savings();
  std::optional<HeldPlan> plan;
  if (job.plan) plan = {std::make_shared<const Shipment>(job.shipment()), job.plan->unpacked()};
  return nb::make_tuple(
      job.order.name, status, note, std::move(plan),
      figures.compared > 0 ? std::optional(figures.savings().approximate()) : std::nullopt,
      figures.prices.as_paid, figures.prices.by_fleet,
      figures.replayed > 0 ? std::optional(figures.replay.freight.approximate()) : std::nullopt,
      saved ? std::optional(saved->approximate()) : std::nullopt);
}

nb::tuple run_batch(Reader& reader, const std::optional<File>& config, const Keywords& keywords,
                    const BatchFields& fields, const nb::callable& watch) {
  const auto& [folder, title, has_pages, keep, start, replays] = fields;
  Supervisor supervisor;
  const usecases::SearchRequest search = search_for(config, keywords, supervisor);
  const usecases::BatchRequest request{
      .folder = folder,
      .title = title,
      .keep = keep,
      .start = start,
      .replays = replays,
      .has_pages = has_pages,
      .rendering = {reader.language(), reader.decimal_mark()},
      .on_progress = [&](std::size_t planned, std::size_t finished, std::size_t all) {
        supervisor.post({static_cast<double>(planned), static_cast<double>(finished),
                         static_cast<double>(all)});
      }};
  if (search.settings.date) reader.keep_lines();
  std::vector<batch::Job> jobs;
  const bool is_interrupted = supervisor.run(
      [&] { jobs = usecases::run_batch(reader.orders(), search, request, reader.inputs()); },
      watch);
  nb::list rows;
  for (const batch::Job& job : jobs) rows.append(row_for(job, reader.language()));
  const batch::Figures total = batch::total_of(jobs);
  const Locale locale(reader.language(), Unit{});
  return nb::make_tuple(rows, batch::savings_rest_on(total, locale),
                        batch::price_warnings(total, locale), is_interrupted);
}

}  // namespace

void bind_searches(nb::module_& module) {
  module.def("plan", run_plan);
  module.def("compare", run_compare, nb::arg("shipment"), nb::arg("config").none(),
             nb::arg("keywords"), nb::arg("lang"), nb::arg("watch"));
  module.def("certify", run_certify);
  module.def("batch", run_batch, nb::arg("reader"), nb::arg("config").none(), nb::arg("keywords"),
             nb::arg("fields"), nb::arg("watch"));
}

}  // namespace estiva::python
