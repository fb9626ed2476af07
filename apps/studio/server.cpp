#include "apps/studio/server.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "apps/common/failure.h"
#include "apps/common/http_server.h"
#include "platen/authoring.hpp"

namespace platen {
std::span<const BuiltInFile> studio_page_files();
}

namespace platen::studio {
namespace {

constexpr std::size_t kLargestBody = 32 << 20;

HttpReply refusal(int status, const std::string& message) {
  return {status, "application/json", dump({{"error", message}})};
}

HttpReply page_file(std::string_view path) {
  const std::span<const BuiltInFile> files = studio_page_files();
  const auto file = std::ranges::find(files, path == "/" ? "index.html" : path.substr(1), &BuiltInFile::name);
  if (file == files.end()) return refusal(404, "there is no such page");
  const std::string_view ending = file->name.substr(file->name.rfind('.') + 1);
  const std::string type =
      ending == "svg" ? "image/svg+xml" : fmt::format("text/{}; charset=utf-8", ending == "js" ? "javascript" : ending);
  return {200, type, std::string(file->bytes)};
}

/// The Host check defeats a name that a foreign site points at 127.0.0.1; the Origin check, a foreign site's requests.
/// All that reads or changes anything is a POST, on which a browser always sends the Origin.
HttpReply answer(Studio& studio, int own_port, const HttpRequest& request) {
  const std::string host(request.header("Host"));
  const std::string_view origin = request.header("Origin");
  const bool posted = request.method() == "POST";
  const std::string port = own_port == 80 ? "" : fmt::format(":{}", own_port);
  if (host != "127.0.0.1" + port && host != "localhost" + port)
    return refusal(403, "the studio answers only on its own address");
  if ((posted || !origin.empty()) && origin != "http://" + host)
    return refusal(403, "the studio answers only its own page");
  if (request.method() == "GET" || request.method() == "HEAD") return page_file(request.path());
  if (!posted) return refusal(404, "the studio takes only GET and POST");
  try {
    const auto shallow = [](int depth, Json::parse_event_t, Json&) {
      return depth < 16 ? true : throw Refused(400, "the request is nested too deeply");
    };
    const Json body = Json::parse(request.read_body(kLargestBody), shallow);
    return {200, "application/json", dump(studio.answer(request.path(), body))};
  } catch (const Refused& refused) {
    return refusal(refused.status, refused.what());
  } catch (const HttpRefusal& refused) {
    return refusal(refused.status, refused.what());
  } catch (const Json::exception& error) {
    return refusal(400, error.what());
  } catch (const Failure& error) {
    return refusal(422, to_string(error.diagnostic()));
  } catch (const std::exception& error) {
    return refusal(500, error.what());
  }
}

}  // namespace

void serve(Studio& studio, int port, const std::function<void(const std::string&)>& listening) {
  HttpService service{.port = port};
  service.listening = [&](int bound) {
    port = bound;
    listening(fmt::format("http://127.0.0.1:{}/", port));
  };
  service.answer = [&](const HttpRequest& request) {
    HttpReply reply = answer(studio, port, request);
    reply.headers = {{"Content-Security-Policy",
                      "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'"},
                     {"Cross-Origin-Resource-Policy", "same-origin"}};
    return reply;
  };
  serve_http(service);
  throw Failure({.message = fmt::format("cannot listen on port {}", port),
                 .hints = {"choose another with --port, or leave it out for a free one"}});
}

}  // namespace platen::studio
