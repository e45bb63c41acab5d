// The public header's settings, as requests to usecases/.
#include <fmt/format.h>

#include "core/words/errors/options.hpp"
#include "interfaces/library/internals.hpp"
#include "io/files.hpp"

namespace estiva {
namespace {

void report_progress_to(const std::function<void(const PlanFigures&)>& listener,
                        heuristics::Settings& settings) {
  if (!listener) return;
  settings.on_progress = [listener](const heuristics::Progress& it) {
    listener({it.trucks, it.boxes_left, it.price.approximate(),
              it.boxes_left == 0 ? std::optional(it.least_price.approximate()) : std::nullopt});
  };
}

}  // namespace

PlanOptions& PlanOptions::set(const std::string& name, std::string value) {
  values_[usecases::key_for(name)] = std::move(value);
  return *this;
}

PlanOptions& PlanOptions::time_limit(double seconds) {
  return set("time-limit", fmt::to_string(seconds));
}

PlanOptions& PlanOptions::iterations(std::int64_t count) {
  return set("iterations", std::to_string(count));
}

PlanOptions& PlanOptions::threads(int count) {
  return set("threads", std::to_string(count));
}

PlanOptions& PlanOptions::seed(std::int64_t number) {
  return set("seed", std::to_string(number));
}

PlanOptions& PlanOptions::objective(std::string name) {
  return set("objective", std::move(name));
}

PlanOptions& PlanOptions::algorithm(std::string name) {
  return set("algorithm", std::move(name));
}

PlanOptions& PlanOptions::config(std::string text) {
  configs_.emplace_back("the config", std::move(text));
  return *this;
}

PlanOptions& PlanOptions::config_file(const std::string& path) {
  configs_.emplace_back(path, refusing_bad_input([&] { return io::read_bytes(path); }));
  return *this;
}

PlanOptions& PlanOptions::date(std::string day) {
  return set("date", std::move(day));
}

PlanOptions& PlanOptions::keep(std::string plan_json) {
  keep_ = std::move(plan_json);
  return *this;
}

PlanOptions& PlanOptions::start(std::string plan_json) {
  start_ = std::move(plan_json);
  return *this;
}

PlanOptions& PlanOptions::loaded(std::size_t truck, std::size_t steps) {
  std::string& trucks = values_["loaded"];
  trucks += fmt::format("{}{}:{}", trucks.empty() ? "" : ",", truck, steps);
  return *this;
}

PlanOptions& PlanOptions::on_progress(std::function<void(const PlanFigures&)> listener) {
  on_progress_ = std::move(listener);
  return *this;
}

PlanOptions& PlanOptions::cancelled(const std::atomic<bool>& flag) {
  cancelled_ = &flag;
  return *this;
}

usecases::EarlierPlans LibraryAccess::earlier_plans_of(const PlanOptions& options) {
  usecases::EarlierPlans plans;
  if (options.keep_) plans.keep = {"the plan to keep", *options.keep_};
  if (options.start_) plans.start = {"the plan to start from", *options.start_};
  if (const auto loaded = options.values_.find("loaded"); loaded != options.values_.end())
    usecases::OptionSetter({usecases::loaded_option(plans.loaded)})
        .set(at_field("PlanOptions, loaded"), loaded->first, loaded->second);
  return plans;
}

usecases::SearchRequest LibraryAccess::request_of(const PlanOptions& options,
                                                  const Shipment* shipment) {
  usecases::SearchRequest request;
  usecases::Options known = usecases::search_options(request);
  for (const auto& [source, text] : options.configs_) usecases::apply_config(known, text, source);
  known.push_back(usecases::not_aboard_option(request.settings));
  known.push_back(usecases::date_option(request.settings));
  usecases::OptionSetter setter(known);
  for (const auto& [name, value] : options.values_) {
    if (name != "loaded") setter.set(at_field("PlanOptions, " + name), name, value);
  }
  request.settings.cancelled = options.cancelled_;
  report_progress_to(options.on_progress_, request.settings);
  const usecases::EarlierPlans plans = earlier_plans_of(options);
  if (shipment != nullptr) {
    usecases::use_earlier_plans(*shipment, plans, request.settings);
  } else if (plans.keep || plans.start || !plans.loaded.empty()) {
    throw InputError(errors::earlier_plans_in_batch().at(at_field("PlanOptions")));
  }
  return request;
}

ReadOptions& ReadOptions::set(std::string name, std::string value) {
  values_.emplace_back(std::move(name), std::move(value));
  return *this;
}

ReadOptions& ReadOptions::config_file(const std::string& path) {
  configs_.emplace_back(path, refusing_bad_input([&] { return io::read_bytes(path); }));
  return *this;
}

ReadOptions& ReadOptions::lang(Lang language) {
  lang_ = language;
  return *this;
}

Language LibraryAccess::language_of(const ReadOptions& options) {
  return rendering_of({options.lang_}).language;
}

usecases::ReadRequest LibraryAccess::request_of(const ReadOptions& options,
                                                usecases::InputFiles& inputs) {
  usecases::ReadRequest request;
  usecases::TableFiles files;
  const usecases::Options known = usecases::all_reading_options(request, files);
  for (const auto& [source, text] : options.configs_) usecases::apply_config(known, text, source);
  usecases::OptionSetter setter(known);
  for (const auto& [name, value] : options.values_)
    setter.set(at_field("ReadOptions, " + name), usecases::key_for(name), value);
  usecases::load_tables(files, request, inputs);
  return request;
}

usecases::SearchRequest request_of(const PlanSettings& settings) {
  const bool has_time = settings.seconds > 0;  // False for NaN.
  if (!has_time || settings.threads < 1 || settings.threads > heuristics::kMostThreads ||
      settings.iterations.value_or(0) < 0)
    throw BadInput(
        "PlanSettings: seconds must be above 0, threads from 1 to 1024, and iterations 0 or more.");
  usecases::SearchRequest request{.seconds = settings.seconds};
  request.settings.iterations = settings.iterations;
  request.settings.threads = settings.threads;
  request.settings.seed = settings.seed;
  request.settings.cancelled = settings.cancelled;
  report_progress_to(settings.on_progress, request.settings);
  return request;
}

usecases::ReadRequest request_of(const ReadSettings& settings) {
  usecases::ReadRequest request;
  usecases::Options known = usecases::shipment_options(request);
  for (const usecases::Option& option : usecases::table_options(request)) known.push_back(option);
  known.push_back(usecases::case_option(request));
  usecases::OptionSetter setter(known);
  const auto set = [&](const std::string& flag, const std::string& value) {
    setter.set(at_field("--" + flag), flag, value);
  };
  const std::map<std::string, std::string> values{
      {"unit", settings.unit},         {"case", settings.case_name},
      {"route", settings.route},       {"decimal", settings.decimal},
      {"dates", settings.dates},       {"sheet", settings.sheet},
      {"encoding", settings.encoding}, {"fleet-sheet", settings.fleet_sheet}};
  for (const auto& [flag, value] : values) {
    if (!value.empty()) set(flag, value);
  }
  for (const std::string& truck : settings.trucks) set("truck", truck);
  for (const std::string& column : settings.columns) set("column", column);
  if (!settings.fleet.empty()) request.options.fleet = usecases::load_file(settings.fleet);
  return request;
}

usecases::RenderOptions rendering_of(const OutputSettings& settings) {
  return {settings.lang == Lang::en ? Language::english : Language::portuguese,
          settings.decimal_comma ? io::DecimalMark::comma : io::DecimalMark::point};
}

void apply(const SafetySettings& settings, usecases::ReadRequest& request) {
  usecases::OptionSetter setter(usecases::shipment_options(request));
  const auto set = [&](const std::string& name, const std::string& value) {
    if (!value.empty()) setter.set(at_field("SafetySettings, " + name), name, value);
  };
  if (settings.safe) set("safe", fmt::to_string(*settings.safe));
  set("reach", settings.reach);
  set("drop", settings.drop);
  if (settings.strength) set("strength", fmt::to_string(*settings.strength));
}

Share support_of(double share) {
  return with_place(at_field("support"), [&] { return io::parse_share(fmt::to_string(share)); });
}

}  // namespace estiva
