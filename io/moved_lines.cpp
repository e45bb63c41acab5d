#include "io/moved_lines.hpp"

#include <map>
#include <set>

#include "core/labels.hpp"

namespace estiva::io {
namespace {

class LineFinder {
 public:
  LineFinder(const Shipment& shipment, std::span<const ListedLine> lines)
      : shipment_(shipment),
        lines_(lines),
        rows_(lines.size()),
        is_taken_(shipment.boxes.size()),
        waiting_(lines.size()) {}

  /// Gives each line that has no row yet the first free one that has its key, and that `suits`.
  template <class Key, class Suits>
  void match(Key key_of, Suits suits) {
    if (waiting_ == 0) return;
    std::multimap<decltype(key_of(Box{})), std::size_t> free;
    for (std::size_t row = 0; row < is_taken_.size(); ++row) {
      if (!is_taken_[row]) free.emplace(key_of(shipment_.boxes[row]), row);
    }
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      if (rows_[i]) continue;
      const auto [first, last] = free.equal_range(key_of(*lines_[i].line));
      const auto found = std::find_if(first, last, [&](const auto& it) {
        return suits(lines_[i], shipment_.boxes[it.second]);
      });
      if (found == last) continue;
      rows_[i] = found->second;
      is_taken_[found->second] = true;
      free.erase(found);
      --waiting_;
    }
  }

  std::vector<std::optional<std::size_t>> rows() && { return std::move(rows_); }

 private:
  const Shipment& shipment_;
  std::span<const ListedLine> lines_;
  std::vector<std::optional<std::size_t>> rows_;
  std::vector<bool> is_taken_;
  std::size_t waiting_;
};

}  // namespace

std::vector<std::optional<std::size_t>> rows_of_lines(const Shipment& shipment,
                                                      std::span<const ListedLine> lines) {
  using View = std::string_view;
  const auto code = [](const auto& it) { return RowId::in(it.id).code; };
  const auto fits = [&](const ListedLine& it, const Box& box) {
    return std::ranges::count(
               it.is_in_truck ? orientations_in_truck(box, shipment.rules) : orientations_of(box),
               it.size) > 0;
  };
  LineFinder finder(shipment, lines);
  finder.match(
      [](const auto& it) {
        return std::tuple(View(it.id), View(it.client), View(it.order), it.stop);
      },
      fits);
  finder.match(
      [&](const auto& it) {
        return std::tuple(code(it), View(it.client), View(it.order), it.stop);
      },
      fits);
  // The route may have changed, or the order have a new number.
  finder.match(
      [&](const auto& it) { return std::tuple(code(it), View(it.client), View(it.order)); },
      [&](const ListedLine& it, const Box& box) {
        return (!box.client.empty() || !box.order.empty()) && fits(it, box);
      });
  finder.match([&](const auto& it) { return std::tuple(code(it), View(it.client), it.stop); },
               fits);

  // An id that is left is still its line, unless it has passed from one known client to another.
  std::set<View> clients_before;
  std::set<View> clients_now;
  for (const ListedLine& it : lines) clients_before.insert(it.line->client);
  for (const Box& box : shipment.boxes) clients_now.insert(box.client);
  finder.match([](const auto& it) { return View(it.id); },
               [&](const ListedLine& it, const Box& box) {
                 const std::string& client = it.line->client;
                 return client == box.client || client.empty() || box.client.empty() ||
                        (!clients_now.contains(client) && !clients_before.contains(box.client));
               });
  return std::move(finder).rows();
}

}  // namespace estiva::io
