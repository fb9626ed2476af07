// EPL2, the page language of Eltron's and Zebra's older desktop label printers.

#include "targets/backend/language.h"

#include <algorithm>
#include <utility>

#include "targets/backend/backend.h"
#include "targets/label/interpreter/parameters.h"
#include "targets/languages/epl2/encoder/encoder.h"
#include "targets/languages/epl2/interpreter/interpreter.h"
#include "targets/languages/epl2/queries/queries.h"

namespace platen {
std::span<const EmbeddedFile> epl2_model_files();
}

namespace platen::targets::epl2 {
namespace {

class Epl2Backend final : public Backend {
 public:
  explicit Epl2Backend(Model model) : model_(std::move(model)) {}

  std::unique_ptr<Encoder> encoder(EncodeOptions options) const override { return make_encoder(model_, options); }

  std::unique_ptr<Interpreter> interpreter(Roll& roll, Judge& judge, const PrinterOptions& options) const override {
    return interpreter::make_interpreter(model_, roll, judge, options);
  }

  BandMethod method_of(std::span<const DecodedCommand> commands, bool /*has_resident_text*/) const override {
    return interpreter::method_of(commands);
  }

  std::unique_ptr<Responder> responder(const ResponderOptions& options) const override {
    return make_responder(model_, options);
  }

  std::size_t next_boundary(std::string_view program, std::size_t offset) const override {
    return label::next_boundary(interpreter::syntax(), program, offset);
  }

  std::unique_ptr<StatusProtocol> status(Conversation& conversation) const override {
    return make_status_protocol(conversation, model_);
  }

 private:
  Model model_;
};

class Draft final : public ModelDraft {
 public:
  Hardware& hardware() override { return model_; }
  std::vector<FactField> fields() override { return fields_of(model_); }
  void check(const FactChecker& checker) const override { label::check_consistency(model_, checker, "EPL2"); }

  void finish(Profile& profile) override {
    profile.capabilities = label::capabilities_of(model_, {"boxes", "cropped pictures"});
    profile.backend = std::make_shared<const Epl2Backend>(model_);
  }

 private:
  Model model_;
};

/// A job soon has a line that is only N, and nothing before that but short lines of settings.
bool recognises(std::string_view bytes) {
  constexpr int kMostLines = 24;
  constexpr std::size_t kLongestSetting = 20;
  for (int lines = 0; lines < kMostLines; ++lines) {
    const std::size_t end = bytes.substr(0, kLongestSetting).find('\n');
    if (end == std::string_view::npos) return false;
    const std::string_view line = label::trimmed(bytes.substr(0, end));
    if (line == "N") return true;
    if (line.find_first_of("<^\x1B\x1D") != std::string_view::npos) return false;
    bytes.remove_prefix(end + 1);
  }
  return false;
}

}  // namespace

const Language& language() {
  static constexpr std::string_view kGroups[] = {"label"};
  static constexpr std::string_view kExtensions[] = {".epl", ".epl2"};
  static const Language kLanguage{
      .profiles = {"epl2", epl2_model_files, [] { return std::unique_ptr<ModelDraft>(std::make_unique<Draft>()); }},
      .groups = kGroups,
      .extensions = kExtensions,
      .recognises = recognises,
      .identify = identify,
      .fallback_advice = "generic-epl2 suits most of 4 inches and 203 dpi",
  };
  return kLanguage;
}

}  // namespace platen::targets::epl2
