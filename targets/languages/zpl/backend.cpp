#include "targets/languages/zpl/backend.h"

#include <utility>

#include "targets/backend/backend.h"
#include "targets/languages/zpl/encoder/encoder.h"
#include "targets/languages/zpl/interpreter/interpreter.h"
#include "targets/languages/zpl/interpreter/splitter.h"
#include "targets/languages/zpl/queries/responder.h"
#include "targets/languages/zpl/queries/status.h"

namespace platen::targets::zpl {
namespace {

class ZplBackend final : public Backend {
 public:
  explicit ZplBackend(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

  const Model& model() const { return *model_; }

  std::unique_ptr<Encoder> encoder(EncodeOptions options) const override { return make_encoder(*model_, options); }

  std::unique_ptr<Interpreter> interpreter(Roll& roll, Judge& judge, const PrinterOptions& options) const override {
    return interpreter::make_interpreter(*model_, roll, judge, options);
  }

  BandMethod method_of(std::span<const DecodedCommand> commands, bool /*has_resident_text*/) const override {
    return interpreter::method_of(commands);
  }

  std::unique_ptr<Responder> responder(const ResponderOptions& options) const override {
    return make_responder(*model_, options);
  }

  std::size_t next_boundary(std::string_view program, std::size_t offset) const override {
    return interpreter::next_boundary(program, offset);
  }

  std::unique_ptr<StatusProtocol> status(Conversation& conversation) const override {
    return make_status_protocol(conversation, *model_);
  }

 private:
  std::shared_ptr<const Model> model_;
};

}  // namespace

std::shared_ptr<const Backend> make_backend(std::shared_ptr<const Model> model) {
  return std::make_shared<const ZplBackend>(std::move(model));
}

const Model& model_of(const Profile& profile) { return dynamic_cast<const ZplBackend&>(*profile.backend).model(); }

}  // namespace platen::targets::zpl
