#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "apps/common/http_server.h"

namespace platen::server {

/// Whether a host, with no port or brackets, can only be this computer.
bool is_loopback(const std::string& host);
/// As a browser would send it, such as "https://till.example"; nothing if `text` is not an origin.
std::optional<std::string> origin_from(std::string text);

/// Who may call. It judges by the headers alone, so a stranger's body is never read.
///
/// Being on loopback does not keep out the web: any page that a browser on this computer shows can post here. Such a
/// request has an Origin, which must be an allowed one. A site can also point its own name at 127.0.0.1 and so leave
/// the Origin out; without a token, the Host must therefore be a loopback one.
class Gate {
 public:
  Gate(const std::string& token, std::vector<std::string> origins);

  /// Throws HttpRefusal. A browser's preflight needs no token, since it cannot carry one.
  void check(const HttpRequest& request) const;
  /// Adds the headers that let an allowed page read the reply.
  void label(const HttpRequest& request, HttpReply& reply) const;

 private:
  bool allows(std::string_view origin) const;

  std::string token_digest_;  ///< Empty if there is no token.
  std::vector<std::string> origins_;
};

}  // namespace platen::server
