#include "apps/cli/link_flags.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "apps/cli/flags.h"
#include "platen/printer.hpp"

namespace platen::cli {

void check_link(const std::string& address) {
  if (const Result<Printer> printer = Printer::open(address); !printer)
    throw UsageError(printer.diagnostics.front().message);
}

Flag link_flag(std::string& address) {
  return Flag{"--to", "LINK", "tcp://HOST[:9100], serial:/dev/ttyS0?baud=19200&flow=xonxoff, or a device's path",
              [&address](const std::string& text) {
                check_link(text);
                address = text;
              }}
      .required();
}

Flag language_flag(std::string& language, const std::string& help) {
  std::vector<std::string> names;
  std::string list;
  for (const PrinterLanguage& each : printer_languages()) {
    names.emplace_back(each.name);
    list += (list.empty() ? "" : ", ") + names.back();
  }
  Flag flag = choice_flag("--language", language, names, help + ": " + list);
  flag.value_name = "NAME";
  return flag;
}

std::pair<std::string, int> listen_address(const std::string& address) {
  const std::size_t colon = address.rfind(':');
  std::string host = address.substr(0, colon);
  const bool bracketed = host.starts_with('[') && host.ends_with(']');
  if (bracketed) host = host.substr(1, host.size() - 2);
  if (colon == std::string::npos || host.empty() || host.find_first_of(bracketed ? "[]" : "[]:") != std::string::npos)
    throw UsageError(fmt::format("--listen takes HOST:PORT, such as 127.0.0.1:9100 or [::1]:9100, not '{}'", address));
  const std::int64_t port = whole_number("the port of --listen", address.substr(colon + 1), 0, 65535);
  return {host, static_cast<int>(port)};
}

Flags timeout_flags(Timeouts& timeouts) {
  return {seconds_flag("--timeout", timeouts.stall, "How long to wait for a printer that is busy or makes no progress"),
          seconds_flag("--reply-timeout", timeouts.reply, "How long to wait for the answer to a query")};
}

Flag seconds_flag(const std::string& name, std::chrono::milliseconds& value, const std::string& help) {
  constexpr double kLeast = 0.01;
  constexpr double kMost = 86'400;
  const auto take = [name, &value](const std::string& text) {
    double seconds = 0;
    const char* end = text.data() + text.size();
    const bool is_number = std::from_chars(text.data(), end, seconds).ptr == end && std::isfinite(seconds);
    if (!is_number || seconds < kLeast || seconds > kMost) {
      throw UsageError(fmt::format("{} takes seconds from {:g} to {:g}, not '{}'", name, +kLeast, +kMost, text));
    }
    value = std::chrono::round<std::chrono::milliseconds>(std::chrono::duration<double>(seconds));
  };
  return {name, "SECONDS", fmt::format("{} (default {:g})", help, std::chrono::duration<double>(value).count()), take};
}

}  // namespace platen::cli
