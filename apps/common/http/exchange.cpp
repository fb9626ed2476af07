#include "apps/common/http/exchange.h"

#include <strings.h>

#include <charconv>
#include <cstdint>
#include <utility>
#include <vector>

namespace platen::http {
namespace {

constexpr std::chrono::seconds kBodyTime{30};
/// Each chunk has a line before it and after it. This allows for chunks of a single byte.
constexpr std::size_t kChunkedGrowth = 8;
constexpr std::size_t kLastChunkBytes = 1024;

PlatenHttpText text_of(const std::string& text) { return {text.data(), text.size()}; }
std::string string_of(PlatenHttpText text) { return {text.bytes, text.size}; }

template <class Map>
std::vector<PlatenHttpPair> pairs_of(const Map& map) {
  std::vector<PlatenHttpPair> pairs;
  pairs.reserve(map.size());
  for (const auto& [name, value] : map) pairs.push_back({text_of(name), text_of(value)});
  return pairs;
}

/// 200 if the headers leave no doubt where the body ends, and do not show it to be too large.
int check_framing(const httplib::Headers& headers, std::size_t most) {
  if (headers.count("Transfer-Encoding") + headers.count("Content-Length") != 1) return 400;
  if (const auto coding = headers.find("Transfer-Encoding"); coding != headers.end())
    return strcasecmp(coding->second.c_str(), "chunked") == 0 ? 200 : 400;
  const std::string& length = headers.find("Content-Length")->second;
  std::uint64_t size = 0;
  const auto [end, error] = std::from_chars(length.data(), length.data() + length.size(), size);
  if (end != length.data() + length.size()) return 400;
  return error != std::errc{} || size > most ? 413 : 200;
}

}  // namespace

void Exchange::take_head(httplib::Request& request) {
  path_ = std::exchange(request.path, "/");
  headers_ = request.headers;
  request.headers.erase("Content-Type");
  request.headers.erase("Accept-Encoding");
  request.ranges.clear();
  const std::size_t lengths = request.get_header_value_count("Content-Length");
  has_unread_body_ = request.has_header("Transfer-Encoding") || lengths > 1 ||
                     (lengths == 1 && request.get_header_value("Content-Length") != "0");
}

void Exchange::answer(const httplib::Request& request, httplib::Response& response,
                      const httplib::ContentReader* reader) {
  reader_ = reader;
  response_ = &response;
  const std::vector<PlatenHttpPair> query = pairs_of(request.params);
  const std::vector<PlatenHttpPair> headers = pairs_of(headers_);
  const PlatenHttpRequest plain{text_of(request.method),
                                text_of(path_),
                                {query.data(), query.size()},
                                {headers.data(), headers.size()},
                                this,
                                [](void* self, std::size_t most, PlatenHttpText* body) {
                                  const int status = static_cast<Exchange*>(self)->read_body(most);
                                  *body = text_of(static_cast<Exchange*>(self)->body_);
                                  return status;
                                },
                                [](void* self, int status, PlatenHttpPairs more, PlatenHttpText body) {
                                  static_cast<Exchange*>(self)->respond(status, more, body);
                                }};
  service_.request(service_.context, &plain);
  if (!has_unread_body_) return;
  // The library's answer says that the connection ends only if the request did.
  auto& asked = const_cast<httplib::Request&>(request).headers;
  asked.erase("Connection");
  asked.emplace("Connection", "close");
}

/// The library's own limit looks only at Content-Length. This one counts what comes out of chunks and compression.
int Exchange::read_body(std::size_t most) {
  if (!has_unread_body_) return 200;
  if (reader_ == nullptr) return 400;
  if (const int status = check_framing(headers_, most); status != 200) return status;
  stream_.allow(kChunkedGrowth * most + kLastChunkBytes, kBodyTime);
  bool is_too_large = false;
  has_unread_body_ = !(*reader_)([&](const char* bytes, std::size_t size) {
    is_too_large = is_too_large || size > most - body_.size();
    if (!is_too_large) body_.append(bytes, size);
    return !is_too_large;
  });
  has_unread_body_ = has_unread_body_ || stream_.has_failed();
  if (!has_unread_body_) return 200;
  return is_too_large || stream_.is_over_allowance() ? 413 : 400;
}

void Exchange::respond(int status, PlatenHttpPairs headers, PlatenHttpText body) {
  response_->status = status;
  response_->body = string_of(body);
  for (std::size_t i = 0; i < headers.count; ++i)
    response_->set_header(string_of(headers.items[i].name), string_of(headers.items[i].value));
}

}  // namespace platen::http
