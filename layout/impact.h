#pragma once

#include "layout/document.h"

/// A dot of an impact head is two and a half times as wide as a thermal one, and taller still. A template that says
/// border="3" or width="300" was written for thermal dots, of which a character has twelve. So on such a head its
/// dots are taken for half dots: squares of 1/160 inch, of which the printer's own characters have twelve too.
namespace platen::layout {

/// `document` with its dots turned into lengths on paper, and its modules into whole dots. It points into `document`.
Document for_impact_head(const Document& document, const Head& head);

}  // namespace platen::layout
