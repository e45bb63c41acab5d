#include "io/benchmark_file.hpp"

#include <gmock/gmock.h>

#include "core/input_error.hpp"
#include "core/words/problems.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::StartsWith;

Shipment shipment_in(const io::Order& it) {
  return it.shipment.value_or(Shipment{});
}

TEST(BenchmarkFile, AnOrLibraryCaseWithASeedFillsOneContainer) {
  const auto cases = io::parse_benchmark_file(
      " 1\r\n 7 123\r\n 50 20 21\r\n 1\r\n 1 10 0 7 1 3 1 900\r\n", "made-up.txt");
  ASSERT_EQ(cases.size(), 1U);
  const Shipment shipment = shipment_in(cases[0]);
  EXPECT_EQ(shipment.name, "made-up.txt, case 7");
  EXPECT_EQ(shipment.rules.support.ticks, 0);
  EXPECT_EQ(std::tie(shipment.trucks.at(0).hold, shipment.trucks.at(0).available),
            std::tuple(size_of(50, 20, 21), 1));
  const Box& row = shipment.boxes.at(0);
  EXPECT_EQ(std::tie(row.sides, row.vertical, row.quantity),
            std::tuple(size_of(10, 7, 3), std::array{false, true, true}, 900));
}

TEST(BenchmarkFile, AMalformedCaseIsNamedByLineAndTheOthersAreRead) {
  const auto cases = io::parse_benchmark_file(
      "3\n1\n9 9 9\n1\n1 3 1 3 3 1 80\n2\n9 9 9\n2\n1 3 1 3 1 3 1 80\n3\n9 9 9\n1\n1 3 1 3 1 3 1 "
      "80\n",
      "made-up.txt");
  ASSERT_EQ(cases.size(), 3U);
  EXPECT_THAT(words_for(cases[0].faults, Language::english),
              StartsWith("made-up.txt, line 5, case 1: has 7 numbers, where 8 are needed"));
  EXPECT_THAT(words_for(cases[1].faults, Language::english),
              StartsWith("made-up.txt, line 9, case 2: the case ends here"));
  EXPECT_EQ(shipment_in(cases[2]).trucks.at(0).available, std::nullopt);
}

TEST(BenchmarkFile, MpvBoxesDoNotTurn) {
  const auto cases = io::parse_benchmark_file(
      " 1 1 2\n2 10 9 8\n1 2 3\n4 5 6\n 2 1 1\n1 10 9 8\n1 0 3\n", "made-up.txt");
  ASSERT_EQ(cases.size(), 2U);
  const Shipment shipment = shipment_in(cases[0]);
  EXPECT_EQ(shipment.trucks.at(0).hold, size_of(10, 9, 8));
  EXPECT_EQ(orientations_of(shipment.boxes.at(1)), Orientations{size_of(4, 5, 6)});
  EXPECT_THAT(words_for(cases[1].faults, Language::english),
              StartsWith("made-up.txt, line 7, case 2: 0 is not a possible size"));
}

TEST(BenchmarkFile, OtherNumbersAreRefused) {
  EXPECT_THROW(io::parse_benchmark_file("1,2,3\n4,5,6\n", "table.csv"), InputError);
}

}  // namespace
}  // namespace estiva::testing
