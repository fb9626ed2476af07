#include "printing/language_check.h"

#include <fmt/format.h>

#include "core/diagnostics.h"
#include "targets/languages/registry.h"
#include "targets/verify/virtual_printer.h"

namespace platen::printing {
namespace {

constexpr std::size_t kSampleBytes = 32 << 10;

/// What a model makes of some bytes. Those that it takes for text count as neither.
struct Sense {
  std::size_t commands = 0;  ///< Bytes of commands that its language has.
  std::size_t strays = 0;    ///< Bytes that it can do nothing with.
};

Sense sense_of(std::string_view program, const targets::Profile& profile) {
  const std::string_view sample = program.substr(0, kSampleBytes);
  Sense sense;
  for (const targets::DecodedCommand& command : targets::read_program(sample, profile).commands) {
    const bool is_text = command.name == "text";
    // A misread count swallows all that follows. So does a large picture, but that is in a language which recognises
    // it.
    const bool is_cut_short = command.problem && command.offset + command.size == sample.size() &&
                              !targets::find_language(profile.language())->recognises(program);
    if (command.name == "unknown" || command.name == "unread" || is_cut_short || (is_text && command.problem)) {
      sense.strays += command.size;
    } else if (!is_text) {
      sense.commands += command.size;
    }
  }
  return sense;
}

/// The most that any of the language's models makes of it, since they may speak different dialects.
Sense best_sense_of(std::string_view program, const targets::Language& language) {
  Resolver built_in_only({.use_disk = false});
  Sense best{0, kSampleBytes};
  for (const std::string& id : targets::models_of_group(language.name()).value_or(std::vector<std::string>{})) {
    const Sense sense = sense_of(program, targets::load_profile(id, built_in_only));
    if (sense.strays < best.strays) best = sense;
    if (best.strays == 0) break;
  }
  return best;
}

}  // namespace

void check_language(std::string_view program, const targets::Profile& profile, const std::string& name) {
  const Sense own = sense_of(program, profile);
  const std::size_t half = std::min(program.size(), kSampleBytes) / 2;
  if (own.strays == 0 && own.commands > half) return;
  const targets::Language* likeliest = nullptr;
  Sense best = own;
  for (const targets::Language* language : targets::languages()) {
    if (language->name() == profile.language() || !language->recognises(program)) continue;
    const Sense other = best_sense_of(program, *language);
    const bool is_better = other.strays < best.strays ? other.commands > best.commands || best.strays > half
                                                      : other.commands > half && best.commands < half;
    if (is_better) {
      likeliest = language;
      best = other;
    }
  }
  if (likeliest == nullptr) return;
  throw Error({.file = name,
               .message = fmt::format("these bytes are in the language '{}', but {} speaks '{}'", likeliest->name(),
                                      profile.id, profile.language()),
               .hints = {fmt::format("build them again with -t {}, or print the template itself", profile.id)}});
}

}  // namespace platen::printing
