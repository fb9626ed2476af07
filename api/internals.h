#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "core/diagnostics.h"
#include "platen/workspace.hpp"

namespace platen {

/// The way from the API's handles to what they hold, for api/ and the tests.
struct Internals {
  static const std::shared_ptr<const targets::Profile>& profile(const Target& target) { return target.profile_; }
  static pipeline::Compiler& compiler(const Template& source) { return *source.compiler_; }
  static pipeline::Environment& environment(const Workspace& workspace) { return *workspace.environment_; }

  static Target target(std::shared_ptr<const targets::Profile> profile) { return Target(std::move(profile)); }
  static Result<Target> target(Result<std::shared_ptr<const targets::Profile>> profile) {
    if (!profile) return {.diagnostics = std::move(profile.diagnostics)};
    return {Target(*profile), std::move(profile.diagnostics)};
  }
  static Template source(std::shared_ptr<pipeline::Compiler> compiler) { return Template(std::move(compiler)); }
};

/// What `make` returns, or a Result that holds the Error which it throws.
template <class T, class Make>
Result<T> result_of(Make make) {
  try {
    return {make()};
  } catch (const Error& error) {
    return {.diagnostics = {error.diagnostic()}};
  }
}

/// The Error that `step` throws, if any.
template <class Step>
std::optional<Diagnostic> error_of(Step step) {
  try {
    step();
    return std::nullopt;
  } catch (const Error& error) {
    return error.diagnostic();
  }
}

}  // namespace platen
