#pragma once

#include <span>
#include <string>
#include <vector>

#include "compiler/data/value.h"
#include "layout/page.h"

namespace platen::pipeline {

/// Those of a record's pages that go to one file, and the values by which it is named.
struct Share {
  std::vector<layout::Page> pages;
  std::vector<std::string> keys;
};

/// One share; or, if "document" is among the `key_fields`, one for each of the `page_names`, in the order in which they
/// first come. Throws Error if the record lacks a field.
std::vector<Share> share_out(const front::Value& record, std::vector<layout::Page> pages,
                             std::span<const std::string> page_names, const std::vector<std::string>& key_fields);

}  // namespace platen::pipeline
