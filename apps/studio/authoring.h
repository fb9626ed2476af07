#pragma once

#include "apps/common/json.h"
#include "platen/template.hpp"
#include "platen/workspace.hpp"

/// What the page needs to help with writing a template.
namespace platen::studio {

/// The language: `elements` in the form that CodeMirror's XML hints take, `filters`, and `help` on each element and its
/// attributes.
Json vocabulary();

/// The ready templates. Each has its text `files`, and the others `attached` in base64.
Json gallery();

/// The fields that `source` looks for in a record, but for those that the flags of `data` give every record.
Json wanted_fields(const Template& source, const Data& data);

/// The fields that the first record of `data` has. Throws Failure.
Json given_fields(const Workspace& workspace, const Data& data);

}  // namespace platen::studio
