// Finding an order line's product in a table of products.
#pragma once

#include "io/tables/table.hpp"

namespace estiva::io {

/// A table's rows, and how its headers were read.
struct CodedRows {
  std::span<const Row* const> rows;
  const Columns* columns = nullptr;
};

/// The column of codes on each side.
struct CodeColumns {
  Column of_lines;
  Column of_products;
  /// Of the first lines.
  double share_found = 0;
};

/// The pair that matches most lines, whatever their headers; or else the two ids. None if there are
/// neither.
std::optional<CodeColumns> code_columns(const CodedRows& lines, const CodedRows& products);

class Catalogue {
 public:
  /// Both must outlive this. Throws InputError if no columns of codes can be told.
  Catalogue(const Table& products, const Table& lines, Remarks& remarks);

  [[nodiscard]] const Table& table() const { return products_; }
  [[nodiscard]] const Column& column_of_lines() const { return codes_.of_lines; }
  [[nodiscard]] const Column& column_of_products() const { return codes_.of_products; }
  [[nodiscard]] const std::string& code_of(const Row& product) const {
    return product.at(codes_.of_products.index).text;
  }

  /// The products with that code as it is typed; or else without spaces and capitals; or else
  /// without leading zeros too. It may stand beside a name, as in "[A12] Desk". Rows that are
  /// copies of each other count once.
  [[nodiscard]] std::span<const Row* const> find(const std::string& code) const;

 private:
  static constexpr std::size_t kSpellings = 3;

  [[nodiscard]] std::span<const Row* const> find_whole(std::string_view code) const;

  const Table& products_;
  CodeColumns codes_;
  std::array<std::unordered_map<std::string, std::vector<const Row*>>, kSpellings> rows_;
};

}  // namespace estiva::io
