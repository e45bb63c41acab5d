// The words for a plan of one day: what is overdue, what waits, and the next days' likely trucks.
#include <algorithm>
#include <map>
#include <set>

#include "core/labels.hpp"
#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva {
namespace {

/// A dispatcher knows boxes by their order, where they have one.
std::string_view order_or_code(const Box& box) {
  if (!box.order.empty()) return box.order;
  return box.group.empty() ? code_of(box) : std::string_view(box.group);
}

template <class Rows>
std::string names_of_rows(const Shipment& shipment, const Rows& rows) {
  std::set<std::string_view> names;
  for (const std::size_t row : rows) names.insert(order_or_code(shipment.boxes[row]));
  return few_names(names);
}

}  // namespace

std::vector<std::string> day_warnings(const Shipment& shipment, const Plan& plan,
                                      Language language) {
  if (!plan.date) return {};
  const Locale locale(language, Unit{});
  std::vector<std::size_t> overdue;
  Day earliest = *plan.date;
  for (std::size_t row = 0; row < shipment.boxes.size(); ++row) {
    const Day due = shipment.boxes[row].window.due;
    if (due >= *plan.date || shipment.boxes[row].is_optional) continue;
    overdue.push_back(row);
    earliest = std::min(earliest, due);
  }
  std::vector<std::size_t> undated;
  for (const LeftBoxes& left : plan.waiting) {
    if (find_detail(left.reason.details, "due") == nullptr && !shipment.boxes[left.box].is_optional)
      undated.push_back(left.box);
  }
  std::vector<std::string> warnings;
  if (!overdue.empty())
    warnings.push_back(
        locale.say("Overdue, the oldest since {}, and planned as if due on {}: {}",
                   "Em atraso, o mais antigo desde {}, e planejado como se vencesse em {}: {}",
                   locale.day(earliest), locale.day(*plan.date), names_of_rows(shipment, overdue)));
  if (!undated.empty())
    warnings.push_back(locale.say(
        "With no due date, these wait for as long as no truck has room or is full: {}",
        "Sem data-limite, estes aguardam enquanto não houver espaço ou um caminhão cheio: {}",
        names_of_rows(shipment, undated)));
  return warnings;
}

std::vector<std::string> waiting_lines(const Shipment& shipment, const Plan& plan,
                                       Language language) {
  const Locale locale(language, Unit{});
  // By the day that it is likely to leave, its name, its client and its reason.
  std::map<std::tuple<std::string, std::string_view, std::string_view, std::string>, std::int64_t>
      orders;
  for (const LeftBoxes& left : plan.waiting) {
    const Box& box = shipment.boxes[left.box];
    orders[{detail_or(left.reason.details, "until", "never"), order_or_code(box), box.client,
            words_for(left.reason, language)}] += left.quantity;
  }
  std::vector<std::string> lines;
  lines.reserve(orders.size());
  for (const auto& [order, boxes] : orders) {
    const auto& [until, name, client, reason] = order;
    lines.push_back(fmt::format("{}{}, {}: {}", in_quotes(name),
                                client.empty() ? "" : " (" + printable(client) + ')',
                                locale.boxes(boxes), reason));
  }
  return lines;
}

std::vector<std::string> likely_truck_lines(const Shipment& shipment, const Plan& plan,
                                            Language language) {
  const Locale locale(language, Unit{});
  std::vector<std::string> lines;
  lines.reserve(plan.likely_trucks.size());
  for (const LikelyTruck& truck : plan.likely_trucks) {
    lines.push_back(locale.say(
        "{}: {} at {}, {}% full so far, with {}", "{}: {} por {}, {}% ocupado até agora, com {}",
        truck.day == Window::kNever ? locale.say("Once it is full", "Quando encher")
                                    : locale.day(truck.day),
        printable(shipment.trucks[truck.type].name), locale.money(truck.freight),
        locale.number(100 * truck.fill, 0), names_of_rows(shipment, truck.rows)));
  }
  return lines;
}

}  // namespace estiva
