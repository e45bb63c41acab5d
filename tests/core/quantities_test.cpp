#include "core/quantities.hpp"

#include <gtest/gtest.h>

#include "core/text.hpp"

namespace estiva {
namespace {

TEST(Decimals, AreReadExactly) {
  EXPECT_EQ(parse_decimal("0.8", 4).ticks * 3, parse_decimal("2.4", 4).ticks);
  EXPECT_EQ(parse_decimal("1.5e3", 4).ticks, 15'000'000);
  EXPECT_EQ(parse_decimal("-25E-4", 4).ticks, -25);
  EXPECT_EQ(parse_decimal("1.50000000000000000000000000000000000000000000", 4).ticks, 15'000);
}

TEST(Decimals, AreNeverRounded) {
  EXPECT_EQ(parse_decimal("0.00001", 4).fault, DecimalFault::too_many_places);
  EXPECT_EQ(parse_decimal("1e-99999999999999999999", 4).fault, DecimalFault::too_many_places);
  EXPECT_EQ(parse_decimal("1e40", 4).fault, DecimalFault::too_large);
}

TEST(Decimals, MustBeNumbers) {
  for (const char* text : {"", ".", "1,5", "1e", "nan", "--1", "1 "}) {
    EXPECT_EQ(parse_decimal(text, 4).fault, DecimalFault::not_a_number) << text;
  }
}

TEST(Decimals, ArePrintedInTheirShortestForm) {
  EXPECT_EQ(decimal_text(24'000, 4), "2.4");
  EXPECT_EQ(decimal_text(1'000'000, 4), "100");
  EXPECT_EQ(decimal_text(-5, 4), "-0.0005");
  EXPECT_EQ(decimal_text(0, 4), "0");
  EXPECT_EQ(decimal_text(power_of_ten(22) + 1, 4), "1000000000000000000.0001");
}

TEST(Text, CannotSteerATerminal) {
  EXPECT_EQ(printable("P\xC3\xA1scoa\x1b[2J\n\xC2\x9B"), "P\xC3\xA1scoa\\u001b[2J\\u000a\\u009b");
}

}  // namespace
}  // namespace estiva
