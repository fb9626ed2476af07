#pragma once

#include <optional>
#include <string>

#include "targets/backend/conversation.h"
#include "targets/backend/identification.h"

namespace platen::targets::escpos {

/// GS I n.
std::string identity_query(int n);

/// Whether it has the fixed bits of an answer to DLE EOT. No model's id has them.
inline bool is_real_time_status(int byte) { return (byte & 0x93) == 0x12; }

/// Picks answers out of what a printer sends. They may come in pieces, and among XON, XOFF and the four-byte blocks of
/// Automatic Status Back; those are skipped.
class Replies {
 public:
  explicit Replies(Conversation& conversation) : conversation_(conversation), pending_(conversation.pending()) {}

  /// Drops answers that nobody is waiting for.
  void discard_input();
  /// The next byte that is an answer. One that could start a status block is an answer only if no block follows it,
  /// which takes a moment to tell, unless it is `expected`.
  std::optional<int> next_byte(Deadline deadline, int expected = -1);
  /// The text up to the next NUL or, if none comes, up to a status block or a pause.
  std::string rest_of_block();
  /// The answer to GS I 4. Its bytes may look like anything, so it is told from the noise by being a possible size.
  std::optional<LabelSize> label_size();

 private:
  void drop_flow_control();
  Deadline end_of_pause() const;

  Conversation& conversation_;
  std::string& pending_;
};

}  // namespace platen::targets::escpos
