#pragma once

#include "platen/printing.hpp"
#include "targets/backend/backend.h"

namespace platen::printing {

/// A condition in which a printer does not print.
struct Stoppage {
  Condition condition;
  bool passes;  ///< It may end with nobody's help, so a job under way waits for it.
  const char* words;
};

/// The most telling one; null if there is none.
const Stoppage* stoppage_in(const Conditions& conditions);

/// Asks each status query, even past an XOFF: a printer that goes offline may send one, and still answers. Gives
/// whether all were answered. These throw LinkError.
bool ask_status_now(targets::StatusProtocol& protocol, targets::Conversation& conversation);

/// The same for a unit that has not been asked before. A query that it turns out to lack is dropped. With the options
/// of a job, a printer that may be serving another sender is waited for.
bool ask_first_status(targets::StatusProtocol& protocol, targets::Conversation& conversation,
                      const PrintOptions* for_job = nullptr);

}  // namespace platen::printing
