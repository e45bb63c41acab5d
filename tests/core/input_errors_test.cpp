#include <gmock/gmock.h>

// Together, these also show that no code is declared twice.
#include "core/words/errors/backups.hpp"
#include "core/words/errors/board.hpp"
#include "core/words/errors/days.hpp"
#include "core/words/errors/files.hpp"
#include "core/words/errors/http.hpp"
#include "core/words/errors/json.hpp"
#include "core/words/errors/options.hpp"
#include "core/words/errors/pallet_questions.hpp"
#include "core/words/errors/server.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"

namespace estiva::testing {
namespace {

template <const char* English, const char* Portuguese>
concept HaveTheSameBlanks =
    requires { typename std::integral_constant<std::size_t, shared_blanks(English, Portuguese)>; };

// NOLINTBEGIN(modernize-avoid-c-arrays): a template's argument needs them.
constexpr char kOfText[] = "{text:quoted} or {text}, with {--unit}";
constexpr char kOfTextAgain[] = "{text}";
constexpr char kOfLimit[] = "{limit}";
constexpr char kOfNothing[] = "";
// NOLINTEND(modernize-avoid-c-arrays)

static_assert(HaveTheSameBlanks<kOfText, kOfTextAgain>);
static_assert(!HaveTheSameBlanks<kOfText, kOfLimit>);
static_assert(!HaveTheSameBlanks<kOfNothing, kOfNothing>);
static_assert(std::is_invocable_v<decltype(errors::below_least), const char*, int>);
static_assert(!std::is_invocable_v<decltype(errors::below_least), const char*>);

TEST(InputErrors, AUsersTextIsNeverTakenForAPlaceOrAFlag) {
  const Place cell{.file = "a: b", .sheet = "x\", y", .row = 2, .column = "B", .header = "--unit"};
  const Explanation it =
      explain(errors::which_date_order("{a}<\". --case", "x", "y").at(cell), Language::english)
          .at(0);
  EXPECT_EQ(it.code, "which_date_order");
  EXPECT_EQ(it.line(&Wording::plain),
            R"(a: b, sheet "x", y", row 2, column B ("--unit"): "{a}<". --case" may be x or y, )"
            "and nothing else in the file says which.");
  EXPECT_THAT(it.cause.choices,
              ::testing::ElementsAre(OptionChoice{"dates", "dmy", "--dates dmy"},
                                     OptionChoice{"dates", "mdy", "--dates mdy"}));
}

TEST(InputErrors, TheLanguageIsChosenAfterTheThrow) {
  InputError error(errors::not_a_field("x", errors::did_you_mean("y")).at(in_file("a.ini", 3)));
  EXPECT_STREQ(error.what(), R"(a.ini, line 3: "x" is not a field. Did you mean "y"?)");
  error.translate(Language::portuguese);
  EXPECT_STREQ(error.what(), R"(a.ini, linha 3: "x" não é um campo. Você quis dizer "y"?)");
}

TEST(InputErrors, BracesOfJsonAreNoBlanks) {
  EXPECT_THAT(words_for(errors::part_not_an_object(), Language::portuguese),
              ::testing::HasSubstr(R"({"text": ...} ou {"base64": ...})"));
}

TEST(InputErrors, ThoseAfterTheFirstThousandAreOnlyCounted) {
  InputProblems some;
  for (int i = 0; i < 1200; ++i) some.add(errors::size_empty());
  InputProblems all = errors::text_empty();
  all.add(some);
  EXPECT_EQ(all.first().size(), 1000U);
  EXPECT_THAT(
      words_for(all, Language::english),
      ::testing::AllOf(::testing::StartsWith("1201 things need mending.\nis empty. Give it"),
                       ::testing::EndsWith("Give the size.\n... and 201 more.")));
}

}  // namespace
}  // namespace estiva::testing
