#include "usecases/batch/sheets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "core/hazard_details.hpp"
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/truck_figures.hpp"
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
  row.insert(row.end(), {count_cell(figures.today.trucks),
                         number_cell(rounded_text(figures.today.unused(), 3)),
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

OutCell hazards_cell(const Job& job, const Plan& plan, Language language) {
  constexpr std::size_t kMostTrucks = 3;
  std::vector<std::string> lines = hazard_lines(job.shipment(), plan, kMostTrucks, language);
  for (std::string& line : lines) line = capitalised(line) + '.';
  if (plan.safe_alternative) lines.push_back(words_for(*plan.safe_alternative, language));
  return cell_of(lines);
}

std::string status_in(const Job& job, const Locale& locale) {
  if (locale.is_english()) return status_of(job);
  if (job.plan) return job.is_proven() ? "ótimo" : "viável";
  return status_of(job) == "error" ? "erro" : "sem plano";
}

bool has_trips(std::span<const Job> jobs) {
  return std::ranges::any_of(jobs, [](const Job& job) { return !job.order.trips.empty(); });
}

class SummarySheet {
 public:
  SummarySheet(std::span<const Job> jobs, const Locale& locale)
      : locale_(locale), compares_(has_trips(jobs)) {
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
    if (std::ranges::any_of(
            jobs, [](const Job& it) { return it.plan && !it.plan->outline().pallets.empty(); })) {
      add_column("pallets", "Paletes", jobs,
                 [](const Plan& it) { return count_cell(it.pallets.size()); });
    }
    add_column("steps", "Passos", jobs, [](const Plan& it) { return count_cell(count_steps(it)); });
    add_column("simpler_alternative", "Plano mais simples", jobs, [&](const Plan& it) {
      return OutCell{it.simpler_alternative ? words_for(*it.simpler_alternative, locale.language())
                                            : ""};
    });
  }

  void add_total(const Figures& total) {
    std::vector<OutCell>& row = sheet.rows.emplace_back(std::vector<OutCell>{{"Total"}, {}});
    add_figures(total, {}, compares_, row);
    row.resize(figure_columns_ + 2);
    row.push_back(count_cell(total.hazards));
    if (total.too_exact > 0)
      row.insert(row.end(), {OutCell{}, OutCell{too_exact_warning(locale_.language())}});
    row.resize(sheet.headers.size() - (total.pallets > 0 ? 3 : 2));
    if (total.pallets > 0) row.push_back(count_cell(total.pallets));
    row.push_back(count_cell(total.steps));
  }

  OutSheet sheet;

 private:
  using Headers = std::initializer_list<std::string>;

  void add_headers(Headers english, Headers portuguese) {
    sheet.headers.insert(sheet.headers.end(), locale_.is_english() ? english : portuguese);
  }

  template <class Cell>
  void add_column(const char* english, const char* portuguese, std::span<const Job> jobs,
                  Cell cell) {
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      sheet.rows[i].resize(sheet.headers.size());
      if (const auto& plan = jobs[i].plan) sheet.rows[i].push_back(cell(plan->unpacked()));
    }
    add_headers({english}, {portuguese});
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
    const Plan plan = job.plan->unpacked();
    std::vector<std::string> warnings = warnings_of(job.shipment(), plan, language);
    std::erase(warnings, too_exact_warning(language));
    row.insert(row.end(), {count_cell(count_hazards(plan)),
                           hazards_cell(job, plan, language),
                           cell_of(warnings),
                           {Store::list_name(job.file, locale_.is_english() ? ".csv" : ".xlsx")}});
    std::vector<std::string> replaced = trips_replaced(job, locale_);
    if (replaced.empty()) return;
    for (std::size_t i = 0; i < replaced.size(); ++i)
      replaced[i] = fmt::format("{}: {}.", locale_.truck(i + 1), replaced[i]);
    row.push_back(cell_of(replaced));
    if (const Basis basis = basis_of(job); basis.boxes > 0)
      row.insert(row.end(), {count_cell(basis.stacked_boxes), count_cell(basis.split_orders),
                             count_cell(basis.joining_trucks)});
  }

  Locale locale_;
  bool compares_;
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
    const Plan plan = job.plan->unpacked();
    const std::vector<std::string> replaced = trips_replaced(job, locale);
    for (std::size_t i = 0; i < replaced.size(); ++i) {
      const TruckLoad& load = plan.trucks[i];
      sheet.rows.push_back({{job.order.name},
                            count_cell(i + 1),
                            {job.shipment().trucks[load.type].name},
                            count_cell(count_loaded(plan, load)),
                            number_cell(to_text(freight_of(as_loaded(job.shipment(), plan), load))),
                            cell_of({replaced[i]}),
                            count_cell(count_steps(load))});
    }
  }
  return sheet;
}

}  // namespace

OutSheet summary_sheet(std::span<const Job> jobs) {
  return SummarySheet(jobs, {Language::english, Unit{}}).sheet;
}

std::vector<OutSheet> summary_workbook(std::span<const Job> jobs, Language language) {
  std::vector<OutSheet> sheets;
  const auto add = [&](const Locale& locale) {
    SummarySheet summary(jobs, locale);
    summary.add_total(total_of(jobs));
    sheets.push_back(std::move(summary.sheet));
    if (!has_trips(jobs)) return;
    sheets.push_back(trucks_sheet(jobs, locale));
    OutSheet& basis =
        sheets.emplace_back(OutSheet{locale.say("Basis", "Premissas"),
                                     {locale.say("the savings rest on", "A economia depende de")}});
    for (std::string& sentence : savings_rest_on(jobs, locale))
      basis.rows.push_back({{std::move(sentence)}});
  };
  add({Language::english, Unit{}});
  if (language != Language::english) add({language, Unit{}});
  return sheets;
}

}  // namespace estiva::batch
