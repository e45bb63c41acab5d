// Shipments in code, options, saved plans, codes, certifying and batches, through the public
// header.
#include <gmock/gmock.h>

#include <cmath>

#include "estiva/estiva.hpp"
#include "tests/support/program.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

template <class Work>
std::string refusal_of(Work work) {
  try {
    static_cast<void>(work());
  } catch (const BadInput& error) {
    return error.what();
  }
  return "accepted";
}

PlanOptions briefly() {
  return PlanOptions().iterations(50);
}

ShipmentSpec van() {
  return ShipmentSpec("m").add(TruckSpec("van", 2.4, 1, 1).cost(100));
}

TEST(LibraryPlan, SaysWhetherItStalled) {
  // The glass goes in first and bears nothing, which no bound sees, and the tabu search alone
  // proves nothing. Two boxes stall long before the default time limit, even under a sanitizer.
  const Order order = Order::build(ShipmentSpec("m")
                                       .add(TruckSpec("van", 2, 2, 4))
                                       .add(BoxSpec("glass", 2, 2, 1).stop(2).fragile())
                                       .add(BoxSpec("crate", 1, 1, 1)));
  EXPECT_FALSE(order.plan_with(briefly().algorithm("tabu")).has_stalled());
  EXPECT_TRUE(order.plan_with(PlanOptions().algorithm("tabu")).has_stalled());
}

TEST(LibraryPlan, BuildsPalletsAndSaysWhereEachTravels) {
  const Order order = Order::build(van()
                                       .add_pallet(PalletSpec("p", 0.98, 0.98, 0.9)
                                                       .deck(0.1)
                                                       .weight(20)
                                                       .payload(500)
                                                       .stackable(false)
                                                       .overhang(0.01))
                                       .add(BoxSpec("a", 0.5, 0.5, 0.2)
                                                .quantity(12)
                                                .weight(1)
                                                .pallet("p")
                                                .boxes_per_layer(4)
                                                .layers_per_pallet(2)));
  EXPECT_NE(order.json().find(R"("overhang": 0.01)"), std::string::npos);
  const LoadPlan plan = Order::parse(order.json()).plan_with(briefly());
  const std::vector<LoadedPallet> pallets = plan.pallets();
  ASSERT_EQ(pallets.size(), 2);
  EXPECT_DOUBLE_EQ(pallets[0].weight + pallets[1].weight, 52);
  EXPECT_DOUBLE_EQ(pallets[0].height + pallets[1].height, 0.8);
  EXPECT_EQ(plan.trucks()[0].boxes.at(pallets[1].place.value_or(9)).id, pallets[1].id);
  EXPECT_EQ(order.parse_plan(plan.json()).json(), plan.json());
}

TEST(LibraryPlan, SaysWhyNoCheaperTruckWillDo) {
  const Order order = Order::build(
      ShipmentSpec("m").add(TruckSpec("van", 3, 3, 3)).add(BoxSpec("cube", 2, 2, 2).quantity(2)));
  EXPECT_EQ(order.plan_with(briefly()).why_not_cheaper(),
            "Why not 1 × van, for less? These 2 boxes cannot share it: 2 × cube.");
}

TEST(LibraryReplanning, PlansOneDay) {
  const Order order = Order::build(ShipmentSpec("m")
                                       .add(TruckSpec("van", 5, 1, 1))
                                       .add(BoxSpec("now", 1, 1, 1).due("2027-01-04"))
                                       .add(BoxSpec("later", 1, 1, 1).ready("2027-01-05")));
  const LoadPlan plan = order.plan_with(briefly().date("2027-01-04"));
  EXPECT_TRUE(plan.left().empty());
  ASSERT_EQ(plan.waiting().size(), 1);
  EXPECT_EQ(plan.waiting().front().id, "later");
}

TEST(LibraryReplanning, KeepsStartsAndFills) {
  const auto order_of = [](std::int64_t boxes) {
    return Order::build(ShipmentSpec("m")
                            .add(TruckSpec("van", 5, 1, 1)
                                     .cost(100)
                                     .stop_cost(7)
                                     .max_stops(2)
                                     .obstacle(0, 0, 0, 0.5, 1, 1)
                                     .obstacle(4.5, 0, 0, 0.5, 1, 1))
                            .add(BoxSpec("a", 1, 1, 1).stop(2))
                            .add(BoxSpec("b", 1, 1, 1).quantity(boxes))
                            .add(BoxSpec("spare", 1, 1, 1).quantity(9).optional()));
  };
  const LoadPlan first = order_of(1).plan_with(briefly());
  EXPECT_EQ(first.figures().freight, 107);
  EXPECT_EQ(first.optional_loaded().at("spare"), 2);
  EXPECT_TRUE(first.left().empty());

  const LoadPlan kept = order_of(2).plan_with(briefly().keep(first.json()));
  EXPECT_EQ(kept.boxes_kept(), 4);
  EXPECT_EQ(kept.figures().trucks, 2);
  const LoadPlan repaired = order_of(2).plan_with(briefly().start(first.json()));
  EXPECT_EQ(repaired.figures().trucks, 1);
  EXPECT_THAT(repaired.changed_trucks(), ElementsAre(0));
  EXPECT_THAT(refusal_of([&] { return order_of(1).plan_with(briefly().keep(kept.json())); }),
              HasSubstr("the plan to keep: cannot be kept"));
}

TEST(LibraryPlan, TellsTheChangesOfAHalfLoadedTruck) {
  const auto order_of = [](std::int64_t boxes) {
    return Order::build(ShipmentSpec("m")
                            .add(TruckSpec("van", 4, 1, 1))
                            .add(BoxSpec("a", 1, 1, 1).stop(2))
                            .add(BoxSpec("b", 1, 1, 1).quantity(boxes)));
  };
  const LoadPlan first = order_of(1).plan_with(briefly());
  const LoadPlan second = order_of(2).plan_with(briefly().start(first.json()).loaded(1, 1));
  EXPECT_THAT(second.steps_aboard(), ElementsAre(1));
  EXPECT_NE(second.revisions(), first.revisions());
  EXPECT_THAT(second.change_notes(), ::testing::Contains("  Fetch: 1 x \"b\"."));
  EXPECT_THAT(first.compared_with(PlanOptions().start(second.json()).loaded(1, 2)).change_notes(),
              ::testing::Contains("  Take out first: 1 x \"b\" of earlier step 2."));
  EXPECT_THAT(
      refusal_of([&] { return order_of(1).plan_with(briefly().loaded(1, 1).loaded(1, 2)); }),
      HasSubstr("truck 1 is named twice"));
}

TEST(LibrarySpec, HasEveryFieldOfAFile) {
  const Order built = Order::build(ShipmentSpec("m")
                                       .name("a")
                                       .support(0.5)
                                       .lifo(false)
                                       .add(TruckSpec("van", 4, 2, 2)
                                                .cost(1.5)
                                                .available(2)
                                                .payload(900)
                                                .axles(-0.4, 500, 3, 600))
                                       .add(TruckSpec("cart", 1, 1, 1))
                                       .add(BoxSpec("a", 2, 1.1, 1)
                                                .quantity(9)
                                                .quantity(3)
                                                .stop(2)
                                                .client("c")
                                                .weight(10.1)
                                                .vertical({"length", "height"})
                                                .turn(false)
                                                .fragile()
                                                .stackable(false)
                                                .max_load(20)
                                                .max_layers(3)
                                                .floor_only()
                                                .group("g")
                                                .trucks({"van"})
                                                .ready("2026-01-01")
                                                .due("2026-01-02")));
  const Order read = Order::parse(R"({"name": "a", "unit": "m",
      "rules": {"support": 0.5, "lifo": false},
      "trucks": [{"name": "van", "length": 4, "width": 2, "height": 2, "cost": 1.5, "available": 2,
        "payload": 900, "axles": {"front": {"x": -0.4, "max": 500}, "rear": {"x": 3, "max": 600}}},
        {"name": "cart", "length": 1, "width": 1, "height": 1}],
      "boxes": [{"id": "a", "length": 2, "width": 1.1, "height": 1, "quantity": 3, "stop": 2,
        "client": "c", "weight": 10.1, "vertical": ["length", "height"], "turn": false,
        "fragile": true, "stackable": false, "max_load": 20, "group": "g", "trucks": ["van"],
        "max_layers": 3, "floor_only": true,
        "ready": "2026-01-01", "due": "2026-01-02"}]})");
  EXPECT_EQ(built.json(), read.json());
  EXPECT_THAT(built.json(), HasSubstr(R"("max_load": 20)"));
}

TEST(LibrarySpec, ThreeBoxesOfPointEightFitInTwoPointFour) {
  const Order order = Order::build(van().add(BoxSpec("a", 0.8, 1, 1).quantity(3)));
  EXPECT_EQ(order.plan_with(briefly()).figures().trucks, 1);
}

TEST(LibrarySpec, AnErrorNamesThePlaceAndTheCause) {
  const auto refusal = [](const BoxSpec& box) {
    return refusal_of([&] { return Order::build(van().add(BoxSpec("a", 1, 1, 1)).add(box)); });
  };
  EXPECT_THAT(refusal({"b", 1, -1, 1}), HasSubstr(R"(the shipment, boxes[1].width (id "b"): )"));
  EXPECT_THAT(refusal({"b", std::nan(""), 1, 1}), AllOf(HasSubstr("length"), HasSubstr("nan")));
  EXPECT_THAT(refusal({"b", 0.12345, 1, 1}), HasSubstr("decimal"));
  EXPECT_THAT(refusal({"a", 1, 1, 1}), HasSubstr("repeated from boxes[0].id"));
  EXPECT_THAT(refusal(BoxSpec("b", 1, 1, 1).trucks({"ship"})), HasSubstr("boxes[1].trucks[0]"));
  EXPECT_THAT(refusal(BoxSpec("b", 1, 1, 1).client("\xE3o")), HasSubstr("is not UTF-8"));
  EXPECT_THAT(refusal(BoxSpec("b", 1, 1, 1).client(std::string(10'001, 'x'))), HasSubstr("limit"));
  EXPECT_THAT(refusal_of([] { return Order::build(ShipmentSpec("m")); }), HasSubstr("no trucks"));
}

TEST(LibraryRules, ChangeThePlan) {
  const Order order = Order::read(instance("lid-and-peg.json"));
  const auto trucks = [](const Order& it) { return it.plan_with(briefly()).figures().trucks; };
  EXPECT_EQ(trucks(order), 2);
  EXPECT_EQ(trucks(order.with_lifo(false)), 1);
  EXPECT_EQ(trucks(order.with_support(0.25)), 1);
  EXPECT_THAT(refusal_of([&] { return order.with_support(2); }), HasSubstr("support: "));
}

TEST(LibraryOptions, ANameOverridesAConfigAndBothAreValidated) {
  const Order order = Order::build(van().add(BoxSpec("a", 1, 1, 1)));
  const Scratch scratch;
  PlanOptions options = briefly().config_file(scratch.with("a.ini", "objective = unused-space\n"));
  EXPECT_THAT(order.plan_with(options).json(), HasSubstr("unused_space"));
  options.objective("freight").algorithm("beam").threads(2).seed(3).set("tenure", "5");
  EXPECT_THAT(order.plan_with(options).json(), Not(HasSubstr("unused_space")));
  const auto refusal = [&](const PlanOptions& it) {
    return refusal_of([&] { return order.plan_with(it); });
  };
  EXPECT_THAT(refusal(briefly().config("\ntenure = -1")), HasSubstr("the config, line 2, tenure"));
  EXPECT_THAT(refusal(briefly().set("tenur", "1")),
              AllOf(HasSubstr("unknown"), HasSubstr("tenure")));
  EXPECT_THAT(refusal(briefly().algorithm("luck")), HasSubstr("not an algorithm"));
  EXPECT_THAT(refusal(briefly().time_limit(-1)), HasSubstr("time-limit"));
}

TEST(LibraryOptions, ReportProgressAndCancel) {
  // Its bound cannot be met, so only the cancelling ends this.
  std::atomic<bool> stop = false;
  const PlanOptions options = PlanOptions().time_limit(1e6).cancelled(stop).on_progress(
      [&](const PlanFigures& /*best*/) { stop = true; });
  EXPECT_EQ(Order::read(instance("lid-and-peg.json")).plan_with(options).figures().trucks, 2);
}

TEST(LibraryPlan, IsSavedAndLoadedWithItsLeftBoxes) {
  const Order order =
      Order::build(van().add(BoxSpec("a", 0.5, 1, 1)).add(BoxSpec("mast", 1, 1, 3).quantity(2)));
  const Scratch scratch;
  order.plan_with(briefly()).write(scratch.path("plan.json"));
  const LoadPlan plan = order.read_plan(scratch.path("plan.json"));
  EXPECT_TRUE(plan.is_optimal());
  const LeftBehind left = plan.left().at(0);
  EXPECT_EQ(std::tie(left.id, left.quantity, left.reason.code), std::tuple("mast", 2, "too_tall"));
  EXPECT_THAT(plan.page(), HasSubstr(left.reason.english));
  EXPECT_THAT(plan.page(Lang::pt), HasSubstr("mais alta que qualquer caminhão"));
  plan.write_with(scratch.path("list.csv"), {.decimal_comma = true});
  EXPECT_THAT(scratch.read("list.csv"), HasSubstr(";0,5;"));
  EXPECT_THAT(plan.render(PlanFormat::xlsx), ::testing::StartsWith("PK"));
}

TEST(LibraryPlan, AClaimOfOptimalIsNotTakenOnTrust) {
  std::string json = Order::read(instance("lid-and-peg.json")).plan_with(briefly()).json();
  // With a longer van, one truck would do.
  const Order order = Order::build(ShipmentSpec("m")
                                       .add(TruckSpec("van", 3, 2, 2))
                                       .add(BoxSpec("lid", 2, 2, 1))
                                       .add(BoxSpec("peg", 1, 1, 1).stop(2)));
  if (const std::size_t at = json.find("feasible"); at != std::string::npos)
    json.replace(at, 8, "optimal");
  const LoadPlan plan = order.parse_plan(json);
  EXPECT_FALSE(plan.is_optimal());
  EXPECT_THAT(plan.page(), HasSubstr("Not confirmed"));
}

TEST(LibraryPlan, AFaultHasItsCodeItsBoxesAndItsData) {
  const Order order = Order::build(van().add(BoxSpec("a", 1, 1, 1).quantity(2)));
  const std::string json = R"({"trucks": [{"type": "van", "boxes": [
      {"id": "a", "x": 0, "y": 0, "z": 0, "dx": 1, "dy": 1, "dz": 1},
      {"id": "a", "x": 2, "y": 0, "z": 0, "dx": 1, "dy": 1, "dz": 1}]}]})";
  const PlanFault fault = order.faults(json).at(0);
  EXPECT_EQ(fault.message.code, "outside");
  EXPECT_EQ(fault.truck, 0U);
  EXPECT_THAT(fault.boxes, ElementsAre(1));
  EXPECT_THAT(std::get<std::vector<double>>(fault.message.data.at("hold")), ElementsAre(2.4, 1, 1));
  EXPECT_THAT(fault.message.text(Lang::pt), HasSubstr("sai do baú de 2,4 x 1 x 1"));
  EXPECT_THAT(refusal_of([&] { return order.parse_plan(json); }), HasSubstr(fault.message.english));
}

TEST(LibraryRemarks, AreCodesWithData) {
  const ReadRemark remark =
      Order::parse("id,size (m),weight\na,1x1x1,90\n", {.trucks = {"20ft:payload=700"}})
          .remarks()
          .back();
  EXPECT_TRUE(remark.is_warning);
  EXPECT_EQ(remark.message.code, "truck_preset");
  EXPECT_EQ(std::get<double>(remark.message.data.at("payload")), 700);
}

TEST(LibraryReading, TakesEveryFlagAndGivesItsWarningsAndErrorsInEitherLanguage) {
  const Scratch scratch;
  const std::string products = scratch.with("products.csv", "sku;size (m);weight\n007;1x1x1;\n");
  ReadOptions options;
  options.set("products", products).set("truck", "2x2x2m").lang(Lang::pt);
  const LoadPlan plan = Order::parse_with("sku;qty\n7;3\n", options).plan({.iterations = 10});
  EXPECT_EQ(plan.trucks().at(0).boxes.size(), 3U);
  EXPECT_THAT(plan.warnings(Lang::pt), ElementsAre(HasSubstr("sem peso")));
  EXPECT_THAT(refusal_of([&] { return Order::parse_with("sku;qty\n8;3\n", options); }),
              HasSubstr("tem códigos que não estão"));
  EXPECT_THAT(refusal_of([] { return Order::parse(""); }), HasSubstr("is empty"));
}

TEST(LibraryCertify, ProvesWhatTheBoundsCannot) {
  const Scratch scratch;
  const Order order = Order::read(instance("lid-and-peg.json"));
  const Certification answer = order.certify(briefly(), {.model_path = scratch.path("model.lp")});
  EXPECT_TRUE(answer.plan && answer.plan->is_optimal());
  EXPECT_THAT(answer.proof, HasSubstr("the exact search"));
  EXPECT_THAT(order.certify(briefly(), {.model = "one-piece"}).proof, HasSubstr("SCIP"));
  EXPECT_EQ(answer.lower_bound, 2);
  EXPECT_THAT(scratch.read("model.lp"), HasSubstr("Minimize"));
  EXPECT_THAT(refusal_of([&] { return order.certify({}, {.model = "x"}); }),
              HasSubstr("not a model"));
}

TEST(LibraryBatch, PlansComparesAndKeeps) {
  const Scratch scratch;
  const std::string table = scratch.with(
      "month.csv", "shipment,id,size (m),trip\nnorth,a,1x1x1,1\nnorth,b,1x1x1,2\nsouth,c,wide,3\n");
  std::size_t finished = 0;
  const BatchSettings settings{
      .reading = ReadOptions().set("truck", "2x2x2m:cost=70"),
      .output = {Lang::pt},
      .on_progress = [&](std::size_t, std::size_t done, std::size_t) { finished = done; }};
  const BatchResult result = plan_batch(table, scratch.path("out"), briefly(), settings);
  EXPECT_EQ(finished, 1U);
  EXPECT_EQ(result.shipments.at(0).status, "optimal");
  EXPECT_EQ(result.shipments.at(0).savings, 70);
  EXPECT_EQ(result.shipments.at(1).status, "error");
  EXPECT_THAT(result.shipments.at(1).note, HasSubstr("row 4"));
  EXPECT_THAT(scratch.read("out/pages/north.html"), HasSubstr("Frete"));
  EXPECT_FALSE(result.shipments.at(0).is_kept);
  EXPECT_TRUE(plan_batch(table, scratch.path("out"), briefly(), settings).shipments.at(0).is_kept);
}

TEST(LibraryBatch, AReplayKnowsEachOrderOnlyOnceItIsReady) {
  const Scratch scratch;
  const std::string table = scratch.with("month.csv",
                                         "id,size (m),trip,ready,due\n"
                                         "a,1x1x1,1,2027-01-04,2027-01-05\n"
                                         "b,1x1x1,2,2027-01-05,2027-01-06\n");
  const BatchSettings settings{.reading = ReadOptions().set("truck", "2x2x2m:cost=70")};
  const BatchResult result = replay_batch(table, scratch.path("out"), briefly(), settings);
  EXPECT_EQ(result.shipments.at(0).replay_cost(), 70);
  EXPECT_EQ(result.shipments.at(0).replay_savings(), 70);
  EXPECT_FALSE(
      plan_batch(table, scratch.path("out"), briefly(), settings).shipments.at(0).replay_cost());
}

TEST(LibraryBatch, SaysWhichPricesItsSavingsRestOn) {
  const Scratch scratch;
  const std::string table =
      scratch.with("month.csv",
                   "shipment,id,size (m),city,trip,trip_cost\nnorth,a,1x1x1,Natal,1,60\n"
                   "north,b,1x1x1,Natal,2,\nsouth,c,1x1x1,Recife,3,50\n");
  const std::string rates = scratch.with("rates.csv", "city,own\nNatal,70\nRecife,50\n");
  const BatchResult result =
      plan_batch(table, scratch.path("out"), briefly(),
                 {.reading = ReadOptions().set("truck", "2x2x2m:name=own").set("rates", rates)});
  EXPECT_EQ(result.shipments.at(0).savings, 60);
  EXPECT_EQ(result.shipments.at(0).savings_basis().trips_as_paid, 1);
  const SavingsBasis basis = result.savings_basis(Lang::pt);
  EXPECT_EQ(basis.trips_as_paid, 2);
  EXPECT_EQ(basis.trips_at_fleet_prices, 1);
  EXPECT_THAT(basis.sentences.at(0), HasSubstr("pago"));
}

TEST(LibraryPlan, GivesEachTrucksCarrierSettingAxleWeightsAndNextCheapest) {
  const LoadPlan plan =
      Order::build(ShipmentSpec("m")
                       .add(TruckSpec("cold", 2, 1, 1)
                                .cost_to(2, 999)
                                .cost_to(1, 100)
                                .cost_to(2, 150)
                                .carrier("Acme")
                                .temperature(-25, 25)
                                .load_line(0.9)
                                .gross_axles({0, 3000, 2000}, {2, 4000, 1500}))
                       .add(TruckSpec("spare", 2, 1, 1).cost(170).temperature(0, 20))
                       .add(BoxSpec("bonbons", 1, 1, 1).weight(400).temperature(14, 18))
                       .add(BoxSpec("tea", 1, 1, 1).weight(200).stop(2)))
          .plan_with(briefly());
  using ::testing::FieldsAre;
  using ::testing::Optional;
  EXPECT_THAT(plan.hires(), ElementsAre(FieldsAre("cold", "Acme", 150)));
  EXPECT_THAT(plan.next_cheapest(), ElementsAre(Optional(FieldsAre("spare", "", 170))));
  EXPECT_THAT(plan.temperatures(), ElementsAre(Optional(FieldsAre(14, 18, 16))));
  EXPECT_THAT(plan.axle_weights().at(0),
              ElementsAre(FieldsAre(1, FieldsAre(250, 2250, 3000), FieldsAre(350, 1850, 4000)),
                          FieldsAre(2, FieldsAre(150, 2150, 3000), FieldsAre(50, 1550, 4000))));
  EXPECT_THAT(plan.warnings(), ::testing::Contains(HasSubstr("load line")));
}

TEST(LibraryPlan, KeepsCategoriesApartAndSendsTheMostUrgent) {
  ShipmentSpec spec("m");
  spec.apart("food", "paint")
      .safe(false)
      .apart("food", "cleaning")
      .add(TruckSpec("van", 2, 1, 1).available(1))
      .add(BoxSpec("tea", 1, 1, 1).category("food"))
      .add(BoxSpec("bleach", 0.5, 0.5, 0.5).category("cleaning").priority(1));
  const Order order = Order::build(spec);
  EXPECT_THAT(order.json(), HasSubstr(R"([["food", "paint"], ["food", "cleaning"]])"));
  EXPECT_EQ(order.plan_with(briefly()).left().at(0).id, "tea");
  EXPECT_THAT(refusal_of([&] { return Order::build(spec.apart("food", "food")); }),
              HasSubstr("rules.apart[2]"));
}

TEST(LibraryHazards, AreListedAndCanBeMadeRules) {
  const Order order =
      Order::build(ShipmentSpec("m")
                       .strength(400)
                       .add(TruckSpec("van", 1, 1, 1))
                       .add(BoxSpec("cake", 1, 1, 0.5))
                       .add(BoxSpec("anvil", 1, 1, 0.5).weight(500).stackable(false)));
  const LoadPlan plan = order.plan_with(briefly());
  ASSERT_EQ(plan.hazards().size(), 1U);
  const PlanFault hazard = order.parse_plan(plan.json()).hazards().at(0);
  EXPECT_EQ(hazard.message.code, "crush");
  EXPECT_EQ(hazard.message.data.at("limit"), Message::Value(400.0));
  EXPECT_THAT(hazard.boxes, ElementsAre(0));
  EXPECT_EQ(plan.safe_alternative().value_or(PlanFigures{}).trucks, 2);

  const Order safe = order.with_safety({.safe = true, .reach = "80 cm", .drop = "1.5"});
  EXPECT_THAT(safe.json(),
              HasSubstr(R"("safe": true, "reach": 0.8, "drop": 1.5, "strength": 400)"));
  EXPECT_EQ(Order::parse(safe.json()).plan_with(briefly()).figures().trucks, 2);
  EXPECT_THAT(refusal_of([&] { return order.with_safety({.reach = "far"}); }),
              HasSubstr("SafetySettings, reach"));
}

TEST(LibraryPractical, SetsOnlyWhatTheSpecDoesNot) {
  ShipmentSpec spec("cm");
  spec.add(TruckSpec("van", 300, 170, 180))
      .add(TruckSpec("box", 300, 170, 180).clearance(1, 9, 0))
      .add(BoxSpec("tea", 40, 30, 30));
  const std::string usual = Order::build_practical(spec).json();
  EXPECT_THAT(usual, HasSubstr(R"("safe": true, "margin": 0.4, "clients_apart": true})"));
  EXPECT_THAT(usual, HasSubstr(R"("clearance": {"side": 2, "top": 15, "rear": 5})"));
  EXPECT_THAT(usual, HasSubstr(R"("height": 180, "cost": 1, "clearance": {"side": 1, "top": 9})"));
  EXPECT_EQ(
      Order::parse_with(Order::build(spec).json(), ReadOptions().set("practical", "true")).json(),
      usual);
  spec.safe(false).margin(0).clients_apart(false).max_steps(7);
  EXPECT_THAT(Order::build_practical(spec).json(), HasSubstr(R"("lifo": true, "max_steps": 7})"));
}

TEST(LibraryPractical, APlanGivesItsStepsAndWhatFewerWouldCost) {
  const Order order = Order::build(
      ShipmentSpec("m").add(TruckSpec("van", 4, 1, 1)).add(BoxSpec("a", 1, 1, 1).quantity(3)));
  const LoadPlan plan = order.parse_plan(R"({"summary": {"trucks": 1, "cost": 1,
    "simpler_alternative": {"trucks": 2, "cost": 2, "boxes_left": 0, "steps": 2, "max_steps": 1}},
    "trucks": [{"type": "van", "boxes": [
      {"id": "a", "x": 0, "y": 0, "z": 0, "dx": 1, "dy": 1, "dz": 1},
      {"id": "a", "x": 1, "y": 0, "z": 0, "dx": 1, "dy": 1, "dz": 1},
      {"id": "a", "x": 3, "y": 0, "z": 0, "dx": 1, "dy": 1, "dz": 1}]}]})");
  EXPECT_THAT(plan.step_starts(), ElementsAre(ElementsAre(0, 2)));
  const SimplerPlan simpler = plan.simpler_alternative().value_or(SimplerPlan{});
  EXPECT_EQ(simpler.figures.trucks, 2);
  EXPECT_EQ(simpler.steps, 2);
  EXPECT_EQ(simpler.max_steps, 1);
}

}  // namespace
}  // namespace estiva::testing
