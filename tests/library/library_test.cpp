#include <gmock/gmock.h>

#include <future>

#include "estiva/estiva.hpp"
#include "tests/support/program.hpp"

namespace estiva::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;

TEST(Library, ReadsPlansChecksAndWrites) {
  const Order order = Order::read(instance("pedido.csv"), {.trucks = {"rigid:cost=6100"}});
  EXPECT_THAT(order.notes(), ::testing::Contains(HasSubstr("totals")));
  const LoadPlan plan = order.plan({.iterations = 100});
  EXPECT_TRUE(plan.is_optimal());
  EXPECT_EQ(plan.figures().freight, 6100);
  EXPECT_EQ(plan.trucks().at(0).boxes.size(), 61U);
  EXPECT_THAT(order.check(plan.json()), IsEmpty());
  EXPECT_THAT(order.check(R"({"trucks": []})"), ::testing::Contains(HasSubstr("the plan loads 0")));
  const Scratch scratch;
  plan.write(scratch.path("plan.html"));
  EXPECT_THAT(scratch.read("plan.html"), HasSubstr("BAR-90"));
}

TEST(Library, TakesWhatSettlesATable) {
  const std::string table = "id;size (m);stop\na;1.200 x 1 x 1;Natal\n";
  ReadSettings settings{.trucks = {"rigid"}};
  EXPECT_THROW(Order::parse(table, settings), BadInput);
  settings.route = "Recife|Natal";
  settings.decimal = "point";
  const BoxPlace place =
      Order::parse(table, settings).plan({.iterations = 10}).trucks().at(0).boxes.at(0);
  EXPECT_DOUBLE_EQ(place.dx / place.dz * place.dy / place.dz, 1.2);
}

TEST(Library, BadInputIsThrown) {
  EXPECT_THROW(Order::parse("{"), BadInput);
  EXPECT_THROW(Order::read("no such file"), BadInput);
  EXPECT_THROW(static_cast<void>(Order::read(instance("recife.json")).plan({.threads = 0})),
               BadInput);
}

TEST(Library, TwoPlansRunAtOnceAndEachCanBeCancelled) {
  // Its bound cannot be met, so only the cancelling ends these.
  const Order order = Order::read(instance("lid-and-peg.json"));
  const auto plan_until_news = [&] {
    std::atomic<bool> cancelled = false;
    return order.plan({.seconds = 1e9,
                       .threads = 2,
                       .on_progress = [&](const PlanFigures&) { cancelled = true; },
                       .cancelled = &cancelled});
  };
  std::future<LoadPlan> other = std::async(std::launch::async, plan_until_news);
  EXPECT_EQ(plan_until_news().figures().trucks, 2);
  EXPECT_EQ(other.get().figures().trucks, 2);
}

}  // namespace
}  // namespace estiva::testing
