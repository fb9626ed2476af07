#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "platen/answers.hpp"
#include "platen/printing.hpp"
#include "platen/result.hpp"
#include "platen/workspace.hpp"

namespace platen {

namespace printing {
struct PreparedJob;
class Connection;
}  // namespace printing

/// All that is to be printed, ready to send to a printer of one model. Cheap to copy, safe to share between threads,
/// and good for any number of prints.
class PrintJob {
 public:
  /// Compiles and verifies every record, so that a fault in the last is found before the first is sent.
  static Result<PrintJob> from_template(const Template& source, const Data& data, const Target& target,
                                        const CompileOptions& options = {});
  /// Finished bytes, which are sent as they are. What the model would choke on is a warning about `name`, and
  /// bytes that are plainly in another printer language are an error.
  static Result<PrintJob> from_bytes(std::string bytes, const Target& target, const std::string& name = {});
  /// Writes the template's `stored` pictures into the printer, for jobs with CompileOptions::stored to recall. It
  /// prints nothing. Writing wears the memory out, so send it when a picture changes, not with every job. It is an
  /// error if the template has no such picture, or the model is not one that `stores_pictures`.
  static Result<PrintJob> storing(const Template& source, const Target& target);

  const Target& target() const { return target_; }
  const std::string& bytes() const;

 private:
  friend class Printer;
  PrintJob(std::shared_ptr<const printing::PreparedJob> job, Target target)
      : job_(std::move(job)), target_(std::move(target)) {}

  std::shared_ptr<const printing::PreparedJob> job_;
  Target target_;
};

/// A printer at the other end of a link, for one thread at a time.
///
/// Most printers serve one connection at a time, and some finish a job only when it closes. So a Printer connects when
/// it is first asked something, keeps that connection for the job that follows, and closes it at the end of each
/// `print`, after a failure, and in `disconnect`. The next call connects again.
class Printer {
 public:
  /// `address` is tcp://HOST[:PORT], serial:PATH or the path of a device, with options after a question mark;
  /// docs/printing.md lists them. Only a malformed address fails here.
  static Result<Printer> open(const std::string& address, const Timeouts& timeouts = {});
  static Result<Printer> open(CustomLink link, const Timeouts& timeouts = {});

  Printer(Printer&&) noexcept;
  Printer& operator=(Printer&&) noexcept;
  ~Printer();

  /// Connects now, if it has not yet. The value tells whether the printer can answer on this link.
  Result<bool> connect();
  /// Lets others have the printer.
  void disconnect();

  /// Asks the printer what it is, among the built-in models of `language` and the workspace's own. Only that language
  /// is tried. With none, a question that is safe on every printer tells a Star from an ESC/POS printer. Answers that
  /// settle nothing are no error here: `Workspace::load_identified` gives the model, or says why there is none. An
  /// error that names a file is a faulty profile.
  Result<Identification> identify(const Workspace& workspace, std::string_view language = {});

  /// Asks by the rules of the model. An error is trouble with the link.
  Result<PrinterStatus> status(const Target& target);

  /// Checks the printer's labels, stored pictures and status, sends the job once, and waits for it to drain and, as far
  /// as the model can tell, to print.
  PrintReport print(const PrintJob& job, const PrintOptions& options = {});

 private:
  explicit Printer(std::unique_ptr<printing::Connection> connection);

  std::unique_ptr<printing::Connection> connection_;
};

/// A profile file for the unit that gave these answers: its model, on `paper` if that is given, and what the unit
/// contradicts. An error says why the answers settle no model.
Result<std::string> identified_profile(const Identification& found, const std::string& paper = {});

}  // namespace platen
