// ESC/POS, with the dialects of impact printers and of the Custom PLUS II, which are identified along with it.

#include "targets/backend/language.h"

#include "targets/languages/escpos/backend.h"
#include "targets/languages/escpos/calibration/calibration.h"
#include "targets/languages/escpos/capabilities.h"
#include "targets/languages/escpos/facts/fields.h"
#include "targets/languages/escpos/facts/plainest.h"
#include "targets/languages/escpos/queries/identification.h"
#include "targets/languages/escpos/queries/replies.h"

namespace platen {
std::span<const EmbeddedFile> escpos_model_files();
}

namespace platen::targets::escpos {
namespace {

class Draft final : public ModelDraft {
 public:
  Hardware& hardware() override { return *model_; }
  std::vector<FactField> fields() override { return fields_of(*model_); }
  void check(const FactChecker& checker) const override { check_consistency(*model_, checker); }
  void keep_plainest() override { escpos::keep_plainest(*model_); }

  void finish(Profile& profile) override {
    profile.capabilities = capabilities_of(model_);
    profile.backend = make_backend(model_);
  }

 private:
  std::shared_ptr<Model> model_ = std::make_shared<Model>();
};

/// ESC and GS are bytes that no XML in UTF-8 holds.
bool recognises(std::string_view bytes) {
  const bool is_utf16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
  return !is_utf16 && bytes.find_first_of("\x1B\x1D") != std::string_view::npos;
}

Identification identify_among(Conversation& conversation, const KnownModels& known) {
  const auto candidates = [](const auto& profiles) {
    std::vector<Candidate> all;
    all.reserve(profiles.size());
    for (const Profile& profile : profiles) all.push_back({profile.id, &model_of(profile)});
    return all;
  };
  return identify(conversation, candidates(known.own), candidates(known.built_in));
}

}  // namespace

const Language& language() {
  static constexpr std::string_view kGroups[] = {"all", "receipt"};
  static constexpr std::string_view kExtensions[] = {".bin", ".prn"};
  static const Language kLanguage{
      .profiles = {"escpos", escpos_model_files, [] { return std::unique_ptr<ModelDraft>(std::make_unique<Draft>()); }},
      .groups = kGroups,
      .extensions = kExtensions,
      .recognises = recognises,
      .identify = identify_among,
      .fallback_advice = "generic-58 or generic-80 suits most",
      .calibration = &calibration(),
      .status_model = "epson-tm-t88v",
      // DLE EOT 4. The PLUS II takes each of its bytes for a size of letters, and 4 is the usual one.
      .greeting = {"\x10\x04\x04", [](std::string_view reply) { return is_real_time_status(reply[0]); }},
  };
  return kLanguage;
}

}  // namespace platen::targets::escpos
