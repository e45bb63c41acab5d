// Why the day's board may refuse a change.
#pragma once

#include "core/words/message.hpp"

namespace estiva::errors {

ESTIVA_ERROR(line_without_order, "a line of {product:quoted} has no order number. The board knows each line by its order and its product, so every line needs one.",
             "uma linha de {product:quoted} não tem número de pedido. O quadro reconhece cada linha pelo pedido e pelo produto, então todas precisam dele.");
ESTIVA_ERROR(export_without_trucks, "has no trucks to go in. Add one under Fleet.",
             "não tem caminhões em que seguir. Inclua um em Frota.");
ESTIVA_ERROR(too_many_open_lines, "the board holds at most {limit} open lines.",
             "o quadro comporta no máximo {limit} linhas em aberto.");
ESTIVA_ERROR(missing_orders_unanswered, "the file lacks orders that are open. Give \"cancel\" if they are no longer wanted, or \"keep\" if the file has only some of the orders.",
             "faltam no arquivo pedidos em aberto. Informe \"cancel\" se não valem mais, ou \"keep\" se o arquivo traz só alguns pedidos.");
ESTIVA_ERROR(counts_unanswered, "the file changes a line of which some has gone, or is at the dock. Give \"ordered\" if its quantities count what has gone, or \"open\" if they do not.",
             "o arquivo altera uma linha da qual parte já saiu, ou está na doca. Informe \"ordered\" se as quantidades incluem o que saiu, ou \"open\" se não incluem.");
ESTIVA_ERROR(not_among, "must be {choices:verbatim}, and is {text:quoted}.",
             "deve ser {choices:verbatim}, e é {text:quoted}.");
ESTIVA_ERROR(option_needed, "must be given.", "deve ser informado.");
ESTIVA_ERROR(line_not_in_export, "{product:quoted} of order {order:quoted} can no longer be read from the file that it came in. Add the day's export again.",
             "{product:quoted} do pedido {order:quoted} não pode mais ser lido do arquivo em que veio. Envie de novo a exportação do dia.");
ESTIVA_ERROR(unknown_order, "order {order:quoted} has nothing left to send.",
             "o pedido {order:quoted} não tem mais nada a enviar.");
ESTIVA_ERROR(order_not_free, "nothing of order {order:quoted} is free to go on this trip's lane and day.",
             "nada do pedido {order:quoted} está livre para seguir na rota e no dia desta viagem.");
ESTIVA_ERROR(unknown_trip, "trip {trip} is no longer on the board. Someone may have proposed the trucks again.",
             "a viagem {trip} não está mais no quadro. Alguém pode ter proposto os caminhões de novo.");
ESTIVA_ERROR(trip_changed, "trip {trip} has just been changed by someone else, so nothing was done. Look at it again.",
             "a viagem {trip} acaba de ser alterada por outra pessoa, então nada foi feito. Confira de novo.");
ESTIVA_ERROR(board_changed, "someone changed these orders or their trucks meanwhile, so nothing was done. Try again.",
             "alguém alterou estes pedidos ou os seus caminhões nesse meio-tempo, então nada foi feito. Tente de novo.");
ESTIVA_ERROR(trip_outdated, "the orders, the fleet or the day have changed since trip {trip} was planned. Propose the trucks again.",
             "os pedidos, a frota ou o dia mudaram depois que a viagem {trip} foi planejada. Proponha os caminhões de novo.");
ESTIVA_ERROR(trip_not_released, "trip {trip} must be released first.",
             "a viagem {trip} precisa ser liberada antes.");
ESTIVA_ERROR(trip_has_gone, "trip {trip} has gone.", "a viagem {trip} já saiu.");
ESTIVA_ERROR(trip_loaded_otherwise, "the crew has loaded trip {trip} by an earlier revision. Repair it first.",
             "a equipe carregou a viagem {trip} por uma revisão anterior. Repare-a antes.");
ESTIVA_ERROR(trip_has_excess, "trip {trip} has boxes that are no longer ordered, or that another trip has too: {count}. Repair it first.",
             "a viagem {trip} tem caixas que não estão mais pedidas, ou que outra viagem também tem: {count}. Repare-a antes.");
ESTIVA_ERROR(trip_empty, "nothing is left for trip {trip} to carry. Take it back instead.",
             "não sobrou nada para a viagem {trip} levar. Cancele a liberação dela.");
ESTIVA_ERROR(type_not_on_lane, "the fleet has no {type:quoted} for this lane.",
             "a frota não tem {type:quoted} para esta rota.");
ESTIVA_ERROR(type_not_free, "no further {type:quoted} is free on that day.",
             "não há outro {type:quoted} livre nesse dia.");
ESTIVA_ERROR(does_not_fit, "no way was found to load that in one {type:quoted}, so nothing was changed. Boxes left over: {count}.",
             "não foi encontrado um jeito de carregar isso em um {type:quoted}, então nada mudou. Caixas que sobram: {count}.");
ESTIVA_ERROR(ticks_outdated, "these ticks are for a plan that the truck no longer has.",
             "estas marcas são de um plano que o caminhão não tem mais.");
ESTIVA_ERROR(bad_ticks, "names a step, a line or a quantity that the truck does not have.",
             "indica um passo, uma linha ou uma quantidade que o caminhão não tem.");
ESTIVA_ERROR(link_ended, "this link has expired, or its truck has gone. Ask the office for a new one.",
             "este link expirou, ou o caminhão já saiu. Peça outro ao escritório.");
ESTIVA_ERROR(unknown_change, "there is no such change to undo. Changes are kept for {days} days.",
             "não há tal alteração a desfazer. As alterações ficam guardadas por {days} dias.");
ESTIVA_ERROR(change_built_on, "those orders or trucks have changed again since. Undo the later changes first.",
             "esses pedidos ou caminhões mudaram de novo depois. Desfaça antes as alterações posteriores.");

}  // namespace estiva::errors
