#pragma once

#include <span>
#include <string_view>

#include "targets/backend/calibration.h"
#include "targets/backend/conversation.h"
#include "targets/backend/identification.h"
#include "targets/profile/format.h"

namespace platen::targets {

/// A question by which the printers of a language are told from others. It must make no printer of any language print,
/// feed, cut or open a drawer.
struct Greeting {
  std::string_view question;
  /// Whether `reply`, which has at least one byte and no flow control, starts as an answer does.
  bool (*is_answer)(std::string_view reply) = nullptr;
};

/// A printer language: what can be done in it before a model is known. The folder targets/languages/NAME defines one,
/// as `const Language& NAME::language()`. Loading a profile then gives the model's Backend.
struct Language {
  ProfileFormat profiles;
  /// The names that stand for its models after `-t`, besides its own and "every".
  std::span<const std::string_view> groups;
  /// The endings that files of its programs have, such as ".bin".
  std::span<const std::string_view> extensions;
  /// Whether these bytes look like one of its programs, rather than a template or another language's program.
  bool (*recognises)(std::string_view bytes) = nullptr;
  /// Asks a printer what it is, with nothing that would make a printer of this language print. Throws LinkError.
  Identification (*identify)(Conversation& conversation, const KnownModels& models) = nullptr;
  /// What to try when a printer's answers settle nothing, such as "generic-zpl suits most".
  std::string_view fallback_advice;
  const Calibration* calibration = nullptr;  ///< Null if it has no test page.
  /// A built-in model whose status queries are safe on any printer of this language, and are answered offline. By its
  /// rules, a printer that does not say what it is is asked why. Empty if there is none.
  std::string_view status_model;
  Greeting greeting;  ///< Empty if no question is that safe.

  std::string_view name() const { return profiles.language; }
};

}  // namespace platen::targets
