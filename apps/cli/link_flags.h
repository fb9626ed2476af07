#pragma once

#include <chrono>
#include <string>
#include <utility>

#include "apps/cli/command.h"

namespace platen::cli {

/// Throws UsageError if it is malformed.
void check_link(const std::string& address);

/// --to. A malformed address is refused at once, with UsageError.
Flag link_flag(std::string& address);

/// --language. Without it, `language` stays empty.
Flag language_flag(std::string& language,
                   const std::string& help = "The one language to ask the printer in, which label printers need");

/// The host and the port that follow --listen. Throws UsageError.
std::pair<std::string, int> listen_address(const std::string& address);

/// --timeout and --reply-timeout.
Flags timeout_flags(Timeouts& timeouts);

/// Takes seconds, which may have a fraction.
Flag seconds_flag(const std::string& name, std::chrono::milliseconds& value, const std::string& help);

}  // namespace platen::cli
