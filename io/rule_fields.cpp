// The fields of a shipment's rules.
#include "io/shipment_fields.hpp"

namespace estiva::io {

const Fields<Rules>& rule_fields() {
  static const auto declared = [] {
    Fields<Rules> fields;
    fields
        .add("support", &Rules::support, kind::Portion{},
             "The share of its base that a box needs under it.")
        .always_written()
        .flag("how much of a stacked box's base must be supported (usually 0.75)");
    fields.add("lifo", &Rules::lifo, kind::YesNo{}, "Each stop can be unloaded in turn.")
        .always_written()
        .flag("allow boxes for later stops to block those for earlier ones");
    fields.add("safe", &Rules::safe, kind::YesNo{}, "Makes every hazard but a gap a fault.")
        .flag("allow no hazard but a gap to brace, whatever freight that takes");
    fields
        .add("reach", &Rules::reach, kind::Distance{},
             "How far a loader reaches over cargo, in the shipment's unit. The default is 1 m.")
        .flag("how far a loader reaches over cargo (usually 1m)");
    fields
        .add("drop", &Rules::drop, kind::Distance{},
             "How far a box may fall without it being a hazard, in the shipment's unit. The "
             "default is 1 m.")
        .flag("how far a box may fall without it being a hazard (usually 1m)");
    fields
        .add("strength", &Rules::strength, kind::Payload{},
             "The kg that a square metre of a box with no max_load bears.")
        .flag("what a square metre of a box with no max_load bears (usually 300)");
    fields
        .add("margin", &Rules::margin, kind::Allowance{},
             "The room that a box needs beyond its length and width, in the shipment's unit.")
        .flag("room that a real box needs beyond its stated length and width, such as 4mm");
    fields
        .add("clients_apart", &Rules::clients_apart, kind::YesNo{},
             "Each client of a stop can be unloaded in turn.")
        .flag("load the clients of a stop one after another");
    fields.add("max_steps", &Rules::max_steps, kind::Count{}, "The most steps in one truck.")
        .flag("allow no truck that takes more steps to load");
    return fields;
  }();
  return declared;
}

}  // namespace estiva::io
