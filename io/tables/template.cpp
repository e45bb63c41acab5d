#include "io/tables/template.hpp"

#include <algorithm>

#include "io/tables/fields.hpp"

namespace estiva::io {
namespace {

using Both = InBothLanguages;
using SideColumns = std::array<TemplateColumn, 3>;

constexpr SideColumns kBoxSides{
    {{"Comprimento",
      {"Required. Change the unit in the header: mm, cm, m, in or ft.",
       "Obrigatório. Troque a unidade no cabeçalho: mm, cm, m, in ou ft."},
      {"120", "60", "120"}},
     {"Largura", {"Required.", "Obrigatória."}, {"100", "40", "80"}},
     {"Altura", {"Required.", "Obrigatória."}, {"125", "30", "110"}}}};
constexpr SideColumns kHoldSides{
    {{"Comprimento",
      {"Required. Inside the hold.", "Obrigatório. Medida interna do baú."},
      {"1360", "750"}},
     {"Largura", {"Required.", "Obrigatória."}, {"245", "245"}},
     {"Altura", {"Required.", "Obrigatória."}, {"270", "260"}}}};

constexpr std::array kTemplateNotes{
    Both{"The rows given are made up: replace them. Columns that you do not need may be left empty "
         "or deleted.",
         "As linhas preenchidas são fictícias: substitua-as. Colunas desnecessárias podem ficar "
         "vazias ou ser apagadas."},
    Both{"For `estiva batch`, add a column named shipment; and trip, with trip_truck or trip_cost, "
         "to compare with today.",
         "Para `estiva batch`, acrescente a coluna Embarque; e Viagem, com Veículo da viagem ou "
         "Frete pago, para comparar com hoje."}};

/// The columns that come first. All others follow in the order of Field.
constexpr std::array kFirstOfBoxes{
    Field::id,      Field::client,    Field::stop,       Field::length,     Field::width,
    Field::height,  Field::quantity,  Field::weight,     Field::vertical,   Field::turn,
    Field::fragile, Field::stackable, Field::max_load,   Field::group,      Field::trucks,
    Field::ready,   Field::due,       Field::max_layers, Field::floor_only, Field::description,
    Field::order,   Field::shape};
constexpr std::array kFirstOfFleet{Field::name};
/// Those that were added later keep the others in their places.
constexpr std::array kLast{Field::temperature,  Field::category,    Field::priority,
                           Field::incompatible, Field::city,        Field::delivery_date,
                           Field::carrier,      Field::load_line,   Field::front_limit,
                           Field::front_empty,  Field::rear_limit,  Field::rear_empty,
                           Field::destination,  Field::transit_days};

std::vector<FieldSpec> template_columns(Role role, std::span<const Field> first,
                                        const SideColumns& sides) {
  std::vector<FieldSpec> specs(field_specs().begin(), field_specs().end());
  for (std::size_t axis = 0; axis < sides.size(); ++axis) specs[axis].in_template = sides[axis];
  std::erase_if(specs, [&](const FieldSpec& it) {
    return !has_field(role, it.field) || it.in_template.portuguese_header.empty();
  });
  std::ranges::stable_sort(specs, {}, [&](const FieldSpec& it) {
    const auto* last = std::ranges::find(kLast, it.field);
    return std::pair(last == kLast.end() ? -1 : last - kLast.begin(),
                     std::ranges::find(first, it.field));
  });
  return specs;
}

std::string_view unit_in_header(const FieldSpec& spec) {
  if (spec.type == ValueType::length || spec.field == Field::obstacles) return " (cm)";
  return spec.type == ValueType::weight ? " (kg)" : "";
}

OutSheet sheet_of(std::string_view name, std::span<const FieldSpec> specs, std::size_t language,
                  OutSheet& help) {
  OutSheet sheet{
      std::string(name), {}, std::vector<std::vector<OutCell>>(TemplateColumn{}.examples.size())};
  for (const FieldSpec& spec : specs) {
    const TemplateColumn& column = spec.in_template;
    sheet.headers.emplace_back(Both{spec.name, column.portuguese_header}.at(language)) +=
        unit_in_header(spec);
    help.rows.push_back(
        {{sheet.name}, {sheet.headers.back()}, {std::string(column.help.at(language))}});
    for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
      const std::string_view text = column.examples.at(row);
      sheet.rows[row].push_back(
          {std::string(text == "yes" ? Both{"yes", "sim"}.at(language) : text),
           numeral_in(text).has_value()});
    }
  }
  return sheet;
}

}  // namespace

std::vector<OutSheet> template_sheets(Language language) {
  const auto index = static_cast<std::size_t>(language);
  const auto word = [&](Both both) { return std::string(both.at(index)); };
  OutSheet help{
      word({"Help", "Ajuda"}),
      {word({"Sheet", "Aba"}), word({"Column", "Coluna"}), word({"Meaning", "Significado"})}};
  OutSheet boxes = sheet_of(word({"Boxes", "Caixas"}),
                            template_columns(Role::boxes, kFirstOfBoxes, kBoxSides), index, help);
  OutSheet fleet = sheet_of(word({"Fleet", "Frota"}),
                            template_columns(Role::fleet, kFirstOfFleet, kHoldSides), index, help);
  for (const Both& note : kTemplateNotes) help.rows.push_back({{}, {}, {word(note)}});
  return {std::move(boxes), std::move(fleet), std::move(help)};
}

}  // namespace estiva::io
