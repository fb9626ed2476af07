// TSPL and TSPL2, the language of TSC's label printers and of most cheap ones for shipping labels.

#include "targets/backend/language.h"

#include <algorithm>
#include <utility>

#include "targets/backend/backend.h"
#include "targets/label/interpreter/parameters.h"
#include "targets/languages/tspl/encoder/encoder.h"
#include "targets/languages/tspl/encoder/pictures.h"
#include "targets/languages/tspl/interpreter/interpreter.h"
#include "targets/languages/tspl/queries/queries.h"

namespace platen {
std::span<const EmbeddedFile> tspl_model_files();
}

namespace platen::targets::tspl {
namespace {

class TsplBackend final : public Backend {
 public:
  explicit TsplBackend(Model model) : model_(std::move(model)) {}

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
  void check(const FactChecker& checker) const override { check_consistency(model_, checker); }

  void keep_plainest() override {
    model_.takes_pieces = false;
    model_.stored_bytes = 0;
  }

  void finish(Profile& profile) override {
    std::vector<std::string_view> methods;
    if (model_.stored_bytes > 0) methods.emplace_back("stored pictures");
    if (model_.takes_pieces) methods.emplace_back("boxes");
    methods.emplace_back(model_.takes_pieces ? "cropped pictures" : "one picture");
    profile.capabilities = label::capabilities_of(model_, std::move(methods));
    if (!model_.takes_pieces) profile.capabilities.make_printable = keep_to_one_bitmap;
    profile.backend = std::make_shared<const TsplBackend>(model_);
  }

 private:
  Model model_;
};

/// A job starts by setting the printer up or by storing a file, perhaps after blank lines and real-time commands.
bool recognises(std::string_view bytes) {
  constexpr std::string_view kFirstWords[] = {"SIZE ",     "GAP ",   "BLINE ",   "DIRECTION ", "REFERENCE ",
                                              "OFFSET ",   "SPEED ", "DENSITY ", "SET ",       "CODEPAGE ",
                                              "DOWNLOAD ", "CLS\r",  "CLS\n"};
  constexpr std::size_t kMostSkipped = 4096;
  for (std::size_t at = 0; at < std::min(bytes.size(), kMostSkipped);) {
    const std::string_view rest = bytes.substr(at);
    if (rest.starts_with("\x1B!")) {
      at += 3;
    } else if (rest[0] == '\0' || label::kWhiteSpace.find(rest[0]) != std::string_view::npos) {
      ++at;
    } else {
      return std::ranges::any_of(kFirstWords, [&](std::string_view word) { return rest.starts_with(word); });
    }
  }
  return false;
}

}  // namespace

const Language& language() {
  static constexpr std::string_view kGroups[] = {"label"};
  static constexpr std::string_view kExtensions[] = {".tspl"};
  static const Language kLanguage{
      .profiles = {"tspl", tspl_model_files, [] { return std::unique_ptr<ModelDraft>(std::make_unique<Draft>()); }},
      .groups = kGroups,
      .extensions = kExtensions,
      .recognises = recognises,
      .identify = identify,
      .fallback_advice = "generic-tspl suits most of 4 inches and 203 dpi",
      .status_model = "tsc-te200",
  };
  return kLanguage;
}

}  // namespace platen::targets::tspl
