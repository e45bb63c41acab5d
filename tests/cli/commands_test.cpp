#include <gmock/gmock.h>

#include <algorithm>

#include "heuristics/parameters.hpp"
#include "tests/support/program.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::StartsWith;

struct Commands : ::testing::Test {
  Scratch scratch;
  std::string example = instance("recife.json");
  std::string plan = scratch.path("plan.json");
  /// Two trucks are needed, which no quick bound shows: without the exact search, which
  /// `--algorithm tabu` leaves out, the search would go on for ever.
  std::string unprovable = instance("lid-and-peg.json");
};

TEST_F(Commands, PlanPrintsATableAndWritesAPlanThatChecks) {
  const Outcome planned = run_estiva({"plan", example, "--output", plan, "--iterations", "200000"});
  EXPECT_EQ(planned.status, 0);
  EXPECT_THAT(planned.out,
              AllOf(ContainsRegex("Truck +Type +Stops +Boxes +Fill +Weight \\(kg\\) +Cost +Steps"),
                    HasSubstr("gap 0.0%"), HasSubstr("Optimal")));
  EXPECT_EQ(planned.err, "");
  const Outcome checked = run_estiva({"check", example, plan});
  EXPECT_EQ(checked.status, 0);
  EXPECT_THAT(checked.out, StartsWith("Valid"));
}

TEST_F(Commands, StandardOutputHoldsThePlanAlone) {
  const Outcome outcome = run_estiva({"plan", example, "--output", "-", "--iterations", "10"});
  EXPECT_THAT(outcome.out, AllOf(StartsWith("{"), EndsWith("}\n")));
  EXPECT_THAT(outcome.err, HasSubstr("Total"));
}

TEST_F(Commands, RuleFlagsApplyToPlanAndCheck) {
  ASSERT_EQ(run_estiva({"plan", unprovable, "--no-lifo", "--output", plan}).status, 0);
  EXPECT_EQ(run_estiva({"check", unprovable, plan, "--no-lifo"}).status, 0);
  const Outcome strict = run_estiva({"check", unprovable, plan});
  EXPECT_EQ(strict.status, 1);
  EXPECT_THAT(
      strict.out,
      HasSubstr("truck 1 (\"van\"): box 2 (\"peg\", stop 2) blocks box 1 (\"lid\", stop 1)"));
  EXPECT_THAT(run_estiva({"plan", unprovable, "--support", "0.25"}).out, HasSubstr("1 truck "));
}

TEST_F(Commands, LeftBoxesGiveStatus3AndAPlan) {
  const std::string order = scratch.with("order.json", R"({"unit": "m",
      "trucks": [{"name": "van", "length": 2, "width": 2, "height": 2}],
      "boxes": [{"id": "display", "length": 1, "width": 1, "height": 3}]})");
  EXPECT_EQ(run_estiva({"plan", order, "--output", plan}).status, 3);
  EXPECT_THAT(scratch.read("plan.json"),
              AllOf(HasSubstr("taller than every truck"), HasSubstr("\"lower_bound\": null")));
}

TEST_F(Commands, ACaseIsPickedFromABenchmarkFile) {
  const std::string file =
      scratch.with("bins", "1 1 1\n1 5 5 5\n1 x 1\n2 2 2\n2 5 5 5\n4 4 4\n4 4 4\n");
  EXPECT_THAT(run_estiva({"plan", file}).err,
              HasSubstr("holds cases 1 to 2. Pick one of them with --case"));
  EXPECT_THAT(run_estiva({"plan", file, "--case", "1"}).err, HasSubstr("line 3, case 1"));
  EXPECT_THAT(run_estiva({"plan", file, "--case", "2", "--output", plan}).out,
              HasSubstr("2 trucks"));
  EXPECT_EQ(run_estiva({"check", file, plan, "--case", "2"}).status, 0);
}

TEST_F(Commands, CtrlCWritesTheBestPlanSoFar) {
  const Program program({"plan", unprovable, "--time-limit", "100000", "--algorithm", "tabu",
                         "--verbose", "--output", plan});
  program.interrupt_after("2 trucks");
  EXPECT_EQ(program.finish().status, 0);
  EXPECT_THAT(scratch.read("plan.json"), HasSubstr(R"("status": "feasible", "trucks": 2)"));
}

TEST_F(Commands, TheTimeLimitEndsAnOpenSearch) {
  EXPECT_THAT(run_estiva({"plan", unprovable, "--time-limit", "0.05", "--algorithm", "tabu"}).out,
              HasSubstr("not proven"));
}

TEST_F(Commands, BadUsageGivesStatus2AndTouchesNothing) {
  const std::string copy = scratch.path("copy.json");
  std::filesystem::copy(example, copy);
  const std::string old = scratch.with("old.json", "old");
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{}, "no command"},
      {{"plna"}, "Did you mean \"plan\"?"},
      {{"plan"}, "SHIPMENT is missing"},
      {{"plan", example, example}, "one file too many"},
      {{"plan", scratch.path("missing.json"), "--output", old}, "missing.json: cannot be read"},
      {{"plan", old, "--output", old}, "broken JSON"},
      {{"plan", example, "--time-limt", "1"}, "Did you mean \"time-limit\"?"},
      {{"plan", example, "--time-limit", "nan"}, "--time-limit: "},
      {{"plan", example, "--threads", "0"}, "Give 1 or more"},
      {{"plan", example, "--objective", "speed"}, "Use freight or unused-space"},
      {{"plan", example, "--unit", "ft"}, "but --unit says ft"},
      {{"plan", copy, "--output", copy}, "is the shipment itself"},
      {{"plan", example, "--config", scratch.with("a.ini", "# tuned\ntenur = 3\n")},
       "a.ini, line 2, tenur: unknown"},
      {{"plan", example, "--config", scratch.with("b.ini", "tenure = -3\n")},
       "b.ini, line 1, tenure: -3 is too small"},
      {{"plan", example, "--config", scratch.with("c.ini", "tenure 3\n")}, "is not a setting"},
      {{"check", example, example}, "this is a shipment"},
  };
  for (const auto& [words, expected] : cases) {
    const Outcome outcome = run_estiva(words);
    EXPECT_EQ(outcome.status, 2) << expected;
    EXPECT_THAT(outcome.err, HasSubstr(expected));
  }
  EXPECT_EQ(scratch.read("old.json"), "old");
}

TEST_F(Commands, AnUnwritableOutputGivesStatus4BeforeTheSearch) {
  const Outcome outcome = run_estiva(
      {"plan", unprovable, "--time-limit", "100000", "--output", scratch.path("no/plan.json")});
  EXPECT_EQ(outcome.status, 4);
  EXPECT_THAT(outcome.err, HasSubstr("cannot be written"));
}

TEST_F(Commands, EveryParameterIsAFlagAndAConfigKey) {
  const std::string help = run_estiva({"plan", "--help-search"}).out;
  std::string config;
  for (const heuristics::ParameterSpec& spec : heuristics::kParameterSpecs) {
    std::string name(spec.name);
    std::ranges::replace(name, '_', '-');
    EXPECT_THAT(help, HasSubstr("--" + name + ' '));
    config += name + " = " + std::to_string(spec.least) + "\r\n";
  }
  EXPECT_EQ(run_estiva({"plan", example, "--iterations", "50", "--config",
                        scratch.with("all.ini", config)})
                .status,
            0);
}

TEST_F(Commands, HelpLeavesTheSearchsParametersToAFlagOfTheirOwn) {
  EXPECT_LE(std::ranges::count(run_estiva({"plan", "--help"}).out, '\n'), 66);
  for (const char* command : {"plan", "certify", "batch", "bench", "tune"}) {
    const std::string help = run_estiva({command, "--help"}).out;
    EXPECT_THAT(help, HasSubstr("\n  --help-search ")) << command;
    EXPECT_THAT(help, ::testing::Not(ContainsRegex("--tenure|--algorithm"))) << command;
    EXPECT_THAT(run_estiva({command, "--help-search"}).out, HasSubstr("--algorithm")) << command;
  }
}

TEST_F(Commands, CheckGivesFaultsAndWarningsInPortuguese) {
  const Outcome outcome = run_estiva({"check", scratch.with("a.csv", "id,size (m)\na,1x1x1\n"),
                                      scratch.with("empty.json", R"({"trucks": []})"), "--truck",
                                      "van", "--lang", "pt"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out,
            "caixa \"a\": a remessa tem 1, mas o plano carrega 0 e deixa 0\nInválido: 1 falha.\n");
  EXPECT_THAT(outcome.err, HasSubstr("Aviso: --truck van: valores típicos"));
}

TEST_F(Commands, AFlagWinsOverTheConfig) {
  const std::string config = scratch.with("a.ini", "objective = unused-space\niterations = 5\n");
  EXPECT_THAT(run_estiva({"plan", example, "--config", config}).out, HasSubstr("Unused space"));
  EXPECT_THAT(run_estiva({"plan", example, "--objective", "freight", "--config", config}).out,
              ::testing::Not(HasSubstr("Unused space")));
}

TEST_F(Commands, HelpShowsExamplesAndVersionANumber) {
  for (const char* command : {"help", "plan", "check", "certify"}) {
    EXPECT_THAT(run_estiva({command, "--help"}).out, HasSubstr("Examples:\n  estiva ")) << command;
  }
  EXPECT_THAT(run_estiva({"--version"}).out, ContainsRegex("^estiva [0-9]+\\.[0-9]+\\.[0-9]+\n$"));
}

}  // namespace
}  // namespace estiva::testing
