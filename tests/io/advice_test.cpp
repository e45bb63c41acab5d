// Whatever a question offers must read the file.
#include <gmock/gmock.h>

#include <boost/algorithm/string/replace.hpp>
#include <filesystem>
#include <iomanip>
#include <sstream>

#include "core/words/problems.hpp"
#include "io/tables/sheets.hpp"
#include "tests/support/paths.hpp"
#include "usecases/read.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

/// Under flags as a message types them.
std::vector<Explanation> problems_under(const io::SourceFile& file, std::string_view flags) {
  usecases::ReadRequest request{{.trucks = {"carreta"}}};
  usecases::TableFiles files;
  usecases::OptionSetter setter(usecases::all_reading_options(request, files));
  std::istringstream words{std::string(flags)};
  for (std::string flag, value; words >> flag >> std::quoted(value);)
    setter.set({}, flag.substr(2), value);
  try {
    Remarks remarks;
    usecases::read_shipment(file, request, remarks);
    return {};
  } catch (const InputError& error) {
    return explain(error.problems(), Language::english);
  }
}

/// Each way out that the terminal's text offers, with all its flags.
std::vector<std::string> offers_of(const Explanation& problem) {
  std::vector<std::string> offers;
  for (const Detail& it : problem.details) {
    if (it.choice && !it.choice->value.empty() &&
        problem.cause.text.find(it.value) != std::string::npos &&
        it.name.starts_with(kTriedChoice) == has_flag(problem.details, kIsTried))
      offers.push_back(it.value);
  }
  for (const OptionChoice& it : problem.cause.choices) {
    if (!it.value.empty() && std::ranges::count(offers, it.typed) == 0) offers.push_back(it.typed);
  }
  return offers;
}

/// The order files, and those of text again without their units or with headers that are not known.
std::vector<io::SourceFile> files_to_ask_about() {
  const std::vector<std::vector<std::pair<const char*, const char*>>> changes{
      {{"(cm)", ""}, {"(mm)", ""}, {"(in)", ""}, {"(kg)", ""}, {"(lbs)", ""}},
      {{"eight (kg)", "xyz"}, {"Peso", "Xyz"}, {"Qty", "Zork"}, {"Qtde", "Zork"}}};
  std::vector<io::SourceFile> files;
  for (const char* folder : {"tests/tables/orders", "tests/tables/exports"}) {
    for (const auto& entry : std::filesystem::directory_iterator(source_path(folder))) {
      const io::SourceFile file = usecases::load_file(entry.path().string());
      if (entry.path().extension() == ".json") continue;
      files.push_back(file);
      for (const auto& change : changes) {
        io::SourceFile changed = file;
        for (const auto& [from, to] : change) boost::replace_all(changed.bytes, from, to);
        if (changed.bytes != file.bytes && !io::is_binary_file(file.bytes))
          files.push_back(changed);
      }
    }
  }
  return files;
}

/// The last offer of each problem but one. None if some problem offers nothing.
std::optional<std::string> answers_to_others(const std::vector<Explanation>& problems,
                                             const Explanation& one) {
  std::string flags;
  for (const Explanation& other : problems) {
    if (offers_of(other).empty()) return std::nullopt;
    if (&other != &one) flags += offers_of(other).back() + ' ';
  }
  return flags;
}

TEST(Advice, EachOfferedChoiceReadsTheFile) {
  int offers = 0;
  for (const io::SourceFile& file : files_to_ask_about()) {
    const std::vector<Explanation> problems = problems_under(file, "");
    for (const Explanation& problem : problems) {
      const std::optional<std::string> others = answers_to_others(problems, problem);
      for (const std::string& offer : others ? offers_of(problem) : std::vector<std::string>{}) {
        ++offers;
        for (const Explanation& left : problems_under(file, others.value_or("") + offer))
          ADD_FAILURE() << others.value_or("") << offer << " leaves " << left.line();
      }
    }
  }
  EXPECT_GT(offers, 80);
}

TEST(Advice, TheUnitsOfSizesAndWeightsAreNamedTogether) {
  const io::SourceFile file{"a.csv", "id,L,W,H,Weight\na,20,16,12,15\n"};
  EXPECT_THAT(offers_of(problems_under(file, "").at(0)),
              ElementsAre("--unit cm", R"x(--unit in --column "Weight=weight (lb)")x",
                          R"x(--unit in --column "Weight=weight (kg)")x"));
}

TEST(Advice, AChoiceThatFailsIsNotOffered) {
  const io::SourceFile file{"a.csv", "id,size (cm),stop\na,60x40x40,2026-09-14\n"};
  EXPECT_THAT(problems_under(file, "").at(0).cause.text, HasSubstr("stop=due"));
  const io::SourceFile fraction{"a.csv", "id,size (cm),Qty,Unit\na,60x40x40,2.5,KG\n"};
  EXPECT_THAT(problems_under(fraction, "").at(0).cause.text, Not(HasSubstr("--column")));
}

TEST(Advice, AQuestionHasAllItsAlternativesAsButtonsOrNone) {
  const io::SourceFile pallets{"a.csv", "id,size (cm),Pallets\na,60x40x40,3\n"};
  const Explanation problem = problems_under(pallets, "").at(0);
  EXPECT_THAT(problem.cause.text, HasSubstr("Pallets=quantity"));
  EXPECT_THAT(problem.cause.choices, IsEmpty());
  const io::SourceFile twins{"a.csv", "id,L (cm),W,H,H\na,1,1,1,2\n"};
  EXPECT_EQ(problems_under(twins, "").at(0).cause.choices.size(), 2U);
}

}  // namespace
}  // namespace estiva::testing
