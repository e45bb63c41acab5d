// The sentence for each remark. remarks.cpp puts its place in front.
#include "core/text.hpp"
#include "core/words/message.hpp"

namespace estiva {
namespace {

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
  // clang-format off
  switch (code) {
    case RemarkCode::table_read:
      return table_phrase(details);
    ESTIVA_PHRASE(column_read, "{title} as {meaning}", "{title} como {meaning}");
    ESTIVA_PHRASE(column_ignored, "{title} is ignored", "{title} é ignorada");
    ESTIVA_PHRASE(sheet_not_read, "not read for boxes.", "não foi lida como lista de caixas.");
    ESTIVA_PHRASE(rows_added_up, "rows that differ in nothing but their quantity are added up.",
                  "as linhas que só diferem na quantidade são somadas.");
    ESTIVA_PHRASE(ids_made_unique, "rows with one id that differ otherwise get ids such as \"{example}\".",
                  "linhas diferentes com o mesmo id recebem ids como \"{example}\".");
    ESTIVA_PHRASE(skipped_comment, "skipped {rows:rows}: a remark.",
                  "sem ler {rows:rows}: um comentário.");
    ESTIVA_PHRASE(skipped_above_headers, "skipped {rows:rows}: above the headers.",
                  "sem ler {rows:rows}: acima dos cabeçalhos.");
    ESTIVA_PHRASE(skipped_empty, "skipped {rows:rows}: nothing in the columns that are read.",
                  "sem ler {rows:rows}: nada nas colunas lidas.");
    ESTIVA_PHRASE(skipped_repeated_headers, "skipped {rows:rows}: the headers again.",
                  "sem ler {rows:rows}: cabeçalhos repetidos.");
    ESTIVA_PHRASE(skipped_totals, "skipped {rows:rows}: totals.",
                  "sem ler {rows:rows}: totais.");
    ESTIVA_PHRASE(skipped_unlabelled_totals, "skipped {rows:rows}: totals, with no label.",
                  "sem ler {rows:rows}: totais sem rótulo.");
    ESTIVA_PHRASE(skipped_zero_quantity, "skipped {rows:rows}: the quantity is 0.",
                  "sem ler {rows:rows}: a quantidade é 0.");
    ESTIVA_PHRASE(hidden_rows_read, "{rows:rows} hidden, but read.",
                  "{rows:rows}: conteúdo oculto, mas lido.");
    ESTIVA_PHRASE(assumed_id, "no id in {rows:rows}, so the row's number is used.",
                  "{rows:rows} sem id, então vale o número da linha.");
    ESTIVA_PHRASE(assumed_quantity, "no quantity in {rows:rows}, so it is 1.",
                  "{rows:rows} sem quantidade, então vale 1.");
    ESTIVA_PHRASE(assumed_stop, "no stop in {rows:rows}, so it is the first.",
                  "{rows:rows} sem parada, então vale a primeira.");
    ESTIVA_PHRASE(assumed_weight, "no weight in {rows:rows}, so it is 0.",
                  "{rows:rows} sem peso, então vale 0.");
    ESTIVA_PHRASE(assumed_cost, "the price is empty, so a trip costs 1.",
                  "o preço está em branco, então uma viagem custa 1.");
    ESTIVA_PHRASE(assumed_encoding, "is not UTF-8, so it is read as {value}.< If accents come out wrong, pass {--encoding}.>",
                  "não é UTF-8, então é lido como {value}.< Se os acentos saírem errados, use {--encoding}.>");
    ESTIVA_PHRASE(column_not_read, "no column is read as the {field}.< If \"{header}\" is, pass {flag}.>",
                  "nenhuma coluna é lida como {field}.< Se for \"{header}\", use {flag}.>");
    ESTIVA_PHRASE(sizes_rounded, "some sizes have more than {places} decimals in {unit}. Boxes are rounded up, and trucks down.",
                  "algumas medidas têm mais de {places} casas decimais em {unit}. As caixas são arredondadas para cima, e os caminhões para baixo.");
    ESTIVA_PHRASE(similar_shipment_names, "\"{first}\" and \"{second}\" are planned as two shipments. Spell them alike if they are one.",
                  "\"{first}\" e \"{second}\" são planejadas como duas remessas. Se forem uma só, escreva os nomes do mesmo jeito.");
    case RemarkCode::unused_fleet_rows:
      return unused_fleet_rows_phrase(details);
    ESTIVA_PHRASE(trip_missing, "not compared with today's trips, as row {row} has no trip.",
                  "sem comparação com as viagens de hoje, pois a linha {row} não tem trip.");
    ESTIVA_PHRASE(trip_truck_missing, "not compared with today's trips, as row {row} has no trip_truck.",
                  "sem comparação com as viagens de hoje, pois a linha {row} não tem trip_truck.");
    ESTIVA_PHRASE(trip_truck_column_missing, "not compared with today's trips, as no trip_truck column says which type each trip has.",
                  "sem comparação com as viagens de hoje, pois falta a coluna trip_truck, com o tipo de caminhão de cada viagem.");
    ESTIVA_PHRASE(trip_without_price, "not compared with today's trips, as trip {trip:quoted}, in row {row}, has neither a trip_cost nor a trip_truck.",
                  "sem comparação com as viagens de hoje, pois a viagem {trip:quoted}, na linha {row}, não tem trip_cost nem trip_truck.");
    ESTIVA_PHRASE(trip_costs_differ, "the trip_cost column is not used, as rows {row} and {other_row} give trip {trip:quoted} different costs. Write what the whole trip cost, on one of its rows or on each.",
                  "a coluna trip_cost não é usada, pois as linhas {row} e {other_row} dão custos diferentes à viagem {trip:quoted}. Informe o custo da viagem inteira, em uma das suas linhas ou em todas.");
    ESTIVA_PHRASE(truck_without_cost, "has no cost, so a trip costs 1, unlike the others. Add :cost= to it.",
                  "não tem custo, então uma viagem custa 1, ao contrário dos outros. Acrescente :cost= a ele.");
    case RemarkCode::truck_preset:
      if (find_detail(details, "door") != nullptr) {
        return {"truck_preset",
                "typical figures, not those of your container: {sizes} inside, a door of {door}, "
                "and a payload of {payload:decimal} kg.",
                "valores típicos, não os do seu contêiner: {sizes} por dentro, porta de {door}, e "
                "carga útil de {payload:decimal} kg."};
      }
      return {"truck_preset",
              "typical figures, not those of your truck: {sizes} inside, and a payload of "
              "{payload:decimal} kg.",
              "valores típicos, não os do seu caminhão: {sizes} por dentro, e carga útil de "
              "{payload:decimal} kg."};
    ESTIVA_PHRASE(preset_without_axles, "\"{type}\" has no axles, so axle loads are not checked. Give them in a fleet table, or plan with practical loading (--practical) for typical ones.",
                  "\"{type}\" não tem eixos, então o peso por eixo não é verificado. Informe-os em uma tabela de frota, ou use o carregamento prático (--practical) para ter os típicos.");
    ESTIVA_PHRASE(length_unit_assumed, "its unit is taken to be \"{unit}\".",
                  "a unidade foi entendida como \"{unit}\".");
    ESTIVA_PHRASE(safe_without_support, "safe has no effect, as no hazard applies when support is 0.",
                  "safe não tem efeito, pois nenhum risco se aplica quando support é 0.");
    ESTIVA_PHRASE(truck_unit_assumed, "taken to be in {unit}.", "entendido como em {unit}.");
    ESTIVA_PHRASE(codes_joined, "products are found by \"{header}\", in column \"{other}\" of the catalogue.",
                  "os produtos são localizados por \"{header}\", na coluna \"{other}\" do cadastro.");
    ESTIVA_PHRASE(count_chosen, "\"{header}\" is taken as the number of boxes, and not \"{other}\".< If that is wrong, pass {flag}.>",
                  "\"{header}\" foi entendida como o número de caixas, e não \"{other}\".< Se estiver errado, use {flag}.>");
    ESTIVA_PHRASE(units_converted, "\"{header}\" counts what the boxes hold in {rows:rows}, so it is turned into whole boxes.",
                  "\"{header}\" conta o conteúdo das caixas ({rows:rows}), e foi convertida em caixas inteiras.");
    ESTIVA_PHRASE(pallets_converted, "\"{header}\" counts pallets in {rows:rows}, but the sizes are of one box, so their boxes are planned loose.",
                  "\"{header}\" conta paletes ({rows:rows}), mas as medidas são de uma caixa, então as caixas são planejadas soltas.");
    ESTIVA_PHRASE(quantity_as_boxes, "\"{header}\" is taken to count boxes.< If it counts the units in them, pass {flag}.>",
                  "\"{header}\" foi entendida como número de caixas.< Se contar as unidades dentro delas, use {flag}.>");
    ESTIVA_PHRASE(count_from_weight, "no column counts the boxes, so each row's weight is divided by that of one box.",
                  "nenhuma coluna conta as caixas, então o peso de cada linha foi dividido pelo de uma caixa.");
    ESTIVA_PHRASE(no_quantities, "no column is read as the quantity, so each row is one box.< If \"{header}\" is, pass {flag}.>",
                  "nenhuma coluna é lida como quantidade, então cada linha é uma caixa.< Se for \"{header}\", use {flag}.>");
    ESTIVA_PHRASE(volume_differs, "\"{header}\" does not agree with the sizes and quantities in {rows:rows}, which are what is planned.",
                  "\"{header}\" não bate com as medidas e quantidades ({rows:rows}), que são o que vale no plano.");
    ESTIVA_PHRASE(totals_differ, "the total of \"{header}\" is {total:measured}, but its rows add up to {sum:measured}. Rows may be missing or repeated.",
                  "o total de \"{header}\" é {total:measured}, mas as linhas somam {sum:measured}. Pode haver linhas a menos ou repetidas.");
    ESTIVA_PHRASE(line_weights, "\"{header}\" is taken as the weight of the whole row, as it does not suit one box.< If it is one box's, pass {flag}.>",
                  "\"{header}\" foi entendido como o peso da linha inteira, pois não condiz com uma caixa.< Se for de uma caixa, use {flag}.>");
    ESTIVA_PHRASE(heavy_for_size, "\"{header}\" is taken as the weight of one box, up to {density:measured} kg a m³.< If it is the whole row's, pass {flag}.>",
                  "\"{header}\" foi entendido como o peso de uma caixa, até {density:measured} kg por m³.< Se for da linha inteira, use {flag}.>");
    ESTIVA_PHRASE(light_for_size, "by \"{header}\" in kg, the boxes are lighter than air.< If it is in tonnes, pass {flag}.>",
                  "por \"{header}\" em kg, as caixas são mais leves que o ar.< Se estiver em toneladas, use {flag}.>");
    ESTIVA_PHRASE(weight_scaled, "\"{header}\" is not the weight of one whole box in {rows:rows}, so that is worked out from it, without packaging.",
                  "\"{header}\" não é o peso de um volume inteiro ({rows:rows}), que foi calculado a partir dele, sem embalagem.");
    ESTIVA_PHRASE(net_weight, "\"{header}\" is a net weight, so packaging is not counted.",
                  "\"{header}\" é um peso líquido, então a embalagem não é contada.");
    ESTIVA_PHRASE(no_weights, "no weights are given, so the payload, the balance and crushing are not checked.",
                  "não há pesos, então a carga útil, o equilíbrio e o amassamento não são verificados.");
    ESTIVA_PHRASE(line_weight_differs, "\"{header}\" does not agree with the catalogue's weights in {rows:rows}, which are what is planned.",
                  "\"{header}\" não bate com os pesos do cadastro ({rows:rows}), que são o que vale no plano.");
    ESTIVA_PHRASE(filled_down, "the empty stop or client of {rows:rows} is taken from the row above.< If that is wrong, pass {--blanks default}.>",
                  "a parada ou o cliente em branco ({rows:rows}) vem da linha de cima.< Se estiver errado, use {--blanks default}.>");
    ESTIVA_PHRASE(not_a_route, "\"{header}\" does not look like places in a route, so it sets no stops.< If it does give their order, pass {flag}.>",
                  "\"{header}\" não parece a ordem de uma rota, e não define paradas.< Se ela der essa ordem, use {flag}.>");
    ESTIVA_PHRASE(line_numbers, "\"{header}\" seems to number the lines of each order, so it sets no stops.< If it does give the stops, pass {flag}.>",
                  "\"{header}\" parece numerar os itens de cada pedido, e não define paradas.< Se ela der as paradas, use {flag}.>");
    ESTIVA_PHRASE(one_stop, "{count} values of \"{header}\" are planned as one stop, so one's boxes may block another's.< Put them in delivery order with {flag}.>",
                  "{count} valores de \"{header}\" são planejados como uma só parada, e as caixas de um podem bloquear as de outro.< Ponha-os na ordem de entrega com {flag}.>");
    ESTIVA_PHRASE(no_refrigerated_truck, "the goods of {rows:rows} must be kept cold, but no truck is marked as refrigerated.< Use {--truck} reefer, or a `refrigerated` column in the fleet.>",
                  "há produtos que exigem frio ({rows:rows}), mas nenhum caminhão está marcado como refrigerado.< Use {--truck} reefer, ou uma coluna `refrigerado` na frota.>");
    ESTIVA_PHRASE(handling_not_read, "the plan does not follow what {headers:verbatim} may say about handling. Give such rules in columns like stackable or max_layers.",
                  "o plano não segue o que {headers:verbatim} possa dizer sobre o manuseio. Informe essas regras em colunas como Empilhável ou Empilhamento máximo.");
    ESTIVA_PHRASE(figures_not_read, "not used, though it may be a quantity, a weight or a stop: {headers:verbatim}.< {--column} says what a column holds.>",
                  "sem uso, embora possa ser quantidade, peso ou parada: {headers:verbatim}.< {--column} diz o que uma coluna contém.>");
    ESTIVA_PHRASE(sheet_with_quantities, "sheet \"{other}\" has quantities too, and is not planned.< {--sheet} picks the sheet.>",
                  "a planilha \"{other}\" também tem quantidades, e não foi planejada.< {--sheet} escolhe a planilha.>");
    ESTIVA_PHRASE(group_column, "rows with the same \"{header}\" must share one truck, and that leaves boxes behind.< If it is a product family, pass {flag}.>",
                  "as linhas com o mesmo \"{header}\" têm de ir no mesmo caminhão, e isso deixa caixas de fora.< Se for uma família de produtos, use {flag}.>");
    ESTIVA_PHRASE(orders_by_client, "no order numbers are given, so each client's boxes for one stop are kept together.",
                  "não há números de pedido, então as caixas de cada cliente para uma parada ficam juntas.");
    ESTIVA_PHRASE(order_too_large, "orders that are too large for any truck may be split: {count}, such as \"{example}\".",
                  "pedidos grandes demais para qualquer caminhão podem ser divididos: {count}, como \"{example}\".");
    ESTIVA_PHRASE(preset_in_fleet, "the fleet gives no sizes for \"{truck}\", so it has typical ones: {sizes} inside, and a payload of {payload:decimal} kg.",
                  "a frota não dá as medidas de \"{truck}\", então valem as típicas: {sizes} por dentro, e carga útil de {payload:decimal} kg.");
    ESTIVA_PHRASE(pallet_figures, "pallet \"{pallet}\" is taken as {base:size} {unit}, loaded up to {height:decimal} {unit} with its deck of {deck:decimal} {unit}, and {weight:decimal} kg when empty.{bearing}",
                  "o palete \"{pallet}\" é tomado como {base:size} {unit}, carregado até {height:decimal} {unit} com o estrado de {deck:decimal} {unit}, e {weight:decimal} kg vazio.{bearing}");
    ESTIVA_PHRASE(pallet_on_pallet, "\"{example}\" has the sizes of a loaded pallet, and is put on another. If it is built already, name the pallet type only for the other boxes.",
                  "\"{example}\" tem as medidas de um palete montado, e vai sobre outro. Se já está montado, indique o tipo de palete só nas outras caixas.");
    ESTIVA_PHRASE(boxes_fit_no_pallet, "boxes that are too large or heavy for the pallet go loose: {count}, such as \"{example}\".",
                  "caixas grandes ou pesadas demais para o palete vão soltas: {count}, como \"{example}\".");
    ESTIVA_PHRASE(typical_axles, "the axles of \"{type}\" are typical ones, not those of your truck. For a heavy load, give those of its papers in a fleet table.",
                  "os eixos de \"{type}\" são os típicos, não os do seu caminhão. Para uma carga pesada, informe os do documento dele em uma tabela de frota.");
    ESTIVA_PHRASE(planned_without_axles, "the plan was made before \"{type}\" had typical axles or a load line, and is judged without them. It would not pass with them, so plan again before loading.",
                  "o plano foi feito antes de \"{type}\" ter eixos típicos ou linha de carga, e é julgado sem eles. Com eles não passaria, então planeje de novo antes de carregar.");
    ESTIVA_PHRASE(axles_not_read, "the axles of \"{type}\" are not checked, as they lack {field}.",
                  "os eixos de \"{type}\" não são verificados, pois falta {field}.");
    ESTIVA_PHRASE(types_not_in_fleet, "the prices of {types:verbatim} are not used, as the fleet has no such type.",
                  "os preços de {types:verbatim} não são usados, pois a frota não tem esse tipo.");
    ESTIVA_PHRASE(type_without_rates, "{types:verbatim} is not used, as it has no cost and is not in the rate card.",
                  "{types:verbatim} não é usado, pois não tem custo nem consta da tabela de fretes.");
    ESTIVA_PHRASE(usual_price, "for {places:verbatim}, a truck that has no price in the rate card is planned at its usual cost.",
                  "para {places:verbatim}, o caminhão que não tem preço na tabela de fretes é planejado pelo seu custo geral.");
    ESTIVA_PHRASE(priced_as, "\"{example}\" and the boxes that go with it are priced as for \"{place}\".",
                  "\"{example}\" e as caixas de mesmo destino têm o frete de \"{place}\".");
    ESTIVA_PHRASE(stop_has_places, "stop {stop} is in places of different prices, and each trip to it pays the highest. Give each place a stop of its own.",
                  "a parada {stop} abrange destinos de preços diferentes, e toda viagem a ela paga o maior. Dê a cada destino a sua parada.");
    ESTIVA_PHRASE(trip_truck_not_priced, "not compared with today's trips, as the rate card has no price for the trip_truck of row {row}.",
                  "sem comparação com as viagens de hoje, pois a tabela de fretes não tem preço para o trip_truck da linha {row}.");
    ESTIVA_PHRASE(temperature_assumed, "\"{text}\" in {rows:rows} is taken as {min:decimal} to {max:decimal} °C. If that is wrong, give the range, as 2 to 8.",
                  "\"{text}\" ({rows:rows}) foi entendido como de {min:decimal} a {max:decimal} °C. Se estiver errado, informe a faixa, como 2 a 8.");
    ESTIVA_PHRASE(truck_temperature_assumed, "\"{text}\" is taken to keep {min:decimal} to {max:decimal} °C. If that is wrong, give the truck its temperature, as -25 to 25.",
                  "supõe-se que \"{text}\" mantém de {min:decimal} a {max:decimal} °C. Se estiver errado, informe a temperatura do caminhão, como -25 a 25.");
    ESTIVA_PHRASE(no_temperature, "\"{text}\" in {rows:rows} is taken to set no range, so those goods may ride with colder ones. If they must not, give them one, as 10 to 25.",
                  "\"{text}\" ({rows:rows}) não define faixa de temperatura, então esses produtos podem ir com outros mais frios. Se não puderem, informe uma, como 10 a 25.");
    ESTIVA_PHRASE(priority_not_read, "\"{header}\" is not understood in {rows:rows}, so that goes last. Write a number from 1, or urgent, high, normal or low.",
                  "\"{header}\" não foi entendida ({rows:rows}), e isso fica por último. Escreva um número a partir de 1, ou urgente, alta, normal ou baixa.");
    ESTIVA_PHRASE(category_unused, "{categories:verbatim} must travel apart, but no box has such a category. Check its spelling.",
                  "{categories:verbatim} deve viajar em separado, mas nenhuma caixa tem essa categoria. Confira a grafia.");
    case RemarkCode::transit_allowed:
      if (has_flag(details, "weekends")) {
        return {"transit_allowed", "\"{header}\" is taken as the day of delivery, less the days in transit: {days}. Weekends count as such days.< If they do not, pass {--weekends no}.>",
                "\"{header}\" foi entendida como o dia da entrega, menos os dias de trânsito: {days}. Fins de semana contam como trânsito.< Se não contarem, use {--weekends no}.>"};
      }
      return {"transit_allowed", "\"{header}\" is taken as the day of delivery, less the days in transit: {days}. Weekends do not count as such days, and holidays do.< If weekends count, pass {--weekends yes}.>",
              "\"{header}\" foi entendida como o dia da entrega, menos os dias de trânsito: {days}. Fins de semana não contam como trânsito, e feriados contam.< Se os fins de semana contarem, use {--weekends yes}.>"};
    case RemarkCode::transit_not_allowed:
      if (find_detail(details, "flag") == nullptr) {
        return {"transit_not_allowed", "\"{header}\" is the last day to leave, so no transit time is taken off it.",
                "\"{header}\" é o último dia para sair, então o trânsito não é descontado."};
      }
      return {"transit_not_allowed", "\"{header}\" is the last day to leave, so no transit time is taken off it.< If it is the day of delivery, pass {flag}.>",
              "\"{header}\" é o último dia para sair, então o trânsito não é descontado.< Se for o dia da entrega, use {flag}.>"};
    ESTIVA_PHRASE(transit_unknown, "no transit time is known for {rows:rows}, so those boxes may leave as late as their day of delivery.",
                  "não há tempo de trânsito para {rows:rows}, então essas caixas podem sair até no dia da entrega.");
    ESTIVA_PHRASE(arrives_late, "the boxes of {rows:rows} are ready too late to arrive by their day of delivery. They leave on the day that they are ready, and will be late.",
                  "há caixas ({rows:rows}) que ficam prontas tarde demais para chegar no dia da entrega. Saem no dia em que ficam prontas, e chegarão com atraso.");
    case RemarkCode::passed_on:
      return {"passed_on", "{english:verbatim}", "{portuguese:verbatim}"};
    ESTIVA_PHRASE(skipped_no_quantity, "no quantity in {rows:rows}, so nothing of that is planned.",
                  "{rows:rows} sem quantidade, então nada disso é planejado.");
    ESTIVA_PHRASE(skipped_unsized, "skipped {rows:rows}: no sizes of boxes. The plan has none of the goods, stops or rules named there.",
                  "sem ler {rows:rows}: faltam medidas de caixas. O plano não tem os produtos, paradas ou regras citados ali.");
    ESTIVA_PHRASE(skipped_contents, "the goods of {rows:rows} have no package of their own, so they are taken to be in the one above.",
                  "há produtos sem volume próprio ({rows:rows}), entendidos como conteúdo do volume de cima.");
    ESTIVA_PHRASE(other_table, "the other table on the sheet, in rows {first} to {last}, is not planned.",
                  "a outra tabela da planilha, nas linhas {first} a {last}, não foi planejada.");
    ESTIVA_PHRASE(further_table, "the further table of cargo, in rows {first} to {last}, is planned too.",
                  "a outra tabela de carga, nas linhas {first} a {last}, também foi planejada.");
    ESTIVA_PHRASE(units_from_note, "figures with no unit are taken in {units}, by the note in row {row}.",
                  "os valores sem unidade foram entendidos em {units}, pela observação da linha {row}.");
    ESTIVA_PHRASE(columns_not_used, "the plan takes no account of {headers:verbatim}.< {--column} says what a column holds.>",
                  "o plano não leva em conta {headers:verbatim}.< {--column} diz o que uma coluna contém.>");
    ESTIVA_PHRASE(column_guessed, "\"{header}\" is taken as the {field}.< If that is wrong, pass {flag}.>",
                  "\"{header}\" foi entendida como {field}.< Se estiver errado, use {flag}.>");
    ESTIVA_PHRASE(several_packages, "each product of {rows:rows} is planned as several packages, which travel in one truck.",
                  "há produtos de vários volumes ({rows:rows}), que vão juntos no mesmo caminhão.");
    ESTIVA_PHRASE(many_orders, "the {count} values of \"{header}\" are planned as one shipment.< If each is a load of its own, pass {flag}, and pick one with --case or plan all with `estiva batch`.>",
                  "os {count} valores de \"{header}\" são planejados como uma só remessa.< Se cada um for uma carga, use {flag}, e escolha uma com --case ou planeje todas com `estiva batch`.>");
    ESTIVA_PHRASE(metric_tons, "\"{header}\" is taken in tons of 1,000 kg, though the sizes are not metric.< If they are of 2,000 lb, pass {flag}.>",
                  "\"{header}\" foi entendido em toneladas de 1.000 kg, embora as medidas não sejam métricas.< Se forem de 2.000 lb, use {flag}.>");
    ESTIVA_PHRASE(empty_pallet_weight, "\"{header}\" is taken as the weight of the empty pallet in {rows:rows}, and is not added to that of the goods.",
                  "\"{header}\" foi entendido como o peso do palete vazio ({rows:rows}), e não foi somado ao da mercadoria.");
    ESTIVA_PHRASE(may_be_on_pallets, "the boxes of {rows:rows} may be those on the pallet that is listed above them. Both are planned, so delete these rows if they are.",
                  "há caixas ({rows:rows}) que podem ser as do palete listado acima delas. Ambos foram planejados; se forem, apague essas linhas.");
    ESTIVA_PHRASE(weights_in_kg, "\"{header}\" is taken in kg, though the sizes are not metric.< If it is in pounds, pass {flag}.>",
                  "\"{header}\" foi entendido em kg, embora as medidas não sejam métricas.< Se estiver em libras, use {flag}.>");
    ESTIVA_PHRASE(note_forbids_stacking, "nothing is stacked, by the note in row {row}. To stack some boxes, add a column named stackable.",
                  "nada é empilhado, pela observação da linha {row}. Para empilhar algumas caixas, acrescente a coluna Empilhável.");
    ESTIVA_PHRASE(may_be_grams, "by \"{header}\" in kg, the boxes weigh up to {density:measured} kg a m³, which is more than stone.< If it is in grams, pass {flag}.>",
                  "por \"{header}\" em kg, as caixas pesam até {density:measured} kg por m³, mais que pedra.< Se estiver em gramas, use {flag}.>");
  }
  // clang-format on
  return kNoPhrase;
}

}  // namespace estiva
