#include "platen/printer.hpp"

#include <fmt/format.h>

#include "api/internals.h"
#include "api/language_choice.h"
#include "printing/connection.h"
#include "printing/language_check.h"
#include "printing/link/custom_link.h"
#include "printing/link/open_link.h"
#include "printing/preparation.h"
#include "printing/probing.h"
#include "printing/storing.h"
#include "targets/verify/problems.h"

namespace platen {
namespace {

/// As result_of, for work on a link.
template <class T, class Make>
Result<T> link_result_of(Make make) {
  try {
    return result_of<T>(make);
  } catch (const targets::LinkError& error) {
    return {.diagnostics = {{.message = error.what()}}};
  } catch (const printing::AddressError& error) {
    return {.diagnostics = {{.message = error.what()}}};
  }
}

std::unique_ptr<printing::Connection> connection_by(printing::Connection::Opener open, const Timeouts& timeouts) {
  for (const std::chrono::milliseconds timeout : {timeouts.stall, timeouts.reply}) {
    if (timeout.count() <= 0 || timeout > std::chrono::hours(24))
      throw Error({}, fmt::format("a timeout is from 1 ms to a day, not {} ms", timeout.count()));
  }
  return std::make_unique<printing::Connection>(std::move(open), timeouts);
}

}  // namespace

Result<PrintJob> PrintJob::from_template(const Template& source, const Data& data, const Target& target,
                                         const CompileOptions& options) {
  auto prepared = printing::prepare(Internals::compiler(source), data, Internals::profile(target), options);
  if (!prepared) return {.diagnostics = std::move(prepared.diagnostics)};
  return {PrintJob(std::make_shared<const printing::PreparedJob>(std::move(*prepared.value)), target),
          std::move(prepared.diagnostics)};
}

Result<PrintJob> PrintJob::from_bytes(std::string bytes, const Target& target, const std::string& name) {
  try {
    printing::check_language(bytes, *Internals::profile(target), name);
  } catch (const Error& error) {
    return {.diagnostics = {error.diagnostic()}};
  }
  std::vector<Diagnostic> warnings = targets::problems(targets::read_program(bytes, *Internals::profile(target)), name);
  return {PrintJob(std::make_shared<const printing::PreparedJob>(printing::PreparedJob{std::move(bytes)}), target),
          std::move(warnings)};
}

Result<PrintJob> PrintJob::storing(const Template& source, const Target& target) {
  return result_of<PrintJob>([&] {
    printing::PreparedJob job = printing::prepare_storing(Internals::compiler(source), Internals::profile(target));
    return PrintJob(std::make_shared<const printing::PreparedJob>(std::move(job)), target);
  });
}

const std::string& PrintJob::bytes() const { return job_->bytes; }

Result<Printer> Printer::open(const std::string& address, const Timeouts& timeouts) {
  return link_result_of<Printer>([&] {
    printing::parse_address(address);
    return Printer(connection_by([=] { return printing::open_link(address, timeouts); }, timeouts));
  });
}

Result<Printer> Printer::open(CustomLink link, const Timeouts& timeouts) {
  return result_of<Printer>([&] {
    if (!link.write) throw Error({}, "the link has no function that writes");
    return Printer(connection_by([kept = std::move(link)] { return printing::open_custom(kept); }, timeouts));
  });
}

Printer::Printer(std::unique_ptr<printing::Connection> connection) : connection_(std::move(connection)) {}
Printer::Printer(Printer&&) noexcept = default;
Printer& Printer::operator=(Printer&&) noexcept = default;
Printer::~Printer() = default;

Result<bool> Printer::connect() {
  return link_result_of<bool>([&] { return connection_->connect(); });
}

void Printer::disconnect() { connection_->disconnect(); }

Result<Identification> Printer::identify(const Workspace& workspace, std::string_view language) {
  return link_result_of<Identification>([&] {
    return connection_->identify(language.empty() ? nullptr : &chosen_language(language),
                                 Internals::environment(workspace));
  });
}

Result<PrinterStatus> Printer::status(const Target& target) {
  return link_result_of<PrinterStatus>([&] { return connection_->status(*Internals::profile(target)); });
}

PrintReport Printer::print(const PrintJob& job, const PrintOptions& options) {
  return printing::print_with_store(*connection_, *job.job_, *Internals::profile(job.target()), options);
}

Result<std::string> identified_profile(const Identification& found, const std::string& paper) {
  if (!found.model) return {.diagnostics = {printing::explain_doubt(found)}};
  return {printing::profile_text(found, paper)};
}

Result<Target> Workspace::load_identified(const Identification& found, const std::string& paper) const {
  if (!found.model && !found.stand_in) return {.diagnostics = {printing::explain_doubt(found)}};
  return Internals::target(printing::load_probed(found, paper, *environment_));
}

}  // namespace platen
