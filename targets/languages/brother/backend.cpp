#include "targets/languages/brother/backend.h"

#include <utility>

#include "targets/backend/backend.h"
#include "targets/languages/brother/encoder/encoder.h"
#include "targets/languages/brother/interpreter/interpreter.h"
#include "targets/languages/brother/interpreter/splitter.h"
#include "targets/languages/brother/queries/questions.h"
#include "targets/languages/brother/queries/responder.h"

namespace platen::targets::brother {
namespace {

class BrotherBackend final : public Backend {
 public:
  explicit BrotherBackend(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

  const Model& model() const { return *model_; }

  std::unique_ptr<Encoder> encoder(EncodeOptions /*options*/) const override { return make_encoder(*model_); }

  std::unique_ptr<Interpreter> interpreter(Roll& roll, Judge& judge, const PrinterOptions& options) const override {
    return interpreter::make_interpreter(*model_, roll, judge, options);
  }

  BandMethod method_of(std::span<const DecodedCommand> /*commands*/, bool /*has_resident_text*/) const override {
    return {"raster", model_->has(Feature::PackBits) ? "packed rows" : "plain rows"};
  }

  std::unique_ptr<Responder> responder(const ResponderOptions& options) const override {
    return make_responder(*model_, options);
  }

  std::size_t next_boundary(std::string_view program, std::size_t offset) const override {
    return interpreter::next_boundary(program, offset);
  }

  std::unique_ptr<StatusProtocol> status(Conversation& conversation) const override {
    return make_status_protocol(conversation);
  }

  Media ask_media(Conversation& conversation) const override { return brother::ask_media(conversation, *model_); }

 private:
  std::shared_ptr<const Model> model_;
};

}  // namespace

std::shared_ptr<const Backend> make_backend(std::shared_ptr<const Model> model) {
  return std::make_shared<const BrotherBackend>(std::move(model));
}

const Model& model_of(const Profile& profile) { return dynamic_cast<const BrotherBackend&>(*profile.backend).model(); }

}  // namespace platen::targets::brother
