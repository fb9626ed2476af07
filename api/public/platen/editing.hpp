#pragma once

// What an editor needs to know of a user's own files.

#include <string>
#include <string_view>
#include <vector>

#include "platen/authoring.hpp"
#include "platen/result.hpp"
#include "platen/template.hpp"
#include "platen/workspace.hpp"

namespace platen {

/// Reads a file in the encoding that compiling would: by its byte-order mark, its XML declaration, `stated_encoding`
/// (as Data::encoding), or its looks. It is an error if the text could not be written back as the same bytes.
Result<FileText> decode_file(std::string_view bytes, std::string_view stated_encoding = {});

/// The bytes for `text` in the encoding of `earlier`, which is what the file holds now. A text that starts with an XML
/// declaration, or newly with U+FEFF for UTF-8, is written as it says. An error gives the place of a character that the
/// encoding lacks.
Result<std::string> encode_file(std::string_view text, std::string_view earlier, std::string_view stated_encoding = {});

/// The fields of a record, as far as the template and its parts tell without one. Sample data can be made from them.
std::vector<DataField> data_fields(const Template& source);

/// The fields that the first record of `data` has. Each `example` is the start of its value, and a list is described
/// by its first item.
Result<std::vector<DataField>> record_fields(const Workspace& workspace, const Data& data);

}  // namespace platen
