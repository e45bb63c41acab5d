// What the pickers must do about a change.
#pragma once

#include "core/comparison/sides.hpp"

namespace estiva::comparison {

class GoodsLedger {
 public:
  /// Finds the pallets that are rebuilt. The sides must outlive it.
  explicit GoodsLedger(const Sides& sides);

  /// Fills in what one truck must bring back, fetch and rebuild, and returns the first of those by
  /// name. `changes` must stay where it is until name_other_trucks().
  Contents enter(const std::vector<Placement>& before, const std::vector<Placement>& now,
                 TruckChanges& changes);

  /// Where one truck brings back what another fetches, tells each of the other.
  void name_other_trucks();

 private:
  struct Entry {
    TruckChanges* changes = nullptr;
    const CargoLine* line = nullptr;
    std::int64_t quantity = 0;
  };
  /// Of one row or pallet.
  struct Account {
    std::vector<Entry> spare;
    std::vector<Entry> lacking;
  };

  [[nodiscard]] RebuiltPallet rebuilding(std::size_t earlier, std::size_t later) const;

  const Sides& sides_;
  /// Of the two plans' cargo.
  Pairing pallets_;
  std::map<std::size_t, Account> accounts_;
};

}  // namespace estiva::comparison
