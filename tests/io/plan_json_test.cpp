#include <gmock/gmock.h>

#include "core/hazards.hpp"
#include "core/input_error.hpp"
#include "io/plan_reader.hpp"
#include "io/plan_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(PlanJsonProperty, WhatIsWrittenReadsBackTheSame) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Shipment shipment = random_shipment(seed);
    shipment.boxes[0].id = "P\xC3\xA1scoa \"</script>\" \\ \n";
    heuristics::Settings settings = settings_for(0);
    settings.objective = seed % 2 == 0 ? Objective::unused_space : Objective::freight;
    const std::string text = io::plan_json(shipment, plan_shipment(shipment, settings).plan);
    Plan read = io::parse_plan(text, "plan.json", shipment).plan;
    list_hazards(shipment, read);
    EXPECT_EQ(io::plan_json(shipment, read), text);
  }
}

TEST(PlanJson, GivesEachTrucksFigures) {
  Shipment shipment{.unit = Unit::ft,
                    .trucks = {truck("van", size_of(10, 2, 2))},
                    .boxes = {box("a", size_of(2, 2, 2))}};
  shipment.trucks[0].axles = axles(0, 100, 10, 100);
  shipment.boxes[0].weight = Weight::whole(50);
  shipment.boxes[0].window.due = 1;
  const std::string text =
      io::plan_json(shipment, {.trucks = {{0, {put(shipment, 0, size_of(1, 0, 0))}}}});
  for (const char* part :
       {R"("weight": 50, "loading_metres": 0.6096)", R"({"x": 2, "y": 1, "z": 1})",
        R"({"earliest": null, "latest": "1970-01-02"})",
        R"([{"to_stop": 1, "front": 40, "rear": 10}])"}) {
    EXPECT_THAT(text, HasSubstr(part));
  }
}

TEST(PlanJson, NamesWhatTheShipmentDoesNotHave) {
  const Shipment shipment{.trucks = {truck("van", size_of(2, 2, 2))}};
  const char* text = R"({"trucks": [{"type": "ship", "boxes": [
      {"id": "ghost", "x": 0, "y": 0, "z": 0, "dx": 1, "dy": 1, "dz": 1}]}]})";
  EXPECT_THAT(sentences(io::parse_plan(text, "plan.json", shipment).unknown_ids),
              ElementsAre("truck 1: the shipment has no truck type \"ship\"",
                          "truck 1, box 1: the shipment has no box \"ghost\""));
}

TEST(PlanJson, RefusesAnotherUnitOrANewerVersion) {
  const Shipment shipment{.unit = Unit::cm};
  EXPECT_THROW(io::parse_plan(R"({"unit": "m", "trucks": []})", "plan.json", shipment), InputError);
  EXPECT_THROW(io::parse_plan(R"({"version": 2, "trucks": []})", "plan.json", shipment),
               InputError);
}

}  // namespace
}  // namespace estiva::testing
