// One pallet while it is being built.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "core/plan.hpp"

namespace estiva::heuristics {

/// What a pallet may take: no more than its type allows, and less where the trucks ask for that.
struct PalletLimits {
  std::size_t type = 0;
  /// Above the deck.
  Length height = 0;
  Weight payload{INT64_MAX};
  bool allows_crush = false;

  friend auto operator<=>(const PalletLimits&, const PalletLimits&) = default;
};

/// The share of its base that a box on a pallet is given. It is never none, whatever the rule is.
Share support_on_pallets(const Rules& rules);

class PalletLoad {
 public:
  /// The shipment must outlive it.
  PalletLoad(const Shipment& shipment, const PalletLimits& limits);

  /// Adds all the boxes, or none if that breaks a limit or a rule of stacking. They must be within
  /// the footprint, overlap nothing, and come after those that they rest on.
  bool add(std::span<const Placement> boxes);

  [[nodiscard]] const std::vector<Placement>& boxes() const { return boxes_; }
  /// The footprint, and the height above the deck.
  [[nodiscard]] const Size& room() const { return room_; }
  [[nodiscard]] Length top() const { return levels_.empty() ? 0 : levels_.rbegin()->first; }
  /// How often boxes were refused only because something under them could not bear them.
  [[nodiscard]] int overloads() const { return overloads_; }
  /// How many more copies the payload allows, up to `wanted`.
  [[nodiscard]] std::int64_t allowance(const Box& box, std::int64_t wanted) const;

 private:
  struct Contact {
    std::size_t lower = 0;
    /// Of all that the upper box passes down.
    double share = 0;
  };
  struct Bearing {
    /// Its contacts start here in `contacts_`, and end where those of the next box start.
    std::size_t first_contact = 0;
    /// The kg that it may still take on top.
    double spare = 0;
    /// How many boxes a pile that starts with it may have, as it and those under it allow.
    std::int64_t layers = 0;
  };
  /// The boxes whose tops are at one height, in order of x.
  struct Level {
    std::vector<std::size_t> boxes;
    Length longest = 0;
  };

  bool set_down(const Placement& placement);
  bool rest_on_level(const Placement& placement, Bearing& bearing);
  bool pass_weight_down(std::size_t first_new);
  void take_back(std::size_t count, std::size_t contacts);

  const Shipment* shipment_;
  HazardLimits hazard_limits_;
  PalletLimits limits_;
  Size room_;
  Weight weight_;
  int overloads_ = 0;
  std::vector<Placement> boxes_;
  std::vector<Bearing> bearings_;
  std::vector<Contact> contacts_;
  std::map<Length, Level> levels_;
  /// By box, while weight is passed down. Otherwise all zero.
  std::vector<double> added_;
};

}  // namespace estiva::heuristics
