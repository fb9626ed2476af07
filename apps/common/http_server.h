#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

struct PlatenHttpRequest;

namespace platen {

/// A request that is not carried out, with the status of the answer.
class HttpRefusal : public std::runtime_error {
 public:
  HttpRefusal(int code, const std::string& message) : std::runtime_error(message), status(code) {}
  int status;
};

/// Its body is read only when it is asked for, so a request can be refused by its headers. The views last until it is
/// answered.
class HttpRequest {
 public:
  explicit HttpRequest(const PlatenHttpRequest& plain) : plain_(plain) {}

  std::string_view method() const;
  std::string_view path() const;
  std::vector<std::pair<std::string_view, std::string_view>> query() const;
  /// Empty if it is missing.
  std::string_view header(std::string_view name) const;
  /// Throws HttpRefusal if it is cut short or has more than `most` bytes, however it is chunked or compressed.
  std::string_view read_body(std::size_t most) const;

 private:
  const PlatenHttpRequest& plain_;
};

/// For the parts of a header in which case means nothing.
std::string in_lower_case(std::string_view text);

struct HttpReply {
  int status = 200;
  std::string type;
  std::string body;
  std::vector<std::pair<std::string, std::string>> headers;
};

struct HttpService {
  std::string host = "127.0.0.1";
  int port = 0;  ///< 0: any free one.
  int most_connections = 256;
  int stop = -1;  ///< A descriptor that becomes readable when it is time to stop.

  std::function<void(int port)> listening;
  /// Is called on many threads, and must not throw. No reply is ever cached, or taken for another type.
  std::function<HttpReply(const HttpRequest&)> answer;
  /// Is told, if it is set, that no more requests will start. Those in hand are then waited for.
  std::function<void()> stopping;
};

/// Serves until it is stopped. Gives false at once if it cannot listen there. Throws Failure if its module is missing.
bool serve_http(const HttpService& service);

}  // namespace platen
