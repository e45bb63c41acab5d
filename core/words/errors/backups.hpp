// Why the store cannot be written, backed up or restored.
#pragma once

#include "core/words/message.hpp"

namespace estiva::errors {

ESTIVA_ERROR(disk_full, "cannot write to its disk, which seems to be full. Nothing was changed. Try again once there is room.",
             "não consegue gravar no disco, que parece estar cheio. Nada foi alterado. Tente de novo quando houver espaço.");
ESTIVA_ERROR(no_store, "has no store.< Give the server's folder with {--data}.>",
             "não tem um banco de dados.< Informe a pasta do servidor com {--data}.>");
ESTIVA_ERROR(not_a_store, "is not a store of Estiva, nor a backup of one.",
             "não é um banco de dados do Estiva, nem um backup de um.");
ESTIVA_ERROR(store_damaged, "is damaged or cut short. Nothing was changed.",
             "está danificado ou incompleto. Nada foi alterado.");
ESTIVA_ERROR(store_busy, "has been locked by another program for {seconds} seconds. Try again.",
             "está travado por outro programa há {seconds} segundos. Tente de novo.");
ESTIVA_ERROR(not_an_earlier_backup, "exists, and is not an earlier backup. Choose another name.",
             "já existe, e não é um backup anterior. Escolha outro nome.");
ESTIVA_ERROR(is_the_store, "is the store itself. Name another file.",
             "é o próprio banco de dados. Indique outro arquivo.");
ESTIVA_ERROR(backup_too_new, "has version {version}, from a later Estiva. This one reads up to version {latest}.",
             "tem a versão {version}, de um Estiva mais novo. Este lê até a versão {latest}.");
ESTIVA_ERROR(server_is_running, "a server is using it. Stop the server, and then restore.",
             "um servidor a está usando. Pare o servidor, e depois restaure.");
ESTIVA_ERROR(store_of_another_user, "belongs to another user. Restore as that user, or with sudo.",
             "pertence a outro usuário. Restaure como esse usuário, ou com sudo.");

}  // namespace estiva::errors
