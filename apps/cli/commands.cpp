#include "apps/cli/commands.h"

namespace platen::cli {

std::span<const SubcommandInfo> commands() {
  static constexpr SubcommandInfo kCommands[] = {
      {"build", "Compile a template to printer bytes", "receipt.xml -d order.json -t epson-tm-t20iii -o receipt.bin",
       make_build},
      {"preview", "Draw the paper that a template gives", "receipt.xml -d order.json -t generic-58 -o receipt.png",
       make_preview},
      {"check", "Report the faults in a template and its data", "receipt.xml -d order.json -t all", make_check},
      {"test", "Compare what a folder of templates prints with stored snapshots",
       "templates -t epson-tm-t20iii --update", make_test},
      {"decode", "List the commands in printer bytes, or draw what they print",
       "receipt.bin -t epson-tm-t20iii -o paper.png", make_decode},
      {"emulate", "Act as a printer, and write a picture of each job",
       "-t epson-tm-t88v --listen 127.0.0.1:9100 --out jobs", make_emulate},
      {"targets", "List the printer models, or show one", "epson-tm-t88v", make_targets},
      {"probe", "Ask a printer what it is", "--to tcp://printer.local --save till.toml", make_probe},
      {"print", "Send a template or finished bytes to a printer", "receipt.xml -d order.json --to tcp://printer.local",
       make_print},
      {"serve", "Print over HTTP, for tills in a browser or any language",
       "--templates templates --printers printers.toml --state state.db", make_serve},
      {"store", "Keep a template's logos in the printer, for --stored", "receipt.xml --to tcp://printer.local",
       make_store},
      {"studio", "Design a template in the browser, on several printers at once", "receipt.xml -d order.json",
       make_studio},
      {"new", "Start from a ready template", "retail", make_new},
      {"calibrate", "Print a test page, and write a profile from your answers", "--to /dev/usb/lp0 -o till.toml",
       make_calibrate},
      {"generate", "Write the schema, the manual page, shell completion or the fonts' licences", "xsd -o platen.xsd",
       make_generate},
  };
  return kCommands;
}

}  // namespace platen::cli
