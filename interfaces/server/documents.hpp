// The API's routes to the store. `kind` is "loads", "settings" or "answers".
#pragma once

#include "interfaces/server/http/message.hpp"
#include "interfaces/server/store.hpp"

namespace estiva::server {

/// All four throw HttpError or InputError.
Response list_documents(Store& store, const std::string& kind);
Response get_document(Store& store, const std::string& kind, const std::string& name);
Response put_document(Store& store, const std::string& kind, const std::string& name,
                      const Request& request);
Response delete_document(Store& store, const std::string& kind, const std::string& name,
                         const Request& request);

}  // namespace estiva::server
