#include <algorithm>
#include <climits>

#include "api/c/handles.h"

using namespace platen;
using namespace platen::c_api;

struct platen_job {
  PrintJob job;
};

struct platen_printer {
  Printer printer;
};

namespace {

using std::chrono::milliseconds;

constexpr int bit_of(Condition condition) { return 1 << static_cast<int>(condition); }

// C's constants follow the order of the enumerators.
static_assert(bit_of(Condition::PaperOut) == PLATEN_PAPER_OUT && bit_of(Condition::WrongPaper) == PLATEN_WRONG_PAPER);
static_assert(static_cast<int>(Assurance::Printed) == PLATEN_PRINTED);
static_assert(static_cast<int>(Trouble::NotStored) == PLATEN_NOT_STORED);
static_assert(static_cast<int>(Trouble::Unconfirmed) == PLATEN_UNCONFIRMED);

int bits_of(const Conditions& conditions) {
  int bits = 0;
  for (const Condition condition : conditions) bits |= bit_of(condition);
  return bits;
}

platen_progress view_of(const PrintProgress& now) {
  return {now.job.bytes,
          now.sent.bytes,
          now.confirmed.bytes,
          now.job.records,
          now.sent.records,
          now.confirmed.records,
          static_cast<int>(now.assurance)};
}

Timeouts timeouts_of(int stall_ms, int reply_ms) {
  Timeouts timeouts;
  if (stall_ms != 0) timeouts.stall = milliseconds(stall_ms);
  if (reply_ms != 0) timeouts.reply = milliseconds(reply_ms);
  return timeouts;
}

int count_of(milliseconds wait) { return static_cast<int>(std::min<milliseconds::rep>(wait.count(), INT_MAX)); }

void add_control(CustomLink& link, platen_control_callback control, void* context) {
  static_assert(PLATEN_LINK_OBEY_XOFF + static_cast<int>(HoldRule::Forget) == PLATEN_LINK_FORGET_XOFF);
  link.is_shared = control(context, PLATEN_LINK_IS_SHARED) != 0;
  if (link.is_shared) link.has_closed = [=] { return control(context, PLATEN_LINK_HAS_CLOSED) != 0; };
  link.finish = [=] { control(context, PLATEN_LINK_FINISH); };
  link.unsent = [=] { return control(context, PLATEN_LINK_UNSENT); };
  link.held_back = [=] { return control(context, PLATEN_LINK_HELD_BACK); };
  link.set_hold = [=](HoldRule rule) { control(context, PLATEN_LINK_OBEY_XOFF + static_cast<int>(rule)); };
}

CustomLink link_of(platen_write_callback write, platen_read_callback read, platen_control_callback control,
                   void* context) {
  CustomLink link;
  if (control != nullptr) add_control(link, control, context);
  if (write != nullptr) {
    link.write = [=](std::string_view bytes, milliseconds wait) -> Result<std::size_t> {
      const std::ptrdiff_t count =
          write(context, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(), count_of(wait));
      if (count < 0) return {};
      return {count};
    };
  }
  if (read != nullptr) {
    link.read = [=](milliseconds wait) -> Result<std::string> {
      std::string bytes(4096, '\0');
      const std::ptrdiff_t count =
          read(context, reinterpret_cast<unsigned char*>(bytes.data()), bytes.size(), count_of(wait));
      if (count < 0 || count > std::ssize(bytes)) return {};
      bytes.resize(count);
      return {std::move(bytes)};
    };
  }
  return link;
}

}  // namespace

platen_job* platen_job_compile(const platen_template* source, const char* data, size_t size,
                               const platen_target* target, unsigned flags, platen_result** report) {
  return new_handle<platen_job>(report, [&] {
    return PrintJob::from_template(given(source, "template").source, data_of(source, data, size, flags),
                                   given(target, "target").target, options_of(source, target, flags));
  });
}

platen_job* platen_job_from_bytes(const void* bytes, size_t size, const platen_target* target, platen_result** report) {
  return new_handle<platen_job>(report, [&] {
    std::string program = size == 0 ? "" : std::string(&given(static_cast<const char*>(bytes), "program"), size);
    return PrintJob::from_bytes(std::move(program), given(target, "target").target);
  });
}

platen_job* platen_job_storing(const platen_template* source, const platen_target* target, platen_result** report) {
  return new_handle<platen_job>(
      report, [&] { return PrintJob::storing(given(source, "template").source, given(target, "target").target); });
}

platen_result* platen_compile_storing(const platen_template* source, const platen_target* target) {
  return result_of([&] {
    Result<PrintJob> job = PrintJob::storing(given(source, "template").source, given(target, "target").target);
    return new platen_result(job.value.has_value(), job ? job->bytes() : "", std::move(job.diagnostics));
  });
}

void platen_job_free(platen_job* job) { delete job; }

platen_printer* platen_printer_open(const char* address, int stall_ms, int reply_ms, platen_result** report) {
  return new_handle<platen_printer>(
      report, [&] { return Printer::open(&given(address, "address"), timeouts_of(stall_ms, reply_ms)); });
}

platen_printer* platen_printer_open_custom(platen_write_callback write, platen_read_callback read,
                                           platen_control_callback control, void* context, int stall_ms, int reply_ms,
                                           platen_result** report) {
  return new_handle<platen_printer>(
      report, [&] { return Printer::open(link_of(write, read, control, context), timeouts_of(stall_ms, reply_ms)); });
}

void platen_printer_disconnect(platen_printer* printer) {
  if (printer != nullptr) printer->printer.disconnect();
}

void platen_printer_free(platen_printer* printer) { delete printer; }

platen_target* platen_printer_identify(platen_printer* printer, const platen_workspace* workspace, const char* language,
                                       const char* paper, platen_result** report) {
  return new_handle<platen_target>(report, [&]() -> Result<Target> {
    const Workspace models = or_default(workspace);
    Result<Identification> found = given(printer, "printer").printer.identify(models, or_empty(language));
    if (!found) return {.diagnostics = std::move(found.diagnostics)};
    return models.load_identified(*found, or_empty(paper));
  });
}

int platen_printer_status(platen_printer* printer, const platen_target* target, platen_result** report) {
  int answer = PLATEN_STATUS_ERROR;
  platen_result* result = result_of([&] {
    Result<PrinterStatus> status = given(printer, "printer").printer.status(given(target, "target").target);
    if (status) answer = status->answered ? bits_of(status->conditions) : PLATEN_STATUS_UNKNOWN;
    return new platen_result(status.value.has_value(), status ? status->problem : "", std::move(status.diagnostics),
                             status ? json_text(*status) : "null");
  });
  hand_over(result, report);
  return answer;
}

platen_result* platen_printer_print(platen_printer* printer, const platen_job* job, unsigned flags,
                                    platen_progress_callback on_progress, void* context) {
  return result_of([&] {
    check_flags(flags, PLATEN_NO_STATUS | PLATEN_ANY_LABEL | PLATEN_IF_MISSING | PLATEN_REQUIRE_CONFIRMATION);
    bool cancelled = false;
    PrintOptions options{.ask_status = (flags & PLATEN_NO_STATUS) == 0,
                         .check_labels = (flags & PLATEN_ANY_LABEL) == 0,
                         .cancelled = [&] { return cancelled; },
                         .rewrite_stored = (flags & PLATEN_IF_MISSING) == 0,
                         .require_confirmation = (flags & PLATEN_REQUIRE_CONFIRMATION) != 0};
    if (on_progress != nullptr) {
      options.on_progress = [&](const PrintProgress& now) {
        const platen_progress view = view_of(now);
        if (on_progress(context, &view) != 0) cancelled = true;
      };
    }
    PrintReport report = given(printer, "printer").printer.print(given(job, "job").job, options);
    platen_progress end = view_of(report);
    end.trouble = static_cast<int>(report.trouble);
    end.conditions = bits_of(report.conditions);
    std::string outcome = json_text(NamedReport{.target = job->job.target().id(), .report = report});
    auto* result = new platen_result(report.succeeded(), std::move(report.summary), std::move(report.diagnostics),
                                     std::move(outcome));
    result->progress = end;
    return result;
  });
}
