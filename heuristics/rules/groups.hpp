#pragma once

#include "heuristics/model/group_tally.hpp"
#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A truck has all of a group's boxes, or none of them.
class GroupsRule : public Rule {
 public:
  static bool is_used(const Problem& problem) { return !problem.groups.empty(); }

  bool is_complete(const PlacedBlocks& placed) {
    tally_.reset(placed.problem());
    for (const Block& block : placed.blocks()) tally_.add(block.kind, block.count());
    return tally_.split().empty();
  }

 private:
  GroupTally tally_;
};

}  // namespace estiva::heuristics
