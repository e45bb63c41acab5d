#include "io/shipment_json.hpp"

#include <gmock/gmock.h>

#include "core/input_error.hpp"

namespace estiva::io {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr const char* kTruck = R"({"name": "van", "length": 2.4, "width": 2, "height": 2})";
constexpr const char* kSides = R"("length": 1, "width": 1, "height": 1)";

std::string shipment_of(const std::string& boxes, const std::string& trucks = kTruck) {
  return "{\"version\": 1, \"unit\": \"m\",\n\"trucks\": [" + trucks + "],\n\"boxes\": [" + boxes +
         "]}";
}

std::string with_field(const std::string& field) {
  return shipment_of(std::string(R"({"id": "a", )") + kSides + ", " + field + "}");
}

std::string with_length(const std::string& length) {
  return shipment_of(R"({"id": "a", "width": 1, "height": 1, "length": )" + length + "}");
}

std::string complaint_about(const std::string& text) {
  try {
    parse_shipment(text, "order.json");
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

TEST(ShipmentJson, ReadsEveryField) {
  const Shipment shipment = parse_shipment(
      R"({"version": 1, "name": "Recife", "unit": "ft", "rules": {"support": 0.6, "lifo": false},
          "trucks": [{"name": "van", "length": 3, "width": 2, "height": 1, "cost": 10.5,
                      "available": 2, "payload": 900}],
          "boxes": [{"id": "a", "length": 0.8, "width": 0.0001, "height": 1e0, "quantity": 3.0,
                     "stop": 70, "client": "Sul", "weight": 1.25, "vertical": ["width"],
                     "turn": false, "fragile": true, "stackable": false}]})",
      "order.json");
  EXPECT_EQ(
      std::tie(shipment.name, shipment.unit, shipment.rules.support.ticks, shipment.rules.lifo),
      std::tuple("Recife", Unit::ft, 600'000'000, false));
  const TruckType& truck = shipment.trucks.at(0);
  EXPECT_EQ(std::tie(truck.hold, truck.cost, truck.available, truck.payload),
            std::tuple(Size{30'000, 20'000, 10'000}, Money{105'000}, 2, Weight::whole(900)));
  const Box& box = shipment.boxes.at(0);
  EXPECT_EQ(std::tie(box.sides, box.quantity, box.stop, box.client, box.weight),
            std::tuple(Size{8'000, 1, 10'000}, 3, 70, "Sul", Weight{1'250'000}));
  EXPECT_EQ(std::tie(box.vertical, box.turn, box.fragile, box.stackable),
            std::tuple(std::array{false, true, false}, false, true, false));
}

TEST(ShipmentJson, AnErrorGivesThePlaceTheCauseAndTheCure) {
  EXPECT_EQ(complaint_about(with_length("0")),
            "order.json, line 3, column 58, boxes[0].length (id \"a\"): 0 is not a possible size. "
            "Give a number above zero.");
}

TEST(ShipmentJson, RefusesBadInput) {
  const std::string box = std::string(R"({"id": "a", )") + kSides + "}";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "the file is empty"},
      {"[]", "must be an object"},
      {"{\"unit\": \"m\",\n  \"trucks\" []}", "line 2, column 12: broken JSON"},
      {shipment_of(box) + std::string(1, '\0') + "more", "not a text file"},
      {std::string(100, '['), "nesting is deeper"},
      {R"({"version": 2, "pallets": []})", "Upgrade Estiva"},
      {R"({"trucks": [], "boxes": []})", "\"unit\" is missing"},
      {R"({"unit": "yd"})", "Use mm, cm, m, in or ft"},
      {R"({"unit": "m", "rules": {"support": 75}})", "0.75 for 75%"},
      {shipment_of(box, ""), "there are no trucks"},
      {shipment_of(box, std::string(kTruck) + "," + kTruck), "repeated from trucks[0].name"},
      {shipment_of(box + "," + box), "repeated from boxes[0].id"},
      {shipment_of(R"({"id": "a", "length": 1, "width": 1})"), "\"height\" is missing"},
      {with_length("-1"), "above zero"},
      {with_length("NaN"), "not finite"},
      {with_length("-Infinity"), "not finite"},
      {with_length("1e999"), "not a finite number"},
      {with_length("1.00001"), "more than 4 decimal places"},
      {with_length("100001"), "above the limit of 100000"},
      {with_length("\"1\""), "must be a number"},
      {with_field(R"("wieght": 1)"), "Did you mean \"weight\"?"},
      {with_field(R"("length": 2)"), "given twice"},
      {with_field(R"("quantity": 1.5)"), "not a whole number"},
      {with_field(R"("quantity": 1000001)"), "above the limit of 1000000"},
      {with_field(R"("quantity": 1000000}, {"id": "b", )" + std::string(kSides)),
       "limit of 1000000 boxes"},
      {with_field(R"("stop": 0)"), "Give 1 or more"},
      {with_field(R"("weight": -1)"), "Give 0 or more"},
      {with_field(R"("vertical": [])"), "is empty"},
      {with_field(R"("vertical": ["hight"])"), "Did you mean \"height\"?"},
      {with_field("\"client\": \"P\xE1scoa\""), "Save the file as UTF-8"},
  };
  for (const auto& [text, expected] : cases) {
    EXPECT_THAT(complaint_about(text), AllOf(StartsWith("order.json, line "), HasSubstr(expected)))
        << text;
  }
}

std::string with_axles(const std::string& front_x) {
  return shipment_of("", std::string(R"({"name": "van", )") + kSides +
                             R"(, "axles": {"front": {"x": )" + front_x +
                             R"(, "max": 9}, "rear": {"x": 7.5, "max": 17}}})");
}

TEST(ShipmentJson, ReadsAxlesAndTheRestrictionsOfABox) {
  const Axles axles = parse_shipment(with_axles("-0.4"), "").trucks.at(0).axles.value_or(Axles{});
  EXPECT_EQ(axles.front.x, -4000);
  EXPECT_EQ(axles.rear.most, Weight::whole(17));
  const Box box =
      parse_shipment(with_field(R"("max_load": 0, "group": "g", "trucks": ["van", "van"],
      "ready": "2024-02-29", "due": "2024-03-01")"),
                     "")
          .boxes.at(0);
  EXPECT_EQ(box.max_load, Weight{});
  EXPECT_EQ(box.group, "g");
  EXPECT_EQ(box.trucks, std::vector<std::string>{"van"});
  EXPECT_EQ(window_text(box.window), "2024-02-29 to 2024-03-01");
}

TEST(ShipmentJson, RefusesContradictions) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {with_axles("7.5"), "the rear axle, at 7.5, is not behind"},
      {with_field(R"("ready": "2026-01-02", "due": "2026-01-01")"), "only ready on 2026-01-02"},
      {with_field(R"("due": "2026-02-29")"), "not in the calendar"},
      {with_field(R"("due": "01/02/2026")"), "is not a date"},
      {with_field(R"("trucks": ["Van"])"), R"(not a truck type of the fleet. Did you mean "van"?)"},
      {with_field(R"("trucks": [])"), "is empty"},
      {with_field(R"("max_load": -1)"), "too small"},
  };
  for (const auto& [text, expected] : cases)
    EXPECT_THAT(complaint_about(text), HasSubstr(expected));
}

}  // namespace
}  // namespace estiva::io
