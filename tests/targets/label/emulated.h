#pragma once

#include <string>
#include <string_view>

#include "tests/support/process.h"

namespace platen::test {

/// `start` runs an emulator of $model and waits for its link, and `finish` for its exit. `ship` and `shelf` give a
/// command a label and its data.
inline constexpr std::string_view kLabelPrelude = R"sh(
labels=$SOURCE/tests/corpus/labels
start() {
  rm -f lines; mkfifo lines
  timeout --foreground 60 platen emulate -t $model --out out --format pbm "$@" >lines 2>notes &
  pid=$!; trap 'kill $pid 2>/dev/null || true' EXIT
  exec 4<lines; read -r link <&4
}
finish() { cat <&4 >/dev/null; wait $pid; }
ship() { platen "$1" $labels/shipping.xml -d $labels/addresses.jsonl -t $model "${@:2}"; }
shelf() { platen "$1" $labels/../shelf-label.xml -d $labels/../shelf-label.json -t $model "${@:2}"; }
label() { echo "<label width='$1' height='$2' ${3:-}><text>Rye</text></label>" >l.xml; }
)sh";

/// The output of a script that has to succeed.
inline std::string run_on(const std::string& model, const std::string& script) {
  return Shell().output("model=" + model + std::string(kLabelPrelude) + script);
}

}  // namespace platen::test
