#include "targets/languages/star/backend.h"

#include <utility>

#include "targets/backend/backend.h"
#include "targets/languages/star/encoder/encoder.h"
#include "targets/languages/star/interpreter/interpreter.h"
#include "targets/languages/star/interpreter/splitter.h"
#include "targets/languages/star/queries/responder.h"
#include "targets/languages/star/queries/status.h"

namespace platen::targets::star {
namespace {

class StarBackend final : public Backend {
 public:
  explicit StarBackend(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

  const Model& model() const { return *model_; }

  std::unique_ptr<Encoder> encoder(EncodeOptions options) const override {
    if (model_->is_impact()) return make_impact_encoder(*model_, options);
    return model_->has_lines() ? make_line_encoder(*model_, options) : make_graphic_encoder(*model_);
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
    return interpreter::next_boundary(model_->dialect, program, offset);
  }

  std::unique_ptr<StatusProtocol> status(Conversation& conversation) const override {
    return make_status_protocol(conversation, *model_);
  }

 private:
  std::shared_ptr<const Model> model_;
};

}  // namespace

std::shared_ptr<const Backend> make_backend(std::shared_ptr<const Model> model) {
  return std::make_shared<const StarBackend>(std::move(model));
}

const Model& model_of(const Profile& profile) { return dynamic_cast<const StarBackend&>(*profile.backend).model(); }

}  // namespace platen::targets::star
