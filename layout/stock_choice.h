#pragma once

#include <optional>

#include "layout/document_context.h"
#include "layout/lengths.h"

/// Which of `Head::stocks` a document is printed on. Both throw Error if the one that the user named will not do.
namespace platen::layout {

/// The die-cut labels of that size; or else the tape of that width; or else the widest tape. Nothing if none holds it.
/// `label` is in dots, and may be the stock's whole size or only what is printed on.
std::optional<LabelStock> stock_for_label(const DocumentContext& context, Size label);

/// The widest tape, if there is any.
std::optional<LabelStock> stock_for_receipt(const DocumentContext& context);

}  // namespace platen::layout
