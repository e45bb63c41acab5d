#include <gmock/gmock.h>

#include "core/input_error.hpp"
#include "io/orders.hpp"
#include "io/shipment_json.hpp"
#include "io/shipment_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;
using Cases = std::vector<std::pair<std::string, std::string>>;

constexpr const char* kClean =
    "id,client,stop,length (m),width (m),height (m),quantity,weight (kg),fragile,due\n"
    "Pão,Sul,1,1.2,0.8,1.05,4,1250.5,yes,2026-09-14\n"
    "Mel,Norte,2,2,1,0.5,1200,3,no,2026-10-02\n";

struct Tables : ::testing::Test {
  io::ReadOptions options{
      .fleet = io::SourceFile{"fleet.csv", "name,length (m),width,height\nvan,6,2,2\n"}};
  Remarks remarks;

  Shipment read(const std::string& text) {
    return io::read_shipment({"order.csv", text}, options, {}, remarks);
  }

  /// As JSON, or the complaint.
  std::string outcome(const std::string& text) {
    try {
      return io::shipment_json(read(text));
    } catch (const InputError& error) {
      return error.what();
    }
  }

  static std::string with(const std::string& headers, const std::string& cells) {
    return "id;length (m);width;height;" + headers + "\na;1;1;1;" + cells + "\n";
  }
};

TEST_F(Tables, SlipsOfTheFingersAreNotReadAsSomethingElse) {
  for (const char* header : {"quantity", "stop"})
    EXPECT_THAT(outcome(with(header, "1O")), HasSubstr("not a whole number"));
  for (const auto& [header, field] : Cases{{"Wieght", "weight"},
                                           {"max laod", "max_load"},
                                           {"fragle", "fragile"},
                                           {"grup", "group"}}) {
    outcome(with(header, "1"));
    EXPECT_THAT(sentences(remarks.warnings),
                Contains(HasSubstr(std::string(header).append("=").append(field))));
  }
  options = {.trucks = {"rigid:cost=6.100"}};
  EXPECT_THAT(outcome(kClean), HasSubstr("thousands or decimals"));
  options.table.decimal = io::DecimalMark::comma;
  EXPECT_THAT(outcome(with("stop", "1º")), HasSubstr(R"("cost": 6100)"));
  options.trucks.emplace_back("trailer");
  read(with("stop", "1"));
  EXPECT_THAT(sentences(remarks.warnings), Contains(HasSubstr("--truck trailer: has no cost")));
}

TEST_F(Tables, AFileAsPeopleSaveItReadsAsACleanOne) {
  const std::string clean = outcome(kClean);
  ASSERT_THAT(clean, HasSubstr(R"("length": 1.2, "width": 0.8, "height": 1.05, "quantity": 4)"));
  for (const char* text : {
           // Windows-1252, a title, decimal commas, thousands, an extra column, a gap and totals.
           "Medidas em m; setembro\r\n\r\n PRODUTO ;Cliente;Ordem de entrega;C (m);L (m);A "
           "(m);Qtde;Peso "
           "unit\xE1rio;Fr\xE1gil;Prazo;Pre\xE7o\r\n"
           "P\xE3o;Sul;1\xBA;1,20;0,80;1,050;4;1.250,50;Sim;14/09/2026;R$ 5,00\r\n;;;;\r\n"
           "Mel;Norte;2;2;1;0,5;1.200;3;N\xE3o;02/10/26;\r\nTotal;;;;;;1.204\r\n",
           // Spanish, with tabs, other units, weight by line, ticks and a product on two rows.
           "Cantidad\tProducto\tCliente\tParada\tLargo [mm]\tAncho [cm]\tAlto\tPeso total "
           "(t)\tFrágil\tFecha límite\n"
           "1 000\tMel\tNorte\t2\t2000\t100\t50 cm\t3\t\t2 de octubre de 2026\n"
           "4\tPão\tSul\t1\t1200\t80\t1.05m\t5002 kg\tX\t14-sep-2026\n"
           "200\tMel\tNorte\t2\t2000\t100\t500mm\t0.6\t\t46297\n",
           // One column of sizes in an order of its own, quotes, a mark and American dates.
           "\uFEFFsep=,\r\"SKU\",Customer,Stop,\"Size (H x L x W)\",Qty,\"Weight, g\",Fragile,Due "
           "date\r"
           "\"Pão\",Sul,1,105×120×80 cm,4 pcs,\"1,250,500\",TRUE,9/14/2026 8:00 AM\r"
           "Mel,Norte,2,.5 x 2 x 1 m,\"1,200\",3e3,FALSE,10/2/2026\r\rPrinted on Monday\r",
           // Units in a row of their own, and the headers again after a page break.
           "id|client|stop|L|W|H|qty|weight|fragile|due\n|||cm|cm|cm||kg\nPão|Sul|1|120|80|105|4|"
           "1250.5|y|20260914\n"
           "id|client|stop|L|W|H|qty|weight|fragile|due\nMel|Norte|2|200|100|50|1200|3|-|2026-10-"
           "02T00:00:00\n",
       }) {
    EXPECT_EQ(outcome(text), clean) << text;
  }
}

TEST_F(Tables, EachWayOfHeadingTheSizesGivesTheSameBox) {
  for (const char* text :
       {"Medidas LxAxA (cm);Nº de paletes\n300x100x50;2", "L (m);A;A;Qtd. Pallets\n3;1;0,5;2",
        "Dimensions (H/D/W);Unit;Order Qty\n50x300x100;cm;2",
        "Size (HLW) mm;Quantity (pallets)\n500x3000x1000;2",
        "Pallet length (m);Pallet width;Pallet height;qty\n3;1;0.5;2",
        "Dimensions (cm);;;Qty\nL;W;H\n300;100;50;2"}) {
    EXPECT_THAT(outcome(text),
                HasSubstr(R"("length": 3, "width": 1, "height": 0.5, "quantity": 2)"))
        << text;
  }
}

TEST_F(Tables, EveryFieldOfBothTablesIsRead) {
  options.fleet = {"fleet.csv",
                   "name;length (cm);width;height;cost;available;payload "
                   "[lb];axles.front.x;front_max;rear_x (m);rear_max\n"
                   "Baú;600;200;200;R$ 1.500,25;2;1000;-40;900;4,5;1700\n"};
  const std::string text = with("vertical;turn;stackable;max_load;group;trucks;ready",
                                "length|altura;no;não;20;g;bau;2026-01-31");
  EXPECT_THAT(
      outcome(text),
      AllOf(
          HasSubstr(
              R"("cost": 1500.25, "available": 2, "payload": 453.59237, "axles": {"front": {"x": -40, "max": 900}, "rear": {"x": 450, "max": 1700}})"),
          HasSubstr(
              R"("vertical": ["length", "height"], "turn": false, "stackable": false, "max_load": 20, "group": "g", "trucks": ["Baú"], "ready": "2026-01-31")")));
}

TEST_F(Tables, WhatTheFileDoesNotSettleNamesTheCellAndTheFlag) {
  EXPECT_THAT(outcome(with("weight", "1.200")),
              AllOf(HasSubstr(R"(order.csv, row 2, column E ("weight"))"), HasSubstr("1.2 or 1200"),
                    HasSubstr("--decimal")));
  EXPECT_THAT(outcome(with("due", "03/04/2026")),
              AllOf(HasSubstr("column E"), HasSubstr("--dates")));
  EXPECT_THAT(outcome("id,length,width,height\na,1,1,1\n"),
              AllOf(HasSubstr("column B"), HasSubstr("--unit")));
  EXPECT_THAT(outcome(with("stop", "Natal")), HasSubstr("--route"));
  EXPECT_THAT(outcome("id,Lg,width,height\na,1,1,1\n"),
              AllOf(HasSubstr("\"Lg\""), HasSubstr("--column")));

  options.table = {
      .unit = Unit::cm,
      .decimal = io::DecimalMark::comma,
      .dates = io::DateOrder::month_first,
      .columns = {io::parse_column_choice("lg=length (m)"), io::parse_column_choice("H=ignore")},
      .route = {"Recife", "natal"}};
  EXPECT_THAT(
      outcome("id;Lg;width;height;weight;due;stop;qty\na;1;1;1;1.200;03/04/2026;Natal;9\n"),
      HasSubstr(
          R"("length": 100, "width": 1, "height": 1, "quantity": 1, "stop": 2, "client": "natal", "weight": 1200, "due": "2026-03-04")"));
}

TEST_F(Tables, AllBadRowsAreReportedTogether) {
  EXPECT_THAT(outcome("id,length "
                      "(m),width,height,qty,fragile\na,x,1,1\nb,1,1,1\nc,1,,-1,1.5,perhaps\nd,1,2,"
                      "1,5,no,3\ne\n"),
              AllOf(HasSubstr("row 2, column B"), Not(HasSubstr("row 3")),
                    HasSubstr("row 4, column C"), HasSubstr("row 4, column D"),
                    HasSubstr("row 4, column E"), HasSubstr("row 4, column F"),
                    HasSubstr("row 5: has more cells"), HasSubstr("row 6, column B")));
}

TEST_F(Tables, EachFaultNamesItsCause) {
  for (const auto& [text, expected] : Cases{
           {"\xD0\xCF\x11\xE0 and so on", "old .xls workbook"},
           {"PK\x03\x04 and no more", "damaged workbook"},
           {"<html><table>", "Save As"},
           {"", "is empty"},
           {with("client", "São\nb;1;1;1;S\xE3o"), "line 3: is not UTF-8, though other lines are"},
           {with("client", "\"open"), "never closed"},
           {with("client", "\"open\nb;1;1;1;\"shut\""),
            "row 2, column E: a quotation mark is opened"},
           {with("weight;section", "1.200;1.1"), "--decimal"},
           {with("client", "x\nSub woofer"), "row 3, column B"},
           {with("Height", "2"), "both give the height"},
           {with("weight", "5 m"), "not a unit of weight"},
           {with("weight", "1,23,4"), "Check its points and commas"},
           {with("qty;weight;total weight", "2;5;50"), "2 boxes of 5 kg make 10"},
           {with("ready;due", "2026-02-02;2026-02-01"), "only ready on"},
           {with("trucks", "ship"), "not a truck type of the fleet"},
           {with("qty", "1000000\nb;1;1;1;1"), "above the limit of 1000000 boxes"},
           {with("shipment", "north\nb;1;1;1;south"), "estiva batch"},
       }) {
    EXPECT_THAT(outcome(text), HasSubstr(expected)) << text;
  }
}

TEST_F(Tables, NothingIsDroppedOrAssumedUnannounced) {
  const Shipment shipment = read(
      "Title\nid,length (m),width,height,qty,tare weight\nTotal "
      "Cereal,1,1,1,,red\nb,1,1,1,0\nTotal,2,2,2,1\n");
  EXPECT_EQ(shipment.boxes.size(), 1U);
  for (const char* warning :
       {"row 1: above the headers", "no quantity in row 3", "row 4: the quantity is 0",
        "row 5: totals", R"(takes no account of "tare weight")"})
    EXPECT_THAT(sentences(remarks.warnings), Contains(HasSubstr(warning)));
  EXPECT_THAT(sentences(remarks.notes), Contains(AllOf(HasSubstr(R"("width" as width in m)"),
                                                       HasSubstr(R"("tare weight" is ignored)"))));
}

TEST_F(Tables, RowsOfOneProductThatDifferGetIdsOfTheirOwn) {
  std::vector<std::string> ids;
  for (const Box& row :
       read("id,length (m),width,height,stop\nb,2,1,1,1\na,1,1,1,2\na,1,1,1,1\nb,1,1,1,1\nb "
            "#1,1,1,1,1\n")
           .boxes)
    ids.push_back(row.id);
  EXPECT_THAT(ids, ::testing::ElementsAre("a (stop 1)", "a (stop 2)", "b #2", "b #3", "b #1"));
}

TEST_F(Tables, NoRoundingShrinksABoxOrGrowsATruck) {
  EXPECT_EQ(read("id,l (in),w,h\na,12.125,1.5,1\n").unit, Unit::cm);
  options.fleet = {"fleet.csv", "name,length (m),width,height\nvan,0.666666666666667,2,2\n"};
  const Shipment shipment = read("id,l (m),w,h\na,0.333333333333333,1,1\n");
  EXPECT_EQ(shipment.boxes.at(0).sides[kX], 3334);
  EXPECT_EQ(shipment.trucks.at(0).hold[kX], 6666);
}

TEST_F(Tables, ALanesRowNeedsOnlyItsPrice) {
  options.fleet = {"fleet.csv",
                   "shipment,name,length (m),width,height,cost\nsouth,van,,,,9\n,van,6,2,2,5\n"};
  const std::vector<io::Order> orders =
      io::read_orders({"order.csv", with("shipment", "north\nb;1;1;1;south")}, options, remarks);
  std::vector<std::string> costs;
  costs.reserve(orders.size());
  for (const io::Order& order : orders)
    costs.push_back(to_text(order.shipment.value_or(Shipment{}).trucks.at(0).cost));
  EXPECT_THAT(costs, ::testing::ElementsAre("5", "9"));
}

TEST_F(Tables, ATruckFlagSparesTheFleetFile) {
  options = {.trucks = {"1360x245x270:cost=9800:available=2", "40ft-HC"}};
  const Shipment shipment = read(kClean);
  EXPECT_EQ(shipment.unit, Unit::cm);
  EXPECT_EQ(shipment.trucks.at(0).hold, size_of(1360, 245, 270));
  EXPECT_EQ(shipment.trucks.at(0).available, 2);
  EXPECT_THAT(sentences(remarks.warnings),
              AllOf(Contains(HasSubstr("taken to be in cm")), Contains(HasSubstr("typical"))));
  options.trucks = {"ship"};
  EXPECT_THAT(outcome(kClean), HasSubstr("nor a preset"));
}

TEST_F(Tables, TheRulesOfPilesAreRead) {
  EXPECT_THAT(outcome(with("Empilhamento máximo", "3")), HasSubstr(R"("max_layers": 3)"));
  EXPECT_THAT(outcome(with("max_layers", "0")), HasSubstr("Give 1 or more"));
  EXPECT_THAT(outcome(with("Somente no piso", "sim")), HasSubstr(R"("floor_only": true)"));
}

TEST_F(Tables, ADoorComesFromAPresetAFlagOrTwoColumns) {
  options = {.trucks = {"40ft"}};
  EXPECT_THAT(outcome(kClean), HasSubstr(R"("door": {"width": 234, "height": 228})"));
  options.trucks = {"40ft:door=none"};
  EXPECT_FALSE(read(kClean).trucks.at(0).door);
  options.trucks = {"van:door=1.5x1.7m"};
  EXPECT_THAT(outcome(kClean), HasSubstr(R"("door": {"width": 150, "height": 170})"));
  options.trucks = {"van:door=150"};
  EXPECT_THAT(outcome(kClean), HasSubstr("is not a door"));
  options = {
      .fleet = {{"fleet.csv",
                 "name;length (cm);width;height;Altura da porta (m)\nvan;600;200;210;1,9\n"}}};
  EXPECT_THAT(outcome(kClean),
              HasSubstr(R"("height": 210, "cost": 1, "door": {"width": 200, "height": 190})"));
}

TEST(ShipmentJsonProperty, WhatIsWrittenReadsBackTheSame) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Shipment shipment = random_shipment(seed);
    const std::string text = io::shipment_json(shipment);
    const Shipment again = io::parse_shipment(text, "order.json");
    EXPECT_EQ(io::shipment_json(again), text);
    EXPECT_EQ(cargo_volume(again, planned(again, 0)), cargo_volume(shipment, planned(shipment, 0)));
  }
}

}  // namespace
}  // namespace estiva::testing
