#include "cli/shipment_options.hpp"

#include "io/files.hpp"
#include "io/shipment_json.hpp"
#include "io/values.hpp"

namespace estiva::cli {

OptionGroup ShipmentOptions::group() {
  return {"Shipment",
          {{"support", "SHARE",
            "the share of its base, from 0 to 1, that a box off the floor must have supported "
            "(default: the shipment's, or 0.75)",
            [this](const std::string& value) { support_ = io::parse_share(value); }},
           {"no-lifo", "", "let a box of a later stop be in the way of an earlier one",
            [this](const std::string& value) { no_lifo_ = is_on(value); }},
           {"unit", "UNIT", "mm, cm, m, in or ft, for a shipment that names none",
            [this](const std::string& value) { unit_ = io::parse_unit(value); }}}};
}

Shipment ShipmentOptions::read(const std::string& path) const {
  Shipment shipment = io::parse_shipment(io::read_text(path), path, unit_);
  if (support_) shipment.rules.support = *support_;
  if (no_lifo_) shipment.rules.lifo = false;
  return shipment;
}

}  // namespace estiva::cli
