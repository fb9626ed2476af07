#include "targets/languages/escpos/backend.h"

#include <utility>

#include "targets/backend/backend.h"
#include "targets/languages/escpos/encoder/encoder.h"
#include "targets/languages/escpos/encoder/impact_encoder.h"
#include "targets/languages/escpos/flash_store.h"
#include "targets/languages/escpos/interpreter/interpreter.h"
#include "targets/languages/escpos/interpreter/splitter.h"
#include "targets/languages/escpos/queries/identification.h"
#include "targets/languages/escpos/queries/responder.h"
#include "targets/languages/escpos/queries/status.h"

namespace platen::targets::escpos {
namespace {

class EscPosBackend final : public Backend {
 public:
  explicit EscPosBackend(std::shared_ptr<const Model> model) : model_(std::move(model)), flash_(*model_) {}

  const Model& model() const { return *model_; }

  std::unique_ptr<Encoder> encoder(EncodeOptions options) const override {
    return model_->dialect == Dialect::Impact ? make_impact_encoder(*model_, options) : make_encoder(*model_, options);
  }

  std::unique_ptr<Interpreter> interpreter(Roll& roll, Judge& judge, const PrinterOptions& options) const override {
    return interpreter::make_interpreter(*model_, roll, judge, options);
  }

  BandMethod method_of(std::span<const DecodedCommand> commands, bool has_resident_text) const override {
    return interpreter::method_of(commands, has_resident_text);
  }

  std::unique_ptr<Responder> responder(const ResponderOptions& options) const override {
    return make_responder(*model_, options);
  }

  std::size_t next_boundary(std::string_view program, std::size_t offset) const override {
    std::size_t boundary = 0;
    while (boundary < offset) {
      const auto command = interpreter::next_command(program, boundary, model_->dialect);
      boundary = command ? command->end() : program.size() + 1;
    }
    return boundary;
  }

  std::unique_ptr<StatusProtocol> status(Conversation& conversation) const override {
    return make_status_protocol(conversation, *model_);
  }

  Media ask_media(Conversation& conversation) const override { return ask_about_labels(conversation, *model_); }

  const PictureStore* picture_store() const override { return model_->flash.bytes > 0 ? &flash_ : nullptr; }

 private:
  std::shared_ptr<const Model> model_;
  FlashStore flash_;
};

}  // namespace

std::shared_ptr<const Backend> make_backend(std::shared_ptr<const Model> model) {
  return std::make_shared<const EscPosBackend>(std::move(model));
}

const Model& model_of(const Profile& profile) { return dynamic_cast<const EscPosBackend&>(*profile.backend).model(); }

}  // namespace platen::targets::escpos
