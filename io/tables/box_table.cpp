#include "io/tables/box_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/tables/line_parts.hpp"

namespace estiva::io {
namespace {

/// The rows of each code that the catalogue lacks.
using UnknownCodes = std::map<std::string, std::vector<std::size_t>>;

class BoxReader {
 public:
  BoxReader(const Table& table, const Catalogue* catalogue, Doubts& doubts)
      : table_(table),
        catalogue_(catalogue),
        doubts_(doubts),
        assumptions_(table),
        counter_(table, catalogue == nullptr ? nullptr : &catalogue->table(), assumptions_),
        stops_(table) {}

  std::map<std::string, BoxLines> read(Remarks& remarks) && {
    require_few_enough_rows();
    for (std::size_t i = 0; i < table_.rows().size() && counter_.needs_survey(); ++i) {
      Doubts unheeded;
      LineReader cells = reader_for(*table_.rows()[i], unheeded);
      counter_.survey(cells);
    }
    for (const Row* row : table_.rows()) read(*row);
    for (const auto& [name, codes] : unknown_) shipments_[name].faults.add(fault_for(codes));
    for (const auto& [name, shipment] : shipments_) packages_.note_contents(shipment.lines);
    assumptions_.tell(remarks);
    finish(remarks);
    if (shipments_.empty()) shipments_[""];
    return std::move(shipments_);
  }

 private:
  /// Refuses at once what would otherwise take seconds and gigabytes to be refused.
  void require_few_enough_rows() {
    if (std::ssize(table_.rows()) <= limits::kBoxes || table_.has(Field::shipment)) return;
    std::int64_t rows = 0;
    for (const Row* row : table_.rows()) {
      const RowReader cells(table_, *row, doubts_);
      if (counter_.orders_nothing(cells) || is_not_ordered(cells) || ++rows <= limits::kBoxes)
        continue;
      throw InputError(
          errors::too_many_boxes(limits::kBoxes).at(table_.place_of(*row, Field::quantity)));
    }
  }

  /// An order form lists every product, with quantities beside only some.
  [[nodiscard]] bool is_not_ordered(const RowReader& cells) const {
    return catalogue_ != nullptr && !cells.has_size() && counter_.is_blank(cells);
  }

  [[nodiscard]] const std::string& code_in(const Row& row) const {
    return row.at(catalogue_->column_of_lines().index).text;
  }

  LineReader reader_for(const Row& row, Doubts& doubts) const {
    LineReader cells{{table_, row, doubts}};
    if (catalogue_ == nullptr) return cells;
    if (const auto products = catalogue_->find(code_in(row)); products.size() == 1)
      cells.product.emplace(catalogue_->table(), *products[0], doubts);
    return cells;
  }

  void read(const Row& row) {
    LineReader cells = reader_for(row, doubts_);
    RowReader& own = cells.own;
    const std::string name = own.text(Field::shipment).value_or("");
    BoxLines& shipment = shipments_[name];
    if (own.faults().empty() && (counter_.orders_nothing(own) || is_not_ordered(own))) {
      assumptions_.note(
          is_not_ordered(own) ? RemarkCode::skipped_no_quantity : RemarkCode::skipped_zero_quantity,
          row);
      return;
    }
    if (lacks(own, Field::shipment)) own.refuse(Field::shipment, errors::shipment_empty());
    if (catalogue_ != nullptr && !cells.product && !own.has_size()) {
      refuse_code(row, name);
    } else {
      packages_.add(line_of(cells), cells.of_sizes(), shipment);
    }
    shipment.faults.add(own.faults());
    if (!cells.product) return;
    // A product's fault is told once, however many lines order it.
    for (const InputProblem& fault : cells.product->faults().first()) {
      if (told_.emplace(name, words_for(fault, Language::english)).second)
        shipment.faults.add(fault);
    }
  }

  BoxLine line_of(LineReader& cells) {
    RowReader& own = cells.own;
    const Row& row = own.row();
    BoxLine line{&row};
    Box& box = line.box;
    read_labels(cells, box);
    const std::optional<ExactSize> size = cells.of_sizes().size();
    line.size = size.value_or(ExactSize{});
    const Bulk bulk(line.size);
    const Count count = counter_.count(cells, bulk);
    box.quantity = std::max<std::int64_t>(1, count.boxes);
    stops_.read(own, box);
    line.place = stops_.place_in(own);
    const std::optional<Weight> weight = read_weight(cells, count, bulk, assumptions_);
    box.weight = weight.value_or(Weight{});
    read_handling(cells, line, assumptions_);
    line.trip = own.text(Field::trip).value_or("");
    line.trip_truck = own.text(Field::trip_truck).value_or("");
    line.trip_cost = own.money(Field::trip_cost);
    if (lacks(own, Field::id) && !cells.product) assumptions_.note(RemarkCode::assumed_id, row);
    if (counter_.is_blank(own)) assumptions_.note(RemarkCode::assumed_quantity, row);
    if (lacks(own, stops_.field().value_or(Field::stop)))
      assumptions_.note(RemarkCode::assumed_stop, row);
    const bool is_unweighed =
        cells.of(Field::weight).is_empty(Field::weight) && own.is_empty(Field::line_weight);
    if (!weight && is_unweighed && table_of_weights().has(Field::weight, Field::line_weight))
      assumptions_.note(RemarkCode::assumed_weight, row);
    return line;
  }

  void read_labels(LineReader& cells, Box& box) const {
    RowReader& own = cells.own;
    box.id = cells.product ? catalogue_->code_of(cells.product->row())
                           : own.text(Field::id).value_or(fmt::format("row {}", own.row().number));
    box.client = own.text(Field::client).value_or("");
    box.order = own.text(Field::order).value_or("");
    if (cells.product) box.description = cells.product->text(Field::description).value_or("");
    const bool is_the_code =
        cells.product && !own.is_empty(Field::description) &&
        table_.column(Field::description)->index == catalogue_->column_of_lines().index;
    if (box.description.empty() && !is_the_code)
      box.description = own.text(Field::description).value_or("");
    // The catalogue's id is its name, if the lines were matched by another of its columns.
    if (box.description.empty() && cells.product)
      box.description = cells.product->text(Field::id).value_or("");
    if (box.description == box.id) box.description.clear();
  }

  [[nodiscard]] bool lacks(const RowReader& cells, Field field) const {
    return table_.has(field) && cells.is_empty(field);
  }

  [[nodiscard]] const Table& table_of_weights() const {
    const bool is_catalogued = catalogue_ != nullptr && catalogue_->table().has(Field::weight);
    return is_catalogued ? catalogue_->table() : table_;
  }

  void refuse_code(const Row& row, const std::string& shipment) {
    const std::span<const Row* const> products = catalogue_->find(code_in(row));
    if (products.empty()) {
      unknown_[shipment][code_in(row)].push_back(row.number);
      return;
    }
    shipments_[shipment].faults.add(
        errors::code_unclear(code_in(row), catalogue_->code_of(*products[0]), products[0]->number,
                             catalogue_->code_of(*products[1]), products[1]->number,
                             catalogue_->table().place())
            .at(table_.place().at_row(row.number)));
  }

  [[nodiscard]] InputProblem fault_for(const UnknownCodes& codes) const {
    const Column& column = catalogue_->column_of_lines();
    InputProblem fault = errors::unknown_codes(catalogue_->table().place()).at(table_.place());
    fault.place.column = column_letters(column.index);
    fault.place.header = column.header;
    for (const auto& [code, numbers] : codes) {
      const Detail rows = Detail::wholes("rows", numbers);
      fault.items.push_back(code.empty() ? errors::no_code(rows)
                                         : errors::unknown_code(code, rows));
    }
    return fault;
  }

  /// What only the lines together can show.
  void finish(Remarks& remarks) {
    std::vector<BoxLine*> lines;
    bool is_told = false;
    for (auto& [name, shipment] : shipments_) {
      stops_.finish(shipment.lines);
      finish_priorities(table_, shipment.lines);
      for (BoxLine& line : shipment.lines) lines.push_back(&line);
      if (const std::optional<Remark> warning = stops_.one_stop_warning(shipment.lines)) {
        shipment.warnings.push_back(*warning);
        if (!std::exchange(is_told, true)) remarks.warnings.push_back(*warning);
      }
      if (const Column* group = table_.column(Field::group); group != nullptr && !group->is_chosen)
        shipment.warnings.push_back(table_.remark_on(*group, RemarkCode::group_column, "ignore"));
    }
    check_densities(table_of_weights(), lines, doubts_, remarks);
  }

  const Table& table_;
  const Catalogue* catalogue_;
  Doubts& doubts_;
  Assumptions assumptions_;
  Counter counter_;
  StopReader stops_;
  PackageReader packages_{doubts_, assumptions_};
  std::map<std::string, BoxLines> shipments_;
  /// By shipment.
  std::map<std::string, UnknownCodes> unknown_;
  /// Shipments, and the faults of products that they have been given.
  std::set<std::pair<std::string, std::string>> told_;
};

}  // namespace

std::map<std::string, BoxLines> read_boxes(const Table& table, const Catalogue* catalogue,
                                           Doubts& doubts, Remarks& remarks) {
  return BoxReader(table, catalogue, doubts).read(remarks);
}

}  // namespace estiva::io
