// What the columns of real order books mean: counts, weights, stops and handling.
#include <gmock/gmock.h>

#include "core/input_error.hpp"
#include "core/words/words.hpp"
#include "io/orders.hpp"
#include "io/shipment_writer.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

constexpr const char* kCarton = "60x40x40";
constexpr const char* kPallet = "120x100x150";

/// Headers, the cells of each row with a bar between the rows, and a part of what must result.
struct Case {
  const char* headers;
  std::string rows;
  const char* expected;
};

struct OrderBooks : ::testing::Test {
  io::ReadOptions options{.trucks = {"1360x245x270cm"}};

  Shipment read(const std::string& headers, const std::string& rows,
                const char* sizes = kCarton) const {
    std::string text = "id;size (cm);" + headers + "\na;" + sizes + ';';
    char id = 'a';
    for (const char letter : rows)
      text += letter == '|' ? std::string{'\n', ++id, ';'} + sizes + ';' : std::string(1, letter);
    Remarks remarks;
    return io::read_shipment({"order.csv", text}, options, {}, remarks);
  }

  /// As JSON followed by the warnings, or the complaint.
  std::string outcome(const std::string& headers, const std::string& rows,
                      const char* sizes = kCarton) const {
    try {
      const Shipment shipment = read(headers, rows, sizes);
      std::string text = io::shipment_json(shipment);
      for (const std::string& warning : warnings_of(shipment, {})) text += warning;
      return text;
    } catch (const InputError& error) {
      return error.what();
    }
  }

  void expect_all(const char* sizes, const std::vector<Case>& cases) const {
    for (const auto& [headers, rows, expected] : cases)
      EXPECT_THAT(outcome(headers, rows, sizes), HasSubstr(expected)) << headers;
  }
};

TEST_F(OrderBooks, TheCountIsOfWhatTheSizesAreOf) {
  expect_all(kCarton, {{"No. of Ctns;Total Pcs", "12;288", R"("quantity": 12,)"},
                       {"Ctn No.;Pcs/Ctn;Total Qty;CBM", "1;24;288;1.15", R"("quantity": 12,)"},
                       {"Qty;Ctns;Total Qty", "24;12;288", R"("quantity": 12,)"},
                       {"Unidades;Uds. por caja", "289;24", R"("quantity": 13,)"},
                       {"Cant. Tarimas;Cajas x tarima", "2;30", R"("quantity": 60,)"},
                       {"Paletes;Lastro;Camadas", "1,5;5;4", R"("quantity": 30,)"},
                       {"Carton no;Pairs", "1-12;144|13;12", R"("quantity": 12,)"},
                       {"Qtd. a faturar", "7", R"("quantity": 7,)"},
                       {"Qtd/Cx", "7", R"("quantity": 7,)"},
                       {"Qty;Case pack", "10;24", "taken to count boxes"},
                       {"Qty;UoM;Case pack", "48;CS;24", R"("quantity": 48,)"},
                       {"Peso caixa;Peso total", "10;120", R"("quantity": 12,)"}});
  expect_all(kPallet, {{"Cajas;Cajas por palet", "100;30", R"("quantity": 4,)"},
                       {"Qty;Cases per pallet", "10;30", R"("quantity": 10,)"},
                       {"LPN;Cases", "LP7;36", R"("quantity": 1,)"},
                       {"Qtde;Caixas", "10;300", R"("quantity": 10,)"}});
}

TEST_F(OrderBooks, TwoPlausibleReadingsAreAskedWithTheFlagsThatSettleThem) {
  expect_all(kCarton, {{"Qty;Packages", "20;5",
                        R"(--column "Packages=quantity" or --column "Qty=quantity")"},
                       {"Qty ordered;Qty shipped", "20;18", R"(--column "Qty ordered=ignore")"},
                       {"Qty;Unit", "500;KG", "is not a number of boxes"},
                       {"Pallets", "3", "the sizes are a carton's"},
                       {"Pcs;Pcs/ctn", "48;24|5;", "nothing says how many go in a box"},
                       {"Ctns;G.W. (kg)", "20;280", R"(--column "G.W. (kg)=total_weight")"},
                       {"Qty;Peso", "5;9000000", "above the limit"},
                       {"Stop", "2||1|", "--blanks above"}});
  expect_all("30x20x20", {{"Qty;Peso", "1;4600", R"x(--column "Peso=weight (g)")x"}});
  expect_all(kPallet, {{"Qty;Cases per pallet", "60;30", R"(--column "Qty=cartons")"}});
  options.table.columns = {io::parse_column_choice("Qty shipped=quantity"),
                           io::parse_column_choice("G.W. (kg)=total_weight")};
  options.table.blanks = io::Blanks::as_above;
  const Shipment shipment = read("Qty ordered;Qty shipped;G.W. (kg);Stop", "20;18;360;2|1;1;5;");
  EXPECT_EQ(shipment.boxes.at(0).weight, Weight::whole(20));
  EXPECT_EQ(shipment.boxes.at(1).stop, 2);
  EXPECT_THAT(shipment.warnings, IsEmpty());
}

TEST_F(OrderBooks, TheWeightIsTheGrossOneOfOneBox) {
  expect_all(kCarton,
             {{"Ctns;N.W./ctn;Total G.W.", "10;12;135", R"("weight": 13.5})"},
              {"Ctns;Net weight per carton;Gross weight", "10;12;135", R"("weight": 13.5})"},
              {"Qtde;Peso;Peso unitário", "3;36;12", R"("weight": 12})"},
              {"Pcs;Pcs/ctn;Weight per piece (g)", "48;24;500", R"("weight": 12})"},
              {"Qty;Weight;UoM", "2;10;lb", R"("weight": 4.535923})"},
              {"Qty;Kg", "2;10", R"("weight": 10})"},
              {"Qty;Peso líquido", "2;10", "is a net weight"}});
  expect_all(kPallet, {{"Pallets;Cartons;Kg/carton", "2;60;10", R"("weight": 300})"},
                       {"Qty;Weight;Pallet weight", "2;470;25", R"("weight": 470})"},
                       {"Qty;Peso", "2;0,47", "lighter than air"}});
}

TEST_F(OrderBooks, SteelIsPlannedAsItIsGiven) {
  const Shipment steel = read("Description;Qty;Weight (kg)", "Steel plate;10;1570", "200x100x10");
  EXPECT_EQ(steel.boxes.at(0).weight, Weight::whole(1570));
  EXPECT_THAT(steel.warnings, IsEmpty());
  EXPECT_THAT(outcome("Qty;Weight (kg)", "10;1570", "200x100x10"),
              AllOf(HasSubstr(R"("weight": 1570})"), HasSubstr("up to 7850 kg a m³")));
}

TEST_F(OrderBooks, HandlingIsReadFromColumnsAndNotesOrWarnedOf) {
  expect_all(kCarton, {{"Apilable (S/N)", "N", R"("stackable": false)"},
                       {"Empilhamento", "4", R"("max_layers": 4)"},
                       {"Stacking", "Non-stackable", R"("stackable": false)"},
                       {"Obs", "FRÁGIL - não empilhar", R"("fragile": true, "stackable": false)"},
                       {"Tiltable", "yes", R"("vertical": ["length", "width", "height"])"},
                       {"Remarks", "do not stack over 3 high", R"("max_layers": 3)"},
                       {"Remarks", "do not stack over 2 m", R"(does not follow what "Remarks")"},
                       {"Hazmat class", "3", R"(does not follow what "Hazmat class")"},
                       {"Temperature", "-18 C", "must be kept cold"},
                       {"Shape", "drum", R"("shape": "cylinder")"}});
  EXPECT_THAT(
      outcome("Notes;This side up;Tiltable", "No es fragile, top floor only;yes;yes"),
      Not(::testing::AnyOf(HasSubstr("fragile"), HasSubstr("vertical"), HasSubstr("floor"))));
}

TEST_F(OrderBooks, NothingThatLooksLikeACountOrAStopIsDroppedQuietly) {
  expect_all(kCarton, {{"Menge bestellt", "12", R"("quantity": 12,)"},
                       {"Verzonden", "12", R"(Pass --column "Verzonden=quantity")"},
                       {"Qty;Wave", "1;2", R"(no column gives the weight)"},
                       {"Qty;Kg;Wave", "1;9;2", R"(a weight or a stop: "Wave")"},
                       {"Qty;Volume (m³)", "10;5", "does not agree with the sizes"},
                       {"Unloading sequence", "2", R"("stop": 2)"},
                       {"Qty", "4\nTotal;;9", "is 9, but its rows add up to 4"}});
}

TEST_F(OrderBooks, OrdersAreKeptWholeUnlessNoTruckCouldTakeThem) {
  options.table.whole_orders = true;
  const Shipment shipment = read("Order;Qty;Group", "1;2;x|1;2;|2;2;x|3;2;|4;40;", kPallet);
  std::vector<std::string> groups;
  groups.reserve(shipment.boxes.size());
  for (const Box& row : shipment.boxes) groups.push_back(row.group);
  EXPECT_THAT(groups, ElementsAre("order 2", "order 2", "order 2", "order 3", ""));
  EXPECT_THAT(warnings_of(shipment, {}), Contains(HasSubstr(R"(may be split: 1, such as "4")")));
}

TEST_F(OrderBooks, TrucksAndContainersGoByTheirUsualNames) {
  for (const char* name : {"40hc", "40' HQ", "Container 40 pés HC", "40ft-hc"}) {
    options.trucks = {name};
    EXPECT_EQ(read("Qty", "1").trucks.at(0).hold, size_of(1203, 235, 269)) << name;
  }
  options = {.fleet = {{"fleet.csv", "Veículo;Frete\nToco;1800\nTruck;2400\n"}}};
  EXPECT_THAT(outcome("Qty", "1"),
              AllOf(HasSubstr(R"("name": "Toco", "length": 700)"), HasSubstr("typical")));
}

}  // namespace
}  // namespace estiva::testing
