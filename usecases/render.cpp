#include "usecases/render.hpp"

#include <array>
#include <boost/algorithm/string/predicate.hpp>

#include "io/files.hpp"
#include "io/loading_list.hpp"
#include "io/plan_writer.hpp"
#include "report/plan_page.hpp"

namespace estiva::usecases {

Format format_of(const std::string& path) {
  if (boost::iends_with(path, ".csv")) return Format::csv;
  if (boost::iends_with(path, ".xlsx")) return Format::xlsx;
  return boost::iends_with(path, ".html") ? Format::page : Format::json;
}

std::string render(const Shipment& shipment, const Plan& plan, Format format,
                   const RenderOptions& options) {
  switch (format) {
    case Format::json:
      break;
    case Format::csv:
      return io::csv_text(io::loading_list(shipment, plan), options.decimal_mark);
    case Format::xlsx:
      return io::workbook_bytes(io::loading_workbook(shipment, plan, options.language));
    case Format::page:
      return report::plan_page(
          shipment, plan,
          {options.language, options.has_unconfirmed_proof, options.loader_link, options.trip});
  }
  return io::plan_json(shipment, plan);
}

void write(const std::string& path, const Shipment& shipment, const Plan& plan, Format format,
           const RenderOptions& options) {
  io::replace_file(path, render(shipment, plan, format, options));
}

}  // namespace estiva::usecases
