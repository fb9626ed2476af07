#include "apps/server/gate.h"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <netinet/in.h>

#include <algorithm>

#include "apps/common/digest.h"

namespace platen::server {
namespace {

/// Digests are compared, so the time that it takes tells nothing of the token.
std::string token_digest(std::string_view token) {
  Digest digest;
  digest.add(token);
  return digest.hex();
}

std::string host_in(std::string_view authority) {
  if (authority.starts_with('[')) return std::string(authority.substr(1, authority.find(']') - 1));
  return std::string(authority.substr(0, authority.find(':')));
}

std::string_view bearer_token(std::string_view authorization) {
  constexpr std::string_view kScheme = "bearer ";
  return in_lower_case(authorization.substr(0, kScheme.size())) == kScheme ? authorization.substr(kScheme.size()) : "";
}

}  // namespace

bool is_loopback(const std::string& host) {
  in_addr four{};
  in6_addr six{};
  if (inet_pton(AF_INET, host.c_str(), &four) == 1) return ntohl(four.s_addr) >> 24 == IN_LOOPBACKNET;
  if (inet_pton(AF_INET6, host.c_str(), &six) == 1) return std::ranges::equal(six.s6_addr, in6addr_loopback.s6_addr);
  return in_lower_case(host) == "localhost";
}

std::optional<std::string> origin_from(std::string text) {
  text = in_lower_case(text);
  if (text.ends_with('/')) text.pop_back();
  const std::size_t mark = text.find("://");
  if (mark == 0 || mark == std::string::npos || mark + 3 == text.size()) return std::nullopt;
  if (text.find_first_of("/*?#@, ", mark + 3) != std::string::npos) return std::nullopt;
  if ((text.starts_with("http:") && text.ends_with(":80")) || (text.starts_with("https:") && text.ends_with(":443")))
    text.erase(text.rfind(':'));
  return text;
}

Gate::Gate(const std::string& token, std::vector<std::string> origins)
    : token_digest_(token.empty() ? "" : token_digest(token)), origins_(std::move(origins)) {}

bool Gate::allows(std::string_view origin) const { return std::ranges::count(origins_, origin) > 0; }

void Gate::check(const HttpRequest& request) const {
  if (const std::string_view origin = request.header("Origin"); !origin.empty() && !allows(origin))
    throw HttpRefusal(403, fmt::format("pages of {} may not call this server; --allow-origin lets them", origin));
  if (token_digest_.empty()) {
    if (!is_loopback(host_in(request.header("Host"))))
      throw HttpRefusal(403, "without a token, the server answers only to a loopback address or localhost");
  } else if (request.method() != "OPTIONS" &&
             token_digest(bearer_token(request.header("Authorization"))) != token_digest_) {
    throw HttpRefusal(401, "the token is missing or wrong; send the header Authorization: Bearer TOKEN");
  }
}

void Gate::label(const HttpRequest& request, HttpReply& reply) const {
  if (reply.status == 401) reply.headers.emplace_back("WWW-Authenticate", "Bearer");
  const std::string_view origin = request.header("Origin");
  if (!allows(origin)) return;
  reply.headers.emplace_back("Access-Control-Allow-Origin", origin);
  reply.headers.emplace_back("Access-Control-Expose-Headers", "Idempotent-Replayed, Platen-Warnings, Retry-After");
  reply.headers.emplace_back("Vary", "Origin");
  if (request.method() != "OPTIONS") return;
  reply.headers.emplace_back("Access-Control-Allow-Methods", "GET, POST");
  reply.headers.emplace_back("Access-Control-Allow-Headers", "Authorization, Content-Type, Idempotency-Key");
  reply.headers.emplace_back("Access-Control-Allow-Private-Network", "true");
  reply.headers.emplace_back("Access-Control-Max-Age", "600");
}

}  // namespace platen::server
