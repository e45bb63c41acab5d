// Which rows under a table's headers hold its data, and what the others say of it.
#include <algorithm>

#include "core/text.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/table.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

/// What a row has in the columns that are read.
struct Tally {
  std::size_t filled = 0;
  std::size_t texts = 0;
  std::size_t sizes = 0;
  /// Of the sizes, those that are figures. A column of all three counts for two.
  std::size_t size_figures = 0;
  std::size_t own_sizes = 0;
  bool has_a_count = false;
  bool has_figures = false;
  /// It starts as "Seal no:" does.
  bool is_labelled = false;

  Tally(const Row& row, const Columns& columns)
      : is_labelled(narrowed(row.cells[0].text).find(':') != std::string::npos) {
    for (const auto& [field, column] : columns.read) {
      const Cell& cell = row.at(column.index);
      if (!cell.text.empty()) add(field, column, cell);
    }
    for (const Column& it : columns.prices) filled += row.at(it.index).text.empty() ? 0U : 1U;
  }

  void add(Field field, const Column& column, const Cell& cell) {
    const ValueType type = spec_of(field).type;
    const bool is_a_size = type == ValueType::length && field < Field::name;
    // A note or a label alone does not make a row one of data.
    if (column.is_guess && type != ValueType::count && type != ValueType::weight && !is_a_size)
      return;
    ++filled;
    texts += type == ValueType::text ? 1U : 0U;
    const bool has_slashes =
        field == Field::sizes && cell.text[0] <= '9' && std::ranges::count(cell.text, '/') == 2;
    const bool is_one = type != ValueType::text && (cell.type != Cell::Type::text || has_slashes ||
                                                    is_figure(cell.text) || field == Field::base);
    has_figures |= is_one;
    has_a_count |= is_one && type == ValueType::count;
    if (!is_a_size) return;
    ++sizes;
    own_sizes += cell.is_merged ? 0U : 1U;
    if (is_one) size_figures += field == Field::sizes ? 2 : 1;
  }
};

class RowSorter {
 public:
  RowSorter(const Sheet& sheet, const HeaderMatch& match, const Columns& columns, Role role,
            bool has_catalogue)
      : all_(sheet.rows),
        headers_(std::span(all_).subspan(match.row - match.rows_above, match.rows_above + 1)),
        columns_(columns),
        role_(role),
        has_catalogue_(has_catalogue),
        last_(all_.size() - 1) {
    for (; last_ > match.row; --last_) {
      const Tally tally(all_[last_], columns);
      if ((tally.size_figures > 1 || (has_catalogue && tally.has_a_count && !tally.is_labelled)) &&
          !says_totals(all_[last_], tally))
        break;
    }
  }

  [[nodiscard]] bool is_below(std::size_t index) const { return index > last_; }

  /// None for a row of data. It must be asked of each row in turn.
  std::optional<RemarkCode> why_skipped(std::size_t index) {
    const Row& row = all_[index];
    const std::optional<RemarkCode> why = judge(row, Tally(row, columns_), index > last_);
    if (!why) previous_ = &row;
    // "Drop 2 - York" may head its lines from a column that is not read.
    const bool heads_a_stop = why == RemarkCode::skipped_empty && role_ == Role::boxes &&
                              index < last_ &&
                              has_any(header_words(row.cells[0].text),
                                      "stop|drop|parada|entrega|customer|client|cliente");
    return heads_a_stop ? RemarkCode::skipped_unsized : why;
  }

 private:
  [[nodiscard]] const std::string& text_of(const Row& row, Field field) const {
    return row.at(columns_.has(field) ? columns_.read.at(field).index : SIZE_MAX).text;
  }

  /// "Total Cereal" with sizes is a product, and Total beside an id is a client; but sizes do get
  /// summed.
  [[nodiscard]] bool says_totals(const Row& row, const Tally& tally) const {
    const bool has_sizes = tally.size_figures > 1;
    const auto says_total = [&](const Cell& cell) {
      constexpr std::string_view kTotals = "total|totals|totais|totales|subtotal|ttl";
      const bool is_a_code = has_sizes && has_a_digit(cell.text);
      const Words words = is_a_code ? Words{} : header_words(cell.text);
      if (words.empty()) return false;
      const std::string label = list_text(words, " ");
      const bool is_grand = is_one_of(label, "total geral|total general|grand total");
      if (has_sizes) return is_grand || is_one_of(label, kTotals);
      return is_one_of(words.front(), kTotals) || is_one_of(words.back(), kTotals) ||
             (!has_catalogue_ && &row > &all_[last_] && has_any(words, kTotals)) ||
             is_one_of(label, "sum|soma|suma|carried forward|brought forward");
    };
    const Field names = columns_.has(Field::id) ? Field::id : Field::name;
    const std::string& name = text_of(row, names);
    // A label such as "Subtotal" may stand before an order's number, in the column of names.
    if (!name.empty())
      return says_total({name}) || (!has_sizes && !has_catalogue_ && role_ == Role::boxes &&
                                    says_total(row.cells.front()));
    const bool may_be_a_box = !columns_.has(names) && has_sizes && &row != &all_.back();
    return !may_be_a_box && std::ranges::any_of(row.cells, says_total);
  }

  [[nodiscard]] bool repeats_headers(const Row& row) const {
    return std::ranges::any_of(headers_, [&](const Row& header) {
      return std::ranges::all_of(columns_.read, [&](const auto& it) {
        return row.at(it.second.index).text == header.at(it.second.index).text;
      });
    });
  }

  /// A packing list gives a mixed carton's count, sizes and gross weight on its first line only.
  [[nodiscard]] bool is_contents(const Row& row, const Tally& tally) const {
    constexpr std::array kOfPackages{Field::cartons, Field::pallets, Field::package_number};
    const auto is_own = [&](Field field) {
      const bool is_repeated =
          field == Field::package_number && text_of(row, field) == text_of(*previous_, field);
      return !says_nothing(text_of(row, field)) && !is_repeated &&
             !row.at(columns_.read.at(field).index).is_merged;
    };
    const auto is_gross = [&](Field field) {
      return is_own(field) && !columns_.read.at(field).is_net;
    };
    return role_ == Role::boxes && !has_catalogue_ && previous_ != nullptr &&
           tally.own_sizes == 0 && tally.has_a_count && tally.texts > 0 &&
           columns_.has(Field::cartons, Field::pallets, Field::package_number) &&
           std::ranges::none_of(kOfPackages, is_own) && !is_gross(Field::weight) &&
           !is_gross(Field::line_weight);
  }

  std::optional<RemarkCode> judge(const Row& row, const Tally& tally, bool is_below) {
    if (tally.filled == 0) return RemarkCode::skipped_empty;
    if (!tally.has_figures && repeats_headers(row)) return RemarkCode::skipped_repeated_headers;
    if (says_totals(row, tally)) return RemarkCode::skipped_totals;
    const bool is_set_off = previous_ == nullptr || previous_->number + 1 < row.number;
    if (!is_set_off && is_contents(row, tally)) return RemarkCode::skipped_contents;
    if (tally.size_figures > 1) return std::nullopt;
    // The code of an order line may be in a column that is not known.
    const bool may_have_a_code = has_catalogue_ && row.cells.size() > tally.filled;
    const bool may_be_totals = &row == &all_.back() || (role_ == Role::boxes && tally.has_figures &&
                                                        (is_below || columns_.has(Field::id)));
    if (tally.sizes == 0 && tally.texts == 0 && may_be_totals && previous_ != nullptr &&
        !may_have_a_code && !tally.is_labelled)
      return RemarkCode::skipped_unlabelled_totals;
    const bool is_alone = row.cells.size() == 1 && tally.size_figures == 0;
    const std::string& first = row.cells[0].text;
    if (is_alone && (first.starts_with('#') || folded(first).empty()))
      return RemarkCode::skipped_comment;
    if (role_ == Role::boxes) return as_a_remark(row, tally, is_below, is_set_off);
    return is_alone && is_set_off ? std::optional(RemarkCode::skipped_comment) : std::nullopt;
  }

  /// For a row without sizes. It is left as data, to be refused, if it may be a line that lacks
  /// them.
  std::optional<RemarkCode> as_a_remark(const Row& row, const Tally& tally, bool is_below,
                                        bool is_set_off) {
    const bool is_alone = row.cells.size() == 1;
    const bool is_a_sentence = is_alone && split(row.cells[0].text, " ").size() > 2;
    const bool follows_the_end = is_below && previous_ != nullptr && previous_ + 1 != &row;
    const bool is_apart = tally.is_labelled || (is_set_off && (is_alone || previous_ != nullptr));
    // With a catalogue, a code alone is a product that is not ordered.
    bool is_a_remark = has_catalogue_ ? is_apart && (is_alone || is_below)
                                      : is_apart || is_a_sentence || (is_alone && !is_below);
    if (tally.has_figures)
      is_a_remark = follows_the_end || (tally.is_labelled && (is_below || !has_catalogue_));
    if (!is_a_remark) return std::nullopt;
    const bool may_matter =
        (!is_below && !has_catalogue_) || (tally.has_a_count && !tally.is_labelled);
    return may_matter ? RemarkCode::skipped_unsized : RemarkCode::skipped_comment;
  }

  std::span<const Row> all_;
  std::span<const Row> headers_;
  const Columns& columns_;
  Role role_;
  bool has_catalogue_;
  /// The last row that is plainly data.
  std::size_t last_;
  /// The last row of data so far.
  const Row* previous_ = nullptr;
};

}  // namespace

/// True for a note that forbids all stacking, in a table that has no column on that.
bool Table::obey(const Row& note, Remarks& remarks) {
  const std::string text = narrowed(list_text(note.cells, ",", &Cell::text));
  const auto is_a_ban = [](std::string_view clause) {
    const HandlingNote rule = handling_in(clause);
    const Words words = header_words(clause);
    const bool is_for_all = rule.is_all_understood ||
                            package_named_in(words) != Package::unstated ||
                            has_any(words,
                                    "all|any|entire|whole|todos|todas|toda|cargo|load|carga|goods|"
                                    "freight|product|mercadoria|mercancia|nothing|nada");
    return rule.forbids_stacking && is_for_all && !has_a_digit(clause);
  };
  // A form has it as a question, with the answer after a colon or in the next cell.
  const std::vector<std::string_view> parts = split(text, ":,;.");
  bool forbids = std::ranges::any_of(parts, is_a_ban);
  for (std::size_t i = 1; i < parts.size(); ++i) {
    if (const std::optional<bool> answer = answer_in(parts[i]);
        answer && speaks_of_stacking(parts[i - 1]))
      forbids = answer == handling_in(parts[i - 1]).forbids_stacking;
  }
  if (!forbids || has_any(header_words(text), "except|exceto|excepto|salvo|sauf|unless") ||
      columns_.has(Field::stackable, Field::unstackable))
    return false;
  remarks.warnings.push_back(
      sheet_->remark(RemarkCode::note_forbids_stacking, {{"row", note.number}}));
  return forbids_stacking_ = true;
}

std::vector<const Row*> Table::select_rows(const HeaderMatch& match, Remarks& remarks) {
  const std::vector<Row>& all = sheet_->rows;
  std::map<RemarkCode, std::vector<std::size_t>> skipped;
  std::vector<std::size_t> hidden;
  std::vector<const Row*> notes;
  const auto skip = [&](const Row& row, RemarkCode why, bool is_for_all) {
    const bool is_totals =
        why == RemarkCode::skipped_totals || why == RemarkCode::skipped_unlabelled_totals;
    const bool is_a_note =
        role_ == Role::boxes && !is_totals && why != RemarkCode::skipped_repeated_headers;
    // What a note says of handling is followed, or else the plan says that it is not.
    if (is_a_note && std::ranges::any_of(row.cells, speaks_of_handling, &Cell::text))
      why = is_for_all && obey(row, remarks) ? RemarkCode::skipped_comment
                                             : RemarkCode::skipped_unsized;
    skipped[why].push_back(row.number);
    (is_totals ? totals_ : notes).push_back(&row);
  };
  for (std::size_t i = 0; i + match.rows_above < match.row; ++i)
    skip(all[i], RemarkCode::skipped_above_headers, true);
  RowSorter sorter(*sheet_, match, columns_, role_, has_catalogue_);
  for (std::size_t i = match.row + 1; i < all.size(); ++i) {
    if (const std::optional<RemarkCode> why = sorter.why_skipped(i)) {
      skip(all[i], *why, sorter.is_below(i));
    } else {
      rows_.push_back(&all[i]);
      if (all[i].is_hidden) hidden.push_back(all[i].number);
    }
  }
  for (const auto& [why, numbers] : skipped)
    remarks.warnings.push_back(sheet_->remark(why, {Detail::wholes("rows", numbers)}));
  if (!hidden.empty())
    remarks.warnings.push_back(
        sheet_->remark(RemarkCode::hidden_rows_read, {Detail::wholes("rows", hidden)}));
  has_contents_ = skipped.contains(RemarkCode::skipped_contents);
  return notes;
}

}  // namespace estiva::io
