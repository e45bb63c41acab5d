// What may be wrong with a table, and the questions that it may raise.
#pragma once

#include "core/words/message.hpp"

namespace estiva::errors {

ESTIVA_ERROR(formula_error, "holds the error {error}. Mend its formula.",
             "tem o erro {error}. Corrija a fórmula.");
ESTIVA_ERROR(formula_not_calculated, "holds a formula with no saved value. Open the workbook in a spreadsheet, recalculate it and save it.",
             "tem uma fórmula sem valor salvo. Abra o arquivo em uma planilha, recalcule e salve.");
ESTIVA_ERROR(shipments, "{count} shipments", "{count} remessas");
ESTIVA_ERROR(one_shipment, "1 shipment", "1 remessa");
ESTIVA_ERROR(unknown_codes, "has codes that are not in {catalogue}. Add them there, or correct them:",
             "tem códigos que não estão em {catalogue}. Acrescente-os lá, ou corrija-os:");
ESTIVA_ERROR(unknown_code, "{code:quoted} ({rows:few_rows})", "{code:quoted} ({rows:few_rows})");
ESTIVA_ERROR(no_code, "no code ({rows:few_rows})", "sem código ({rows:few_rows})");
ESTIVA_ERROR(not_a_date, "{text:quoted} is not a date. Check the day, or write year, month and day, such as 2026-09-14.",
             "{text:quoted} não é uma data. Confira o dia, ou escreva ano, mês e dia, como 2026-09-14.");
ESTIVA_ERROR(not_a_date_in_order, "{text:quoted} is not a date in the order that {--dates} gives. Check the day, or write year, month and day, such as 2026-09-14.",
             "{text:quoted} não é uma data na ordem que {--dates} indica. Confira o dia, ou escreva ano, mês e dia, como 2026-09-14.");
ESTIVA_ERROR(unnamed_column, "column {column}", "coluna {column}");
ESTIVA_ERROR(no_size_columns, "no column gives the {sides} {of}. Headers not known: {headers}.< Rename one, or map it with {--column} \"HEADER={side}\". `estiva template` writes a workbook to fill in.>",
             "nenhuma coluna dá as medidas ({sides}) {of}. Cabeçalhos desconhecidos: {headers}.< Renomeie um, ou use {--column} \"CABEÇALHO={side}\". `estiva template --lang pt` gera um modelo para preencher.>");
ESTIVA_ERROR(no_sizes_or_catalogue, "no column gives the {sides} {of}. Headers not known: {headers}.< Rename one, or map it with {--column} \"HEADER={side}\". If the sizes are in a catalogue, give it with {--products} TABLE. `estiva template` writes a workbook to fill in.>",
             "nenhuma coluna dá as medidas ({sides}) {of}. Cabeçalhos desconhecidos: {headers}.< Renomeie um, ou use {--column} \"CABEÇALHO={side}\". Se as medidas estão em um cadastro de produtos, indique-o com {--products} TABELA. `estiva template --lang pt` gera um modelo para preencher.>");
ESTIVA_ERROR(headers_down_a_column, "has its headers down the first column. Copy the table, and paste it transposed, so that they stand in one row.",
             "tem os cabeçalhos na primeira coluna. Copie a tabela e cole-a transposta, para que fiquem em uma linha.");
ESTIVA_ERROR(of_trucks, "of the trucks", "dos caminhões");
ESTIVA_ERROR(of_boxes, "of the boxes", "das caixas");
ESTIVA_ERROR(no_headers, "none", "nenhum");
ESTIVA_ERROR(which_shipment, "holds {shipments}, such as {example:quoted}.< Pick one with {--case}, or plan all with `estiva batch`.>",
             "tem {shipments}, como {example:quoted}.< Escolha uma com {--case}, ou planeje todas com `estiva batch`.>");
ESTIVA_ERROR(which_case, "holds cases {first} to {last}.< Pick one of them with {--case}.>",
             "tem os casos {first} a {last}.< Escolha um com {--case}.>");
ESTIVA_ERROR(case_without_cases, "{file:verbatim} is not a benchmark file or a table of shipments. Drop the flag.",
             "{file:verbatim} não é um arquivo de benchmark nem uma tabela de remessas. Tire a opção.");
ESTIVA_ERROR(products_without_lines, "{file:verbatim} is not a table of order lines, and has its own sizes. Drop the flag.",
             "{file:verbatim} não é uma tabela de itens de pedido, e tem as próprias medidas. Tire a opção.");
ESTIVA_ERROR(unknown_header, "no table has a header {header:quoted}. Check its spelling.",
             "nenhuma tabela tem o cabeçalho {header:quoted}. Confira a grafia.");
ESTIVA_ERROR(truck_name_taken, "the fleet has that name already. Add :name= with another.",
             "a frota já tem esse nome. Acrescente :name= com outro.");
ESTIVA_ERROR(fleet_missing, "has boxes but no trucks.< Add a sheet named Fleet, or pass {--fleet} TABLE, or {--truck} with sizes or a preset, such as {--truck} trailer.>",
             "tem caixas, mas não tem caminhões.< Acrescente uma planilha chamada Frota, ou use {--fleet} TABELA, ou {--truck} com medidas ou um modelo, como {--truck} carreta.>");
ESTIVA_ERROR(benchmark_with_pallets, "is a benchmark file, whose boxes are loose.< Drop {--pallet}.>",
             "é um arquivo de benchmark, de caixas soltas.< Tire {--pallet}.>");
ESTIVA_ERROR(benchmark_with_fleet, "is a benchmark file, which has its own truck.< Drop {--fleet} and {--truck}.>",
             "é um arquivo de benchmark, que traz o próprio caminhão.< Tire {--fleet} e {--truck}.>");
ESTIVA_ERROR(no_code_column, "no column has the codes of the products in {catalogue}.< Name the two columns with {--column} \"HEADER=id\" and {--column} \"products:HEADER=id\".>",
             "nenhuma coluna tem os códigos dos produtos de {catalogue}.< Indique as duas colunas com {--column} \"CABEÇALHO=id\" e {--column} \"products:CABEÇALHO=id\".>");
ESTIVA_ERROR(which_stage, "differs from {other:quoted}, and either may be what to load.< Drop one, with {drop_other} or {drop_this}.>",
             "difere de {other:quoted}, e qualquer uma pode ser o que carregar.< Descarte uma, com {drop_other} ou {drop_this}.>");
ESTIVA_ERROR(count_too_large, "comes to over the limit of {limit} boxes. Split the shipment.",
             "passa do limite de {limit} caixas. Divida a remessa.");
ESTIVA_ERROR(not_a_count, "is not a number of boxes{by}. Give that number in the cell.< If it does count boxes, pass {as_boxes}.>",
             "não é um número de caixas{by}. Informe esse número na célula.< Se ela conta caixas, use {as_boxes}.>");
ESTIVA_ERROR(no_unit_factor, "counts units{by}, but nothing says how many go in a box. Give the product a units_per_box, of 1 if it travels singly.< If it counts boxes, pass {as_boxes}.>",
             "conta unidades{by}, mas nada diz quantas vão em uma caixa. Informe \"Unidades por caixa\" para o produto, ou 1 se ele vai avulso.< Se ela conta caixas, use {as_boxes}.>");
ESTIVA_ERROR(no_pallet_factor, "counts pallets{by}, but the sizes are a carton's. Give the pallet's sizes, or add a column \"Boxes per pallet\".< If it counts boxes of these sizes, pass {as_boxes}.>",
             "conta paletes{by}, mas as medidas são de uma caixa. Informe as medidas do palete, ou acrescente a coluna \"Caixas por palete\".< Se ela conta caixas dessas medidas, use {as_boxes}.>");
ESTIVA_ERROR(pallets_or_boxes, "may count pallets, whose sizes the row has, or boxes at {boxes_per_pallet} a pallet.< Pass {as_pallets} for pallets, or {as_boxes} for boxes.>",
             "pode contar paletes, cujas medidas a linha tem, ou caixas a {boxes_per_pallet} por palete.< Use {as_pallets} para paletes, ou {as_boxes} para caixas.>");
ESTIVA_ERROR(boxes_or_units, "may count boxes, or units at {units_per_box} a box.< Pass {as_boxes} for boxes, or {as_units} for units.>",
             "pode contar caixas, ou unidades a {units_per_box} por caixa.< Use {as_boxes} para caixas, ou {as_units} para unidades.>");
ESTIVA_ERROR(which_count, "differs from {other:quoted}, and the sizes may be of what either counts.< Pass {this_one} or {that_one}.>",
             "difere de {other:quoted}, e as medidas podem ser do que qualquer uma conta.< Use {this_one} ou {that_one}.>");
ESTIVA_ERROR(by_unit_column, ", by {header:quoted}", ", segundo {header:quoted}");
ESTIVA_ERROR(row_or_box_weight, "may be the weight of the whole row, or of one box, which would be {density} kg a m³.< Pass {of_row} for the row, or {of_box} for one box.>",
             "pode ser o peso da linha inteira, ou de uma caixa, o que daria {density} kg por m³.< Use {of_row} para a linha, ou {of_box} para uma caixa.>");
ESTIVA_ERROR(denser_than_metal, "in kg, it makes the boxes denser than any metal.< Pass {in_grams} if it is in grams, {of_row} if it is the whole row's, or {of_box}.>",
             "em kg, deixa as caixas mais densas que qualquer metal.< Use {in_grams} se estiver em gramas, {of_row} se for da linha inteira, ou {of_box}.>");
ESTIVA_ERROR(stop_empty, "is empty, and may be the stop above it or the first stop.< Pass {--blanks above} or {--blanks default}.>",
             "está vazia, e pode ser a parada de cima ou a primeira parada.< Use {--blanks above} (a de cima) ou {--blanks default}.>");
ESTIVA_ERROR(not_a_column_choice, "{text:quoted} is not HEADER=FIELD, such as \"Nº caixas=quantity\".",
             "{text:quoted} não é CABEÇALHO=CAMPO, como \"Nº caixas=quantity\".");
ESTIVA_ERROR(trip_with_two_trucks, "trip {trip:quoted} has both {first:quoted} and {second:quoted}. Give a trip one truck.",
             "a viagem {trip:quoted} tem {first:quoted} e também {second:quoted}. Dê um só caminhão a cada viagem.");
ESTIVA_ERROR(fleet_size_in_table, "the fleet has {count} types of truck for it. Give it 1 to {limit}.",
             "a frota tem {count} tipos de caminhão para a remessa. Informe de 1 a {limit}.");
ESTIVA_ERROR(which_date_order, "{text:quoted} may be {day_first} or {month_first}, and nothing else in the file says which.< Pass {--dates dmy} or {--dates mdy}.>",
             "{text:quoted} pode ser {day_first} ou {month_first}, e nada no arquivo diz qual.< Use {--dates dmy} (dia primeiro) ou {--dates mdy}.>");
ESTIVA_ERROR(not_yes_or_no, "{text:quoted} is neither yes nor no. Write one of those.",
             "{text:quoted} não é sim nem não. Escreva um dos dois.");
ESTIVA_ERROR(not_a_price, "{text:quoted} is not the price of a trip. Write it in digits.",
             "{text:quoted} não é o preço de uma viagem. Escreva em algarismos.");
ESTIVA_ERROR(not_a_weight_unit, "{text:quoted} is not a unit of weight. Use kg, g, t or lb.",
             "{text:quoted} não é uma unidade de peso. Use kg, g, t ou lb.");
ESTIVA_ERROR(size_empty, "is empty. Give the size.", "está vazia. Informe a medida.");
ESTIVA_ERROR(row_without_sizes, "gives no sizes. Add columns of length, width and height.",
             "não tem medidas. Acrescente colunas de comprimento, largura e altura.");
ESTIVA_ERROR(not_three_sizes, "{text:quoted} is not three sizes. Write them as 120 x 80 x 100.",
             "{text:quoted} não são três medidas. Escreva-as como 120 x 80 x 100.");
ESTIVA_ERROR(not_two_sizes, "{text:quoted} is not two sizes. Write them as 120 x 80.",
             "{text:quoted} não são duas medidas. Escreva-as como 120 x 80.");
ESTIVA_ERROR(not_a_whole_number, "{text:quoted} is not a whole number. Write it in digits alone.",
             "{text:quoted} não é um número inteiro. Escreva só os algarismos.");
ESTIVA_ERROR(which_unit, "{number} has no unit, and nor has its header.< Pass {--unit} with mm, cm, m, in or ft, or write the header as \"{header} (cm)\".>",
             "{number} não tem unidade, nem o cabeçalho.< Use {--unit} com mm, cm, m, in ou ft, ou escreva o cabeçalho como \"{header} (cm)\".>");
ESTIVA_ERROR(not_a_length_unit, "{text:quoted} after {number:verbatim} is not a unit of length. Use mm, cm, m, in or ft.",
             "{text:quoted} depois de {number:verbatim} não é uma unidade de comprimento. Use mm, cm, m, in ou ft.");
ESTIVA_ERROR(which_decimal_mark, "{text:quoted} may be {small} or {large}, and nothing else in the file says which.< Pass {--decimal point} or {--decimal comma}, for the mark that the file has before decimals.>",
             "{text:quoted} pode ser {small} ou {large}, e nada no arquivo diz qual.< Use {--decimal point} (ponto) ou {--decimal comma} (vírgula), conforme o sinal que o arquivo põe antes dos decimais.>");
ESTIVA_ERROR(date_for_number, "holds the date {date}, not a number. The spreadsheet may have turned it into one; type it again.",
             "tem a data {date}, e não um número. A planilha pode ter convertido o valor; digite-o de novo.");
ESTIVA_ERROR(merged_count, "is merged with the row above, so it would count twice. Give each row its own.",
             "está mesclada com a linha de cima, e contaria duas vezes. Dê a cada linha o seu valor.");
ESTIVA_ERROR(too_many_cells_in_row, "has more cells than there are headers. Put any text or number that holds the separator in quotation marks.",
             "tem mais células que cabeçalhos. Ponha entre aspas o texto ou número que contém o separador.");
ESTIVA_ERROR(which_sheet, "sheets {sheets:verbatim} could each hold {content}.< Pick one with {pick}.>",
             "qualquer uma das planilhas {sheets:verbatim} pode conter {content}.< Escolha uma com {pick}.>");
ESTIVA_ERROR(the_products, "the products", "os produtos");
ESTIVA_ERROR(the_fleet, "the fleet", "a frota");
ESTIVA_ERROR(the_boxes, "the boxes", "as caixas");
ESTIVA_ERROR(unknown_sheet, "{file:verbatim} has no sheet {sheet:quoted}. It has {known:verbatim}.",
             "{file:verbatim} não tem a planilha {sheet:quoted}. Tem {known:verbatim}.");
ESTIVA_ERROR(not_in_route, "{text:quoted} is not in {--route}. {suggestion}",
             "{text:quoted} não está em {--route}. {suggestion}");
ESTIVA_ERROR(named_stop, "{text:quoted} is not a number.< Put named stops in order with {--route} \"First|Second\".>",
             "{text:quoted} não é um número.< Ponha as paradas em ordem pelo nome, com {--route} \"Primeira|Segunda\".>");
ESTIVA_ERROR(date_for_stop, "holds a date, not a stop.< Pass {as_due}, or {ignore}.>",
             "tem uma data, e não uma parada.< Use {as_due}, ou {ignore}.>");
ESTIVA_ERROR(rival_columns, "columns {first} ({first_title}) and {second} ({second_title}) both give the {field}.< Remove one, or pass {ignore} or {ignore_first}.>",
             "as colunas {first} ({first_title}) e {second} ({second_title}) dão ambas o campo {field}.< Tire uma, ou use {ignore} ou {ignore_first}.>");
ESTIVA_ERROR(table_empty, "is empty.< `estiva template` writes a workbook to fill in.>",
             "está vazio.< `estiva template --lang pt` gera um modelo para preencher.>");
ESTIVA_ERROR(box_too_heavy, "comes to over the limit of {limit} kg a box. Check its unit.",
             "passa do limite de {limit} kg por caixa. Confira a unidade.");
ESTIVA_ERROR(weights_disagree, "is {total} kg, but {boxes} boxes of {each} kg make {product}.< Correct one, or drop a column with {drop_total} or {drop_each}.>",
             "é {total} kg, mas {boxes} caixas de {each} kg dão {product}.< Corrija um dos dois, ou descarte uma coluna com {drop_total} ou {drop_each}.>");
ESTIVA_ERROR(box_or_unit_weight, "may be the weight of a box, or of one of the {units_per_box} units in it.< Pass {of_box} for a box, or {of_unit} for a unit.>",
             "pode ser o peso de uma caixa, ou de uma das {units_per_box} unidades dela.< Use {of_box} para a caixa, ou {of_unit} para a unidade.>");
ESTIVA_ERROR(unknown_pallet_in_table, "{text:quoted} is not a pallet type. The known ones are {known:verbatim}.< Give others with {--pallet}, or in a sheet named Pallet types.>",
             "{text:quoted} não é um tipo de palete. Os conhecidos são {known:verbatim}.< Informe outros com {--pallet}, ou em uma planilha chamada Tipos de palete.>");
ESTIVA_ERROR(pallet_type_past_limit, "is past the limit of {limit} types of pallet.",
             "passa do limite de {limit} tipos de palete.");
ESTIVA_ERROR(pallet_name_taken, "an earlier {--pallet} has that name. Add :name= with another.",
             "um {--pallet} anterior já tem esse nome. Acrescente :name= com outro.");
ESTIVA_ERROR(code_unclear, "code {code:quoted} may be {first:quoted} of row {first_row} or {second:quoted} of row {second_row} in {catalogue}. Write the code in full, or keep one of those rows.",
             "o código {code:quoted} pode ser {first:quoted} da linha {first_row} ou {second:quoted} da linha {second_row} em {catalogue}. Escreva o código completo, ou deixe só uma dessas linhas.");
ESTIVA_ERROR(shipment_empty, "is empty. Name the shipment that the row is part of.",
             "está vazia. Dê o nome da remessa de que a linha faz parte.");
ESTIVA_ERROR(fleet_empty, "has no trucks. Give a row for each type.",
             "não tem caminhões. Preencha uma linha para cada tipo.");
ESTIVA_ERROR(truck_name_repeated, "{text:quoted} is repeated from row {first_row}. Give each type its own name.",
             "{text:quoted} já aparece na linha {first_row}. Dê a cada tipo um nome próprio.");
ESTIVA_ERROR(truck_name_empty, "is empty. Name the type of truck.",
             "está vazia. Dê o nome do tipo de caminhão.");
ESTIVA_ERROR(truck_too_large, "truck {truck:quoted} is over the limit of {limit} {unit}. Check its sizes and their unit.",
             "o caminhão {truck:quoted} passa do limite de {limit} {unit}. Confira as medidas e a unidade.");
ESTIVA_ERROR(price_empty, "is empty, though other trucks have a price.< Give the price of a trip, or pass {ignore} to seek the fewest trucks.>",
             "está vazia, embora outros caminhões tenham preço.< Informe o preço da viagem, ou use {ignore} para buscar o menor número de caminhões.>");
ESTIVA_ERROR(door_too_small, "is not a possible size. Give a number above zero, or leave it empty.",
             "não é uma medida possível. Informe um número acima de zero, ou deixe em branco.");
ESTIVA_ERROR(axle_field_missing, "{field} is missing. Axles need front_x, front_max, rear_x and rear_max. In the place of a max, give the axle's limit and its empty weight.",
             "falta {field}. Os eixos precisam de front_x, front_max, rear_x e rear_max. No lugar de um max, informe o limite bruto do eixo (limit) e a sua tara (empty).");
ESTIVA_ERROR(not_a_shape_in_table, "{text:quoted} is not a shape. Write box or cylinder.",
             "{text:quoted} não é um formato. Escreva caixa ou cilindro.");
ESTIVA_ERROR(not_a_list_of_sides, "{text:quoted} is not a list of sides. Write those that may point up, as length|width|height.",
             "{text:quoted} não é uma lista de lados. Escreva os que podem ficar na vertical, como comprimento|largura|altura.");
ESTIVA_ERROR(pallet_name_repeated, "{text:quoted} is repeated. Give each type its own name.",
             "{text:quoted} está repetido. Dê a cada tipo um nome próprio.");
ESTIVA_ERROR(deck_below_zero, "is below zero. Give the height of the empty pallet.",
             "é menor que zero. Informe a altura do palete vazio.");
ESTIVA_ERROR(pallet_name_empty, "is empty. Name the type of pallet.",
             "está vazia. Dê o nome do tipo de palete.");
ESTIVA_ERROR(axle_given_twice, "both {most} and {limit} are given. Keep the first for the cargo alone, or the second with the axle's empty weight.",
             "foram informados {most} e também {limit}. Deixe o primeiro, só da carga, ou o segundo, com a tara do eixo.");
ESTIVA_ERROR(not_a_temperature, "{text:quoted} is not a range of temperatures. Write it in °C, as -25..25.",
             "{text:quoted} não é uma faixa de temperatura. Escreva em °C, como -25..25.");
ESTIVA_ERROR(not_a_transit_time, "{text:quoted} is not a transit time. Give a number of days, from 0 to {limit}.",
             "{text:quoted} não é um tempo de trânsito. Informe um número de dias, de 0 a {limit}.");
ESTIVA_ERROR(no_price, "the rate card has no price for {place:quoted}, or has several places of that name. Add it there, or say which price it takes.",
             "a tabela de fretes não tem preço para {place:quoted}, ou tem vários destinos com esse nome. Acrescente-o lá, ou diga que preço vale para ele.");
ESTIVA_ERROR(no_price_in_its_trucks, "boxes for {place:quoted} may go only in {types:verbatim}, which the rate card does not price there. Add that price, or say which one they take.",
             "há caixas para {place:quoted} que só podem ir em {types:verbatim}, sem preço para lá na tabela de fretes. Acrescente esse preço, ou diga qual vale para elas.");
ESTIVA_ERROR(no_destination, "prices are by destination, but nothing says where these boxes go. Add a column of destinations, or say which price they take.",
             "os preços são por destino, mas nada diz para onde vão estas caixas. Acrescente uma coluna de destinos, ou diga que preço vale para elas.");
ESTIVA_ERROR(price_as, "That of {place:quoted}<: {flag}>", "O de {place:quoted}<: {flag}>");
ESTIVA_ERROR(destination_empty, "is empty. Name the place that these prices are for.",
             "está vazia. Dê o nome do destino destes preços.");
ESTIVA_ERROR(rate_repeated, "{type:quoted} has another price to {place:quoted} in row {first_row}. Keep one, or tell them apart by a carrier or a state.",
             "{type:quoted} tem outro preço para {place:quoted} na linha {first_row}. Deixe só um, ou distinga-os pela transportadora ou pela UF.");
ESTIVA_ERROR(figure_differs, "differs from row {first_row}, for the same type and carrier. Only the price and the transit time go by destination. Make them agree, or name another type.",
             "difere da linha {first_row}, do mesmo tipo e transportadora. Só o preço e o trânsito variam por destino. Iguale os dois, ou use outro nome de tipo.");
ESTIVA_ERROR(not_a_rate_card, "has no prices by destination. Give it columns of destination, truck type and cost; or a row a destination, and a column for each type of the fleet.",
             "não tem preços por destino. Use colunas de destino, tipo de caminhão e frete; ou uma linha por destino e uma coluna para cada tipo da frota.");
ESTIVA_ERROR(rates_without_fleet, "has its own trucks, which take their prices from \"cost_to\".< To use the rate card, give the trucks with {--fleet} or {--truck}.>",
             "tem os próprios caminhões, cujos preços vêm de \"cost_to\".< Para usar a tabela de fretes, informe os caminhões com {--fleet} ou {--truck}.>");
ESTIVA_ERROR(not_a_destination, "{text:quoted} names no place. Write the place, or NAME=PLACE, such as \"Olinda=Recife\".",
             "{text:quoted} não indica um destino. Escreva o destino, ou NOME=DESTINO, como \"Olinda=Recife\".");
ESTIVA_ERROR(may_be_quantity, "has whole numbers, and no column gives the quantity.< Pass {as_quantity}, or {ignore} if each row is one box.>",
             "tem números inteiros, e nenhuma coluna dá a quantidade.< Use {as_quantity}, ou {ignore} se cada linha for uma caixa.>");
ESTIVA_ERROR(may_be_weight, "has numbers, and no column gives the weight.< Pass {of_box} if they weigh one box, {of_row} if the whole row, or {ignore}.>",
             "tem números, e nenhuma coluna dá o peso.< Use {of_box} se for o de uma caixa, {of_row} se for o da linha inteira, ou {ignore}.>");
ESTIVA_ERROR(may_be_quantity_or_weight, "has numbers, and no column gives the quantity or the weight.< Pass {as_quantity}, {as_weight} or {ignore}.>",
             "tem números, e nenhuma coluna dá a quantidade nem o peso.< Use {as_quantity}, {as_weight} ou {ignore}.>");
ESTIVA_ERROR(pounds_or_kilograms, "has no unit, and the sizes are not metric.< Pass {in_pounds} or {in_kilograms}.>",
             "não tem unidade, e as medidas não são métricas.< Use {in_pounds} ou {in_kilograms}.>");
ESTIVA_ERROR(grams_or_kilograms, "in kg, it makes the boxes denser than any metal.< Pass {in_grams} if it is in grams, or {in_kilograms}.>",
             "em kg, deixa as caixas mais densas que qualquer metal.< Use {in_grams} se estiver em gramas, ou {in_kilograms}.>");
ESTIVA_ERROR(no_order_lines, "has no order lines, and sheet {other:quoted} seems to list products, not what to load. Fill in the order.< To plan that sheet all the same, name it with --sheet.>",
             "não tem itens de pedido, e a planilha {other:quoted} parece um cadastro, e não o que carregar. Preencha o pedido.< Para planejar essa planilha mesmo assim, indique-a com --sheet.>");

}  // namespace estiva::errors
