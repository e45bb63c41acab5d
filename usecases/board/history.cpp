#include "usecases/board/history.hpp"

#include <array>

#include "core/words/locale.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::board {
namespace {

io::OutSheet history_sheet(std::string name, std::span<const LaneDay> days, bool by_day,
                           bool by_lane, const Locale& locale) {
  std::map<std::pair<Day, std::string>, LaneDay> sums;
  for (const LaneDay& it : days) {
    LaneDay& sum = sums[{by_day ? it.day : 0, by_lane ? it.lane : ""}];
    sum.trips += it.trips;
    sum.freight += it.freight;
    sum.volume += it.volume;
    sum.hold += it.hold;
    sum.boxes += it.boxes;
    sum.late += it.late;
  }
  io::OutSheet sheet{std::move(name)};
  if (by_day) sheet.headers.push_back(locale.say("Day", "Dia"));
  if (by_lane) sheet.headers.push_back(locale.say("Lane", "Rota"));
  sheet.headers.insert(
      sheet.headers.end(),
      {locale.say("Trucks", "Caminhões"), locale.say("Freight", "Frete"),
       locale.say("Fill (%)", "Ocupação (%)"), "Volume (m³)", locale.say("Boxes", "Caixas"),
       locale.say("Late boxes", "Caixas atrasadas")});
  for (const auto& [key, sum] : sums) {
    std::vector<io::OutCell>& row = sheet.rows.emplace_back();
    if (by_day) row.push_back({iso_text(key.first)});
    if (by_lane) row.push_back({key.second});
    row.insert(row.end(),
               {io::count_cell(sum.trips), io::number_cell(rounded_text(sum.freight, 2)),
                io::number_cell(rounded_text(sum.hold > 0 ? 100 * sum.volume / sum.hold : 0, 1)),
                io::number_cell(rounded_text(sum.volume, 2)), io::count_cell(sum.boxes),
                io::count_cell(sum.late)});
  }
  return sheet;
}

}  // namespace

std::string history_workbook(std::span<const LaneDay> days, Language language) {
  const Locale locale(language, Unit{});
  return io::workbook_bytes(std::array{
      history_sheet(locale.say("By day", "Por dia"), days, true, false, locale),
      history_sheet(locale.say("By lane", "Por rota"), days, false, true, locale),
      history_sheet(locale.say("By day and lane", "Por dia e rota"), days, true, true, locale)});
}

}  // namespace estiva::board
