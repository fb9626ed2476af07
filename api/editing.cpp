#include "platen/editing.hpp"

#include "api/internals.h"
#include "compiler/pipeline/compiler.h"
#include "compiler/pipeline/record_source.h"
#include "compiler/template/data_fields.h"
#include "compiler/template/file_text.h"

namespace platen {

Result<FileText> decode_file(std::string_view bytes, std::string_view stated_encoding) {
  return result_of<FileText>([&] { return front::decode_file(bytes, stated_encoding); });
}

Result<std::string> encode_file(std::string_view text, std::string_view earlier, std::string_view stated_encoding) {
  return result_of<std::string>([&] { return front::encode_file(text, earlier, stated_encoding); });
}

std::vector<DataField> data_fields(const Template& source) {
  return front::data_fields(Internals::compiler(source).source());
}

Result<std::vector<DataField>> record_fields(const Workspace& workspace, const Data& data) {
  return result_of<std::vector<DataField>>([&] {
    pipeline::RecordSource records(Internals::environment(workspace).resolver, data);
    const std::optional<front::RawRecord> first = records.next();
    return first ? front::record_fields(records.parse(*first)) : std::vector<DataField>();
  });
}

}  // namespace platen
