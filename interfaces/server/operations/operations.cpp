#include "interfaces/server/operations/operations.hpp"

#include "core/words/words.hpp"
#include "interfaces/server/errors.hpp"
#include "interfaces/server/operations/answers.hpp"
#include "interfaces/server/operations/board_operations.hpp"
#include "interfaces/server/operations/call.hpp"
#include "interfaces/server/operations/kept_catalogue.hpp"
#include "usecases/batch/batch.hpp"
#include "usecases/check.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/plan.hpp"
#include "usecases/ways.hpp"

namespace estiva::server {
namespace {

const char* content_type_of(usecases::Format format) {
  switch (format) {
    case usecases::Format::json:
      break;
    case usecases::Format::csv:
      return "text/csv; charset=utf-8";
    case usecases::Format::xlsx:
      return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    case usecases::Format::page:
      return kPageType;
  }
  return kJsonType;
}

std::string progress_json(const heuristics::Progress& progress) {
  return text_of({{"trucks", progress.trucks},
                  {"cost", progress.price.approximate()},
                  {"lower_bound", progress.least_price.approximate()},
                  {"boxes_left", progress.boxes_left}});
}

class Performer {
 public:
  Performer(const Work& work, const Call& call, const Watcher& watcher)
      : work_(work), call_(call), watcher_(watcher), asked_(asked_with_tables(work, call)) {
    asked_.search.settings.cancelled = watcher.stop;
  }

  Response run() {
    if (work_.operation != Operation::read && asked_.reading.options.default_products)
      use_catalogue_for_empty_sizes(preview(), asked_.reading.options);
    switch (work_.operation) {
      case Operation::read:
        return read();
      case Operation::plan:
        return plan();
      case Operation::batch:
        return batch();
      case Operation::check:
        return check();
      case Operation::edit:
        return edit();
      case Operation::report:
        return report();
      case Operation::compare:
        return compare();
      case Operation::board_export:
      case Operation::board_plan:
      case Operation::board_papers:
        break;
    }
    return perform_on_board(work_, asked_.language, watcher_);
  }

 private:
  [[nodiscard]] usecases::Preview preview() const {
    return usecases::preview(call_.required_file("shipment"), asked_.table, asked_.reading,
                             asked_.language);
  }

  Response read() {
    io::ReadOptions& options = asked_.reading.options;
    usecases::Preview found = preview();
    if (asked_.table.role == io::Role::products)
      check_every_product(call_.required_file("shipment"), options.table, asked_.language, found);
    if (use_catalogue_for_empty_sizes(found, options)) found = preview();
    return {200, preview_json(found, asked_.most_rows)};
  }

  /// A client has no standard error, so all that was assumed goes onto the plan.
  [[nodiscard]] Shipment read_shipment() const {
    Remarks remarks;
    Shipment shipment =
        usecases::read_shipment(call_.required_file("shipment"), asked_.reading, remarks);
    std::erase_if(remarks.warnings, [&](const Remark& it) {
      return asked_.reading.case_name ||
             std::ranges::count(shipment.warnings, it.code, &Remark::code) > 0;
    });
    std::ranges::move(remarks.warnings, std::back_inserter(shipment.warnings));
    shipment.warnings.insert(shipment.warnings.end(), call_.warnings.begin(), call_.warnings.end());
    shipment.name = asked_.name.value_or(shipment.name);
    return shipment;
  }

  [[nodiscard]] usecases::RenderOptions rendering(bool has_unconfirmed_proof = false) const {
    return {asked_.language, asked_.reading.decimal_mark(), has_unconfirmed_proof};
  }

  Response plan() {
    const Shipment shipment = read_shipment();
    heuristics::Settings& settings = asked_.search.settings;
    usecases::use_earlier_plans(shipment, {call_.file("keep"), call_.file("start"), asked_.loaded},
                                settings);
    if (work_.only_reads) return {204};
    if (work_.is_watched) {
      settings.on_progress = [&](const heuristics::Progress& it) {
        watcher_.on_progress(progress_json(it));
      };
      settings.on_plan = [&](const Plan& found) {
        watcher_.on_plan(usecases::render(shipment, found, usecases::Format::json));
      };
    }
    const Plan found = usecases::plan(shipment, asked_.search, std::array{asked_.format}).plan;
    return {200, usecases::render(shipment, found, asked_.format, rendering()),
            content_type_of(asked_.format)};
  }

  [[nodiscard]] Response batch() const {
    const io::SourceFile& file = call_.required_file("shipment");
    Remarks remarks;
    std::vector<io::Order> orders = usecases::read_orders(file, asked_.reading, remarks);
    if (work_.only_reads) return {204};
    const usecases::BatchRequest request{
        .folder = work_.folder,
        .title = asked_.name.value_or(std::filesystem::path(file.name).stem().string()),
        .replays = asked_.replays,
        .rendering = rendering(),
        .on_progress = [&](std::size_t planned, std::size_t finished, std::size_t all) {
          watcher_.on_progress(
              text_of({{"planned", planned}, {"finished", finished}, {"shipments", all}}));
        }};
    return {200, batch_json(usecases::run_batch(std::move(orders), asked_.search, request),
                            asked_.language)};
  }

  [[nodiscard]] Response compare() const {
    std::vector<usecases::Way> ways = usecases::ways_of(read_shipment());
    if (work_.only_reads) return {204};
    std::size_t finished = 0;
    usecases::plan_ways(ways, asked_.search, [&](const usecases::Way&) {
      watcher_.on_progress(text_of({{"finished", finished++}, {"ways", ways.size()}}));
    });
    return {200, usecases::ways_json(ways, asked_.language)};
  }

  [[nodiscard]] Response check() const {
    const Shipment shipment = read_shipment();
    const std::optional<io::SourceFile> keep = call_.file("keep");
    const usecases::LoadedPlan loaded =
        usecases::check(shipment, call_.required_file("plan"),
                        keep ? usecases::plan_to_keep(shipment, *keep) : Plan{});
    return {200, text_of(verdict_json(loaded.shipment_or(shipment), loaded.faults,
                                      loaded.plan ? &*loaded.plan : nullptr, asked_.language))};
  }

  [[nodiscard]] Response edit() const {
    const Shipment shipment = read_shipment();
    return {200, edit_json(shipment,
                           usecases::judge_edit(shipment, call_.required_file("plan"), call_.edit),
                           asked_.language)};
  }

  [[nodiscard]] Response report() const {
    const Shipment shipment = read_shipment();
    const io::SourceFile& file = call_.required_file("plan");
    usecases::LoadedPlan loaded = usecases::load_plan(shipment, file);
    if (!loaded.plan) throw HttpError(422, usecases::problems_of(loaded.faults, file.name));
    usecases::compare_with_earlier(
        shipment, {.start = call_.file("start"), .loaded = asked_.loaded}, *loaded.plan);
    return {200,
            usecases::render(loaded.shipment_or(shipment), *loaded.plan, asked_.format,
                             rendering(loaded.has_unconfirmed_proof)),
            content_type_of(asked_.format)};
  }

  const Work& work_;
  const Call& call_;
  const Watcher& watcher_;
  Asked asked_;
};

}  // namespace

Asked asked_with_tables(const Work& work, const Call& call) {
  Asked asked = asked_by(work.operation, call.options);
  io::ReadOptions& options = asked.reading.options;
  options.fleet = call.file("fleet");
  options.rates = call.file("rates");
  options.products = call.file("products");
  if (!work.kept_fleet.empty())
    options.default_fleet = parse_kept_table(work.kept_fleet, kKeptFleet);
  if (!work.kept_products.empty())
    options.default_products = parse_kept_table(work.kept_products, kKeptProducts);
  if (!work.kept_rates.empty())
    options.default_rates = parse_kept_table(work.kept_rates, kKeptRates);
  return asked;
}

Response perform(const Work& work, const Watcher& watcher) {
  Language language = Language::english;
  try {
    if (work.operation == Operation::board_plan || work.operation == Operation::board_papers) {
      language = language_in(parse_query(work.query));
      return perform_on_board(work, language, watcher);
    }
    const Call call = parse_call(work.content_type, work.query, work.body);
    language = language_in(call.options);
    return Performer(work, call, watcher).run();
  } catch (const std::exception&) {
    return response_to_exception(language);
  }
}

std::string content_type_of(const std::string& path) {
  return content_type_of(usecases::format_of(path));
}

}  // namespace estiva::server
