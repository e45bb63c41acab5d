// An order line together with its product's row of the catalogue, if it has one.
#pragma once

#include "core/geometry.hpp"
#include "io/tables/row_reader.hpp"

namespace estiva::io {

struct LineReader {
  RowReader own;
  std::optional<RowReader> product;

  /// For a fact about the goods: the line's own cell, or else the catalogue's.
  RowReader& of(Field field) {
    return product && own.is_empty(field) && product->table().has(field) ? *product : own;
  }
  RowReader& of_sizes() { return product && !own.has_size() ? *product : own; }
};

/// What was assumed while rows were read, gathered into one warning of each kind.
class Assumptions {
 public:
  explicit Assumptions(const Table& table) : table_(table) {}

  /// About this row. It is the first row's remark that is kept, so it is only made for that one.
  /// Each `topic` has a warning of its own, up to a few.
  template <std::invocable Make>
  void note(RemarkCode code, const Row& row, Make make, const std::string& topic = "") {
    constexpr int kMostTopics = 12;
    if (!entries_.contains({code, topic}) && ++topics_[code] > kMostTopics) return;
    const auto [entry, is_new] = entries_.try_emplace({code, topic});
    if (is_new) entry->second.first = make();
    entry->second.second.push_back(row.number);
  }
  void note(RemarkCode code, const Row& row) {
    note(code, row, [&] { return table_.sheet().remark(code); });
  }
  /// The same, naming a column of the table that `cells` reads.
  void note(RemarkCode code, const Row& row, const RowReader& cells, Field field) {
    note(code, row, [&] { return cells.table().remark_on(*cells.table().column(field), code); });
  }

  [[nodiscard]] Remark remark(RemarkCode code, Details details) const {
    return table_.sheet().remark(code, std::move(details));
  }

  void tell(Remarks& remarks) const {
    for (const auto& [topic, entry] : entries_)
      remarks.warnings.emplace_back(entry.first)
          .details.push_back(Detail::wholes("rows", entry.second));
  }

 private:
  const Table& table_;
  std::map<std::pair<RemarkCode, std::string>, std::pair<Remark, std::vector<std::size_t>>>
      entries_;
  std::map<RemarkCode, int> topics_;
};

/// A box's sizes, as far as they tell what it is.
struct Bulk {
  double cubic_metres = 0;
  /// As large as a loaded pallet, or a half or quarter one.
  bool is_pallet = false;
  /// Its base is that of a whole pallet, or more.
  bool has_pallet_base = false;

  Bulk() = default;
  explicit Bulk(const ExactSize& size) {
    const auto metres = [&](std::size_t axis) { return size.sides[axis].approximate() / 10'000; };
    const double base = metres(kX) * metres(kY);
    cubic_metres = base * metres(kZ);
    has_pallet_base = base >= 0.9 && std::min(metres(kX), metres(kY)) >= 0.75;
    is_pallet = (base >= 0.45 && std::min(metres(kX), metres(kY)) >= 0.55) ||
                (base >= 0.23 && metres(kZ) >= 0.8);
  }
};

}  // namespace estiva::io
