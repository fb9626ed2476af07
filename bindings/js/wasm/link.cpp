// Joins the C API's printer to a link and a clock in JavaScript. ../src/printing/replay.js has the reasons.
#include <ctime>

#include "bindings/js/wasm/imports.h"
#include "platen/platen.h"

extern "C" {

[[clang::export_name("platen_js_open"), gnu::used]] platen_printer* platen_js_open(int is_two_way, int stall_ms,
                                                                                   int reply_ms,
                                                                                   platen_result** report) {
  return platen_printer_open_custom(platen_host_write, is_two_way != 0 ? platen_host_read : nullptr,
                                    platen_host_control, nullptr, stall_ms, reply_ms, report);
}

[[clang::export_name("platen_js_print"), gnu::used]] platen_result* platen_js_print(platen_printer* printer,
                                                                                    const platen_job* job,
                                                                                    unsigned flags) {
  const auto tell = [](void*, const platen_progress* now) {
    return platen_host_progress(static_cast<double>(now->sent_bytes), static_cast<double>(now->confirmed_bytes),
                                static_cast<double>(now->job_bytes));
  };
  return platen_printer_print(printer, job, flags, tell, nullptr);
}

/// Unlike an exception, a trap runs none of the module's code on its way out.
[[clang::export_name("platen_js_trap"), gnu::used]] void platen_js_trap() { __builtin_trap(); }

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): the linker's names
int __wrap_clock_gettime(clockid_t /*clock*/, timespec* time) {
  const auto milliseconds = static_cast<long long>(platen_host_now());
  *time = {milliseconds / 1000, static_cast<long>(milliseconds % 1000 * 1'000'000)};
  return 0;
}

int __wrap_nanosleep(const timespec* time, timespec* /*left*/) {
  platen_host_sleep(static_cast<double>(time->tv_sec) * 1e3 + static_cast<double>(time->tv_nsec) / 1e6);
  return 0;
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
}
