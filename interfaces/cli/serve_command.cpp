#include <fmt/format.h>

#include "core/words/errors/options.hpp"
#include "interfaces/cli/arguments.hpp"
#include "interfaces/cli/commands.hpp"
#include "interfaces/cli/data_option.hpp"
#include "interfaces/server/serve.hpp"
#include "io/files.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kServePurpose =
    "Serves the app at /, and the API under /api/v1, until Ctrl-C. Only this machine can reach "
    "it,\n"
    "unless it is given a --host and a token.";

constexpr const char* kServeExamples = R"(  estiva serve
  estiva serve --host 0.0.0.0 --token-file token.txt --data /srv/estiva
)";

std::string token_in(const std::string& path) {
  std::string token(io::trimmed(io::read_text(path)));
  if (token.empty()) throw ValueError(errors::token_file_empty(path));
  return token;
}

OptionGroup server_group(server::ServeRequest& request) {
  return {"Server",
          {{"port", "N", "the port to listen on, or 0 for any that is free (default: 8080)",
            [&](Text value) {
              request.port = static_cast<std::uint16_t>(io::parse_whole(value, 0, UINT16_MAX));
            }},
           {"host", "ADDRESS",
            "the address to listen on; 0.0.0.0 is every network (default: 127.0.0.1)",
            [&](Text value) { request.host = value; }},
           data_option(request.data),
           {"token-file", "FILE", "holds the token that users must give; or set ESTIVA_TOKEN",
            [&](Text value) { request.token = token_in(value); }},
           {"token", "TEXT", "the token itself, which this machine's other users can then see",
            [&](Text value) { request.token = value; }},
           {"allow-host", "NAME", "a further name that the server is reached by, such as a proxy's",
            [&](Text value) { request.host_names.push_back(value); }, true}}};
}

Option count_option(const char* name, const char* help, std::size_t& field, std::int64_t least,
                    std::size_t unit = 1) {
  constexpr std::int64_t kMost = 100'000;
  return {name, unit == 1 ? "N" : "MB", fmt::format("{} (default: {})", help, field / unit),
          [&field, least, unit](Text value) {
            field = static_cast<std::size_t>(io::parse_whole(value, least, kMost)) * unit;
          }};
}

OptionGroup limits_group(server::Limits& limits) {
  constexpr std::int64_t kLeastMegabytes = 64;
  return {
      "Limits",
      {count_option("max-body", "the largest request", limits.body_bytes, 1, server::kMegabyte),
       {"max-time", "SECONDS", fmt::format("the longest search (default: {})", limits.seconds),
        [&](Text value) { limits.seconds = io::parse_real(value, 0.1, heuristics::kMostSeconds); }},
       {"max-threads", "N", "the most threads for one search (default: half the cores)",
        [&](Text value) {
          limits.threads = static_cast<int>(io::parse_whole(value, 1, heuristics::kMostThreads));
        }},
       count_option("max-memory", "the most memory for one request", limits.memory_bytes,
                    kLeastMegabytes, server::kMegabyte),
       {"max-searches", "N", "searches at once (default: two a core, and at least 4)",
        [&](Text value) {
          limits.searches =
              static_cast<std::size_t>(io::parse_whole(value, 1, heuristics::kMostThreads));
        }},
       count_option("max-queue", "searches that may wait their turn", limits.queue, 0),
       count_option("max-jobs", "jobs that are held, with their results", limits.jobs, 1)}};
}

}  // namespace

ExitStatus run_serve(const std::vector<std::string>& words) {
  server::ServeRequest request{.token = from_environment("ESTIVA_TOKEN")};
  if (!parse_arguments({"serve",
                        {},
                        kServePurpose,
                        kServeExamples,
                        {server_group(request), limits_group(request.limits)}},
                       words))
    return ExitStatus::done;
  if (request.data.empty()) request.data = usual_data_folder();
  server::serve(request, [&](const std::string& url) {
    io::write_standard_output(fmt::format(
        "Estiva is at {}\nLoads are kept in {}. Ctrl-C stops it.\n", url, request.data.string()));
  });
  return ExitStatus::done;
}

}  // namespace estiva::cli
