#include "platen/named_printers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <future>

#include "api/internals.h"
#include "compiler/pipeline/document_names.h"
#include "core/suggest.h"
#include "printing/link/address.h"

namespace platen {
namespace {

/// One printer's share of an order, on its way from the name to the report.
struct Ticket {
  NamedPrinter printer;
  Result<Target> target;
  std::optional<PrintJob> job;
  NamedReport outcome;
};

/// Side by side, but one after another for tickets that go to the same printer.
template <class Step>
void for_each_ticket(std::vector<Ticket>& tickets, const Step& step) {
  std::vector<std::vector<Ticket*>> queues;
  for (Ticket& ticket : tickets) {
    const auto is_its = [&](const auto& queue) { return queue.front()->printer.shares_link_with(ticket.printer); };
    const auto queue = std::ranges::find_if(queues, is_its);
    (queue != queues.end() ? *queue : queues.emplace_back()).push_back(&ticket);
  }
  std::vector<std::future<void>> steps;
  steps.reserve(queues.size());
  for (const std::vector<Ticket*>& queue : queues) {
    steps.push_back(std::async(queues.size() == 1 ? std::launch::deferred : std::launch::async, [&] {
      for (Ticket* ticket : queue) step(*ticket);
    }));
  }
  for (std::future<void>& each : steps) each.get();
}

/// The printer is let go again. Two tills that each held one while they waited for another would block each other.
void identify(Ticket& ticket, const Workspace& workspace) {
  Result<Printer> opened = Printer::open(ticket.printer.to, ticket.printer.timeouts);
  ticket.target =
      opened ? ticket.printer.find_target(*opened.value, workspace) : Result<Target>{.diagnostics = opened.diagnostics};
}

void send(Ticket& ticket) {
  const NamedPrinter& printer = ticket.printer;
  if (!ticket.job) {
    ticket.outcome = NamedReport::unidentified(printer.name, ticket.target.diagnostics);
    return;
  }
  PrintReport report = (*Printer::open(printer.to, printer.timeouts)).print(*ticket.job, printer.print);
  report.diagnostics.insert(report.diagnostics.begin(), ticket.target.diagnostics.begin(),
                            ticket.target.diagnostics.end());
  ticket.outcome = {printer.name, ticket.target->id(), std::move(report)};
}

Result<std::vector<NamedReport>> print_tickets(std::vector<Ticket> tickets, const Workspace& workspace,
                                               const Template& source, const Data& data) {
  for_each_ticket(tickets, [&](Ticket& ticket) { identify(ticket, workspace); });
  std::vector<Diagnostic> diagnostics;
  bool is_faulty = false;
  for (Ticket& ticket : tickets) {
    if (!ticket.target) continue;
    Result<PrintJob> job = PrintJob::from_template(source, data, *ticket.target, ticket.printer.compile);
    for (Diagnostic& diagnostic : job.diagnostics) {
      if (std::ranges::count(diagnostics, diagnostic) == 0) diagnostics.push_back(std::move(diagnostic));
    }
    is_faulty = is_faulty || !job;
    ticket.job = std::move(job.value);
  }
  if (is_faulty) return {.diagnostics = std::move(diagnostics)};
  for_each_ticket(tickets, send);
  std::vector<NamedReport> reports;
  reports.reserve(tickets.size());
  for (Ticket& ticket : tickets) reports.push_back(std::move(ticket.outcome));
  return {std::move(reports), std::move(diagnostics)};
}

Diagnostic no_printer_for(const pipeline::DocumentName& document, const std::vector<NamedPrinter>& printers) {
  std::vector<std::string_view> names;
  names.reserve(printers.size());
  for (const NamedPrinter& printer : printers) names.push_back(printer.name);
  Diagnostic error = document.place;
  if (document.name.empty()) {
    error.message = "this document has no name, so no printer is its own";
    error.hints = {R"(name it on the root, as in name="{{ station }}", or send all to one printer with --to NAME)"};
  } else {
    error.message = fmt::format("no printer is named '{}'", document.name);
    error.hints = did_you_mean(document.name, names);
  }
  error.hints.push_back(fmt::format("the printers are: {}", fmt::join(names, ", ")));
  return error;
}

}  // namespace

bool NamedPrinter::shares_link_with(const NamedPrinter& other) const {
  try {
    const printing::Address mine = printing::parse_address(to);
    const printing::Address theirs = printing::parse_address(other.to);
    return mine.place == theirs.place && mine.port == theirs.port;
  } catch (const printing::AddressError&) {
    return false;
  }
}

Result<Target> NamedPrinter::find_target(Printer& opened, const Workspace& workspace) const {
  if (target) return {target};
  const Result<Identification> found = opened.identify(workspace, language);
  if (!found) return {.diagnostics = found.diagnostics};
  Result<Target> loaded = workspace.load_identified(*found, paper);
  if (!loaded && !found->model && found->problem.empty())
    loaded.diagnostics.front().hints.push_back(fmt::format("a 'target' under [printers.{}] names its model", name));
  return loaded;
}

NamedReport NamedReport::unidentified(std::string printer, std::vector<Diagnostic> diagnostics) {
  NamedReport named{std::move(printer)};
  named.report.trouble = Trouble::Unidentified;
  const auto error = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
  if (error != diagnostics.end()) named.report.summary = error->message += "; nothing of the job was sent";
  named.report.diagnostics = std::move(diagnostics);
  return named;
}

Result<NamedReport> print_on(const NamedPrinter& printer, const Workspace& workspace, const Template& source,
                             const Data& data) {
  Result<std::vector<NamedReport>> all = print_tickets({{printer}}, workspace, source, data);
  if (!all) return {.diagnostics = std::move(all.diagnostics)};
  return {all->front(), std::move(all.diagnostics)};
}

Result<std::vector<NamedReport>> print_routed(const std::vector<NamedPrinter>& printers, const Workspace& workspace,
                                              const Template& source, const Data& data) {
  if (data.path == "-" && !data.text)
    return {.diagnostics = {{.message = "routing reads the data several times, so it cannot be standard input"}}};
  const auto documents = pipeline::document_names(Internals::compiler(source), data);
  if (!documents) return {.diagnostics = documents.diagnostics};
  std::vector<Diagnostic> errors;
  for (const pipeline::DocumentName& document : *documents) {
    const auto takes_it = [&](const NamedPrinter& printer) {
      return printer.name == document.name || printer.compile.document.value_or(document.name) != document.name;
    };
    if (std::ranges::none_of(printers, takes_it) && errors.size() < Diagnostics::kMost)
      errors.push_back(no_printer_for(document, printers));
  }
  if (!errors.empty()) return {.diagnostics = std::move(errors)};

  std::vector<Ticket> tickets;
  for (const NamedPrinter& printer : printers) {
    const bool is_wanted = printer.compile.document.value_or(printer.name) == printer.name;
    if (is_wanted && std::ranges::count(*documents, printer.name, &pipeline::DocumentName::name) > 0)
      tickets.emplace_back(Ticket{printer}).printer.compile.document = printer.name;
  }
  if (!tickets.empty()) return print_tickets(std::move(tickets), workspace, source, data);
  return {std::vector<NamedReport>(),
          {{.severity = Severity::Warning, .message = "there is no document for any printer, so nothing is printed"}}};
}

}  // namespace platen
