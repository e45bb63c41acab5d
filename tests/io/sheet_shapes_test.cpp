// Finding the table on a sheet, and accounting for each of its columns and rows.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/input_error.hpp"
#include "core/words/words.hpp"
#include "io/orders.hpp"
#include "io/shipment_writer.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

struct SheetShapes : ::testing::Test {
  io::ReadOptions options{.trucks = {"1360x245x270cm"}};
  Remarks remarks;

  /// An @ stands for the three plain headers of sizes.
  Shipment read(std::string text) {
    for (std::size_t at = 0; (at = text.find('@')) != std::string::npos;)
      text.replace(at, 1, "Length (cm);Width (cm);Height (cm)");
    remarks = {};
    return io::read_shipment({"order.csv", text}, options, {}, remarks);
  }

  /// The boxes and kilograms, the JSON and the plan's warnings; or the complaint.
  std::string outcome(const std::string& text) {
    try {
      const Shipment shipment = read(text);
      std::int64_t boxes = 0;
      double weight = 0;
      for (const Box& box : shipment.boxes) {
        boxes += box.quantity;
        weight += box.weight.approximate() * static_cast<double>(box.quantity);
      }
      std::string all =
          fmt::format("[{} boxes, {:.0f} kg] {}", boxes, weight, io::shipment_json(shipment));
      for (const std::string& warning : warnings_of(shipment, {})) all += "Warning: " + warning;
      return all;
    } catch (const InputError& error) {
      return error.what();
    }
  }

  void expect_all(const std::vector<std::pair<std::string, std::string>>& cases) {
    for (const auto& [text, expected] : cases)
      EXPECT_THAT(outcome(text), HasSubstr(expected)) << text;
  }
};

TEST_F(SheetShapes, EachColumnIsUsedOrHarmlessOrNamed) {
  const std::string headers = "id;qty;@;kg;";
  const std::string cells = "\na;4;60;40;40;9;";
  EXPECT_THAT(outcome(headers + "Unit price;Zip;Net weight;Empty" + cells + "3;123;8;"),
              Not(HasSubstr("Warning")));
  expect_all({{headers + "Bearing strength (kg)" + cells + "0", R"("max_load": 0)"},
              {headers + "MaxLoadOnTopKg" + cells + "50", R"("max_load": 50)"},
              {headers + "Gerbable oui/non" + cells + "non", R"("stackable": false)"},
              {headers + "Zork" + cells + "0", R"(a weight or a stop: "Zork")"},
              {headers + "Zork" + cells + "NS", R"(takes no account of "Zork")"},
              {headers + "Status" + cells + "open" + cells + "void", R"(no account of "Status")"},
              {headers + "Bundle weight" + cells + "7", "Not used, though it may be"},
              {headers + "Stackable" + cells + "yes, 2 high", R"("max_layers": 2)"},
              {headers + "Fragile" + cells + "yes (lid only)", R"(not follow what "Fragile")"}});
}

TEST_F(SheetShapes, UnreadNumbersNeverLeaveTheWeightsOrQuantitiesUnasked) {
  expect_all({{"id;qty;@;Zork\na;4;60;40;40;9,5", R"(--column "Zork=weight")"},
              {"id;qty;@;Weight;Zork\na;4;60;40;40;;9,5", R"(--column "Zork=weight")"},
              {"id;@;kg;Number\na;60;40;40;9;12", R"(--column "Number=quantity")"},
              {"Pos;id;@;kg\n1;a;60;40;40;9\n2;b;60;40;40;9", "[2 boxes, 18 kg]"},
              {"id;qty;@;Box weight;Weight\na;4;60;40;40;0;9", "[4 boxes, 36 kg]"},
              {"id;Qty;Count;@;kg\na;;4;60;40;40;9", "[4 boxes, 36 kg]"}});
}

TEST_F(SheetShapes, HeadersMayTakeSeveralRows) {
  for (const char* headers :
       {"id;Cartons;Outer carton;;;\n;;Length;Width;Height;Weight\n;;mm;mm;mm;kg",
        "id;No. of;Size (mm);;;Gross\n;cartons;L;W;H;weight",
        "id;qty;Length;Width;Height;Weight\ncode;how many;in mm;in mm;in mm;per box, not the total",
        "Sizes: mm\nid;qty;L;W;H;Weight", "品名;箱数;外箱尺寸(毫米);;;毛重\n;;长;宽;高;单箱"}) {
    EXPECT_THAT(outcome(std::string(headers) + "\na;4;600;400;300;9"),
                AllOf(HasSubstr("[4 boxes, 36 kg]"),
                      HasSubstr(R"("length": 60, "width": 40, "height": 30)")))
        << headers;
  }
  EXPECT_THAT(outcome("id;Product size (cm);;;Carton size (cm);;\n;L;W;H;L;W;H\na;3;2;1;35;25;15"),
              AllOf(HasSubstr(R"("length": 35)"), HasSubstr(R"("Product size (cm) L")")));
}

TEST_F(SheetShapes, NotesGiveUnitsAndForbidStacking) {
  const std::string table = "id;qty;L;W;H;Weight\na;2;50;40;40;100\n";
  expect_all({{"Units: in / lb\n" + table, "[2 boxes, 91 kg]"},
              {table + "\nMaße in cm, Gewichte in kg", "taken in cm, by the note in row 4"},
              {"Sizes for a 40 ft box, made in Peru\n" + table, "50 has no unit"},
              {"Sizes in cm\nDo not stack\n" + table, R"("stackable": false)"},
              {"Sizes in cm\nDo not stack the glass\n" + table, "Skipped row 2: no sizes"}});
}

TEST_F(SheetShapes, AnyDenialOfStackingIsFollowed) {
  const std::string table = "id;qty;@;kg\na;2;50;40;40;10\n";
  const std::string banned = R"("stackable": false)";
  for (const char* note :
       {"Pallets must not be double-stacked.", "Obs.: nenhuma caixa pode ser empilhada.",
        "Die Ware darf nicht gestapelt werden", "Palettes non gerbables", "Stackable:;No",
        "Non-stackable;yes"})
    EXPECT_THAT(outcome(note + ('\n' + table)), HasSubstr(banned)) << note;
  for (const char* note :
       {"Stackable:;Yes", "Non-stackable;no", "Cartons have no stacking limit",
        "Do not stack pallet 3", "No pallet may be stacked, except the empty ones"})
    EXPECT_THAT(outcome(note + ('\n' + table)), Not(HasSubstr(banned))) << note;
  expect_all({{"id;@;Notes\na;50;40;40;cannot be stacked", banned}});
  EXPECT_THAT(outcome("id;@;Obs\na;50;40;40;empilhar no fundo"), Not(HasSubstr(banned)));
}

TEST_F(SheetShapes, HeadersMayBePathsOrSayThingsTwice) {
  expect_all(
      {{"id;Order Line/Quantity;@;Order Line/Product/Weight\na;4;60;40;40;9", "[4 boxes, 36 kg]"},
       {"id;qty;L cm;W cm;Alt. cm Height cm\na;4;60;40;30", R"("height": 30)"},
       {"id;Size (cm);W (in) outside\na;60x40x30;16", R"("width": 40)"},
       {"id;L (cm);W (in) outside;H (cm)\na;60;10;30", R"("width": 25.4)"},
       {"Item #;Item;@\nA1;desk;60;40;40", R"("id": "A1")"},
       {"id;qty;@;Tonnes total\na;4;120;80;100;2", "[4 boxes, 2000 kg]"},
       {"id;qty;@;Weight (cwt)\na;4;120;80;100;3", R"x("Weight (cwt)")x"},
       {"Name;a;b\nQty;2;3\nLength (cm);60;50\nWidth (cm);40;40\nHeight (cm);30;30",
        "headers down the first column"}});
}

TEST_F(SheetShapes, CountsAreFoundByTheirCells) {
  expect_all(
      {{"id;Cartons to pick;@;kg\na;4;60;40;40;9", "[4 boxes, 36 kg]"},
       {"id;Cartons to pick;@;kg\na;4;60;40;40;9", R"("Cartons to pick" is taken as)"},
       {"id;Cartons to pick;Cartons short;@\na;4;1;60;40;40", "no column gives the quantity"},
       {"id;@;kg\n3 x pump;60;40;40;10\n5 x fan;60;40;40;10", "[8 boxes, 80 kg]"},
       {"id;Pcs;Packing;@;kg/ctn\na;240;24 pcs/ctn;60;40;40;10", "[10 boxes, 100 kg]"},
       {"Ctn from;Ctn to;@;kg\n1;10;60;40;40;2\n11;15;60;40;40;2", "[15 boxes, 30 kg]"},
       {"Ctn no;@;kg\nA1-A10;60;40;40;2\n11 to 15;60;40;40;2\nB1-9;60;40;40;2",
        "[16 boxes, 32 kg]"},
       {"Ctn no;Qty;@\n1;24;60;40;40\n2;12;60;40;40", "Qty=units"}});
}

TEST_F(SheetShapes, WhatAPalletHoldsIsNotPlannedAsPallets) {
  const std::string list = "Pallet no;id;Qty;@;Gross kg\n1;a;40;120;80;100;300\n";
  expect_all(
      {{list + "2;b;32;120;80;100;400", "[2 boxes, 700 kg]"},
       {list + "1;b;12;120;80;100;300\n2;b;32;120;80;100;400", "[2 boxes, 700 kg]"},
       {list + "1;b;12;120;80;100;90", R"(no account of "Pallet no")"},
       {"Handling unit qty;Package qty;@;Total kg\n4;96;120;80;100;900", "[4 boxes, 900 kg]"},
       {"Cartons;Pallet size (cm)\n40;120x80x100", R"("Cartons" is taken as the quantity)"}});
}

TEST_F(SheetShapes, FiguresAreReadAsPeopleTypeThem) {
  expect_all({{"id;Size mm (H/L/W);kg\na;300/600/400;ca. 10",
               R"("length": 60, "width": 40, "height": 30)"},
              {"id;@;Netto;Brutto\na;60;40;40;8 kg;9 kg", "[1 boxes, 9 kg]"},
              {"id;@;Gerbable\na;60;40;40;O", "[1 boxes"},
              {"id;@;Stackable\na;60;40;40;O", "neither yes nor no"},
              {"Kolli-Nr.;@\n1;60;40;40\n2;60;40;40\n3;60;40;40", "[3 boxes"},
              {"id;qty;@;kg\na;2;60;40;40;ca. 10", "[2 boxes, 20 kg]"},
              {"id;Size (in);Weight (lb)\na;48x40x50;612\nb;48x40x50;1.112", "[2 boxes, 782 kg]"}});
}

TEST_F(SheetShapes, OtherTablesArePlannedOrNamed) {
  const std::string first = "id;qty;@;kg\na;4;120;80;100;300\n\n";
  const std::string second = "Ref;Cartons;Kg per carton;Size (mm)\nb;10;10;600x400x400\n";
  expect_all({{first + second, "[14 boxes, 1300 kg]"},
              {first + second, "further table of cargo, in rows 4 to 5"},
              {first + "Back orders\n" + second, "[4 boxes, 1200 kg]"},
              {first + "Back orders\n" + second, "in rows 4 to 6, is not planned"},
              {"SKU;qty\na;4\n\nSKU;@;kg\na;60;40;40;9\nb;1;1;1;1", "[4 boxes, 36 kg]"},
              {"id;qty;@;;id;qty;@\na;4;6;4;4;;b;3;5;5;5", "[7 boxes"}});
  options.trucks.clear();
  EXPECT_EQ(read("Truck;@;Payload\nmine;700;240;250;6000\n\n" + first).trucks.at(0).name, "mine");
}

TEST_F(SheetShapes, RowsThatAreNoCargoAreSkippedAndTotalsAreChecked) {
  const std::string table = "id;qty;@;kg\na;4;60;40;40;10\nb;6;60;40;40;5\n";
  EXPECT_THAT(outcome(table + "Total;10;;;;70\n\nSeal no:;123\nDriver;;Checked by;;Date"),
              AllOf(HasSubstr("[10 boxes, 70 kg]"), Not(HasSubstr("Warning"))));
  expect_all({{table + ";12;;;;\nSigned:;Dispatch", "is 12, but its rows add up to 10"},
              {table + "Summe;10;;;;95", R"(total of "kg" is 95, but its rows add up to 70)"},
              {table + "Stop 2\nc;1;60;40;40;5", "Skipped row 4: no sizes"},
              {table + "Grand total, all drops;10;;;;70", "[10 boxes, 70 kg]"},
              {"Bin;id;@\nDrop 1 - York\nA;a;60;40;40", "Skipped row 2: no sizes"},
              {table + "-----", "[10 boxes, 70 kg]"},
              {table + "c;1", "is empty. Give the size"},
              {"id;Pcs;Ctns;@\na;5;1;60;40;40\nb;3;;;;", "taken to be in the one above"}});
}

TEST_F(SheetShapes, AProductsPackagesTravelTogether) {
  const std::string headers = "id;qty;L1 (cm);W1;H1;Kg1;L2 (cm);W2;H2;Kg2\n";
  const Shipment shipment = read(headers + "bed;3;200;40;15;30;160;50;10;20\nmat;2;90;40;5;1");
  std::vector<std::string> rows;
  rows.reserve(shipment.boxes.size());
  for (const Box& box : shipment.boxes)
    rows.push_back(fmt::format("{} x{} {}", box.id, box.quantity, box.group));
  EXPECT_THAT(rows, ElementsAre("bed 1/2 x3 bed (2.1)", "bed 2/2 x3 bed (2.1)", "mat x2 "));
  // No truck takes so many beds, so they are in many groups.
  expect_all(
      {{headers + "bed;900;200;40;15;30;160;50;10;20", "[1800 boxes, 45000 kg]"},
       {headers + "bed;900;200;40;15;30;160;50;10;20", "bed (2.45)"},
       {"id;kg;Box 1 size (cm);Box 2 size (cm)\na;30;50x40x40;50x40x20", R"("weight": 20)"}});
  options.products = {"products.csv", "id;Box 1 size (cm);Box 2 size (cm)\na;50x40x40;50x40x20"};
  expect_all({{"id;qty\na;4", "[8 boxes"}});
}

TEST_F(SheetShapes, WeightsInAnotherUnitAreDoubted) {
  expect_all({{"id;qty;@;Unit weight\na;4;30;20;10;450\nb;4;60;40;40;900", "=weight (g)"},
              {"id;@;Weight\na;60;40;40;800", "If it is in grams"},
              {"id;qty;@;Total weight\na;4;30;20;10;1800", "=total_weight (g)"},
              {"id;Size (in);Weight\na;48x40x50;900", R"x(--column "Weight=weight (lb)")x"},
              {"id;Size (in);weight\na;48x40x50;900", "If it is in pounds"}});
  options.products = {"products.csv", "id;Size (cm);Peso\na;30x20x10;450"};
  expect_all({{"id;qty\na;4", R"x(--column "products:Peso=weight (g)")x"}});
}

TEST_F(SheetShapes, AGuessCarriesTheAnswerThatKeepsIt) {
  const std::string headers = "id;qty;@;Peso (kg)\n";
  EXPECT_THAT(outcome(headers + "a;100;40;30;20;600"), HasSubstr("[100 boxes, 600 kg]"));
  const Details guess = remarks.warnings.at(0).details;
  ASSERT_EQ(detail_or(guess, "option"), "column");
  options.table.columns = {io::parse_column_choice(detail_or(guess, "value"))};
  EXPECT_THAT(outcome(headers + "a;2;40;30;20;12"), HasSubstr("[2 boxes, 12 kg]"));
}

TEST_F(SheetShapes, ASetOfCasesIsToldOfCaseAndBatch) {
  std::string text = "order;id;@";
  for (int i = 0; i < 30; ++i) text += fmt::format("\n{};p{};60;40;20", 100 + (i / 3), i);
  EXPECT_THAT(outcome(text),
              AllOf(HasSubstr("order=shipment"), HasSubstr("--case"), HasSubstr("estiva batch")));
}

TEST_F(SheetShapes, AnUnnamedTruckGoesByItsSizesAndItsFormerName) {
  options = {.fleet = {{"fleet.csv", "length (m),width,height\n13.6,2.45,2.7\n6,2,2\n"}}};
  expect_all({{"id;@;trucks\na;1;1;1;truck of row 3", R"("trucks": ["6x2x2m #3"])"}});
}

}  // namespace
}  // namespace estiva::testing
