#pragma once

#include "printing/probing.h"

namespace platen::printing {

/// As `probe`, but it does not take silence for an answer. The printer may be offline, which leaves questions in its
/// buffer: it is then asked why, if the language has a safe way. On a network it may also be serving another sender, or
/// printing what that one left: it is then waited for, and asked again.
///
/// With no language `named`, the answer to a greeting chooses one. If there is no answer it is the default language,
/// since every printer that would act on its questions answers a greeting.
Identification probe_through_silence(targets::Conversation& conversation, const targets::Language* named,
                                     pipeline::Environment& environment);

}  // namespace platen::printing
