// Errors about planning one day, or a month day by day.
#pragma once

#include "core/words/message.hpp"

namespace estiva::errors {

ESTIVA_ERROR(date_without_trucks, "is for the trucks that leave on a day, and no truck is given.",
             "serve para os caminhões que saem em um dia, e nenhum caminhão foi informado.");
ESTIVA_ERROR(kept_box_not_ready, "the kept box {id:quoted} cannot leave on that day, as it or its group is not ready until {ready:day}.",
             "a caixa mantida {id:quoted} não pode sair nesse dia, pois ela ou o seu grupo só fica pronto em {ready:day}.");
ESTIVA_ERROR(day_not_certified, "a plan for one day cannot be certified, since no proof speaks of orders still to come. Certify the shipment with no date.",
             "um plano de um só dia não pode ser certificado, pois nenhuma prova cobre pedidos futuros. Certifique a remessa sem data.");
ESTIVA_ERROR(days_in_shards, "plans all the lanes together, since they may share trucks, so it cannot be split into shards.",
             "planeja todas as rotas juntas, pois elas podem dividir caminhões, e por isso não pode ser feito em partes.");
ESTIVA_ERROR(replay_with_date, "lives through every day, so it takes no date and no earlier plans.",
             "percorre todos os dias, e por isso não aceita data nem planos anteriores.");
ESTIVA_ERROR(replay_without_dates, "needs to know when each order became ready, and no line has a ready date. Add a column headed ready.",
             "precisa saber quando cada pedido ficou pronto, e nenhuma linha tem essa data. Inclua uma coluna ready.");

}  // namespace estiva::errors
