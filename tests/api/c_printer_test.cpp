#include <platen/platen.h>

#include <memory>

#include "tests/api/running_emulator.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

template <class T>
auto owned(T* handle, void (*free)(T*)) {
  REQUIRE(handle != nullptr);
  return std::unique_ptr<T, void (*)(T*)>(handle, free);
}

auto model(const char* id) { return owned(platen_target_load(nullptr, id, nullptr, nullptr), platen_target_free); }

auto printer_at(const RunningEmulator& emulator, int reply_ms = 10'000) {
  return owned(platen_printer_open(emulator.address().c_str(), 0, reply_ms, nullptr), platen_printer_free);
}

/// The template and the target are freed before the job is used.
auto c_job_of(const std::string& xml, const char* id, int records = 1) {
  const auto workspace = owned(platen_workspace_new(0, nullptr, nullptr), platen_workspace_free);
  platen_workspace_provide(workspace.get(), "t.xml", xml.data(), xml.size());
  const auto source = owned(platen_template_load(workspace.get(), "t.xml", nullptr), platen_template_free);
  const std::string csv = numbers(records);
  return owned(platen_job_compile(source.get(), csv.data(), csv.size(), model(id).get(), PLATEN_CSV, nullptr),
               platen_job_free);
}

auto print(platen_printer* printer, const platen_job* job, unsigned flags = 0, platen_progress_callback watch = nullptr,
           void* context = nullptr) {
  return owned(platen_printer_print(printer, job, flags, watch, context), platen_result_free);
}

std::string text_of(const platen_result* result) { return reinterpret_cast<const char*>(platen_result_bytes(result)); }

TEST_CASE("C identifies a printer, asks its status and prints with progress") {
  const RunningEmulator emulator("epson-tm-t88v");
  const auto printer = printer_at(emulator);
  const auto found =
      owned(platen_printer_identify(printer.get(), nullptr, nullptr, nullptr, nullptr), platen_target_free);
  CHECK(platen_target_name(found.get()) == std::string("epson-tm-t88v"));
  CHECK(platen_printer_status(printer.get(), found.get(), nullptr) == 0);

  std::vector<std::int64_t> confirmed;
  const auto note = [](void* list, const platen_progress* now) {
    static_cast<std::vector<std::int64_t>*>(list)->push_back(now->confirmed_records);
    return 0;
  };
  const auto result = print(printer.get(), c_job_of(kTicket, "epson-tm-t88v", 5).get(), 0, note, &confirmed);
  CHECK(platen_result_ok(result.get()) == 1);
  CHECK(text_of(result.get()).starts_with("printed 5 records"));
  CHECK(platen_result_progress(result.get())->assurance == PLATEN_PRINTED);
  CHECK((confirmed.front() == 0 && confirmed.back() == 5));
}

TEST_CASE("C cancels a job from its progress callback") {
  RunningEmulator emulator("epson-tm-t88v");
  const auto result = print(printer_at(emulator).get(), c_job_of(kTicket, "epson-tm-t88v").get(), 0,
                            [](void*, const platen_progress*) { return 1; });
  CHECK(platen_result_ok(result.get()) == 0);
  CHECK(platen_result_progress(result.get())->trouble == PLATEN_CANCELLED);
  CHECK(emulator.papers().empty());
}

TEST_CASE("C is told of paper out, silence and wrong labels") {
  const RunningEmulator empty("epson-tm-t88v", {.paper_out = true});
  platen_result* report = nullptr;
  const int status = platen_printer_status(printer_at(empty).get(), model("epson-tm-t88v").get(), &report);
  CHECK((status > 0 && (status & PLATEN_PAPER_OUT) != 0 && (status & PLATEN_COVER_OPEN) == 0));
  CHECK(text_of(owned(report, platen_result_free).get()) == "the printer is out of paper");
  const auto stopped = print(printer_at(empty).get(), c_job_of(kTicket, "epson-tm-t88v").get());
  CHECK(platen_result_progress(stopped.get())->trouble == PLATEN_NOT_READY);
  CHECK(platen_result_progress(stopped.get())->conditions == status);

  const RunningEmulator silent("epson-tm-t88v", {.silent = true});
  CHECK(platen_printer_status(printer_at(silent, 50).get(), model("epson-tm-t88v").get(), nullptr) ==
        PLATEN_STATUS_UNKNOWN);

  const RunningEmulator labels("citizen-cbm-1000-label", {.label = LabelSize{48, 3}});
  const auto job = c_job_of(kLabel, "citizen-cbm-1000-label");
  const auto refused = print(printer_at(labels).get(), job.get());
  CHECK(platen_result_progress(refused.get())->trouble == PLATEN_WRONG_LABELS);
  CHECK(platen_result_diagnostic(refused.get(), 0)->line == 2);
  CHECK(platen_result_ok(print(printer_at(labels).get(), job.get(), PLATEN_ANY_LABEL).get()) == 1);
}

TEST_CASE("C prints over the caller's link, until that is lost") {
  std::string heard;
  const auto write = [](void* text, const unsigned char* bytes, size_t, int) -> std::ptrdiff_t {
    auto& all = *static_cast<std::string*>(text);
    if (all.size() == 5) return -1;
    all += static_cast<char>(*bytes);
    return 1;
  };
  const auto printer =
      owned(platen_printer_open_custom(write, nullptr, nullptr, &heard, 0, 0, nullptr), platen_printer_free);
  const auto job = owned(platen_job_from_bytes("Rye\n", 4, model("generic-58").get(), nullptr), platen_job_free);
  CHECK(platen_result_ok(print(printer.get(), job.get()).get()) == 1);
  const auto second = print(printer.get(), job.get());
  CHECK(platen_result_progress(second.get())->trouble == PLATEN_LINK_LOST);
  CHECK(platen_result_progress(second.get())->sent_bytes == 1);
  CHECK(heard == "Rye\nR");
}

TEST_CASE("C's printing functions answer NULL and wrong flags with a failure") {
  CHECK(platen_printer_open(nullptr, 0, 0, nullptr) == nullptr);
  CHECK(platen_printer_open("./lp", -1, 0, nullptr) == nullptr);
  CHECK(platen_printer_open_custom(nullptr, nullptr, nullptr, nullptr, 0, 0, nullptr) == nullptr);
  CHECK(platen_printer_identify(nullptr, nullptr, nullptr, nullptr, nullptr) == nullptr);
  CHECK(platen_printer_status(nullptr, nullptr, nullptr) == PLATEN_STATUS_ERROR);
  CHECK(platen_job_compile(nullptr, nullptr, 0, nullptr, 0, nullptr) == nullptr);
  CHECK(platen_job_from_bytes(nullptr, 1, model("generic-58").get(), nullptr) == nullptr);
  platen_printer_disconnect(nullptr);
  const auto result = print(nullptr, nullptr);
  CHECK(platen_result_diagnostic(result.get(), 0)->message == std::string("the printer is NULL"));
  CHECK(platen_result_progress(result.get()) == nullptr);
  CHECK_THAT(platen_result_diagnostic(print(nullptr, nullptr, PLATEN_NATIVE).get(), 0)->message,
             contains("meant for another function"));
}

}  // namespace
}  // namespace platen::test
