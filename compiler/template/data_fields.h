#pragma once

#include <vector>

#include "compiler/data/value.h"
#include "compiler/template/template.h"
#include "platen/authoring.hpp"

namespace platen::front {

/// The fields that a record needs for this template, as far as the template's text tells.
std::vector<DataField> data_fields(const Template& source);

/// The fields that a record has.
std::vector<DataField> record_fields(const Value& record);

}  // namespace platen::front
