#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "apps/common/http_server.h"
#include "platen/compiling.hpp"

namespace platen::server {

/// What a request asks for. Its names are well formed, so that none can be a path; they need not exist.
struct Call {
  enum class Route { Preflight, ListPrinters, ShowPrinter, Print, Render };

  Route route = Route::Preflight;
  std::string printer;
  std::string template_name;
  std::optional<std::string> document;
  std::string target;
  std::string paper;
  std::string format = "bin";
  std::string key;
  std::string data_format;  ///< As the Content-Type says; empty if it is to be detected.
  std::string body;

  /// Of all that decides what a job prints, and where.
  std::string digest() const;
  /// `usual` with the body in it. An empty body is one empty record.
  Data data(Data usual) const;
};

class WrongMethod : public HttpRefusal {
 public:
  explicit WrongMethod(std::string_view right)
      : HttpRefusal(405, "this route takes only " + std::string(right)), allowed(right) {}
  std::string_view allowed;
};

/// Throws HttpRefusal.
Call read_call(const HttpRequest& request, std::size_t most_body_bytes);

}  // namespace platen::server
