// A remark's sentence follows its place, if it has one. It may use {title} for a column, and
// {meaning} for what that column was read as.
#include "core/words/phrase.hpp"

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

std::string place_in(const Details& details, Language language) {
  return pieces_of({{"file", "{file:verbatim}", "{file:verbatim}"},
                    {"sheet", R"(, sheet "{sheet}")", R"(, planilha "{sheet}")"},
                    {"shipment", R"(, shipment "{shipment}")", R"(, remessa "{shipment}")"},
                    {"cell_row", ", row {cell_row}", ", linha {cell_row}"},
                    {"cell_column", R"(, column {cell_column} ("{header}"))",
                     R"(, coluna {cell_column} ("{header}"))"}},
                   details, language);
}

std::string habits_in(const Details& details, Language language) {
  return pieces_of({{"decimal_commas", ", with decimal commas", ", com vírgula decimal"},
                    {"day_first", ", dates day first", ", datas com o dia primeiro"},
                    {"month_first", ", dates month first", ", datas com o mês primeiro"}},
                   details, language);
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

Phrase table_phrase(const Details& details) {
  if (is_one(details, "row_count")) {
    return {"table_read", "{row_count} row under the headers of row {header_row}{habits}",
            "{row_count} linha sob os cabeçalhos da linha {header_row}{habits}"};
  }
  return {"table_read", "{row_count} rows under the headers of row {header_row}{habits}",
          "{row_count} linhas sob os cabeçalhos da linha {header_row}{habits}"};
}

Phrase unused_fleet_rows_phrase(const Details& details) {
  if (is_one(details, "count")) {
    return {"unused_fleet_rows",
            "The fleet has rows for {count} shipment that the boxes do not have, such as "
            "\"{example}\".",
            "A frota tem linhas para {count} remessa que as caixas não têm: \"{example}\"."};
  }
  return {
      "unused_fleet_rows",
      "The fleet has rows for {count} shipments that the boxes do not have, such as \"{example}\".",
      "A frota tem linhas para {count} remessas que as caixas não têm, como \"{example}\"."};
}

}  // namespace

Phrase phrase_of(RemarkCode code, const Details& details) {
  switch (code) {
    case RemarkCode::table_read:
      return table_phrase(details);
    case RemarkCode::column_read:
      return {"column_read", "{title} as {meaning}", "{title} como {meaning}"};
    case RemarkCode::column_ignored:
      return {"column_ignored", "{title} is ignored", "{title} é ignorada"};
    case RemarkCode::sheet_not_read:
      return {"sheet_not_read", "not read for boxes.", "não foi lida como lista de caixas."};
    case RemarkCode::rows_added_up:
      return {"rows_added_up", "rows that differ in nothing but their quantity are added up.",
              "as linhas que só diferem na quantidade são somadas."};
    case RemarkCode::ids_made_unique:
      return {"ids_made_unique",
              R"(rows with one id that differ otherwise get ids such as "{example}".)",
              R"(linhas diferentes com o mesmo id recebem ids como "{example}".)"};
    case RemarkCode::skipped_comment:
      return {"skipped_comment", "skipped {rows:rows}: a remark.",
              "sem ler {rows:rows}: um comentário."};
    case RemarkCode::skipped_above_headers:
      return {"skipped_above_headers", "skipped {rows:rows}: above the headers.",
              "sem ler {rows:rows}: acima dos cabeçalhos."};
    case RemarkCode::skipped_empty:
      return {"skipped_empty", "skipped {rows:rows}: nothing in the columns that are read.",
              "sem ler {rows:rows}: nada nas colunas lidas."};
    case RemarkCode::skipped_repeated_headers:
      return {"skipped_repeated_headers", "skipped {rows:rows}: the headers again.",
              "sem ler {rows:rows}: cabeçalhos repetidos."};
    case RemarkCode::skipped_totals:
      return {"skipped_totals", "skipped {rows:rows}: totals.", "sem ler {rows:rows}: totais."};
    case RemarkCode::skipped_unlabelled_totals:
      return {"skipped_unlabelled_totals", "skipped {rows:rows}: totals, with no label.",
              "sem ler {rows:rows}: totais sem rótulo."};
    case RemarkCode::skipped_zero_quantity:
      return {"skipped_zero_quantity", "skipped {rows:rows}: the quantity is 0.",
              "sem ler {rows:rows}: a quantidade é 0."};
    case RemarkCode::hidden_rows_read:
      return {"hidden_rows_read", "{rows:rows} hidden, but read.",
              "{rows:rows}: conteúdo oculto, mas lido."};
    case RemarkCode::assumed_id:
      return {"assumed_id", "no id in {rows:rows}, so the row's number is used.",
              "{rows:rows} sem id, então vale o número da linha."};
    case RemarkCode::assumed_quantity:
      return {"assumed_quantity", "no quantity in {rows:rows}, so it is 1.",
              "{rows:rows} sem quantidade, então vale 1."};
    case RemarkCode::assumed_stop:
      return {"assumed_stop", "no stop in {rows:rows}, so it is the first.",
              "{rows:rows} sem parada, então vale a primeira."};
    case RemarkCode::assumed_weight:
      return {"assumed_weight", "no weight in {rows:rows}, so it is 0.",
              "{rows:rows} sem peso, então vale 0."};
    case RemarkCode::assumed_cost:
      return {"assumed_cost", "is empty, so a trip costs 1.",
              "está vazia, então uma viagem custa 1."};
    case RemarkCode::assumed_encoding:
      return {"assumed_encoding",
              "is not UTF-8, so it is read as Windows-1252. If accents come out wrong, pass "
              "--encoding.",
              "não é UTF-8, então é lido como Windows-1252. Se os acentos saírem errados, use "
              "--encoding."};
    case RemarkCode::column_not_read:
      return {"column_not_read",
              "no column is read as the {field}. If \"{header}\" is, pass --column "
              "\"{header}={field}\".",
              "nenhuma coluna é lida como {field}. Se for \"{header}\", use --column "
              "\"{header}={field}\"."};
    case RemarkCode::sizes_rounded:
      return {"sizes_rounded",
              "some sizes have more than {places} decimals in {unit}. Boxes are rounded up, and "
              "trucks down.",
              "algumas medidas têm mais de {places} casas decimais em {unit}. As caixas são "
              "arredondadas para cima, e os caminhões para baixo."};
    case RemarkCode::similar_shipment_names:
      return {"similar_shipment_names",
              "\"{first}\" and \"{second}\" are planned as two shipments. Spell them alike if they "
              "are one.",
              "\"{first}\" e \"{second}\" são planejadas como duas remessas. Se forem uma só, "
              "escreva os nomes do mesmo jeito."};
    case RemarkCode::unused_fleet_rows:
      return unused_fleet_rows_phrase(details);
    case RemarkCode::trip_missing:
      return {"trip_missing", "not compared with today's trips, as row {row} has no trip.",
              "sem comparação com as viagens de hoje, pois a linha {row} não tem trip."};
    case RemarkCode::trip_truck_missing:
      return {"trip_truck_missing",
              "not compared with today's trips, as row {row} has no trip_truck.",
              "sem comparação com as viagens de hoje, pois a linha {row} não tem trip_truck."};
    case RemarkCode::trip_truck_column_missing:
      return {
          "trip_truck_column_missing",
          "not compared with today's trips, as no trip_truck column says which type each trip has.",
          "sem comparação com as viagens de hoje, pois falta a coluna trip_truck, com o tipo de "
          "caminhão de cada viagem."};
    case RemarkCode::truck_without_cost:
      return {
          "truck_without_cost",
          "--truck {truck}: has no cost, so a trip costs 1, unlike the others. Add :cost= to it.",
          "--truck {truck}: não tem custo, então uma viagem custa 1, ao contrário dos outros. "
          "Acrescente :cost= a ele."};
    case RemarkCode::truck_preset:
      if (find_detail(details, "door") != nullptr) {
        return {"truck_preset",
                "--truck {truck}: typical figures, not those of your container: {sizes} inside, a "
                "door of {door}, and a payload of {payload:decimal} kg.",
                "--truck {truck}: valores típicos, não os do seu contêiner: {sizes} por dentro, "
                "porta de {door}, e carga útil de {payload:decimal} kg."};
      }
      return {"truck_preset",
              "--truck {truck}: typical figures, not those of your truck: {sizes} inside, and a "
              "payload of {payload:decimal} kg.",
              "--truck {truck}: valores típicos, não os do seu caminhão: {sizes} por dentro, e "
              "carga útil de {payload:decimal} kg."};
    case RemarkCode::preset_without_axles:
      return {"preset_without_axles",
              "--truck {truck}: has no axles, so axle loads are not checked. Give them in a fleet "
              "table if the load is heavy.",
              "--truck {truck}: não tem eixos, então o peso por eixo não é verificado. Informe-os "
              "em uma tabela de frota se a carga for pesada."};
    case RemarkCode::length_unit_assumed:
      return {"length_unit_assumed", "--{flag} {value}: its unit is taken to be \"{unit}\".",
              "--{flag} {value}: a unidade foi entendida como \"{unit}\"."};
    case RemarkCode::safe_without_support:
      return {"safe_without_support", "safe has no effect, as no hazard applies when support is 0.",
              "safe não tem efeito, pois nenhum risco se aplica quando support é 0."};
    case RemarkCode::truck_unit_assumed:
      return {"truck_unit_assumed", "--truck {truck}: taken to be in {unit}.",
              "--truck {truck}: entendido como em {unit}."};
  }
  return kNoPhrase;
}

std::string_view name_of(RemarkCode code) {
  return phrase_of(code).name;
}

std::string words_for(const Remark& remark, Language language) {
  Details blanks = remark.details;
  blanks.push_back(Detail::words("habits", habits_in(remark.details, language)));
  std::string text = place_in(remark.details, language);
  if (!text.empty()) text += ": ";
  text += filled(phrase_of(remark.code, remark.details), blanks, language);
  for (const Remark::Line& line : remark.lines) text += line_in(line, language);
  return text;
}

}  // namespace estiva
