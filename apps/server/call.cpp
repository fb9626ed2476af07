#include "apps/server/call.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <vector>

#include "apps/common/digest.h"

namespace platen::server {
namespace {

constexpr std::size_t kLongestKey = 255;
constexpr std::size_t kLongestParameter = 200;

bool has_control(std::string_view text) {
  return std::ranges::any_of(text, [](unsigned char c) { return c < ' ' || c == 0x7F; });
}

/// A misspelt parameter would change what is printed without a word, so only the `known` ones are taken.
class Parameters {
 public:
  Parameters(const HttpRequest& request, const std::vector<std::string_view>& known) {
    for (const auto& [name, value] : request.query()) {
      if (std::ranges::count(known, name) == 0) {
        throw HttpRefusal(400,
                          fmt::format("there is no parameter '{}' here; they are: {}", name, fmt::join(known, ", ")));
      }
      if (value.empty() || value.size() > kLongestParameter || has_control(value))
        throw HttpRefusal(400, fmt::format("'{}' takes 1 to {} bytes of text", name, kLongestParameter));
      if (!values_.emplace(name, value).second) throw HttpRefusal(400, fmt::format("'{}' is given twice", name));
    }
  }

  std::optional<std::string> find(std::string_view name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? std::nullopt : std::optional<std::string>(found->second);
  }

  std::string required_name(std::string_view name) const {
    std::optional<std::string> value = find(name);
    if (!value) throw HttpRefusal(400, fmt::format("the parameter '{}' is required", name));
    if (value->starts_with('.') || value->find_first_of("/\\") != std::string::npos)
      throw HttpRefusal(400, fmt::format("'{}' takes a name, not a path", name));
    return std::move(*value);
  }

 private:
  std::map<std::string_view, std::string_view> values_;
};

Call::Route route_of(std::string_view path, std::string& printer) {
  constexpr std::string_view kPrinters = "/printers/";
  if (path == "/render") return Call::Route::Render;
  if (path == "/printers" || path == kPrinters) return Call::Route::ListPrinters;
  if (path.starts_with(kPrinters)) {
    path.remove_prefix(kPrinters.size());
    printer = path.substr(0, path.find('/'));
    if (path.size() == printer.size()) return Call::Route::ShowPrinter;
    if (path.substr(printer.size()) == "/jobs") return Call::Route::Print;
  }
  throw HttpRefusal(404, "there is no such route; they are /printers, /printers/NAME, /printers/NAME/jobs and /render");
}

/// The header may be written with quotes or without.
std::string key_in(std::string_view header) {
  if (header.empty()) return {};
  if (header.size() >= 2 && header.starts_with('"') && header.ends_with('"'))
    header = header.substr(1, header.size() - 2);
  if (header.empty() || header.size() > kLongestKey || has_control(header))
    throw HttpRefusal(400, fmt::format("an Idempotency-Key has 1 to {} bytes of text", kLongestKey));
  return std::string(header);
}

/// Other types tell nothing: curl calls any body a form, and fetch calls it plain text.
std::string data_format_of(std::string_view content_type) {
  const std::string type = in_lower_case(content_type.substr(0, content_type.find_first_of("; ")));
  if (type.starts_with("multipart/")) throw HttpRefusal(415, "send the data itself as the body, not inside a form");
  if (type == "application/json") return "json";
  if (type == "application/x-ndjson" || type == "application/jsonl") return "jsonl";
  return type == "text/csv" ? "csv" : "";
}

}  // namespace

std::string Call::digest() const {
  Digest sum;
  const std::string only = document.value_or("");
  for (const std::string* part : {&key, &printer, &template_name, &only}) sum.add({part->c_str(), part->size() + 1});
  sum.add(body);
  return sum.hex();
}

Data Call::data(Data usual) const {
  if (body.empty()) return usual;
  usual.path = "<body>";
  usual.text = body;
  if (!data_format.empty()) usual.format = data_format;
  return usual;
}

Call read_call(const HttpRequest& request, std::size_t most_body_bytes) {
  Call call;
  if (request.method() == "OPTIONS") return call;
  call.route = route_of(request.path(), call.printer);
  const bool prints = call.route == Call::Route::Print;
  const bool has_data = prints || call.route == Call::Route::Render;
  const std::string_view method = has_data ? "POST" : "GET";
  if (request.method() != method) throw WrongMethod(method);
  if (!has_data) return call;

  const Parameters parameters = prints ? Parameters(request, {"template", "document"})
                                       : Parameters(request, {"template", "document", "target", "paper", "format"});
  call.template_name = parameters.required_name("template");
  call.document = parameters.find("document");
  if (prints) {
    call.key = key_in(request.header("Idempotency-Key"));
  } else {
    call.target = parameters.required_name("target");
    call.paper = parameters.find("paper").value_or("");
    call.format = parameters.find("format").value_or(call.format);
    if (call.format != "bin" && call.format != "png") throw HttpRefusal(400, "'format' is bin or png");
  }
  call.data_format = data_format_of(request.header("Content-Type"));
  call.body = request.read_body(most_body_bytes);
  return call;
}

}  // namespace platen::server
