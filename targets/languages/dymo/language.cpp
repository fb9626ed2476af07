// The language of DYMO's LabelWriters up to the 450 and the 4XL. The 550 and the 5XL have another.

#include "targets/backend/language.h"

#include <utility>

#include "targets/backend/backend.h"
#include "targets/languages/dymo/encoder/encoder.h"
#include "targets/languages/dymo/facts/fields.h"
#include "targets/languages/dymo/interpreter/interpreter.h"
#include "targets/languages/dymo/interpreter/splitter.h"
#include "targets/languages/dymo/queries/status.h"

namespace platen {
std::span<const EmbeddedFile> dymo_model_files();
}

namespace platen::targets::dymo {
namespace {

class DymoBackend final : public Backend {
 public:
  explicit DymoBackend(Model model) : model_(std::move(model)) {}

  std::unique_ptr<Encoder> encoder(EncodeOptions options) const override { return make_encoder(model_, options.label); }

  std::unique_ptr<Interpreter> interpreter(Roll& roll, Judge& judge, const PrinterOptions& options) const override {
    return interpreter::make_interpreter(model_, roll, judge, options);
  }

  BandMethod method_of(std::span<const DecodedCommand> /*commands*/, bool /*has_resident_text*/) const override {
    return {"raster", "cropped rows, plain (SYN) or as runs (ETB)"};
  }

  std::unique_ptr<Responder> responder(const ResponderOptions& options) const override {
    return make_responder(model_, options);
  }

  std::size_t next_boundary(std::string_view program, std::size_t offset) const override {
    return interpreter::next_boundary(model_, program, offset);
  }

  std::unique_ptr<StatusProtocol> status(Conversation& conversation) const override {
    return make_status_protocol(conversation);
  }

 private:
  Model model_;
};

Capabilities capabilities_of(const Model& model) {
  Capabilities capabilities;
  capabilities.places_labels = true;
  capabilities.longest_label = kContinuous - 1 - model.search_rows();
  capabilities.label_controls = {
      .darkness = {1, kDarkest}, .sensings = {Sensing::Gap, Sensing::Continuous}, .finishes = {Finish::Tear}};
  capabilities.methods = {"runs", "cropped rows"};
  return capabilities;
}

class Draft final : public ModelDraft {
 public:
  Hardware& hardware() override { return model_; }
  std::vector<FactField> fields() override { return fields_of(model_); }
  std::span<const LabelStock> stocks() const override { return model_.stocks; }
  void check(const FactChecker& checker) const override { check_consistency(model_, checker); }
  void keep_plainest() override { model_.repeats_dot_tab = true; }

  void finish(Profile& profile) override {
    profile.capabilities = capabilities_of(model_);
    profile.backend = std::make_shared<const DymoBackend>(model_);
  }

 private:
  Model model_;
};

/// Drivers start with a long run of ESC. Other programs start with a reset, and soon give a label's length and a row's.
bool recognises(std::string_view bytes) {
  constexpr std::size_t kFirstBytes = 32;
  const std::string_view start = bytes.substr(0, kFirstBytes);
  const auto has = [&](std::string_view command) { return start.find(command) != std::string_view::npos; };
  return start.starts_with("\x1B\x1B\x1B\x1B") || (start.starts_with('\x1B') && has("\x1BL") && has("\x1B\x44"));
}

}  // namespace

const Language& language() {
  static constexpr std::string_view kGroups[] = {"label"};
  static const Language kLanguage{
      .profiles = {"dymo", dymo_model_files, [] { return std::unique_ptr<ModelDraft>(std::make_unique<Draft>()); }},
      .groups = kGroups,
      .recognises = recognises,
      .identify = identify,
      .fallback_advice = "dymo-labelwriter-450 suits most before the 550, which has another language",
  };
  return kLanguage;
}

}  // namespace platen::targets::dymo
