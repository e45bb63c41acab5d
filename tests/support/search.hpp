// The parts of one thread's search, for tests that drive a method by itself.
#pragma once

#include "core/checker.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/convert/to_plan.hpp"
#include "heuristics/planner.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::testing {

/// Its incumbent starts as the first solution, which no search has improved.
struct Search {
  explicit Search(Shipment the_shipment, heuristics::Settings the_settings = {})
      : shipment(std::move(the_shipment)), settings(std::move(the_settings)) {}

  /// Steps the method for as long as it has something to try, up to so many times.
  void run(heuristics::Method& method, int steps) const {
    for (int i = 0; i < steps && !incumbent.is_settled() && method.suitability() > 0; ++i)
      method.step();
  }

  [[nodiscard]] std::size_t trucks() const { return incumbent.best().loads.size(); }
  [[nodiscard]] bool passes_the_checker(const heuristics::Solution& solution) const {
    return check_plan(shipment, to_plan(shipment, problem, solution)).empty();
  }
  [[nodiscard]] bool passes_the_checker() const { return passes_the_checker(incumbent.best()); }

  Shipment shipment;
  heuristics::Settings settings;
  heuristics::Problem problem = heuristics::problem_of(shipment, settings.kept);
  Bounds bounds{shipment, problem.trucks, settings.objective};
  heuristics::SearchContext context{problem, settings};
  heuristics::Incumbent incumbent{context, bounds, empty_solution(problem).left};
};

/// The kind that has the row with this id as its first.
inline int kind_named(const heuristics::Problem& problem, std::string_view id) {
  const auto kind = std::ranges::find(problem.kinds, id, [](const auto& it) { return it.box->id; });
  return static_cast<int>(kind - problem.kinds.begin());
}

}  // namespace estiva::testing
