#include "targets/languages/escpos/interpreter/omissions.h"

namespace platen::targets::escpos::interpreter {
namespace {

/// Functions 1 and 2 of GS ( E enter and leave its mode, and the other even ones send a setting. 48 erases one.
bool changes_settings(int function) { return function == 48 || (function > 2 && function % 2 != 0); }

std::string_view omission_in_group(std::string_view name, const Command& command) {
  const int group = command.parameters().byte(0);
  const bool sets_encoding = name == "FS (" && group == 'C' && command.tail().byte(0) == 48;
  const bool is_user_memory = name == "GS (" && group == 'C';
  const bool is_status = name == "FS (" && group == 'e';
  const bool is_colour = name == "GS (" && group == 'N';
  return is_colour || sets_encoding || is_user_memory || is_status ? "" : "the effect of this group of functions";
}

}  // namespace

std::string_view omission_in(const Command& command) {
  const std::string_view name = command.spec->name;
  const Parameters p = command.parameters();
  const auto when = [](bool applies, std::string_view what) { return applies ? what : ""; };
  if (name == "ESC (" || name == "FS (" || name == "GS (") return omission_in_group(name, command);
  if (name == "ESC =") return when((p.byte(0) & 1) == 0, "that the printer ignores what is meant for another device");
  if (name == "ESC r") return when(p.choice(0) != 0, "the second colour");
  if (name == "ESC -" || name == "FS -") return when(p.choice(0) == 2, "the second dot of the underline");
  if (name == "ESC R") return when(p.byte(0) > 15, "this national set");
  if (name == "GS f") return when(p.choice(0) > 1, "a caption in this font");
  if (name == "FS 2" || name == "FS g 3") return "the shape of these characters";
  if (name == "GS ( E") return when(changes_settings(command.tail().byte(0)), "the effect of stored settings");
  if (name == "GS <" || name == "GS A" || name == "GS l") return "the place and length of labels";
  if (name == "FS ( L") return when(command.tail().byte(0) == 33, "the place and length of labels");
  if (name == "DLE DC4") return when(p.byte(0) == 2 || p.byte(0) == 8, "the loss of what waits in the buffer");
  return "";
}

}  // namespace platen::targets::escpos::interpreter
