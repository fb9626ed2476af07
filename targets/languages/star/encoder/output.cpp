#include "targets/languages/star/encoder/output.h"

#include "targets/languages/star/encoder/commands.h"

namespace platen::targets::star {

/// The pulse's length outlasts a reset, so it is set every time.
std::string action_of(const layout::Action& action, const Model& model) {
  if (action.kind == layout::Action::Kind::Cut) return commands::cut(action.cut == layout::Cut::Full);
  if (action.kind == layout::Action::Kind::Beep) return commands::beep(model.buzzer_terminal, action.count);
  const bool is_first = action.pin == 2;
  const bool is_timed = is_first && model.drawer == Drawer::Timed;
  return (is_timed ? commands::pulse_length(action.milliseconds) : "") + commands::open_drawer(is_first);
}

}  // namespace platen::targets::star
