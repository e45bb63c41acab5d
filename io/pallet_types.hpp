// The pallet types of one file and its flags, and which boxes go on them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "io/tables/box_table.hpp"
#include "io/tables/pallet_flag.hpp"

namespace estiva::io {

class PalletTypes {
 public:
  /// The remarks must outlive it.
  explicit PalletTypes(Remarks& remarks) : remarks_(&remarks) {}

  [[nodiscard]] std::span<const PalletEntry> entries() const { return entries_; }

  /// Adds the types of a sheet, and then those of --pallet. A flag that is just the name of a type
  /// in the sheet or in `own` picks that type. Returns the faults.
  InputProblems add(std::vector<PalletEntry> sheet, std::span<const std::string> flags,
                    std::span<const PalletType> own, std::optional<DecimalMark> mark,
                    std::optional<Unit> usual);

  /// Each takes the place of any with its name. Throws ValueError.
  void add_to(std::vector<PalletType>& types, Unit unit) const;

  /// Spells each line's type as it is known, and adds the presets that lines name.
  void settle_names(BoxLines& shipment, const Table& table);

  /// Where the file names no type for any box, puts each on the first offered type that it fits.
  void palletise(Shipment& shipment) const;

 private:
  [[nodiscard]] const PalletEntry* named(std::string_view name) const;
  [[nodiscard]] std::string name_for(const BoxLine& line);

  Remarks* remarks_;
  std::vector<PalletEntry> entries_;
  /// The names of the flags' types; or with no flags, of the sheet's.
  std::vector<std::string> offered_;
  bool are_named_by_lines_ = false;
};

}  // namespace estiva::io
