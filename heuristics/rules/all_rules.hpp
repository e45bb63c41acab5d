// Every loading rule that the search keeps to. rule.hpp says how to write one.
#pragma once

#include "heuristics/rules/axles.hpp"
#include "heuristics/rules/dates.hpp"
#include "heuristics/rules/door.hpp"
#include "heuristics/rules/floor_only.hpp"
#include "heuristics/rules/groups.hpp"
#include "heuristics/rules/lifo.hpp"
#include "heuristics/rules/max_layers.hpp"
#include "heuristics/rules/max_load.hpp"
#include "heuristics/rules/payload.hpp"
#include "heuristics/rules/rule_set.hpp"
#include "heuristics/rules/stacking.hpp"
#include "heuristics/rules/support.hpp"
#include "heuristics/rules/truck_types.hpp"

namespace estiva::heuristics {

// They are asked in this order. Axles come last, since theirs is the one refusal that more cargo
// may cure, and it must not hide another.
// clang-format off
using AllRules = RuleSet<
    TruckTypesRule,
    DoorRule,
    PayloadRule,
    DatesRule,
    GroupsRule,
    LifoRule,
    SupportRule,
    StackingRule,
    FloorOnlyRule,
    MaxLayersRule,
    MaxLoadRule,
    AxlesRule>;
// clang-format on

}  // namespace estiva::heuristics
