// Uses every function and field of the 0.1.0 header, and fails if one gives a wrong answer.
#include <estiva/estiva.hpp>
#include <fstream>
#include <iostream>
#include <sstream>

namespace {

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

bool has(const std::string& text, const char* part) {
  return text.find(part) != std::string::npos;
}

std::string content_of(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

void check_a_saved_plan(const std::string& folder) {
  const estiva::Order order = estiva::Order::read(folder + "/shipment.json");
  require(order.check(content_of(folder + "/plan.json")).empty(), "the saved plan has faults");
  require(has(order.check(R"({"trucks": []})").at(0), "the plan loads 0"), "a fault is missed");
  try {
    estiva::Order::parse("{");
    require(false, "bad input is accepted");
  } catch (const estiva::BadInput& error) {
    require(has(error.what(), "line 1"), "an error has no place");
  }
}

void plan_a_table(const std::string& folder, const std::string& output) {
  // These are by position, so that a field that moved would be noticed.
  const estiva::ReadSettings reading{folder + "/fleet.csv",
                                     {"1x1x1m:cost=9000"},
                                     "m",
                                     "west",
                                     {"trip=ignore"},
                                     "",
                                     "point",
                                     "dmy",
                                     "",
                                     "",
                                     ""};
  const estiva::Order order = estiva::Order::read(folder + "/month.csv", reading);
  require(has(order.notes().at(0), R"("trip" is ignored)"), "a note is missing");
  const std::atomic<bool> cancelled{false};
  std::int64_t trucks_told = 0;
  const estiva::PlanSettings settings{
      600,       50, 1, 7, [&](const estiva::PlanFigures& best) { trucks_told = best.trucks; },
      &cancelled};
  // An overload would make this address ambiguous.
  const auto plan_of = &estiva::Order::plan;
  const estiva::LoadPlan plan = (order.*plan_of)(settings);
  const auto [trucks, left, freight, bound] = plan.figures();
  require(trucks == 1 && left == 1 && freight == 310.5 && !bound, "the figures are wrong");
  require(trucks_told == 1 && plan.is_optimal(), "the progress or the proof is missing");
  const auto [type, boxes] = plan.trucks().at(0);
  const auto [id, x, y, z, dx, dy, dz] = boxes.at(0);
  require(type == "van" && id == "crate" && x + y + z == 0 && dx * dy * dz == 1, "a box is wrong");
  require(order.check(plan.json()).empty(), "the new plan has faults");
  require(order.plan({}).figures().trucks == 1, "the default settings fail");
  plan.write(output);
  require(has(content_of(output), "taller than every truck"), "the loading list is wrong");
}

}  // namespace

int main(int count, char** words) try {
  require(count == 3, "give the folder of the released files, and a .csv file to write");
  check_a_saved_plan(words[1]);
  plan_a_table(words[1], words[2]);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
