#pragma once

#include "apps/cli/command.h"
#include "apps/cli/flags.h"

namespace platen::cli {

std::unique_ptr<Subcommand> make_build();
std::unique_ptr<Subcommand> make_preview();
std::unique_ptr<Subcommand> make_check();
std::unique_ptr<Subcommand> make_test();
std::unique_ptr<Subcommand> make_decode();
std::unique_ptr<Subcommand> make_emulate();
std::unique_ptr<Subcommand> make_targets();
std::unique_ptr<Subcommand> make_probe();
std::unique_ptr<Subcommand> make_print();
std::unique_ptr<Subcommand> make_serve();
std::unique_ptr<Subcommand> make_store();
std::unique_ptr<Subcommand> make_new();
std::unique_ptr<Subcommand> make_studio();
std::unique_ptr<Subcommand> make_calibrate();
std::unique_ptr<Subcommand> make_generate();

}  // namespace platen::cli
