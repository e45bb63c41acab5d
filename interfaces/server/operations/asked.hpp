// A call's options. They have the names and the values of the program's flags, but none names a
// file.
#pragma once

#include "interfaces/server/http/forms.hpp"
#include "interfaces/server/limits.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/preview.hpp"
#include "usecases/read.hpp"
#include "usecases/render.hpp"
#include "usecases/search_request.hpp"

namespace estiva::server {

enum class Operation : std::uint8_t {
  read,
  plan,
  batch,
  check,
  edit,
  report,
  compare,
  board_export,
  board_plan,
  board_papers
};

/// Whether it runs a search, which takes a time limit and threads.
inline bool is_a_search(Operation operation) {
  return operation == Operation::plan || operation == Operation::batch ||
         operation == Operation::compare || operation == Operation::board_plan;
}

struct Asked {
  usecases::ReadRequest reading;
  usecases::SearchRequest search;
  Language language = Language::english;
  usecases::Format format = usecases::Format::json;
  /// Which table a file to read is.
  usecases::MeantTable table;
  /// Of each sheet of a reading.
  std::size_t most_rows = 5000;
  /// In the place of the shipment's own.
  std::optional<std::string> name;
  usecases::LoadedSteps loaded;
  bool replays = false;
};

/// The options of these three write to the argument, which must outlive them.
usecases::Options reading_options(usecases::ReadRequest& request);
usecases::Options options_for(Operation operation, Asked& asked);
usecases::Option text_option(const char* name, std::string& field);

/// These three throw InputError.
void set_options(usecases::Options options, const NamedValues& values);
Asked asked_by(Operation operation, const NamedValues& values);
void require_within(const Limits& limits, const Asked& asked);

/// English unless they name another that is known. It is needed first, for any errors.
Language language_in(const NamedValues& values);

/// As the API spells it, with underscores.
std::string api_name(std::string option);

}  // namespace estiva::server
