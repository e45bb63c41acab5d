// A remark's sentence follows its place, if it has one. It may use {title} for a column, and
// {meaning} for what that column was read as.
#include <set>

#include "core/drums.hpp"
#include "core/text.hpp"
#include "core/words/phrase.hpp"
#include "core/words/trucks.hpp"

namespace estiva {
namespace {

/// A piece of a sentence that is there only if the detail is.
struct Piece {
  std::string_view detail;
  std::string_view english;
  std::string_view portuguese;
};

std::string pieces_of(std::initializer_list<Piece> pieces, const Details& details,
                      Language language) {
  std::string text;
  for (const Piece& piece : pieces) {
    if (find_detail(details, piece.detail) != nullptr)
      text += filled(piece.english, piece.portuguese, details, language);
  }
  return text;
}

Place place_of(const Remark& remark) {
  const auto part = [&](std::string_view name) { return detail_or(remark.details, name); };
  if (remark.code == RemarkCode::length_unit_assumed) return at_flag(part("flag"), part("value"));
  if (part("file").empty() && !part("truck").empty()) return at_flag("truck", part("truck"));
  Place place{part("file"), part("sheet"), part("shipment")};
  if (!part("cell_row").empty()) place.row = std::stoul(part("cell_row"));
  place.column = part("cell_column");
  if (!place.column.empty()) place.header = part("header");
  return place;
}

std::string habits_in(const Details& details, Language language) {
  return pieces_of({{"decimal_commas", ", with decimal commas", ", com vírgula decimal"},
                    {"day_first", ", dates day first", ", datas com o dia primeiro"},
                    {"month_first", ", dates month first", ", datas com o mês primeiro"}},
                   details, language);
}

std::string bearing_in(const Details& details, Language language) {
  return pieces_of({{"payload", " It carries up to {payload:decimal} kg.",
                     " Leva até {payload:decimal} kg."},
                    {"overhang", " Boxes may stand {overhang:decimal} {unit} past each edge.",
                     " As caixas podem passar {overhang:decimal} {unit} de cada borda."}},
                   details, language) +
         (has_flag(details, "stackable")
              ? filled(" Others may stand on it.", " Pode receber outros em cima.", {}, language)
              : filled(" Nothing stands on it.", " Nada vai em cima dele.", {}, language));
}

/// A field keeps its English name, since that is what --column takes.
std::string meaning_in(const Details& details, Language language) {
  const bool has_sides = find_detail(details, "sides") != nullptr;
  return pieces_of(
      {has_sides ? Piece{"sides", "{sides}", "{sides}"} : Piece{"field", "{field}", "{field}"},
       {"per_box", " of one box", " de uma caixa"},
       {"unit", " in {unit}", " em {unit}"}},
      details, language);
}

std::string line_in(const Remark::Line& line, Language language) {
  const Details& details = line.details;
  Details blanks = details;
  const std::string title = find_detail(details, "header") != nullptr
                                ? filled(R"("{header}")", R"("{header}")", details, language)
                                : filled("column {column}", "coluna {column}", details, language);
  blanks.push_back(Detail::words("title", title));
  blanks.push_back(Detail::words("meaning", meaning_in(details, language)));
  std::string letters = filled("{column}", "{column}", details, language);
  if (letters.size() == 1) letters += ' ';
  return "\n  " + letters + ' ' + filled(phrase_of(line.code, details), blanks, language);
}

/// One for each preset that carries enough for its axles to matter.
std::vector<Remark> preset_warnings(const Shipment& shipment, const Plan& plan) {
  std::set<std::size_t> told;
  std::vector<Remark> warnings;
  for (const TruckLoad& load : plan.trucks) {
    const TruckType& truck = shipment.trucks[load.type];
    if (truck.preset.empty() || told.contains(load.type) ||
        cargo_weight(as_loaded(shipment, plan), load) * 4 <= truck.payload.value_or(Weight{}))
      continue;
    told.insert(load.type);
    warnings.push_back({truck.axles ? RemarkCode::typical_axles : RemarkCode::preset_without_axles,
                        {{"type", truck.name}}});
  }
  return warnings;
}

}  // namespace

std::string_view name_of(RemarkCode code) {
  return phrase_of(code).name;
}

Explanation explain(const Remark& remark, Language language) {
  Details blanks = remark.details;
  blanks.push_back(Detail::words("habits", habits_in(remark.details, language)));
  if (remark.code == RemarkCode::pallet_figures)
    blanks.push_back(Detail::words("bearing", bearing_in(remark.details, language)));
  const Phrase phrase = phrase_of(remark.code, remark.details);
  const Place place = place_of(remark);
  Explanation it{phrase.name, remark.details, place, wording_of(place, language),
                 wording_of(phrase, blanks, language)};
  if (find_detail(remark.details, "first_box") != nullptr)
    it.cause.add(filled(R"( The first is "{first_box}".)", R"( A primeira é "{first_box}".)",
                        blanks, language));
  return it;
}

std::string words_for(const Remark& remark, Language language) {
  std::string text = explain(remark, language).line();
  for (const Remark::Line& line : remark.lines) text += line_in(line, language);
  return text;
}

bool is_of_groups(const Remark& warning) {
  return warning.code == RemarkCode::group_column || has_flag(warning.details, "of_groups");
}

Remark passed_on(std::string_view english, std::string_view portuguese, bool of_groups) {
  return {RemarkCode::passed_on,
          {{"english", english}, {"portuguese", portuguese}, Detail::flag("of_groups", of_groups)}};
}

std::vector<std::string> warnings_of(const Shipment& shipment, const Plan& plan,
                                     Language language) {
  std::vector<std::string> sentences;
  for (const Remark& warning : shipment.warnings) {
    if (is_of_groups(warning) && !leaves_a_group(plan)) continue;
    sentences.push_back(capitalised(words_for(warning, language)));
  }
  std::ranges::move(day_warnings(shipment, plan, language), std::back_inserter(sentences));
  for (const Remark& warning : preset_warnings(shipment, plan))
    sentences.push_back(capitalised(words_for(warning, language)));
  if (std::string sentence = catalogue_warning(shipment, plan, language); !sentence.empty())
    sentences.push_back(std::move(sentence));
  std::ranges::move(load_line_warnings(shipment, plan, language), std::back_inserter(sentences));
  if (may_gain_by_staggering(shipment, plan)) {
    // clang-format off
    sentences.push_back(filled("Drums are placed in straight rows, as if they were square. Staggered rows may take more, in fewer trucks or on fewer pallets",
                               "Os tambores vão em fileiras retas, como se fossem quadrados. Fileiras intercaladas podem levar mais, em menos caminhões ou paletes", {}, language));
    // clang-format on
  }
  if (is_too_exact(shipment, plan)) sentences.push_back(too_exact_warning(language));
  return sentences;
}

}  // namespace estiva
