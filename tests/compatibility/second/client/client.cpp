// A program from the time of the second release. Structs are filled and read by position, so that a
// field that moved would be noticed.
#include <estiva/estiva.hpp>
#include <iostream>

namespace {

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void open_a_saved_plan(const std::string& folder) {
  const estiva::Order order = estiva::Order::read_with(folder + "/second/shipment.json", {});
  const estiva::LoadPlan plan = order.read_plan(folder + "/second/plan.json");
  require(plan.left().at(0).id == "mast" && plan.hazards().empty(), "the saved plan differs");
  const auto [id, type, height, weight, truck, place, boxes] = plan.pallets().at(0);
  require(
      id == "P1" && type == "half" && height > 0 && weight > 10 && truck && place && !boxes.empty(),
      "a pallet is wrong");
  require(!order.faults(R"({"trucks": []})").at(0).message.code.empty(), "a fault is missed");
  require(
      plan.render(estiva::PlanFormat::csv, {estiva::Lang::pt, true}).find(';') != std::string::npos,
      "the decimal comma is ignored");
}

void plan_and_certify_in_code() {
  const estiva::Order order =
      estiva::Order::build(
          estiva::ShipmentSpec("m")
              .support(0.8)
              .add(estiva::TruckSpec("van", 2.4, 1.6, 1.6).cost(310).door(1.6, 1.6).max_stops(2))
              .add(estiva::BoxSpec("cube", 0.8, 0.8, 0.8).quantity(12).weight(40).max_layers(1)))
          .with_safety({true, "1", "1", 300});
  const estiva::PlanOptions options = estiva::PlanOptions().iterations(50).set("ruin-share", "0.3");
  const estiva::LoadPlan plan = order.plan_with(options);
  require(plan.figures().freight == 620 && plan.is_optimal(), "the plan is wrong");
  const auto [best, proof, upper, lower, notes, broken, failure] =
      order.certify(options, {"exact", true, true, "", ""});
  require(best && upper == 620 && lower == 620 && failure.empty(), "the certificate is wrong");
}

void plan_a_month(const std::string& folder, const std::string& output) {
  const estiva::BatchSettings settings{
      estiva::ReadOptions().set("fleet", folder + "/fleet.csv"), {}, false};
  const auto [shipments, remarks] = estiva::plan_batch(
      folder + "/month.csv", output, estiva::PlanOptions().iterations(50), settings);
  require(shipments.size() == 3 && shipments.back().plan, "the batch is wrong");
}

}  // namespace

int main(int count, char** words) try {
  require(count == 3, "give the folder of the released files, and a folder to write");
  open_a_saved_plan(words[1]);
  plan_and_certify_in_code();
  plan_a_month(words[1], words[2]);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
