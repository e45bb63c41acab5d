#include "interfaces/cli/plan_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/drums.hpp"
#include "core/next_cheapest.hpp"
#include "core/pallets.hpp"
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/truck_figures.hpp"
#include "core/words/trucks.hpp"
#include "core/words/words.hpp"
#include "interfaces/cli/fault_list.hpp"
#include "interfaces/cli/text_table.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kStalled =
    "The search had stopped gaining, so it ended early. --time-limit SECONDS keeps it going.\n";

constexpr std::size_t kMostLines = 100;
constexpr std::size_t kMostLeftLines = 20;
constexpr std::size_t kMostTrucksWithHazards = 5;
constexpr std::size_t kMostStopCharacters = 24;

struct Figures {
  std::int64_t boxes = 0;
  Volume cargo = 0;
  Volume holds = 0;
  Weight weight;
  Money cost;

  void add(const Shipment& shipment, const Plan& plan, const TruckLoad& load) {
    boxes += count_loaded(plan, load);
    cargo += cargo_volume(shipment, load);
    holds += volume_of(whole_hold(shipment.trucks[load.type]));
    weight += cargo_weight(shipment, load);
    cost += freight_of(shipment, load);
  }

  [[nodiscard]] std::vector<std::string> row(std::string truck, std::string type,
                                             std::string stops) const {
    return {std::move(truck),
            std::move(type),
            std::move(stops),
            with_thousands(std::to_string(boxes)),
            fmt::format("{:.1f}%", 100 * static_cast<double>(cargo) / static_cast<double>(holds)),
            with_thousands(fmt::format("{:.1f}", weight.approximate())),
            money_text(cost)};
  }
};

/// The most that each axle takes on any leg: gross, or else as the cargo's share of its limit.
std::string axles_text(const Shipment& shipment, const TruckLoad& load) {
  const std::optional<Axles>& axles = shipment.trucks[load.type].axles;
  if (!axles) return "";
  const std::vector<Leg> legs = legs_of(shipment, load);
  const auto text_of = [&](double Leg::* side, const Axle& axle) {
    const double most = std::ranges::max(legs, {}, side).*side;
    if (!axle.empty)
      return fmt::format("{:.0f}%", most <= 0 ? 0 : 100 * most / axle.most.approximate());
    return fmt::format("{} of {}", with_thousands(rounded_text(gross_weight(axle, most), 0)),
                       with_thousands(rounded_text(gross_limit(axle).approximate(), 0)));
  };
  return text_of(&Leg::front, axles->front) + " / " + text_of(&Leg::rear, axles->rear);
}

/// Adds a column, with a cell for each truck that has a row.
template <class Cell>
void add_column(Column column, const Plan& plan, std::vector<Column>& columns,
                std::vector<std::vector<std::string>>& rows, Cell cell) {
  columns.push_back(std::move(column));
  for (std::size_t i = 0; i < std::min(plan.trucks.size(), kMostLines); ++i)
    rows[i].push_back(cell(plan.trucks[i]));
}

std::string trucks_table(const Shipment& shipment, const Plan& plan) {
  if (plan.trucks.empty())
    return plan.date ? "No truck need leave on that day.\n" : "No truck is used.\n";
  std::vector<std::vector<std::string>> rows;
  Figures total;
  for (const TruckLoad& load : plan.trucks) {
    total.add(shipment, plan, load);
    if (rows.size() == kMostLines) continue;
    Figures truck;
    truck.add(shipment, plan, load);
    rows.push_back(truck.row(std::to_string(rows.size() + 1),
                             printable(shipment.trucks[load.type].name),
                             ranges_text(stops_of(shipment, load), kMostStopCharacters, "stops")));
  }
  if (plan.trucks.size() > rows.size()) {
    rows.push_back({"...", fmt::format("{} more", plan.trucks.size() - rows.size())});
  }
  rows.push_back(total.row("Total", counted(std::ssize(plan.trucks), "truck", "trucks"), ""));
  std::vector<Column> columns{{"Truck"},       {"Type"},       {"Stops"},
                              {"Boxes", true}, {"Fill", true}, {"Weight (kg)", true},
                              {"Cost", true}};
  if (!plan.pallets.empty()) {
    add_column({"Pallets", true}, plan, columns, rows,
               [&](const TruckLoad& load) { return std::to_string(count_pallets(plan, load)); });
    rows.back().push_back(with_thousands(std::to_string(plan.pallets.size())));
  }
  if (std::ranges::any_of(shipment.trucks,
                          [](const TruckType& it) { return it.axles.has_value(); })) {
    const bool is_gross = std::ranges::any_of(shipment.trucks, has_gross_weights);
    add_column({is_gross ? "Axles front / rear (kg gross)" : "Axles front / rear", true}, plan,
               columns, rows, [&](const TruckLoad& load) { return axles_text(shipment, load); });
  }
  if (std::ranges::any_of(shipment.boxes, [](const Box& it) { return !it.window.is_open(); })) {
    add_column({"Leaves"}, plan, columns, rows, [&](const TruckLoad& load) {
      return window_text(departure_window(shipment, load));
    });
  }
  add_column({"Steps", true}, plan, columns, rows, [](const TruckLoad& load) {
    return with_thousands(std::to_string(count_steps(load)));
  });
  rows.back().resize(columns.size() - 1);
  rows.back().push_back(with_thousands(std::to_string(count_steps(plan))));
  const auto add_if_used = [&](const char* title, auto cell) {
    if (std::ranges::any_of(plan.trucks, [&](const TruckLoad& it) { return !cell(it).empty(); }))
      add_column({title}, plan, columns, rows, cell);
  };
  add_if_used("Carrier",
              [&](const TruckLoad& load) { return printable(shipment.trucks[load.type].carrier); });
  add_if_used("Set to", [&](const TruckLoad& load) {
    return setting_words(shipment, load, {Language::english, shipment.unit});
  });
  return text_table(columns, std::move(rows));
}

/// A line for each set of trucks that have the same answer.
std::string next_cheapest_list(const Shipment& shipment, const Plan& plan) {
  const std::vector<std::optional<NextCheapest>> others = next_cheapest(shipment, plan);
  std::vector<std::pair<std::string, std::vector<std::int64_t>>> sets;
  std::int64_t unlisted = 0;
  for (std::size_t i = 0; i < others.size(); ++i) {
    const std::optional<NextCheapest>& next = others[i];
    if (!next) continue;
    const Money own = freight_of(as_loaded(shipment, plan), plan.trucks[i]);
    const std::string words = fmt::format(
        "{} at {}, {}", printable(type_and_carrier(shipment.trucks[next->type])),
        money_text(next->cost), difference_words(next->cost, own, {Language::english, Unit{}}));
    auto set = std::ranges::find(sets, words, [](const auto& it) -> auto& { return it.first; });
    if (set == sets.end() && sets.size() < kMostLeftLines) set = sets.insert(set, {words, {}});
    if (set == sets.end()) {
      ++unlisted;
    } else {
      set->second.push_back(static_cast<std::int64_t>(i) + 1);
    }
  }
  std::string text = sets.empty() ? "" : "\nNext cheapest for the same load:\n";
  for (const auto& [words, trucks] : sets)
    text += fmt::format("  truck{} {}: {}\n", trucks.size() > 1 ? "s" : "",
                        ranges_text(trucks, kMostStopCharacters, "trucks"), words);
  if (unlisted > 0) text += fmt::format("  and {} more, all listed in the plan file\n", unlisted);
  return text;
}

/// The boxes' share of the pallet's outline, from the top of the deck to the highest box.
double outline_fill(const Shipment& shipment, const BuiltPallet& pallet, Size outline) {
  outline[kZ] -= shipment.pallets[pallet.load.type].deck;
  Volume boxes = 0;
  for (const Placement& box : pallet.load.boxes) boxes += volume_of(box.place.size());
  return boxes == 0 ? 0 : static_cast<double>(boxes) / static_cast<double>(volume_of(outline));
}

/// A line for each set of like pallets.
std::string pallets_table(const Shipment& shipment, const Plan& plan) {
  constexpr std::size_t kMostRows = 3;
  if (plan.pallets.empty()) return "No pallet is built.\n";
  const std::vector<std::vector<std::size_t>> sets = alike_pallets(plan.pallets);
  std::vector<std::vector<std::string>> rows;
  for (const std::vector<std::size_t>& alike :
       std::span(sets).first(std::min(sets.size(), kMostLines))) {
    const BuiltPallet& pallet = plan.pallets[alike.front()];
    const Box whole = as_box(shipment, pallet);
    rows.push_back({printable(pallet.id), std::to_string(alike.size()),
                    printable(shipment.pallets[pallet.load.type].name), std::to_string(whole.stop),
                    length_text(whole.sides[kZ]),
                    with_thousands(fmt::format("{:.1f}", whole.weight.approximate())),
                    printable(contents_words(shipment, pallet, kMostRows)),
                    fmt::format("{:.1f}%", 100 * outline_fill(shipment, pallet, whole.sides))});
  }
  if (sets.size() > rows.size()) rows.push_back({"..."});
  rows.push_back({"Total", with_thousands(std::to_string(plan.pallets.size()))});
  return text_table({{"Pallet"},
                     {"Alike", true},
                     {"Type"},
                     {"Stop", true},
                     {fmt::format("Height ({})", name_of(shipment.unit)), true},
                     {"Weight (kg)", true},
                     {"Contents"},
                     {"Fill", true}},
                    std::move(rows));
}

std::string left_list(const Shipment& shipment, const Plan& plan) {
  std::int64_t count = 0;
  std::string lines;
  for (std::size_t i = 0; i < plan.left.size(); ++i) {
    const LeftBoxes& left = plan.left[i];
    count += left.quantity;
    if (i >= kMostLeftLines) continue;
    lines += fmt::format("  {} x {}: {}\n", left.quantity, in_quotes(shipment.boxes[left.box].id),
                         words_for(left.reason));
  }
  if (plan.left.size() > kMostLeftLines) {
    lines += fmt::format("  and {} more ids, all listed in the plan file\n",
                         plan.left.size() - kMostLeftLines);
  }
  return fmt::format("\nLeft behind: {}\n{}", counted(count, "box", "boxes"), lines);
}

std::string listed(std::string_view title, const std::vector<std::string>& lines,
                   std::string_view more = "more") {
  std::string text = lines.empty() ? "" : fmt::format("\n{}\n", title);
  for (const std::string& line : std::span(lines).first(std::min(lines.size(), kMostLeftLines)))
    text += "  " + line + '\n';
  if (lines.size() > kMostLeftLines)
    text += fmt::format("  and {} {}, all listed in the plan file\n", lines.size() - kMostLeftLines,
                        more);
  return text;
}

std::string price_line(std::string_view name, Money price, const std::optional<Money>& bound) {
  if (!bound)
    return fmt::format("{} {}; no lower bound, as boxes are left.", name, money_text(price));
  return fmt::format("{} {}; lower bound {}; gap {:.1f}%.", name, money_text(price),
                     money_text(*bound), gap_percent(price, *bound));
}

}  // namespace

std::string plan_table(const Shipment& shipment, const Plan& plan) {
  std::string text = shipment.name.empty() ? "" : printable(shipment.name) + "\n\n";
  text += shipment.trucks.empty() ? pallets_table(shipment, plan)
                                  : trucks_table(as_loaded(shipment, plan), plan);
  for (const std::string& line : replanning_lines(shipment, plan)) text += line + '\n';
  for (const std::string& line : change_lines(plan)) text += line + '\n';
  text += next_cheapest_list(shipment, plan);
  if (!plan.left.empty()) text += left_list(shipment, plan);
  text += listed("Optional boxes that go:", optional_lines(shipment, plan), "more ids");
  text += listed("Waiting: " + counted(count_waiting(plan), "box", "boxes"),
                 waiting_lines(shipment, plan));
  text += listed("Likely trucks of the next days:", likely_truck_lines(shipment, plan));
  if (const std::string hazards = hazard_list(shipment, plan, kMostTrucksWithHazards);
      !hazards.empty())
    text += '\n' + hazards;
  if (plan.safe_alternative)
    text += words_for(*plan.safe_alternative) + " Add --safe to get one.\n";
  if (plan.simpler_alternative) text += words_for(*plan.simpler_alternative) + '\n';
  const std::vector<std::string> warnings = warnings_of(shipment, plan);
  if (!warnings.empty()) text += "\nWarnings:\n";
  for (const std::string& warning : warnings) text += "  " + warning + '\n';
  return text;
}

std::string verdict_of(const Shipment& shipment, const Summary& summary, const Plan& plan) {
  if (summary.least_pallets) {
    return fmt::format("Pallets {}; lower bound {}. No truck is planned, as none was given.\n{}\n",
                       plan.pallets.size(), *summary.least_pallets,
                       summary.optimal ? "Optimal: proven that no plan has fewer pallets."
                                       : "Feasible: the best found, but not proven best.");
  }
  if (plan.date && !has_plain_dates(shipment, plan)) {
    return fmt::format(
        "Freight {} on {}.\nFeasible: no choice of what waits or is overdue can be proven best.\n",
        money_text(summary.cost), iso_text(*plan.date));
  }
  std::string text = price_line("Freight", summary.cost, summary.lower_bound);
  if (summary.objective == Objective::unused_space) {
    text += '\n' + price_line("Unused space", summary.price, summary.price_bound);
  }
  if (summary.forced_by) {
    text += fmt::format("\nVolume alone would allow less freight. What forces more: {}.",
                        name_of(*summary.forced_by));
  }
  if (summary.clash) text += '\n' + words_for(*summary.clash);
  if (!summary.optimal) {
    text += "\nFeasible: the best found, but not proven best.\n";
    if (summary.stalled && !has_drums(shipment)) text += kStalled;
    return text;
  }
  const bool has_all = summary.lower_bound.has_value();
  return text + fmt::format("\nOptimal{}: proven that no {}plan {}.\n",
                            has_kept_trucks(plan) ? " with those boxes kept" : "",
                            has_kept_trucks(plan) ? "such " : "",
                            has_all ? "costs less" : "loads more, or as much for less");
}

}  // namespace estiva::cli
