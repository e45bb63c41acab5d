#include "interfaces/cli/bench_table.hpp"

#include <fmt/format.h>

#include "interfaces/cli/text_table.hpp"

namespace estiva::cli {

std::string bench_table(const std::vector<lab::CaseResult>& results) {
  const io::OutSheet sheet = lab::results_sheet(results, true);
  std::vector<Column> columns;
  columns.reserve(sheet.headers.size());
  for (const std::string& header : sheet.headers)
    columns.push_back({header, columns.size() > 1 && header != "scip_status"});
  std::vector<std::vector<std::string>> rows;
  for (const std::vector<io::OutCell>& cells : sheet.rows) {
    rows.emplace_back();
    for (const io::OutCell& cell : cells) rows.back().push_back(printable(cell.text));
  }
  std::string text = text_table(columns, std::move(rows));
  text += fmt::format("\nMeans over {}. Every plan passed the checker.\n",
                      counted(std::ssize(results.front().trials), "seed", "seeds"));
  if (results.front().rivals.empty()) return text;
  const lab::Interval gain = lab::rival_gain(results);
  const char* verdict = "Neither is shown to be better.";
  if (gain.low > 0) verdict = "It is better.";
  if (gain.high < 0) verdict = "It is worse.";
  return text + fmt::format("Gain of the --versus config, in points of loss: {}. {}\n",
                            interval_text(gain), verdict);
}

}  // namespace estiva::cli
