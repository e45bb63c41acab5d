#include "core/words/words.hpp"

#include <gmock/gmock.h>

#include <set>

#include "core/checker.hpp"
#include "core/words/phrase.hpp"
#include "io/orders.hpp"
#include "io/plan_reader.hpp"
#include "io/plan_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr Language kPortuguese = Language::portuguese;

std::set<std::string_view> blanks_in(std::string_view sentence) {
  std::set<std::string_view> blanks;
  for (std::size_t at = sentence.find('{'); at != std::string_view::npos;
       at = sentence.find('{', at + 1)) {
    blanks.insert(sentence.substr(at, sentence.find('}', at) - at));
  }
  return blanks;
}

void expect_both_languages(const Phrase& phrase) {
  EXPECT_THAT(phrase.portuguese, ::testing::AllOf(Not(""), Not(phrase.english))) << phrase.name;
  EXPECT_EQ(blanks_in(phrase.english), blanks_in(phrase.portuguese)) << phrase.name;
}

template <class Code>
void expect_words_for_all_up_to(Code last) {
  // These make a code that has two sentences give its other one.
  const Details others{Detail::flag("restricted", true),
                       Detail::flag("above", true),
                       Detail::flag("rear", true),
                       Detail::flag("left", true),
                       {"other_truck", 1},
                       {"claimed", 1},
                       {"count", 1},
                       {"row_count", 1},
                       {"ready", "2026-09-14"}};
  std::set<std::string_view> names;
  for (const Code code : all_codes<Code>()) {
    EXPECT_TRUE(names.insert(name_of(code)).second) << name_of(code);
    EXPECT_EQ(phrase_of(code, others).name, name_of(code));
    // This one's two sentences are its data.
    if (name_of(code) == "passed_on") continue;
    expect_both_languages(phrase_of(code));
    expect_both_languages(phrase_of(code, others));
  }
  EXPECT_THAT(names, Contains(name_of(last)));
}

TEST(Words, EveryCodeHasItsOwnNameAndTheSameDataInBothLanguages) {
  expect_words_for_all_up_to(FaultCode::pallet_count);
  expect_words_for_all_up_to(ReasonCode::max_steps);
  expect_words_for_all_up_to(RemarkCode::passed_on);
  for (std::size_t i = 0; i < kArgumentNames.size(); ++i) {
    const auto argument = static_cast<Argument>(i);
    EXPECT_THAT(proof_by(argument, kPortuguese),
                HasSubstr(argument == Argument::exact_search ? "a busca exata" : "o limite p"));
    EXPECT_FALSE(words_for(argument, kPortuguese).empty());
  }
}

TEST(Words, AFaultSaysWhichTruckAndBoxesWithItsFiguresInEachLanguage) {
  Shipment shipment{.trucks = {truck("van", size_of(4, 4, 4))},
                    .boxes = {box("base", size_of(2, 2, 2)), box("top {id}\n", size_of(2, 2, 2))}};
  shipment.boxes[0].max_load = Weight::whole(1000);
  shipment.boxes[1].weight = {1'234'500'000};
  const Plan plan{.trucks = {{0, {put(shipment, 0, {}), put(shipment, 1, size_of(1, 0, 2))}}}};
  const std::vector<Fault> faults = check_plan(shipment, plan);
  EXPECT_THAT(
      sentences(faults),
      ElementsAre(
          R"(truck 1 ("van"): box 2 ("top {id}\u000a") has 50% of its base supported, )"
          "and needs 75%",
          R"(truck 1 ("van"): box 1 ("base") bears 1234.5 kg, over its max_load of 1000 kg)"));
  EXPECT_EQ(words_for(faults.at(1), kPortuguese),
            R"(caminhão 1 ("van"): a caixa 1 ("base") suporta 1.234,5 kg, acima do seu max_load )"
            "de 1.000 kg");
  EXPECT_EQ(faults.at(0).boxes.at(0).index, 1U);
}

TEST(Words, AGroupsReasonHoldsThatOfItsBox) {
  Shipment shipment{.trucks = {truck("van", size_of(4, 4, 4))},
                    .boxes = {box("a", size_of(1, 1, 1)), box("mast", size_of(1, 1, 9))}};
  shipment.boxes[0].group = shipment.boxes[1].group = "kit";
  Plan plan;
  list_left_boxes(shipment, plan);
  EXPECT_EQ(words_for(plan.left.at(0).reason, kPortuguese),
            R"(o grupo "kit" não pode sair sem "mast" (mais alta que qualquer caminhão))");
  EXPECT_THAT(io::plan_json(shipment, plan),
              HasSubstr(R"("code": "group_member_excluded", "data": {"group": "kit", )"
                        R"("member": "mast", "cause": "too_tall"}})"));
}

std::string without_codes(std::string json) {
  for (std::size_t at = 0; (at = json.find(R"(, "code": )")) != std::string::npos;)
    json.erase(at, json.rfind('}', json.find('\n', at)) - at);
  return json;
}

TEST(WordsProperty, AReasonIsReadBackFromItsCodeOrFromItsSentenceAlone) {
  std::set<ReasonCode> seen;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const Shipment shipment = seed % 2 == 0 ? random_shipment(seed) : tiny_shipment(seed);
    Plan plan;
    list_left_boxes(shipment, plan, seed % 7 == 0);
    const std::string json = io::plan_json(shipment, plan);
    for (const std::string& text : {json, without_codes(json)})
      EXPECT_EQ(io::plan_json(shipment, io::parse_plan(text, "plan", shipment).plan), json);
    for (const LeftBoxes& left : plan.left) {
      EXPECT_THAT(words_for(left.reason, kPortuguese),
                  Not(::testing::ContainsRegex("truck|group|axle|than|-0")));
      seen.insert(left.reason.code);
    }
  }
  EXPECT_GE(seen.size(), 12U);
}

TEST(Words, AnotherProgramsReasonStaysAsTyped) {
  const Shipment shipment{.boxes = {box("a", size_of(1, 1, 1))}};
  const auto shown = [&](const std::string& fields) {
    const std::string text =
        R"({"trucks": [], "left": [{"id": "a", "quantity": 1)" + fields + "}]}";
    return words_for(io::parse_plan(text, "plan", shipment).plan.left.at(0).reason, kPortuguese);
  };
  EXPECT_EQ(shown(R"(, "reason": "the driver said {no}")"), "the driver said {no}");
  EXPECT_EQ(shown(R"(, "reason": "edited", "code": "too_tall")"), "edited");
  EXPECT_EQ(shown(R"(, "reason": "too damp", "code": "too_damp")"), "too damp");
  EXPECT_EQ(shown(R"(, "code": "group_weight")"), "sem motivo informado");
  EXPECT_EQ(shown(R"(, "code": "no_truck_for_dates", "data": {"due": "2026-09-14"})"),
            "não resta caminhão para as suas datas: até 14/09/2026");
}

TEST(Words, ATablesRemarksAreInPortugueseWithTheirPlaces) {
  Remarks remarks;
  io::read_orders({"a.csv", "id;comprimento (m);largura;altura;qtd;cor\na;1,5;1;1;;azul\n"},
                  {.fleet = io::SourceFile{"f.csv", "name,size (m),cost\nvan,4x2x2,\n"}}, remarks);
  EXPECT_THAT(
      sentences(remarks.warnings, kPortuguese),
      ElementsAre(
          "a.csv: linha 2 sem quantidade, então vale 1.",
          R"(f.csv, linha 2, coluna C ("cost"): o preço está em branco, então uma viagem custa 1.)"));
  EXPECT_THAT(
      words_for(remarks.notes.at(0), kPortuguese),
      ::testing::AllOf(HasSubstr("a.csv: 1 linha sob os cabeçalhos da linha 1, com vírgula"),
                       HasSubstr("\n  C  \"largura\" como width em m"),
                       HasSubstr("\n  F  \"cor\" é ignorada")));
}

}  // namespace
}  // namespace estiva::testing
