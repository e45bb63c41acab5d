#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>

#include "core/words/errors/options.hpp"
#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/language_option.hpp"
#include "io/files.hpp"
#include "io/tables/template.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kTemplatePurpose =
    "Writes a workbook to fill in, with a sheet of boxes, a sheet of trucks, and a sheet that\n"
    "explains each column. Its example rows can be planned as they are. It never replaces a file.";

constexpr const char* kTemplateExamples = R"(  estiva template
  estiva template --output pedido.xlsx --lang pt
)";

}  // namespace

ExitStatus run_template(const std::vector<std::string>& words) {
  std::string path = "order.xlsx";
  Language language = Language::english;
  const OptionGroup group{"Output",
                          {{"output", "FILE.xlsx", "the same as FILE (default: order.xlsx)",
                            [&](const std::string& value) { path = value; }},
                           language_option(language)}};
  const auto files = parse_arguments(
      {"template", {"[FILE]"}, kTemplatePurpose, kTemplateExamples, {group}}, words);
  if (!files) return ExitStatus::done;
  if (!files->empty()) path = files->front();
  if (!boost::iends_with(path, ".xlsx"))
    throw InputError(errors::template_not_xlsx().at(in_file(path)));
  std::error_code ignored;
  if (std::filesystem::exists(path, ignored) && std::filesystem::file_size(path, ignored) > 0)
    throw InputError(errors::file_exists().at(in_file(path)));
  io::replace_file(path, io::workbook_bytes(io::template_sheets(language)));
  io::write_standard_output(fmt::format(
      "Wrote {0}. Fill it in, and then run: estiva plan {0} --output loading-list.xlsx\n", path));
  return ExitStatus::done;
}

}  // namespace estiva::cli
