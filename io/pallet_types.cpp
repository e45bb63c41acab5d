#include "io/pallet_types.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/pallets.hpp"
#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/line_reader.hpp"
#include "io/tables/pallet_sheet.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {

InputProblems PalletTypes::add(std::vector<PalletEntry> sheet, std::span<const std::string> flags,
                               std::span<const PalletType> own, std::optional<DecimalMark> mark,
                               std::optional<Unit> usual) {
  entries_ = std::move(sheet);
  InputProblems faults;
  for (const std::string& text : flags) {
    if (const PalletEntry* known = named(text);
        known != nullptr || std::ranges::count(own, text, &PalletType::name) > 0) {
      offered_.push_back(known != nullptr ? known->type.name : text);
      continue;
    }
    try {
      PalletEntry entry = parse_pallet_flag(text, mark, usual);
      if (std::ranges::count(offered_, entry.type.name) > 0)
        throw ValueError(errors::pallet_name_taken());
      if (std::ssize(offered_) == limits::kPalletTypes)
        throw ValueError(errors::pallet_type_past_limit(limits::kPalletTypes));
      std::erase_if(entries_, [&](const PalletEntry& it) {
        return folded(it.type.name) == folded(entry.type.name);
      });
      remarks_->warnings.push_back(entry.figures());
      offered_.push_back(entry.type.name);
      entries_.push_back(std::move(entry));
    } catch (const ValueError& error) {
      faults.add(error.at(at_flag("pallet", text)));
    }
  }
  if (flags.empty()) {
    for (const PalletEntry& entry : entries_) offered_.push_back(entry.type.name);
  }
  return faults;
}

void PalletTypes::add_to(std::vector<PalletType>& types, Unit unit) const {
  for (const PalletEntry& entry : entries_) {
    std::erase_if(types, [&](const PalletType& it) { return it.name == entry.type.name; });
    types.push_back(entry.in_unit(unit));
  }
}

const PalletEntry* PalletTypes::named(std::string_view name) const {
  const auto found = std::ranges::find(entries_, folded(name),
                                       [](const PalletEntry& it) { return folded(it.type.name); });
  return found == entries_.end() ? nullptr : &*found;
}

/// Empty for a loose box. Throws ValueError.
std::string PalletTypes::name_for(const BoxLine& line) {
  const std::string& typed = line.box.pallet;
  // Unless pallets were asked for, such a row describes one that is built already.
  if (offered_.empty() && Bulk(line.size).is_pallet) return "";
  if (const PalletEntry* entry = named(typed)) return entry->type.name;
  if (says_loose(typed)) return "";
  if (answer_in(typed) == true && offered_.size() == 1) return offered_.front();
  if (const std::optional<PalletEntry> preset = pallet_preset(typed)) {
    if (const PalletEntry* entry = named(preset->type.name)) return entry->type.name;
    remarks_->warnings.push_back(entries_.emplace_back(*preset).figures());
    return preset->type.name;
  }
  std::string known;
  for (const PalletEntry& entry : entries_) {
    if (!pallet_preset(entry.type.name)) known += in_quotes(entry.type.name) + ", ";
  }
  throw ValueError(errors::unknown_pallet_in_table(typed, known + pallet_preset_names()));
}

void PalletTypes::settle_names(BoxLines& shipment, const Table& table) {
  for (BoxLine& line : shipment.lines) {
    if (line.box.pallet.empty()) continue;
    are_named_by_lines_ = true;
    try {
      line.box.pallet = name_for(line);
    } catch (const ValueError& error) {
      shipment.faults.add(error.at(table.place_of(*line.row, Field::pallet)));
    }
  }
}

void PalletTypes::palletise(Shipment& shipment) const {
  if (offered_.empty() || are_named_by_lines_ || has_boxes_for_pallets(shipment)) return;
  std::int64_t loose = 0;
  std::string_view example;
  for (Box& box : shipment.boxes) {
    const auto fitting = std::ranges::find_if(offered_, [&](const std::string& name) {
      return !why_not_on(*std::ranges::find(shipment.pallets, name, &PalletType::name), box);
    });
    if (fitting != offered_.end()) {
      box.pallet = *fitting;
    } else if (shipment.trucks.empty()) {
      box.pallet = offered_.front();  // It is left, and this gives the reason.
    } else {
      if (loose == 0) example = box.id;
      loose += box.quantity;
    }
  }
  const auto warn = [&](Remark warning) {
    if (!shipment.name.empty()) warning.details.emplace_back("shipment", shipment.name);
    remarks_->warnings.push_back(std::move(warning));
  };
  if (loose > 0) warn({RemarkCode::boxes_fit_no_pallet, {{"count", loose}, {"example", example}}});
  const auto built = std::ranges::find_if(shipment.boxes, [&](const Box& box) {
    const auto side = [&](std::size_t axis) { return metres(box.sides[axis], shipment.unit); };
    constexpr double kLeastPalletSide = 0.75;
    return !box.pallet.empty() && std::min({side(kX), side(kY), side(kZ)}) >= kLeastPalletSide;
  });
  if (built != shipment.boxes.end()) warn({RemarkCode::pallet_on_pallet, {{"example", built->id}}});
}

}  // namespace estiva::io
