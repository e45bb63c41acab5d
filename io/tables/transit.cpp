#include "io/tables/transit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/dates.hpp"
#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

Day days_before(Day day, int days, bool counts_weekends) {
  while (days > 0) days -= is_weekend(--day) && !counts_weekends ? 0 : 1;
  return std::max(day, day_of(1000, 1, 1).value_or(day));
}

/// The line's own figure is the surest, and one for all places the least sure.
std::optional<int> transit_of(const BoxLine& line, const Delivery& delivery,
                              const Shipment& shipment, const TableOptions& options) {
  if (line.transit_days) return line.transit_days;
  for (const std::string& name : place_names_of(delivery, shipment, options)) {
    if (const auto* entry = options.transit_to.find(name)) return entry->value;
  }
  return delivery.days ? delivery.days : options.transit;
}

}  // namespace

int parse_transit_days(std::string_view text, std::string_view header) {
  constexpr std::string_view kHours = "h|hs|hr|hrs|hour|hours|hora|horas";
  double most = -1;
  std::string rest;
  for (std::size_t at = 0; at < text.size();) {
    const bool is_a_digit = text[at] >= '0' && text[at] <= '9';
    const std::size_t end =
        is_a_digit ? std::min(text.find_first_not_of("0123456789.,", at), text.size()) : at + 1;
    std::string part(text.substr(at, end - at));
    std::ranges::replace(part, ',', '.');
    if (is_a_digit) most = std::max(most, parse_real(part, 0, 1e9));
    rest += is_a_digit ? " " : part;
    at = end;
  }
  const Words words = header_words(rest);
  const auto is_known = [&](const std::string& word) {
    return is_one_of(word, kHours) ||
           is_one_of(word,
                     "d|du|day|days|dia|dias|util|uteis|habil|habiles|working|business|calendar|"
                     "corrido|corridos|naturales|a|to|ate|up|hasta");
  };
  if (has_any(words, kHours) || (words.empty() && has_any(header_words(header), kHours)))
    most /= 24;
  if (most < 0 || most > limits::kTransitDays || text.starts_with('-') ||
      !std::ranges::all_of(words, is_known))
    throw ValueError(errors::not_a_transit_time(text, limits::kTransitDays));
  return static_cast<int>(std::ceil(most));
}

void add_transit(std::string_view value, TableOptions& options) {
  for (const std::string_view part : split(value, "|")) {
    const std::size_t sign = part.rfind('=');
    if (sign == std::string_view::npos) {
      options.transit = parse_transit_days(part);
    } else {
      options.transit_to.add(trimmed(part.substr(0, sign))).first.value =
          parse_transit_days(trimmed(part.substr(sign + 1)));
    }
  }
}

bool says_calendar_days(std::string_view text) {
  return has_any(header_words(text), "calendar|corrido|corridos|naturales");
}

std::vector<Remark> allow_for_transit(std::span<BoxLine> lines,
                                      std::span<const Delivery> deliveries,
                                      const Shipment& shipment, const Table& table,
                                      bool has_calendar_days) {
  const TableOptions& options = table.options();
  const Column* own_days = table.column(Field::transit_days);
  const auto says_so = [&](const BoxLine& it) {
    return says_calendar_days(it.row->at(own_days->index).text);
  };
  const bool counts_weekends =
      options.weekends.value_or(own_days == nullptr ? has_calendar_days
                                                    : says_calendar_days(own_days->header) ||
                                                          std::ranges::any_of(lines, says_so));
  std::set<int> allowed;
  std::vector<std::size_t> without_transit;
  std::vector<std::size_t> late;
  bool has_transit = options.transit || !options.transit_to.empty();
  bool has_departures = false;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    BoxLine& line = lines[i];
    Window& window = line.box.window;
    if (!line.delivery && window.due == Window::kNever) continue;
    const std::optional<int> days = transit_of(line, deliveries[i], shipment, options);
    has_transit |= days.has_value();
    has_departures |= !line.delivery;
    if (!line.delivery) continue;
    if (days) allowed.insert(*days);
    if (!days && window.due == Window::kNever) without_transit.push_back(line.row->number);
    const Day last = days_before(*line.delivery, days.value_or(0), counts_weekends);
    if (last < window.ready) late.push_back(line.row->number);
    window.due = std::min(window.due, std::max(last, window.ready));
  }
  std::vector<Remark> warnings;
  const Column* dates = table.column(Field::delivery_date);
  if (!allowed.empty())
    warnings.push_back(
        {RemarkCode::transit_allowed,
         {{"header", dates->header},
          {"days", allowed.size() == 1 ? fmt::to_string(*allowed.begin())
                                       : fmt::format("{}-{}", *allowed.begin(), *allowed.rbegin())},
          Detail::flag("weekends", counts_weekends)}});
  if (has_transit && !without_transit.empty())
    warnings.push_back({RemarkCode::transit_unknown, {Detail::wholes("rows", without_transit)}});
  if (!late.empty()) warnings.push_back({RemarkCode::arrives_late, {Detail::wholes("rows", late)}});
  if (const Column* due = table.column(Field::due);
      has_transit && has_departures && dates == nullptr)
    warnings.push_back(
        {RemarkCode::transit_not_allowed,
         {{"header", due->header}, {"flag", table.flag_for(*due, "delivery_date")}}});
  return warnings;
}

}  // namespace estiva::io
