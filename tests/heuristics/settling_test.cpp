#include "heuristics/settling/settling.hpp"

#include <gtest/gtest.h>

#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using namespace heuristics;  // NOLINT(google-build-using-namespace): all of it is under test.

/// Settles all the boxes afresh, into the trucks of the first solution.
std::optional<Solution> settled_afresh(Search& search, std::size_t trucks) {
  Solution start{{}, search.incumbent.cargo()};
  for (const Load& load : std::span(search.incumbent.best().loads).first(trucks))
    start.loads.push_back({.type = load.type});
  if (!Settling::suits(search.context, start)) return std::nullopt;
  return Settling(search.context, start).advance(100'000);
}

TEST(Settling, FindsTheOneLayoutInWhichALidHasItsSupport) {
  // The lid needs all of both pillars, so the post must stand at the front wall.
  const Shipment shipment{
      .trucks = {truck("van", size_of(20, 4, 3))},
      .boxes = {box("post", size_of(4, 4, 3), 1, 2), box("pillar", size_of(6, 4, 2), 2, 2),
                box("lid", size_of(16, 4, 1))}};
  Search search(shipment);
  const std::optional<Solution> found = settled_afresh(search, 1);
  ASSERT_TRUE(found.has_value());
  EXPECT_TRUE(search.passes_the_checker(found.value_or(Solution{})));
}

TEST(Settling, GivesNothingWhereTheRulesLeaveNoLayout) {
  Shipment shipment{
      .trucks = {truck("van", size_of(2, 2, 4))},
      .boxes = {box("glass", size_of(2, 2, 1), 1, 2), box("crate", size_of(2, 2, 1))}};
  Search allowed(shipment);
  EXPECT_TRUE(settled_afresh(allowed, 1).has_value());
  shipment.boxes[0].fragile = true;
  Search forbidden(shipment);
  EXPECT_FALSE(settled_afresh(forbidden, 1).has_value());
}

TEST(SettlingProperty, WhatItSettlesPassesTheChecker) {
  int settled = 0;
  for (std::uint64_t seed = 1; seed <= 200; ++seed) {
    Shipment shipment = seed % 2 == 0 ? tiny_shipment(seed) : crowded_shipment(seed);
    if (seed % 3 == 0) add_tiny_load_limits(seed, shipment);
    Search search(shipment);
    std::optional<Solution> found = settled_afresh(search, search.trucks());
    if (!found) continue;
    ++settled;
    std::erase_if(found->loads, [](const Load& load) { return load.blocks.empty(); });
    EXPECT_TRUE(search.passes_the_checker(*found)) << seed;
    EXPECT_EQ(cargo_of(*found), search.incumbent.cargo()) << seed;
  }
  EXPECT_GT(settled, 80);
}

}  // namespace
}  // namespace estiva::testing
