#include "interfaces/server/http/guard.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <random>

#include "core/words/errors/server.hpp"
#include "io/tables/words.hpp"

namespace estiva::server {
namespace {

constexpr std::string_view kCookie = "estiva_token=";

std::string without_port(std::string_view host) {
  const std::size_t end = host.starts_with('[') ? host.find(']') + 1 : host.find(':');
  return boost::to_lower_copy(std::string(host.substr(0, end)));
}

}  // namespace

bool is_same_secret(std::string_view given, std::string_view secret) {
  std::size_t difference = given.size() ^ secret.size();
  for (std::size_t i = 0; i < given.size(); ++i)
    difference |= given[i] == secret[i % secret.size()] ? 0U : 1U;
  return difference == 0;
}

std::string new_secret() {
  std::random_device random;
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", random(), random(), random(), random());
}

Guard::Guard(std::string token, const std::vector<std::string>& host_names)
    : token_(std::move(token)) {
  for (const std::string& name : host_names) host_names_.insert(without_port(name));
}

void Guard::require_own_site(const Request& request) const {
  // Another site can point its own name at this machine, and its pages would then pass for ours.
  const std::string_view host = request.header("host");
  const std::string name = without_port(host);
  const std::string& address = request.local_address;
  const bool is_own_address =
      name == address || name == '[' + address + ']' || "::ffff:" + name == address;
  if (!is_own_address && !host_names_.contains(name))
    throw HttpError(403, errors::unknown_host(name).at(at_field("Host")));

  const std::string_view origin = request.header("origin");
  const bool has_foreign_origin = request.headers.contains("origin") &&
                                  !boost::iequals(origin, fmt::format("http://{}", host)) &&
                                  !boost::iequals(origin, fmt::format("https://{}", host));
  const std::string_view site = request.header("sec-fetch-site");
  const bool follows_a_link_to_the_app = request.method == "GET" &&
                                         io::is_one_of(request.path, "/|/loader") &&
                                         request.header("sec-fetch-dest") == "document";
  if (has_foreign_origin ||
      (io::is_one_of(site, "cross-site|same-site") && !follows_a_link_to_the_app))
    throw HttpError(403, errors::foreign_origin().at(at_field("Origin")));
}

void Guard::require_token(const Request& request) const {
  constexpr std::string_view kBearer = "Bearer ";
  if (token_.empty()) return;
  const std::string_view authorization = request.header("authorization");
  if (boost::istarts_with(authorization, kBearer) &&
      is_same_secret(io::trimmed(authorization.substr(kBearer.size())), token_))
    return;
  if (std::ranges::any_of(io::split(request.header("cookie"), ";,"), [&](std::string_view cookie) {
        return cookie.starts_with(kCookie) && is_same_secret(cookie.substr(kCookie.size()), token_);
      }))
    return;
  throw HttpError(401, errors::wrong_token().at(at_field("Authorization")));
}

std::string Guard::cookie_for(const Request& request) const {
  constexpr int kSeconds = 90 * 24 * 60 * 60;
  return fmt::format("{}{}; Max-Age={}; Path=/; HttpOnly; SameSite=Strict{}", kCookie, token_,
                     kSeconds, request.header("origin").starts_with("https:") ? "; Secure" : "");
}

}  // namespace estiva::server
