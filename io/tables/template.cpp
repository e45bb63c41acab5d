#include "io/tables/template.hpp"

#include <array>

namespace estiva::io {
namespace {

/// By Language.
using Both = std::array<std::string_view, 2>;

struct TemplateColumn {
  Both header;
  Both help;
  /// One for each example row. "yes" is put into the language.
  std::array<std::string_view, 3> examples{};
};

constexpr auto kBoxColumns = std::to_array<TemplateColumn>({
    {{"id", "Produto"},
     {"The product or picking. It may stand on several rows.",
      "O produto ou palete. Pode se repetir em várias linhas."},
     {"Example A", "Example B", "Example C"}},
    {{"client", "Cliente"},
     {"A label for people.", "Apenas para identificação."},
     {"Norte", "Norte", "Sul"}},
    {{"stop", "Parada"},
     {"1 is delivered first, and so loaded last.",
      "A parada 1 é entregue primeiro e carregada por último."},
     {"1", "1", "2"}},
    {{"length (cm)", "Comprimento (cm)"},
     {"Required. Change the unit in the header: mm, cm, m, in or ft.",
      "Obrigatório. Troque a unidade no cabeçalho: mm, cm, m, in ou ft."},
     {"120", "60", "120"}},
    {{"width (cm)", "Largura (cm)"}, {"Required.", "Obrigatória."}, {"100", "40", "80"}},
    {{"height (cm)", "Altura (cm)"}, {"Required.", "Obrigatória."}, {"125", "30", "110"}},
    {{"quantity", "Quantidade"}, {"1 if empty.", "1 se vazia."}, {"8", "40", "6"}},
    {{"weight (kg)", "Peso unitário (kg)"},
     {"Of one box.", "De uma caixa."},
     {"620", "7.5", "480"}},
    {{"vertical", "Vertical"},
     {"The sides that may point up, as length|width|height. Height if empty.",
      "Os lados que podem ficar na vertical, como comprimento|largura|altura. Altura se vazio."}},
    {{"turn", "Pode girar"},
     {"no if it must not turn on the floor.", "não, se a caixa não pode girar no piso."}},
    {{"fragile", "Frágil"},
     {"yes if only fragile boxes may rest on it.",
      "sim, se só caixas frágeis podem ficar em cima."},
     {"", "yes", ""}},
    {{"stackable", "Empilhável"},
     {"no if nothing may rest on it.", "não, se nada pode ficar em cima."}},
    {{"max_load (kg)", "Carga máxima (kg)"},
     {"The most weight on top of one box.", "O maior peso sobre uma caixa."},
     {"700", "", ""}},
    {{"group", "Grupo"},
     {"Boxes of one group travel in one truck.",
      "Caixas do mesmo grupo viajam no mesmo caminhão."}},
    {{"trucks", "Veículos permitidos"},
     {"Names from the fleet, with | between them. All if empty.",
      "Nomes da frota, separados por |. Todos se vazio."}},
    {{"ready", "Data de liberação"},
     {"The first day on which it may leave.", "O primeiro dia em que pode sair."}},
    {{"due", "Data limite"},
     {"The last day on which it may leave.", "O último dia em que pode sair."}},
    {{"max_layers", "Empilhamento máximo"},
     {"The most boxes in a pile that starts with this one, itself included.",
      "O maior número de caixas em uma pilha que começa nesta, contando com ela."}},
    {{"floor_only", "Somente no piso"},
     {"yes if it must stand on the floor.", "sim, se a caixa deve ficar no piso."}},
    {{"description", "Descrição"},
     {"A label for the paperwork.", "Aparece no romaneio e nas folhas de carga."}},
    {{"order", "Pedido"},
     {"The client's order. --whole-orders keeps each in one truck.",
      "O pedido do cliente. --whole-orders mantém cada um em um só caminhão."}},
    {{"shape", "Formato"}, {"cylinder for an upright drum.", "cilindro, para um tambor em pé."}},
    {{"optional", "Opcional"},
     {"yes if it goes only where room is free.", "sim, se a caixa só vai onde sobrar espaço."}},
    {{"pallet", "Tipo de palete"},
     {"The pallet to build it on: euro, industrial, pbr or gma. Loose if empty.",
      "O palete em que será montada: euro, industrial, pbr ou gma. Solta se vazio."}},
});

constexpr auto kFleetColumns = std::to_array<TemplateColumn>({
    {{"name", "Nome"},
     {"A row for each type of truck.", "Uma linha para cada tipo de caminhão."},
     {"trailer", "rigid"}},
    {{"length (cm)", "Comprimento (cm)"},
     {"Required. Inside the hold.", "Obrigatório. Medida interna do baú."},
     {"1360", "750"}},
    {{"width (cm)", "Largura (cm)"}, {"Required.", "Obrigatória."}, {"245", "245"}},
    {{"height (cm)", "Altura (cm)"}, {"Required.", "Obrigatória."}, {"270", "260"}},
    {{"cost", "Frete"}, {"Of one trip.", "De uma viagem."}, {"9800", "6100"}},
    {{"available", "Disponíveis"}, {"No limit if empty.", "Sem limite se vazio."}},
    {{"payload (kg)", "Carga útil (kg)"},
     {"The most that the cargo may weigh.", "O maior peso da carga."},
     {"24000", "12000"}},
    {{"front_x (cm)", "Posição do eixo dianteiro (cm)"},
     {"The front axle or kingpin, from the front wall; below zero if ahead of it. Give all four "
      "axle columns, or none.",
      "O eixo dianteiro ou pino-rei, a partir da parede frontal; negativo se à frente dela. "
      "Preencha as quatro colunas de eixos, ou nenhuma."}},
    {{"front_max (kg)", "Limite do eixo dianteiro (kg)"},
     {"The most cargo weight on it.", "O maior peso de carga sobre ele."}},
    {{"rear_x (cm)", "Posição do eixo traseiro (cm)"},
     {"The middle of the rear axles.", "O centro dos eixos traseiros."}},
    {{"rear_max (kg)", "Limite do eixo traseiro (kg)"},
     {"The most cargo weight on them.", "O maior peso de carga sobre eles."}},
    {{"door_width (cm)", "Largura da porta (cm)"},
     {"If the door is narrower than the hold.", "Se a porta for mais estreita que o baú."}},
    {{"door_height (cm)", "Altura da porta (cm)"},
     {"If the door is lower than the hold.", "Se a porta for mais baixa que o baú."}},
    {{"stop_cost", "Custo por parada"},
     {"Added to the freight for each stop after the first.",
      "Somado ao frete a cada parada depois da primeira."}},
    {{"max_stops", "Máximo de paradas"},
     {"The most stops on one trip. No limit if empty.",
      "O maior número de paradas em uma viagem. Sem limite se vazio."}},
    {{"obstacles (cm)", "Obstáculos (cm)"},
     {"Such as a cooling unit: its sizes, then its distances from the front, the left and the "
      "floor, as 40x245x60 @ 0x0x200. Put | between several.",
      "Como o aparelho de frio: as medidas, e depois as distâncias da frente, da esquerda e do "
      "piso, como 40x245x60 @ 0x0x200. Separe vários com |."}},
});

OutSheet sheet_of(std::string_view name, std::span<const TemplateColumn> columns,
                  std::size_t language, OutSheet& help) {
  OutSheet sheet{
      std::string(name), {}, std::vector<std::vector<OutCell>>(columns.front().examples.size())};
  for (const TemplateColumn& column : columns) {
    sheet.headers.emplace_back(column.header.at(language));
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
  OutSheet boxes = sheet_of(word({"Boxes", "Caixas"}), kBoxColumns, index, help);
  OutSheet fleet = sheet_of(word({"Fleet", "Frota"}), kFleetColumns, index, help);
  help.rows.push_back({{},
                       {},
                       {word({"The rows given are made up: replace them. Columns that you do not "
                              "need may be left empty or deleted.",
                              "As linhas preenchidas são fictícias: substitua-as. Colunas "
                              "desnecessárias podem ficar vazias ou ser apagadas."})}});
  help.rows.push_back({{},
                       {},
                       {word({"For `estiva batch`, add a column named shipment; and trip and "
                              "trip_truck to compare with today.",
                              "Para `estiva batch`, acrescente a coluna Embarque; e Viagem e "
                              "Veículo da viagem para comparar com hoje."})}});
  return {std::move(boxes), std::move(fleet), std::move(help)};
}

}  // namespace estiva::io
