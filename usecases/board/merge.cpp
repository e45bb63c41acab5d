#include "usecases/board/merge.hpp"

#include <fmt/format.h>

#include <deque>
#include <set>

#include "core/labels.hpp"
#include "core/words/errors/board.hpp"
#include "io/digest.hpp"
#include "io/shipment_fields.hpp"
#include "usecases/board/accounts.hpp"

namespace estiva::board {
namespace {

/// It is the same in any unit, and leaves out what follows from the fleet.
std::string handling_digest(Box box, Unit unit) {
  for (Length& side : box.sides) side = std::llround(metres(side, unit) * 1e5);
  box.id = box.description = box.group = box.client = box.order = "";
  box.quantity = box.stop = 1;
  box.window = {};
  box.trucks.clear();
  box.priority.reset();
  return io::digest_of(io::box_fields().write(box));
}

Line line_from(const Box& box, const std::string& lane, Unit unit) {
  return {.lane = lane,
          .order = box.order.empty() ? box.group : box.order,
          .product = std::string(code_of(box)),
          .description = box.description,
          .client = box.client,
          .stop = box.stop,
          .ready = box.window.ready,
          .due = box.window.due,
          .handling = handling_digest(box, unit),
          .volume = cubic_metres(volume_of(box.sides), unit),
          .weight = box.weight.approximate(),
          .is_optional = box.is_optional,
          .ordered = box.quantity,
          .listed = box.quantity,
          .row = box.id};
}

/// An order may have a product twice, as for two days. The closest lines are paired first.
constexpr int kLikenesses = 4;

std::string likeness_of(const Line& line, int level) {
  std::string text = fmt::format("{}\n{}", line.order, line.product);
  if (level < 3) text += fmt::format("\n{}\n{}\n{}", line.lane, line.client, line.stop);
  if (level < 2) text += fmt::format("\n{}", line.due);
  if (level < 1) text += fmt::format("\n{}\n{}\n{}", line.ready, line.handling, line.listed);
  return text;
}

/// For each of the lines, the key of the board's line that it is, or 0.
std::vector<Key> pair_lines(const std::vector<Line>& lines, const Board& board) {
  std::vector<Key> keys(lines.size());
  std::set<Key> taken;
  for (int level = 0; level < kLikenesses; ++level) {
    std::map<std::string, std::deque<Key>> alike;
    for (const bool is_open : {true, false}) {
      for (const auto& [key, line] : board.lines) {
        if (line.is_open() == is_open && !taken.contains(key))
          alike[likeness_of(line, level)].push_back(key);
      }
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const auto found = keys[i] == 0 ? alike.find(likeness_of(lines[i], level)) : alike.end();
      if (found == alike.end() || found->second.empty()) continue;
      taken.insert(keys[i] = found->second.front());
      found->second.pop_front();
    }
  }
  return keys;
}

/// An ERP may book boxes as sent once they are loaded, before the board hears that they have gone.
bool leaves_out_the_dock(const Line& before, std::int64_t at_the_dock, std::int64_t listed) {
  return at_the_dock > 0 && listed == before.ordered - before.gone - at_the_dock;
}

/// None where the export's quantity may or may not count what has gone, or is about to.
std::optional<std::int64_t> ordered_now(const Line& before, std::int64_t at_the_dock,
                                        const Line& listed) {
  if (listed.listed != before.listed && leaves_out_the_dock(before, at_the_dock, listed.listed))
    return std::nullopt;
  if (before.gone == 0) return listed.listed == before.listed ? before.ordered : listed.listed;
  // With another date, it may be a further delivery of the same quantity.
  const bool may_be_further = !before.is_open() && before.due != listed.due;
  const bool is_as_before = listed.listed == before.listed || listed.listed == before.ordered ||
                            listed.listed == before.ordered - before.gone;
  return is_as_before && !may_be_further ? std::optional(before.ordered) : std::nullopt;
}

auto what_is_ordered(const Line& line) {
  return std::tie(line.lane, line.client, line.stop, line.ready, line.due, line.handling,
                  line.ordered);
}

class Merger {
 public:
  Merger(const MergeAnswers& answers, Board& board) : answers_(answers), board_(board) {
    const Accounts accounts(board);
    for (const auto& [key, line] : board.lines) {
      at_the_dock_[key] = line.ordered - line.gone - accounts.of(key).free;
      if (!line.is_open()) continue;
      source_number_ = std::max(source_number_, line.source_number + 1);
      if (line.wish != Wish::none) wishes_[line.order] = line.wish;
    }
  }

  Merged run(const std::vector<Line>& lines) && {
    const std::vector<Key> keys = pair_lines(lines, board_);
    const std::set<Key> paired(keys.begin(), keys.end());
    std::set<std::string_view> orders;
    for (const Line& line : lines) orders.insert(line.order);
    for (auto& [key, line] : board_.lines) {
      if (line.is_open() && !paired.contains(key)) drop(key, line, orders.contains(line.order));
    }
    for (std::size_t i = 0; i < lines.size(); ++i)
      take(keys[i] == 0 ? board_.next_line++ : keys[i], lines[i]);
    return std::move(merged_);
  }

 private:
  using Kind = LineChange::Kind;

  void drop(Key key, Line& line, bool has_its_order) {
    // An export of what is still to go has nothing to say of a line that is all at the dock.
    if ((answers_.counts_gone == false || line.listed == 0) &&
        leaves_out_the_dock(line, at_the_dock_[key], 0)) {
      line.listed = 0;
      return;
    }
    const Line before = line;
    if (has_its_order || answers_.cancels_missing.value_or(false)) {
      line.ordered = line.gone;
      line.listed = 0;
    }
    merged_.changes.push_back({has_its_order ? Kind::cancelled : Kind::missing, key, before, line});
  }

  void take(Key key, Line after) {
    Line& line = board_.lines[key];
    const std::int64_t at_the_dock = at_the_dock_[key];
    const std::optional<std::int64_t> ordered = ordered_now(line, at_the_dock, after);
    const std::int64_t sent =
        line.gone + (leaves_out_the_dock(line, at_the_dock, after.listed) ? at_the_dock : 0);
    after.ordered =
        ordered.value_or(answers_.counts_gone.value_or(true) ? std::max(after.listed, line.gone)
                                                             : after.listed + sent);
    after.revision = line.revision;
    after.gone = line.gone;
    after.source_number = after.source == line.source ? line.source_number : source_number_;
    after.wish = line.is_open() ? line.wish : wishes_[after.order];
    if (ordered && what_is_ordered(line) == what_is_ordered(after)) {
      ++merged_.unchanged;
      merged_.already_gone += line.is_open() ? 0 : 1;
      if (!line.is_open()) return;
    } else {
      merged_.changes.push_back(
          {line.ordered == 0 ? Kind::added : Kind::changed, key, line, after, !ordered, sent});
    }
    line = std::move(after);
  }

  const MergeAnswers& answers_;
  Board& board_;
  std::int64_t source_number_ = 1;
  /// By order. A new line follows the rest of its order.
  std::map<std::string, Wish> wishes_;
  std::map<Key, std::int64_t> at_the_dock_;
  Merged merged_;
};

}  // namespace

std::vector<Line> lines_in(const std::vector<io::Order>& lanes, const std::string& source,
                           const std::string& file) {
  // A lane that was left out would seem to be cancelled.
  InputProblems faults;
  std::vector<Line> lines;
  for (const io::Order& lane : lanes) {
    faults.add(lane.faults);
    if (!lane.shipment) continue;
    const Shipment& shipment = *lane.shipment;
    if (shipment.trucks.empty())
      throw InputError(errors::export_without_trucks().at(in_file(file)));
    for (const Box& box : shipment.boxes) {
      Line& line = lines.emplace_back(line_from(box, lane.name, shipment.unit));
      line.source = source;
      if (line.order.empty())
        throw InputError(errors::line_without_order(line.product).at(in_file(file)));
      if (lines.size() > kMostOpenLines)
        throw InputError(errors::too_many_open_lines(kMostOpenLines).at(in_file(file)));
    }
  }
  faults.require_none();
  return lines;
}

void Merged::require_answered(const MergeAnswers& answers) const {
  if (count(LineChange::Kind::missing) > 0 && !answers.cancels_missing)
    throw Conflict(errors::missing_orders_unanswered().at(at_field("missing")));
  if (has_unclear_counts() && !answers.counts_gone)
    throw Conflict(errors::counts_unanswered().at(at_field("counts")));
}

Merged merge(const std::vector<Line>& lines, const MergeAnswers& answers, Board& board) {
  Merged merged = Merger(answers, board).run(lines);
  const auto is_open = [](const auto& it) { return it.second.is_open(); };
  if (std::cmp_greater(std::ranges::count_if(board.lines, is_open), kMostOpenLines))
    throw InputError(errors::too_many_open_lines(kMostOpenLines));
  return merged;
}

}  // namespace estiva::board
