// What may be wrong with a request as HTTP, or with a part of a form.
#pragma once

#include "core/words/message.hpp"

namespace estiva::errors {

ESTIVA_ERROR(bad_host, "must be given once, as a name or an address with its port.",
             "deve vir uma só vez, como um nome ou um endereço com sua porta.");
ESTIVA_ERROR(bad_transfer_coding, "must be \"chunked\" alone, and needs HTTP/1.1. Or send a Content-Length.",
             "deve ser apenas \"chunked\", e exige HTTP/1.1. Ou envie um Content-Length.");
ESTIVA_ERROR(unknown_method, "{name:quoted} is not a method that this server knows.",
             "{name:quoted} não é um método que este servidor conheça.");
ESTIVA_ERROR(url_too_long, "is longer than the limit. Put long options in the body.",
             "passa do limite de tamanho. Ponha as opções longas no corpo.");
ESTIVA_ERROR(part_unnamed, "a part has no name in its Content-Disposition",
             "uma parte não tem name em seu Content-Disposition");
ESTIVA_ERROR(part_encoded, "has the Content-Transfer-Encoding {coding:quoted}. Send it as it is.",
             "tem o Content-Transfer-Encoding {coding:quoted}. Envie sem codificação.");

}  // namespace estiva::errors
