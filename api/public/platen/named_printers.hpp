#pragma once

// Printers that a file gives names to, and printing on them. docs/named-printers.md describes the file.

#include <optional>
#include <string>
#include <vector>

#include "platen/printer.hpp"

namespace platen {

struct NamedPrinter {
  std::string name;
  std::string to;                ///< As `Printer::open` takes it.
  std::optional<Target> target;  ///< Absent: the printer is asked what it is,
  std::string language;          ///< as by `Printer::identify`,
  std::string paper;             ///< and its model is loaded for this paper.
  CompileOptions compile;
  Timeouts timeouts;
  PrintOptions print;

  /// Whether the two names lead to one printer, which takes one job at a time.
  bool shares_link_with(const NamedPrinter& other) const;
  /// Its `target`, or else what `opened` says that it is.
  Result<Target> find_target(Printer& opened, const Workspace& workspace) const;
};

/// The printers of a file, in its order. None is asked anything. Each starts with the options of `given`, and those
/// that differ there from their defaults win over the file's, as flags do.
Result<std::vector<NamedPrinter>> load_printers(const Workspace& workspace, const std::string& path,
                                                const NamedPrinter& given = {});

/// What became of one printer's job.
struct NamedReport {
  std::string printer;
  std::string target;  ///< The model's id; empty if it was not found out.
  PrintReport report;

  /// For a printer whose model could not be found out, for these reasons.
  static NamedReport unidentified(std::string printer, std::vector<Diagnostic> diagnostics);
};

/// Prints every document on one printer. With no value, the template or the data is faulty and nothing was sent.
Result<NamedReport> print_on(const NamedPrinter& printer, const Workspace& workspace, const Template& source,
                             const Data& data);

/// Prints each document on the printer that bears its name, compiled for that printer's model, and gives a report for
/// each printer that had any, in the order of `printers`. All are compiled before the first is sent, so with no value
/// nothing was. A printer in trouble neither stops nor delays another: each is served, and its callbacks are called,
/// on a thread of its own. The data is read several times, so it cannot be a pipe.
Result<std::vector<NamedReport>> print_routed(const std::vector<NamedPrinter>& printers, const Workspace& workspace,
                                              const Template& source, const Data& data);

}  // namespace platen
