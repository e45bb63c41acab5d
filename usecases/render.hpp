// The use case of giving a plan out, as bytes or as a file.
#pragma once

#include <cstdint>
#include <string>

#include "core/language.hpp"
#include "core/plan.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::usecases {

/// `csv` is the loading list, `xlsx` is that and a list of the trucks, and `page` is HTML.
enum class Format : std::uint8_t { json, csv, xlsx, page };

/// By the name's ending. It is JSON unless that is .csv, .xlsx or .html.
Format format_of(const std::string& path);

struct RenderOptions {
  /// Of the page, and of the further sheets of a workbook.
  Language language = Language::english;
  /// Of a CSV file.
  io::DecimalMark decimal_mark = io::DecimalMark::point;
  /// Of a saved plan. See LoadedPlan.
  bool has_unconfirmed_proof = false;
  /// These two are as in report::PageOptions.
  std::string loader_link;
  std::int64_t trip = 0;
};

/// The plan must have passed the checker, as all that usecases/ returns have.
std::string render(const Shipment& shipment, const Plan& plan, Format format,
                   const RenderOptions& options = {});

/// Replaces the file whole or not at all. Throws io::OutputError.
void write(const std::string& path, const Shipment& shipment, const Plan& plan, Format format,
           const RenderOptions& options = {});

}  // namespace estiva::usecases
