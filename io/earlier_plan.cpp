#include "io/earlier_plan.hpp"

#include <map>
#include <set>
#include <unordered_map>

#include "core/pallets.hpp"
#include "io/changes_json.hpp"
#include "io/encoding.hpp"
#include "io/moved_lines.hpp"
#include "io/renamed_rows.hpp"
#include "io/row_ids.hpp"

namespace estiva::io {
namespace {

constexpr std::size_t kNoRow = SIZE_MAX;

/// A truck's or a pallet's boxes, by their rows and by their names.
struct ListedLoad {
  std::vector<Placement>* rows = nullptr;
  std::vector<Placement> names;
  /// It has the truck or the pallet that a fault would lie in.
  Fault place;
};

class EarlierPlanReader {
 public:
  EarlierPlanReader(const JsonValue& root, const Shipment& shipment)
      : root_(root), shipment_(shipment), parsed_(read_plan(root, shipment)) {
    // What it left behind need not be ordered any more.
    std::erase_if(parsed_.unknown_ids, [](const Fault& it) { return !it.truck && !it.pallet; });
    if (const auto field = root.optional("lines")) {
      for (const JsonValue& line : field->items()) list_line(line);
    }
    if (const auto field = root.optional("pallets")) {
      for (const JsonValue& pallet : field->items()) name_pallet(pallet);
    }
    for (const JsonValue& truck : root.required("trucks").items()) name_truck(truck);
  }

  EarlierPlanFile read(bool may_guess, const std::string& source) && {
    follow_lines();
    match_renamed_rows(shipment_, {may_guess, root_.optional("lines").has_value()}, source,
                       parsed_);
    clear_unknown_rows();
    complete_record();
    for (ListedLoad& load : loads_) note_gone_lines(load);
    if (parsed_.unknown_ids.empty())
      set_pallets(shipment_, std::exchange(parsed_.plan.pallets, {}), parsed_.plan);
    return {std::move(parsed_), std::move(record_)};
  }

 private:
  void list_line(const JsonValue& object) {
    static constexpr auto kFields =
        std::to_array<std::string_view>({"id", "stop", "client", "order", "description"});
    object.allow_fields(kFields);
    lines_.try_emplace(object.required("id").text(), object);
  }

  std::size_t cargo_named(std::string_view id, bool is_pallet) {
    const auto [found, is_new] = names_[is_pallet ? 1 : 0].try_emplace(id, record_.cargo.size());
    if (!is_new) return found->second;
    const auto listed = is_pallet ? lines_.end() : lines_.find(id);
    is_listed_.push_back(listed != lines_.end());
    record_.cargo.push_back({listed != lines_.end()
                                 ? read_line(listed->second)
                                 : CargoLine{.id = std::string(id), .is_pallet = is_pallet}});
    return found->second;
  }

  void name_boxes(const JsonValue& object, TruckLoad& load, Fault place) {
    ListedLoad listed{&load.boxes, load.boxes, std::move(place)};
    auto box = listed.names.begin();
    for (const JsonValue& entry : object.required("boxes").items()) {
      const std::optional<JsonValue> pallet = entry.optional("pallet");
      (box++)->box =
          cargo_named(pallet ? pallet->text() : entry.required("id").text(), pallet.has_value());
    }
    loads_.push_back(std::move(listed));
  }

  void name_pallet(const JsonValue& object) {
    const std::size_t index = pallets_.size();
    BuiltPallet& pallet = parsed_.plan.pallets[index];
    name_boxes(object, pallet.load, {.pallet = Fault::PalletAt{index, pallet.id}});
    pallets_.push_back(cargo_named(object.required("id").text(), true));
    record_.cargo[pallets_.back()].type = object.required("type").text();
  }

  void name_truck(const JsonValue& object) {
    const Fault::TruckAt at{record_.trucks.size(), std::string(object.required("type").text())};
    const std::optional<JsonValue> revision = object.optional("revision");
    std::string type = at.type;
    for (const TruckType& truck : shipment_.trucks) {
      if (former_truck_name(truck.name) == at.type) type = truck.name;
    }
    record_.trucks.push_back({type, {}, revision ? std::string(revision->text()) : ""});
    TruckLoad& load = parsed_.plan.trucks[at.index];
    load.kept.reset();
    name_boxes(object, load, {.truck = at});
  }

  /// Gives each box whose id is among the `lines` the row that is now that line, or kNoRow.
  void follow_lines() {
    std::vector<ListedLine> listed;
    std::vector<std::size_t> places(record_.cargo.size(), kNoRow);
    for (const ListedLoad& load : loads_) {
      for (const auto& [cargo, place] : load.names) {
        if (!is_listed_[cargo] || places[cargo] != kNoRow) continue;
        places[cargo] = listed.size();
        listed.push_back({&record_.cargo[cargo].line, place.size(), load.place.truck.has_value()});
      }
    }
    const std::vector<std::optional<std::size_t>> rows = rows_of_lines(shipment_, listed);
    for (ListedLoad& load : loads_) {
      for (std::size_t i = 0; i < load.names.size(); ++i) {
        if (const std::size_t place = places[load.names[i].box]; place != kNoRow)
          (*load.rows)[i].box = rows[place].value_or(kNoRow);
      }
    }
    std::erase_if(parsed_.unknown_ids, [&](const Fault& it) {
      return it.code == FaultCode::unknown_box && lines_.contains(it.boxes.front().id);
    });
  }

  void clear_unknown_rows() {
    for (const Fault& fault : parsed_.unknown_ids) {
      if (fault.boxes.empty()) continue;
      const std::size_t load = fault.pallet
                                   ? fault.pallet->index
                                   : pallets_.size() + fault.truck.value_or(Fault::TruckAt{}).index;
      (*loads_[load].rows)[fault.boxes.front().index].box = kNoRow;
    }
  }

  /// An id whose boxes were dealt out to several rows becomes several.
  std::size_t cargo_in_row(std::size_t cargo, std::size_t row) {
    if (record_.cargo[cargo].row.value_or(row) != row) {
      const auto [found, is_new] = dealt_.try_emplace({cargo, row}, record_.cargo.size());
      if (is_new) record_.cargo.push_back({line_of(shipment_.boxes[row]), row});
      return found->second;
    }
    PlanRecord::Cargo& it = record_.cargo[cargo];
    if (!it.row && !is_listed_[cargo]) {
      std::string id = std::move(it.line.id);
      it.line = line_of(shipment_.boxes[row]);
      it.line.id = std::move(id);
    }
    if (it.line.stop == 0) it.line.stop = shipment_.boxes[row].stop;
    it.row = row;
    return cargo;
  }

  void complete_record() {
    for (std::size_t i = 0; i < loads_.size(); ++i) {
      std::vector<Placement> boxes = loads_[i].names;
      for (std::size_t k = 0; k < boxes.size(); ++k) {
        if (const std::size_t row = (*loads_[i].rows)[k].box; row < shipment_.boxes.size())
          boxes[k].box = cargo_in_row(boxes[k].box, row);
      }
      if (i >= pallets_.size()) {
        PlanRecord::Truck& truck = record_.trucks[i - pallets_.size()];
        truck.boxes = std::move(boxes);
        truck.has_papers = !truck.revision.empty();
        if (!truck.has_papers) truck.revision = revision_of(record_, truck);
      } else if (!boxes.empty()) {
        PlanRecord::Cargo& pallet = record_.cargo[pallets_[i]];
        pallet.line.stop = record_.cargo[boxes.front().box].line.stop;
        pallet.line.client = record_.cargo[boxes.front().box].line.client;
        pallet.boxes = std::move(boxes);
      }
    }
  }

  /// As with any unknown id, the box gets a fault and row 0.
  void note_gone_lines(ListedLoad& load) {
    for (std::size_t i = 0; i < load.names.size(); ++i) {
      std::size_t& row = (*load.rows)[i].box;
      if (row != kNoRow) continue;
      row = 0;
      if (!is_listed_[load.names[i].box]) continue;
      const std::string& id = record_.cargo[load.names[i].box].line.id;
      parsed_.unknown_ids.push_back(
          {FaultCode::unknown_box, load.place.truck, {{i, id}}, {{"id", id}}, load.place.pallet});
    }
  }

  JsonValue root_;
  const Shipment& shipment_;
  ParsedPlan parsed_;
  PlanRecord record_;
  std::unordered_map<std::string_view, JsonValue> lines_;
  /// The cargo of each id: of boxes, and of pallets.
  std::array<std::unordered_map<std::string_view, std::size_t>, 2> names_;
  /// By cargo: whether `lines` has it.
  std::vector<bool> is_listed_;
  /// The cargo of each pallet.
  std::vector<std::size_t> pallets_;
  /// The pallets, and then the trucks.
  std::vector<ListedLoad> loads_;
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> dealt_;
};

}  // namespace

EarlierPlanFile parse_earlier_plan(const SourceFile& file, const Shipment& shipment,
                                   bool may_guess) {
  const JsonDocument document = parse_json(to_utf8(file.bytes, file.name), file.name);
  return EarlierPlanReader(JsonValue(document), shipment).read(may_guess, file.name);
}

}  // namespace estiva::io
