// The API's routes to the store. `kind` is "loads", "settings" or "answers".
#pragma once

#include "interfaces/server/http/message.hpp"
#include "interfaces/server/jobs.hpp"
#include "interfaces/server/store.hpp"

namespace estiva::server {

/// Gives the work the office's fleet, rate card and catalogue.
void add_kept_tables(Store& store, bool with_catalogue, Work& work);

/// The name is the query's `exact_name`, or else `in_path`. A proxy may change a path that has a
/// slash or dots in it, but leaves the query alone.
std::string document_name(const Request& request, const std::string& in_path = "");

/// These throw HttpError or InputError.
Response list_documents(Store& store, const std::string& kind, const Request& request);
Response get_document(Store& store, const std::string& kind, const std::string& name);
/// The document keeps the files of the batch that the query names as `job`.
Response put_document(Store& store, Jobs& jobs, const std::string& kind, const std::string& name,
                      const Request& request);
Response rename_document(Store& store, const std::string& kind, const std::string& name,
                         const Request& request);
Response delete_document(Store& store, const std::string& kind, const std::string& name,
                         const Request& request);

/// A file of a batch, if a document keeps it.
std::optional<Response> kept_file(Store& store, const std::string& job, const std::string& path);

}  // namespace estiva::server
