#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

struct Certify : ::testing::Test {
  Scratch scratch;
  std::string plan = scratch.path("plan.json");
  std::string easy = instance("paper/scenario-6.json");
  /// Cold, SCIP does not finish the paper's model of this in hours.
  std::vector<std::string> endless{
      "certify",  instance("paper/scenario-8.json"), "--model", "paper", "--output", plan,
      "--verbose"};
};

TEST_F(Certify, PrintsTable2AndNamesItsProof) {
  const Outcome outcome = run_estiva({"certify", easy, "--output", plan});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(
      outcome.out,
      AllOf(ContainsRegex(
                "Total time.*Time to best.*Gap.*Objective.*Upper bound.*Lower bound.*Trips"),
            HasSubstr("Proof: the volume bound")));
  EXPECT_THAT(scratch.read("plan.json"), HasSubstr("\"optimal\""));
}

TEST_F(Certify, TheExactSearchClosesTheGapThatTheBoundsLeave) {
  const Outcome outcome = run_estiva({"certify", instance("lid-and-peg.json")});
  EXPECT_THAT(outcome.out, HasSubstr("Proof: the exact search"));
}

TEST_F(Certify, ScipClosesItWithTheOnePieceModel) {
  const Outcome outcome = run_estiva(
      {"certify", instance("lid-and-peg.json"), "--model", "one-piece", "--output", "-"});
  EXPECT_THAT(
      outcome.out,
      AllOf(StartsWith("{"), HasSubstr(R"("optimal", "trucks": 2, "cost": 2, "lower_bound": 2)")));
  EXPECT_THAT(outcome.err, HasSubstr("Proof: branch and bound on the exact model, by SCIP 10"));
}

TEST_F(Certify, WithoutScipSaysHowToGetItButStillWritesTheModel) {
  const Outcome outcome = run_estiva({"certify", easy, "--scip", scratch.path("libscip.so"),
                                      "--write-model", scratch.path("a.lp")});
  EXPECT_EQ(outcome.status, 4);
  EXPECT_THAT(outcome.err, HasSubstr("scripts/install-scip"));
  EXPECT_THAT(scratch.read("a.lp"), StartsWith("Minimize"));
}

TEST_F(Certify, NeverWritesALayoutThatBreaksARule) {
  const Outcome outcome = run_estiva({"certify", instance("lid-and-peg.json"), "--model", "paper",
                                      "--no-start", "--output", plan});
  EXPECT_EQ(outcome.status, 4);
  EXPECT_THAT(outcome.out, HasSubstr("breaks the loading rules"));
  EXPECT_THAT(scratch.names(), ::testing::IsEmpty());
}

TEST_F(Certify, CtrlCKeepsTheBestPlan) {
  endless.insert(endless.end(), {"--time-limit", "100000"});
  const Program program(endless);
  program.interrupt_after("SCIP solves");
  const Outcome outcome = program.finish();
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("Interrupted"));
  EXPECT_THAT(scratch.read("plan.json"), HasSubstr("\"trucks\": 3"));
}

TEST_F(Certify, TheTimeLimitEndsScipWithNoClaimOfProof) {
  endless.insert(endless.end(), {"--time-limit", "1", "--no-cheap-proofs"});
  const Outcome outcome = run_estiva(endless);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, Not(HasSubstr("Proof")));
}

TEST_F(Certify, RefusesAnUnknownModelOrFormat) {
  EXPECT_EQ(run_estiva({"certify", easy, "--model", "chen"}).status, 2);
  EXPECT_EQ(run_estiva({"certify", easy, "--write-model", scratch.path("model.txt")}).status, 2);
}

}  // namespace
}  // namespace estiva::testing
