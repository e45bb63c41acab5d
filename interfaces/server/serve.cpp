#include "interfaces/server/serve.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>

#include "core/words/errors/server.hpp"
#include "interfaces/server/api.hpp"
#include "io/files.hpp"

namespace estiva::server {
namespace {

void require_fit_token(const ServeRequest& request) {
  constexpr std::size_t kLeastLength = 16;

  if (request.token.empty() && (!is_loopback(request.host) || !request.host_names.empty()))
    throw InputError(errors::token_needed().at(
        at_field(request.host_names.empty() ? "--host" : "--allow-host")));
  // It must be fit for a header and a cookie as it is.
  const bool is_plain = std::ranges::all_of(request.token, [](unsigned char sign) {
    return std::isalnum(sign) != 0 ||
           std::string_view("-._~+/=").find(static_cast<char>(sign)) != std::string_view::npos;
  });
  if (!request.token.empty() && (request.token.size() < kLeastLength || !is_plain))
    throw InputError(errors::weak_token(kLeastLength));
}

std::string machine_name() {
  std::array<char, 256> name{};
  gethostname(name.data(), name.size() - 1);
  return name.data();
}

std::string url_of(const std::string& host, std::uint16_t port) {
  const bool is_every_address = host == "0.0.0.0" || host == "::";
  const std::string address = host.find(':') == std::string::npos ? host : '[' + host + ']';
  return fmt::format("http://{}:{}/", is_every_address ? machine_name() : address, port);
}

}  // namespace

bool lock_folder(const std::filesystem::path& folder) {
  io::make_folder(folder);
  return flock(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC), LOCK_EX | LOCK_NB) == 0 ||
         errno != EWOULDBLOCK;
}

void serve(const ServeRequest& request, const std::function<void(const std::string&)>& on_ready) {
  require_fit_token(request);
  Listener listener(request.host, request.port, request.limits.body_bytes);
  if (!lock_folder(request.data))
    throw std::runtime_error(
        fmt::format("{}: another server is using it. Stop that, or give another --data.",
                    request.data.string()));
  ServeRequest named = request;
  if (!is_loopback(request.host))
    named.host_names.insert(named.host_names.end(), {machine_name(), machine_name() + ".local"});
  Api api(named);
  on_ready(url_of(request.host, listener.port()));
  listener.run(api);
}

}  // namespace estiva::server
