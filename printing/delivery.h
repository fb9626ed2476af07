#pragma once

#include "printing/prepared_job.h"
#include "targets/backend/conversation.h"
#include "targets/profile/profile.h"

namespace platen::printing {

/// Waits its turn, checks the printer's status and labels, sends the job once, waits for it to drain and, as far as the
/// model can tell, to print. The link is good only for closing afterwards. Trouble with the printer or the link is in
/// the report, not thrown. `identified_media` is what the printer said of its paper when it was asked what it is.
PrintReport deliver(targets::Conversation& conversation, const PreparedJob& job, const targets::Profile& profile,
                    const PrintOptions& options = {}, const Media& identified_media = {});

}  // namespace platen::printing
