#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <vector>

#include "platen/named_printers.hpp"

namespace platen::server {

/// The flags of `platen serve`, which docs/server.md describes.
struct Settings {
  std::string templates;
  std::string state;
  std::vector<NamedPrinter> printers;
  WorkspaceOptions workspace;
  CompileOptions compile;  ///< For /render; each printer has its own.
  Data data;               ///< How bodies are written, and what is added to each record.

  std::string host = "127.0.0.1";
  int port = 9180;
  std::string token;
  std::vector<std::string> origins;

  std::chrono::hours keep_keys{72};
  std::size_t most_body_bytes = 1 << 20;
  int most_connections = 256;
  int most_waiting = 64;  ///< For one printer.
  std::chrono::milliseconds longest_wait{60'000};
};

}  // namespace platen::server
