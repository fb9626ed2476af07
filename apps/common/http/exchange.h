#pragma once

#include <httplib.h>

#include <string>

#include "apps/common/http/http.h"
#include "apps/common/http/socket_stream.h"

namespace platen::http {

/// One request and its answer, between the library and the service.
class Exchange {
 public:
  Exchange(const PlatenHttpService& service, SocketStream& stream) : service_(service), stream_(stream) {}

  /// Keeps the request's path and headers, and takes from it those on which the library would act by itself: to split
  /// a form, to compress the answer or to send a range of it. Its path becomes "/".
  void take_head(httplib::Request& request);
  /// `reader` is null for a method whose body is never read.
  void answer(const httplib::Request& request, httplib::Response& response, const httplib::ContentReader* reader);

  /// Whether it was answered, and all of it was read, so that another request can follow.
  bool is_complete() const { return response_ != nullptr && !has_unread_body_; }

 private:
  int read_body(std::size_t most);
  void respond(int status, PlatenHttpPairs headers, PlatenHttpText body);

  const PlatenHttpService& service_;
  SocketStream& stream_;
  std::string path_;
  httplib::Headers headers_;
  std::string body_;
  bool has_unread_body_ = false;
  const httplib::ContentReader* reader_ = nullptr;
  httplib::Response* response_ = nullptr;
};

}  // namespace platen::http
