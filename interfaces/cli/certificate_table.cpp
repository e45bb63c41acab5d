#include "interfaces/cli/certificate_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/words/words.hpp"
#include "interfaces/cli/text_table.hpp"

namespace estiva::cli {
namespace {

std::string figure(const std::optional<double>& value) {
  return value ? fmt::format("{:.3f}", *value) : "-";
}

std::optional<double> gap_of(const exact::Figures& figures) {
  if (figures.is_closed) return 0;
  if (!figures.upper_bound || !figures.lower_bound || *figures.upper_bound <= 0)
    return std::nullopt;
  return 100 * (*figures.upper_bound - *figures.lower_bound) / *figures.upper_bound;
}

}  // namespace

std::string certificate_table(const exact::Certificate& certificate,
                              exact::Clock::time_point start) {
  const exact::Figures& figures = certificate.figures;
  const bool has_solution = figures.upper_bound.has_value();
  const auto seconds_to = [&](exact::Clock::time_point time) {
    return figure(std::chrono::duration<double>(time - start).count());
  };
  std::string text = text_table(
      {{"Total time (s)", true},
       {"Time to best (s)", true},
       {"Gap (%)", true},
       {"Objective", true},
       {"Upper bound", true},
       {"Lower bound", true},
       {"Trips", true}},
      {{seconds_to(exact::Clock::now()), has_solution ? seconds_to(figures.found_at) : "-",
        figure(gap_of(figures)), figure(figures.upper_bound), figure(figures.upper_bound),
        figure(figures.lower_bound), has_solution ? std::to_string(figures.trucks) : "-"}});
  if (figures.trucks_reached_at < figures.found_at) {
    text += fmt::format("That number of trips was first reached after {} s.\n",
                        seconds_to(figures.trucks_reached_at));
  }
  for (const std::string& note : certificate.notes) text += note + '\n';
  if (!certificate.broken_rules.empty()) {
    text += "\nThe model's layout breaks the loading rules, and is not used:\n";
    for (const Fault& fault : certificate.broken_rules) text += "  " + words_for(fault) + '\n';
  }
  return text;
}

}  // namespace estiva::cli
