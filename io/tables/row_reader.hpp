#pragma once

#include "core/dates.hpp"
#include "io/tables/table.hpp"
#include "io/values.hpp"

namespace estiva::io {

/// What a file leaves open, by topic or by the flag that settles it: the first such cell, and how
/// many more.
using Doubts = std::map<std::string, std::pair<InputProblem, std::int64_t>>;

/// The sizes of a box or a hold, and the unit that they were given in.
struct ExactSize {
  std::array<ExactLength, 3> sides{};
  Unit unit = Unit::cm;
};

/// Reads the cells of one row. An empty cell gives none. So does a bad one, and its fault is kept,
/// so that all of a file's faults can be told together.
class RowReader {
 public:
  RowReader(const Table& table, const Row& row, Doubts& doubts);

  std::optional<std::string> text(Field field);
  std::optional<std::int64_t> whole(Field field, std::int64_t least, std::int64_t most);
  /// Empty or not, it must be whole and sound. With `may_lack`, it may be missing altogether.
  std::optional<ExactSize> size(bool may_lack = false);
  std::optional<ExactLength> position(Field field, Unit usual);
  std::optional<Weight> weight(Field field, std::int64_t most_kilograms);
  std::optional<Money> money(Field field);
  /// A rate card's price. None where the truck does not go.
  std::optional<Money> rate(const Column& column);
  /// With its state, if that has a column. Empty for none.
  std::string place(Field field);
  std::optional<bool> yes_or_no(Field field);
  std::optional<Day> day(Field field);

  /// For cross-checks. A bad cell gives none, and no fault.
  [[nodiscard]] std::optional<double> figure(Field field) const;

  /// Runs `read`, and keeps any ValueError as a fault of the field's cell.
  template <class Read>
  void attempt(Field field, Read read) {
    try {
      read();
    } catch (const Unsettled& question) {
      doubt(field, question.flag, question.at({}));
    } catch (const ValueError& error) {
      refuse(field, error.at({}));
    }
  }

  void refuse(Field field, InputProblem why);
  /// Notes that the cell has two readings. Doubts of one topic are told once.
  void doubt(Field field, const char* topic, InputProblem why);
  [[nodiscard]] const Table& table() const { return table_; }
  [[nodiscard]] const Row& row() const { return row_; }
  [[nodiscard]] bool has_size() const;
  /// Whether size() took a diameter, and a height or a coil's width.
  [[nodiscard]] bool is_round() const {
    if (const Cell* sizes = cell(Field::sizes)) return starts_with_diameter(sizes->text);
    return !is_empty(Field::diameter) && (!is_empty(Field::height) || is_empty(Field::length));
  }
  [[nodiscard]] bool is_empty(Field field) const { return cell(field) == nullptr; }
  [[nodiscard]] const InputProblems& faults() const { return faults_; }

 private:
  struct Unsettled : ValueError {
    Unsettled(const char* its_flag, InputProblem why)
        : ValueError(std::move(why)), flag(its_flag) {}
    const char* flag;
  };

  [[nodiscard]] const Column* column_of(Field field) const {
    return price_column_ != nullptr ? price_column_ : table_.column(field);
  }
  /// Null if it is empty, or the table has no such column.
  [[nodiscard]] const Cell* cell(Field field) const;

  template <class Parse>
  auto read(Field field, Parse parse) {
    std::optional<decltype(parse(Cell{}))> value;
    if (const Cell* it = cell(field)) {
      attempt(field, [&] {
        require_sound(field, *it);
        value = parse(*it);
      });
    }
    return value;
  }

  /// For each side; or one for all three; or one for the base and one for the height.
  [[nodiscard]] std::vector<Field> size_fields() const;
  [[nodiscard]] static std::vector<Numeral> sides_in(Field field, const Cell& cell);
  [[nodiscard]] static Numeral numeral_of(const Cell& cell);
  static void require_sound(Field field, const Cell& cell);
  [[nodiscard]] Amount amount(Field field, const Cell& cell, const Numeral& numeral) const;
  [[nodiscard]] std::string_view unit_word(Field field, const Numeral& numeral) const;
  [[nodiscard]] Unit unit_of(Field field, const Numeral& numeral, std::optional<Unit> usual) const;

  const Table& table_;
  const Row& row_;
  Doubts& doubts_;
  InputProblems faults_;
  /// Only while one of a matrix's columns is read as the cost.
  const Column* price_column_ = nullptr;
};

/// For a look ahead: zeros if it is not whole and sound, and no fault.
ExactSize size_in(const Table& table, const Row& row);

}  // namespace estiva::io
