#include "interfaces/server/operations/answers.hpp"

#include <set>

#include "core/hazard_details.hpp"
#include "core/next_cheapest.hpp"
#include "core/plan_record.hpp"
#include "core/steps.hpp"
#include "core/truck_figures.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"
#include "interfaces/server/operations/asked.hpp"
#include "io/plan_writer.hpp"
#include "io/reason_json.hpp"
#include "io/shipment_writer.hpp"
#include "usecases/batch/savings.hpp"
#include "usecases/batch/store.hpp"
#include "usecases/batch/summary.hpp"

namespace estiva::server {
namespace {

Json or_null(const std::string& text) {
  return text.empty() ? Json() : Json(text);
}

/// The first rows, and any later ones that have a problem.
Json rows_json(const io::Sheet& sheet, const std::set<std::size_t>& marked, std::size_t most_rows) {
  constexpr std::size_t kMostColumns = 200;
  Json rows = Json::array();
  for (const io::Row& row : sheet.rows) {
    if (rows.size() >= most_rows && !marked.contains(row.number)) continue;
    std::vector<std::string_view> cells(std::min<std::size_t>(row.width, kMostColumns));
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const io::Cell& cell = row.at(i);
      cells[i] = cell.type == io::Cell::Type::error ? std::string_view("#N/A") : cell.text;
    }
    rows.push_back({{"row", row.number}, {"cells", cells}});
  }
  return rows;
}

Json sheet_json(const usecases::SheetPreview& it, const std::set<std::size_t>& marked,
                std::size_t most_rows) {
  Json columns = Json::array();
  for (const usecases::ColumnReading& column : it.columns) {
    columns.push_back({{"column", column.letters},
                       {"header", column.header},
                       {"field", column.field},
                       {"unit", or_null(column.unit)}});
  }
  return {{"name", it.sheet.is_delimited ? "" : it.sheet.name},
          {"table", or_null(it.role)},
          {"header_row", it.header_row},
          {"last_row", it.sheet.rows.empty() ? 0 : it.sheet.rows.back().number},
          {"row_count", it.sheet.rows.size()},
          {"columns", columns},
          {"rows", rows_json(it.sheet, marked, most_rows)}};
}

Json paperwork_warnings_json(const Shipment& shipment) {
  Json warnings = Json::array();
  for (const Remark& warning : shipment.warnings) {
    warnings.push_back({{"en", explain(warning, Language::english).line(&Wording::plain)},
                        {"pt", explain(warning, Language::portuguese).line(&Wording::plain)},
                        {"of_groups", is_of_groups(warning)}});
  }
  return warnings;
}

Json truck_of(const Fault& fault) {
  if (!fault.truck) return nullptr;
  return fault.truck->index;
}

Json faults_json(const std::vector<Fault>& faults, Language language) {
  Json list = Json::array();
  for (const Fault& fault : faults) {
    std::vector<std::size_t> boxes;
    boxes.reserve(fault.boxes.size());
    for (const Fault::BoxAt& box : fault.boxes) boxes.push_back(box.index);
    list.push_back({{"code", name_of(fault.code)},
                    {"message", words_for(fault, language)},
                    {"truck", truck_of(fault)},
                    {"pallet", or_null(fault.pallet.value_or(Fault::PalletAt{}).id)},
                    {"boxes", boxes},
                    {"data", Json::parse(io::details_json(fault.details))}});
  }
  return list;
}

double share_of(Volume part, Volume whole) {
  return whole > 0 ? static_cast<double>(part) / static_cast<double>(whole) : 0;
}

Json next_cheapest_json(const Shipment& shipment, const NextCheapest& next) {
  const TruckType& type = shipment.trucks[next.type];
  Json object{{"type", type.name}, {"cost", next.cost.approximate()}};
  if (!type.carrier.empty()) object["carrier"] = type.carrier;
  return object;
}

Json figures_json(const Shipment& shipment, const Plan& plan) {
  const Shipment& loaded = as_loaded(shipment, plan);
  const std::vector<std::string> revisions = revisions_of(shipment, plan);
  const std::vector<std::optional<NextCheapest>> others = next_cheapest(shipment, plan);
  Json trucks = Json::array();
  for (const TruckLoad& load : plan.trucks) {
    trucks.push_back({{"cost", freight_of(loaded, load).approximate()},
                      {"fill", fill_of(loaded, load)},
                      {"weight", cargo_weight(loaded, load).approximate()},
                      {"boxes", count_loaded(plan, load)},
                      {"steps", count_steps(load)},
                      {"box_steps", step_numbers(load)},
                      {"revision", revisions[trucks.size()]}});
    if (const std::optional<NextCheapest>& next = others[trucks.size() - 1])
      trucks.back()["next_cheapest"] = next_cheapest_json(shipment, *next);
  }
  return {{"cost", price_of(Objective::freight, shipment, plan).approximate()},
          {"fill", share_of(cargo_volume(shipment, plan),
                            hold_volume_of(shipment.trucks, mix_of(shipment, plan)))},
          {"boxes", count_loaded(plan)},
          {"boxes_left", count_left(plan)},
          {"steps", count_steps(plan)},
          {"trucks", trucks}};
}

Json left_json(const Shipment& shipment, const Plan& plan, Language language) {
  Json list = Json::array();
  for (const std::vector<LeftBoxes>* boxes : {&plan.left, &plan.left_optional, &plan.waiting}) {
    for (const LeftBoxes& left : *boxes) {
      list.push_back({{"id", shipment.boxes[left.box].id},
                      {"quantity", left.quantity},
                      {"reason", words_for(left.reason, language)}});
    }
  }
  return list;
}

/// Why the plan costs what it does, by its own summary.
std::vector<std::string> notes_on(const Summary& summary, const Plan& plan, Language language) {
  std::vector<std::string> notes;
  if (summary.forced_by) {
    notes.push_back(Locale(language, Unit{})
                        .say("Volume alone would allow less freight. What forces more: {}.",
                             "Só pelo volume, o frete seria menor. O que exige mais: {}.",
                             words_for(*summary.forced_by, language)));
  }
  if (summary.clash) notes.push_back(words_for(*summary.clash, language));
  if (plan.simpler_alternative) notes.push_back(words_for(*plan.simpler_alternative, language));
  return notes;
}

Json batch_figures_json(const batch::Figures& figures) {
  const std::optional<Money> saved = figures.replay_savings();
  return {
      {"trucks", figures.plan.trucks},
      {"cost", figures.plan.freight.approximate()},
      {"boxes_left", figures.left},
      {"hazards", figures.hazards},
      {"savings", figures.compared > 0 ? Json(figures.savings().approximate()) : Json()},
      {"steps", figures.steps},
      {"trips_as_paid", figures.prices.as_paid},
      {"trips_at_fleet_prices", figures.prices.by_fleet},
      {"boxes_waiting", figures.waiting},
      {"replay_cost", figures.replayed > 0 ? Json(figures.replay.freight.approximate()) : Json()},
      {"replay_savings", saved ? Json(saved->approximate()) : Json()}};
}

}  // namespace

Json problems_json(const std::vector<Explanation>& problems) {
  Json list = Json::array();
  for (const Explanation& problem : problems) {
    Json choices = Json::array();
    for (const OptionChoice& choice : problem.cause.choices)
      choices.push_back({{"option", api_name(choice.option)}, {"value", or_null(choice.value)}});
    const Place& place = problem.place;
    list.push_back({{"code", problem.code},
                    {"place", problem.where.text},
                    {"cause", problem.cause.text},
                    {"plain", problem.cause.plain},
                    {"file", or_null(place.file)},
                    {"sheet", or_null(place.sheet)},
                    {"row", place.row > 0 ? Json(place.row) : Json()},
                    {"column", place.row > 0 ? or_null(place.column) : Json()},
                    {"choices", choices},
                    {"data", Json::parse(io::details_json(problem.details))}});
  }
  return list;
}

std::string preview_json(const usecases::Preview& preview, std::size_t most_rows) {
  std::set<std::size_t> marked;
  for (const Explanation& problem : preview.problems) marked.insert(problem.place.row);
  Json sheets = Json::array();
  for (const usecases::SheetPreview& sheet : preview.sheets)
    sheets.push_back(sheet_json(sheet, marked, most_rows));
  const std::optional<Shipment>& shipment = preview.shipment;
  return text_with({{"problems", problems_json(preview.problems)},
                    {"assumptions", problems_json(preview.warnings)},
                    {"layout", or_null(preview.layout)},
                    {"sheets", sheets},
                    {"read_with", preview.other_files},
                    {"shipments", preview.shipments},
                    {"warnings", shipment ? paperwork_warnings_json(*shipment) : Json::array()}},
                   "shipment", shipment ? io::shipment_json(*shipment) : "null");
}

Json verdict_json(const Shipment& shipment, const std::vector<Fault>& faults, const Plan* plan,
                  Language language) {
  return {{"valid", faults.empty()},
          {"faults", faults_json(faults, language)},
          {"hazards", plan != nullptr ? faults_json(hazards_as_faults(shipment, *plan), language)
                                      : Json::array()}};
}

std::string edit_json(const Shipment& shipment, const usecases::EditedPlan& edited,
                      Language language) {
  const Plan& plan = edited.plan;
  Json answer = verdict_json(shipment, edited.faults, &plan, language);
  answer["added"] = edited.has_addition;
  answer["figures"] = figures_json(shipment, plan);
  answer["left"] = left_json(shipment, plan, language);
  answer["warnings"] = warnings_of(shipment, plan, language);
  answer["notes"] = notes_on(edited.claimed.value_or(Summary{}), plan, language);
  return text_with(answer, "draft", io::plan_json(shipment, plan));
}

std::string batch_json(std::span<const batch::Job> jobs, Language language) {
  Json shipments = Json::array();
  for (const batch::Job& job : jobs) {
    Json& row = shipments.emplace_back(batch_figures_json(batch::figures_of(job)));
    row["name"] = job.order.name;
    row["status"] = batch::status_of(job);
    row["note"] = batch::note_on(job, language);
    row["plan"] = job.plan ? Json(batch::Store::plan_name(job.file)) : Json();
  }
  const batch::Figures total = batch::total_of(jobs);
  const Locale locale(language, Unit{});
  return text_of(
      {{"total", batch_figures_json(total)},
       {"shipments", shipments},
       {"prices", total.compared > 0 ? Json(batch::prices_words(total.prices, locale)) : Json()},
       {"warnings", batch::price_warnings(total, locale)}});
}

}  // namespace estiva::server
