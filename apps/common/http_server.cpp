#include "apps/common/http_server.h"

#include <fmt/format.h>
#include <strings.h>

#include <span>

#include "apps/common/http/http.h"
#include "apps/common/module.h"

namespace platen {
namespace {

std::string_view view_of(PlatenHttpText text) { return {text.bytes, text.size}; }
PlatenHttpText text_of(std::string_view text) { return {text.data(), text.size()}; }
const HttpService& service_at(void* context) { return *static_cast<const HttpService*>(context); }

void answer(void* context, const PlatenHttpRequest* request) {
  const HttpReply reply = service_at(context).answer(HttpRequest(*request));
  std::vector<PlatenHttpPair> headers{{text_of("Cache-Control"), text_of("no-store")},
                                      {text_of("X-Content-Type-Options"), text_of("nosniff")}};
  if (!reply.type.empty()) headers.push_back({text_of("Content-Type"), text_of(reply.type)});
  for (const auto& [name, value] : reply.headers) headers.push_back({text_of(name), text_of(value)});
  request->respond(request->exchange, reply.status, {headers.data(), headers.size()}, text_of(reply.body));
}

}  // namespace

std::string_view HttpRequest::method() const { return view_of(plain_.method); }
std::string_view HttpRequest::path() const { return view_of(plain_.path); }

std::vector<std::pair<std::string_view, std::string_view>> HttpRequest::query() const {
  std::vector<std::pair<std::string_view, std::string_view>> pairs;
  for (const auto& [name, value] : std::span(plain_.query.items, plain_.query.count))
    pairs.emplace_back(view_of(name), view_of(value));
  return pairs;
}

std::string_view HttpRequest::header(std::string_view name) const {
  for (const auto& [given, value] : std::span(plain_.headers.items, plain_.headers.count)) {
    if (given.size == name.size() && strncasecmp(given.bytes, name.data(), name.size()) == 0) return view_of(value);
  }
  return "";
}

std::string_view HttpRequest::read_body(std::size_t most) const {
  PlatenHttpText body{};
  const int status = plain_.read_body(plain_.exchange, most, &body);
  if (status == 413) throw HttpRefusal(status, fmt::format("a request's body may have at most {} bytes", most));
  if (status != 200) throw HttpRefusal(status, "the request's body is malformed, or did not arrive whole");
  return view_of(body);
}

std::string in_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

bool serve_http(const HttpService& service) {
  const PlatenHttpService plain{service.host.c_str(),
                                service.port,
                                service.most_connections,
                                service.stop,
                                const_cast<HttpService*>(&service),
                                [](void* context, int port) { service_at(context).listening(port); },
                                answer,
                                [](void* context) {
                                  if (service_at(context).stopping) service_at(context).stopping();
                                }};
  return reinterpret_cast<decltype(&platen_http_serve)>(load_from_module("platen-http.so", "platen_http_serve"))(
      &plain);
}

}  // namespace platen
