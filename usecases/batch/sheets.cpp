#include "usecases/batch/sheets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "core/text.hpp"
#include "core/words/words.hpp"
#include "usecases/batch/savings.hpp"
#include "usecases/batch/store.hpp"
#include "usecases/batch/summary.hpp"

namespace estiva::batch {
namespace {

using io::count_cell;
using io::number_cell;
using io::OutCell;
using io::OutSheet;

void add_figures(const Figures& figures, const OutCell& bound, bool compares,
                 std::vector<OutCell>& row) {
  row.insert(row.end(),
             {count_cell(figures.boxes), count_cell(figures.left), count_cell(figures.plan.trucks),
              number_cell(rounded_text(100 * figures.plan.fill(), 1)),
              number_cell(rounded_text(figures.plan.unused(), 3)),
              number_cell(to_text(figures.plan.freight)), bound});
  if (!compares || figures.compared == 0) return;
  row.insert(row.end(),
             {count_cell(figures.today.trucks),
              figures.knows_todays_holds() ? number_cell(rounded_text(figures.today.unused(), 3))
                                           : OutCell{},
              number_cell(to_text(figures.today.freight)),
              count_cell(figures.today.trucks - figures.instead.trucks),
              number_cell(to_text(figures.savings()))});
}

/// A spreadsheet's cell holds no more than 32,767 characters.
OutCell cell_of(const std::vector<std::string>& sentences) {
  constexpr std::size_t kMostBytes = 20'000;
  std::string text;
  for (const std::string& sentence : sentences) {
    if (text.size() + sentence.size() > kMostBytes)
      return {(text.empty() ? printable(sentence) : text) + " ..."};
    (text += text.empty() ? "" : " ") += sentence;
  }
  return {text};
}

std::string status_in(const Job& job, const Locale& locale) {
  if (locale.is_english()) return status_of(job);
  if (job.plan) return job.is_proven() ? "ótimo" : "viável";
  return status_of(job) == "error" ? "erro" : "sem plano";
}

bool has_trips(std::span<const Job> jobs) {
  return std::ranges::any_of(jobs,
                             [](const Job& job) { return !job.order.trips.empty() && !job.date; });
}

OutCell departures_of(const Job& job, const Locale& locale) {
  std::vector<std::string> days;
  days.reserve(job.outcome.trucks.size());
  for (const Outcome::Truck& truck : job.outcome.trucks)
    days.push_back(fmt::format(
        "{}: {}.", locale.truck(days.size() + 1),
        locale.is_english() ? window_text(truck.departure) : locale.days(truck.departure)));
  return cell_of(days);
}

OutSheet days_sheet(std::span<const Job> jobs, const Locale& locale) {
  OutSheet sheet = locale.is_english() ? OutSheet{"Days",
                                                  {"date", "shipment", "trucks", "freight",
                                                   "fill_percent", "boxes", "late_boxes"}}
                                       : OutSheet{"Dias",
                                                  {"Data", "Embarque", "Caminhões", "Frete",
                                                   "Ocupação (%)", "Caixas", "Caixas atrasadas"}};
  for (const Job& job : jobs) {
    for (const auto& [day, usage, boxes, late] : job.days)
      sheet.rows.push_back({{iso_text(day)},
                            {job.order.name},
                            count_cell(usage.trucks),
                            number_cell(to_text(usage.freight)),
                            number_cell(rounded_text(100 * usage.fill(), 1)),
                            count_cell(boxes),
                            count_cell(late)});
  }
  std::ranges::stable_sort(sheet.rows, {}, [](const auto& row) { return row.front().text; });
  return sheet;
}

class SummarySheet {
 public:
  SummarySheet(std::span<const Job> jobs, const Locale& locale)
      : locale_(locale), compares_(has_trips(jobs)), total_(total_of(jobs)) {
    sheet.name = locale.say("Summary", "Resumo");
    sheet.is_shown_first = !locale.is_english();
    add_headers({"shipment", "status", "boxes", "left", "trucks", "fill_percent", "unused_m3",
                 "freight", "lower_bound"},
                {"Embarque", "Situação", "Caixas", "Não embarcadas", "Caminhões", "Ocupação (%)",
                 "Vazio (m³)", "Frete", "Frete mínimo"});
    if (compares_) {
      add_headers(
          {"today_trucks", "today_unused_m3", "today_freight", "trucks_saved", "savings"},
          {"Caminhões hoje", "Vazio hoje (m³)", "Frete hoje", "Caminhões a menos", "Economia"});
    }
    figure_columns_ = sheet.headers.size();
    add_headers({"plan", "note", "hazards", "hazard_details", "warnings", "loading_list"},
                {"Plano", "Observação", "Riscos", "Quais riscos", "Avisos", "Romaneio"});
    if (compares_) {
      add_headers({"replaces", "stacked_boxes", "split_orders", "trucks_joining_trips"},
                  {"Viagens substituídas", "Caixas empilhadas", "Pedidos divididos",
                   "Caminhões que juntam viagens"});
    }
    for (const Job& job : jobs) add(job);
    start_total();
    if (total_.pallets > 0)
      add_figure("pallets", "Paletes", jobs,
                 [](const Figures& it) { return count_cell(it.pallets); });
    add_figure("steps", "Passos", jobs, [](const Figures& it) { return count_cell(it.steps); });
    add_column("simpler_alternative", "Plano mais simples", jobs, [&](const Job&, const Plan& it) {
      return OutCell{it.simpler_alternative ? words_for(*it.simpler_alternative, locale.language())
                                            : ""};
    });
    if (compares_) add_prices(jobs);
    add_days(jobs);
  }

  void add_total() { sheet.rows.push_back(total_row_); }

  OutSheet sheet;

 private:
  using Headers = std::initializer_list<std::string>;

  void add_headers(Headers english, Headers portuguese) {
    sheet.headers.insert(sheet.headers.end(), locale_.is_english() ? english : portuguese);
  }

  /// `cell` takes a job and its plan's outline.
  template <class Cell>
  void add_column(const char* english, const char* portuguese, std::span<const Job> jobs,
                  Cell cell) {
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      sheet.rows[i].resize(sheet.headers.size());
      if (const auto& plan = jobs[i].plan) sheet.rows[i].push_back(cell(jobs[i], plan->outline()));
    }
    add_headers({english}, {portuguese});
  }

  /// A column that the total has too.
  template <class Cell>
  void add_figure(const char* english, const char* portuguese, std::span<const Job> jobs,
                  Cell cell) {
    total_row_.resize(sheet.headers.size());
    total_row_.push_back(cell(total_));
    add_column(english, portuguese, jobs,
               [&](const Job& job, const Plan&) { return cell(figures_of(job)); });
  }

  void add_prices(std::span<const Job> jobs) {
    add_figure("today_prices", "Preços de hoje", jobs, [&](const Figures& it) {
      return OutCell{it.compared > 0 ? prices_label(it.prices, locale_) : ""};
    });
    if (total_.prices.as_paid == 0) return;
    add_figure("today_at_fleet_prices", "Hoje aos preços da frota", jobs, [](const Figures& it) {
      if (it.compared == 0 || it.prices.without_truck > 0) return OutCell{};
      return number_cell(to_text(it.today.freight - it.prices.paid + it.prices.fleet_would_ask));
    });
  }

  void add_days(std::span<const Job> jobs) {
    const auto has_dates = [](const Job& job) {
      return std::ranges::any_of(job.outcome.trucks,
                                 [](const Outcome::Truck& it) { return !it.departure.is_open(); });
    };
    if (std::ranges::any_of(jobs, has_dates))
      add_column("departures", "Saídas", jobs,
                 [&](const Job& job, const Plan&) { return departures_of(job, locale_); });
    if (std::ranges::any_of(jobs, [](const Job& it) { return it.date.has_value(); }))
      add_figure("waiting", "Aguardando", jobs,
                 [](const Figures& it) { return count_cell(it.waiting); });
    if (total_.replayed == 0) return;
    add_figure("replay_trucks", "Caminhões dia a dia", jobs,
               [](const Figures& it) { return count_cell(it.replay.trucks); });
    add_figure("replay_freight", "Frete dia a dia", jobs,
               [](const Figures& it) { return number_cell(to_text(it.replay.freight)); });
    add_figure("replay_late", "Caixas atrasadas dia a dia", jobs,
               [](const Figures& it) { return count_cell(it.replay_late + it.replay_unsent); });
    if (!compares_) return;
    add_figure("replay_savings", "Economia dia a dia", jobs, [](const Figures& it) {
      const std::optional<Money> savings = it.replay_savings();
      return savings ? number_cell(to_text(*savings)) : OutCell{};
    });
  }

  void start_total() {
    total_row_ = {{"Total"}, {}};
    add_figures(total_, {}, compares_, total_row_);
    total_row_.resize(figure_columns_ + 1);
    total_row_.insert(total_row_.end(),
                      {cell_of(price_warnings(total_, locale_)), count_cell(total_.hazards)});
    if (total_.too_exact > 0)
      total_row_.insert(total_row_.end(),
                        {OutCell{}, OutCell{too_exact_warning(locale_.language())}});
  }

  void add(const Job& job) {
    const Language language = locale_.language();
    std::vector<OutCell>& row =
        sheet.rows.emplace_back(std::vector<OutCell>{{job.order.name}, {status_in(job, locale_)}});
    if (job.plan) {
      const std::optional<Money> bound = job.summary().lower_bound;
      add_figures(figures_of(job), bound ? number_cell(to_text(*bound)) : OutCell{}, compares_,
                  row);
    }
    row.resize(figure_columns_);
    row.insert(row.end(), {OutCell{job.plan ? Store::plan_name(job.file) : ""},
                           cell_of({note_on(job, language)})});
    if (!job.plan) return;
    const Outcome::Words& words = job.outcome.in(language);
    std::vector<std::string> warnings = words.warnings;
    std::erase(warnings, too_exact_warning(language));
    row.insert(row.end(), {count_cell(figures_of(job).hazards),
                           cell_of(words.hazards),
                           cell_of(warnings),
                           {Store::list_name(job.file, locale_.is_english() ? ".csv" : ".xlsx")}});
    std::vector<std::string> replaced = words.trips_replaced;
    if (replaced.empty()) return;
    for (std::size_t i = 0; i < replaced.size(); ++i)
      replaced[i] = fmt::format("{}: {}.", locale_.truck(i + 1), replaced[i]);
    row.push_back(cell_of(replaced));
    if (const Basis& basis = figures_of(job).basis; basis.boxes > 0)
      row.insert(row.end(), {count_cell(basis.stacked_boxes), count_cell(basis.split_orders),
                             count_cell(basis.joining_trucks)});
  }

  Locale locale_;
  bool compares_;
  Figures total_;
  std::vector<OutCell> total_row_;
  std::size_t figure_columns_ = 0;
};

OutSheet trucks_sheet(std::span<const Job> jobs, const Locale& locale) {
  OutSheet sheet =
      locale.is_english()
          ? OutSheet{"Trucks",
                     {"shipment", "truck", "type", "boxes", "freight", "replaces", "steps"}}
          : OutSheet{"Caminhões",
                     {"Embarque", "Caminhão", "Tipo", "Caixas", "Frete", "Viagens substituídas",
                      "Passos"}};
  for (const Job& job : jobs) {
    if (!job.plan) continue;
    const std::vector<TruckLoad>& loads = job.plan->outline().trucks;
    const std::vector<std::string>& replaced = job.outcome.in(locale.language()).trips_replaced;
    for (std::size_t i = 0; i < replaced.size(); ++i) {
      const TruckType& type = job.shipment().trucks[loads[i].type];
      const Outcome::Truck& truck = job.outcome.trucks[i];
      sheet.rows.push_back({{job.order.name},
                            count_cell(i + 1),
                            {type.name},
                            count_cell(truck.boxes),
                            number_cell(to_text(truck.freight)),
                            cell_of({replaced[i]}),
                            count_cell(truck.steps)});
      if (type.carrier.empty()) continue;
      sheet.rows.back().push_back({type.carrier});
      sheet.headers.resize(sheet.rows.back().size(), locale.say("carrier", "Transportadora"));
    }
  }
  return sheet;
}

}  // namespace

OutSheet summary_sheet(std::span<const Job> jobs) {
  return SummarySheet(jobs, {Language::english, Unit{}}).sheet;
}

std::vector<OutSheet> summary_workbook(std::span<const Job> jobs, Language language) {
  const Figures total = total_of(jobs);
  std::vector<OutSheet> sheets;
  const auto add = [&](const Locale& locale) {
    SummarySheet summary(jobs, locale);
    summary.add_total();
    sheets.push_back(std::move(summary.sheet));
    if (total.replayed > 0) sheets.push_back(days_sheet(jobs, locale));
    if (!has_trips(jobs)) return;
    sheets.push_back(trucks_sheet(jobs, locale));
    OutSheet& basis =
        sheets.emplace_back(OutSheet{locale.say("Basis", "Premissas"),
                                     {locale.say("the savings rest on", "A economia depende de")}});
    for (const auto sentences_on : {savings_rest_on, price_warnings}) {
      for (std::string& sentence : sentences_on(total, locale))
        basis.rows.push_back({{std::move(sentence)}});
    }
  };
  add({Language::english, Unit{}});
  if (language != Language::english) add({language, Unit{}});
  return sheets;
}

}  // namespace estiva::batch
