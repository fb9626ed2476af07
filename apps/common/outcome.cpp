#include "apps/common/outcome.h"

namespace platen {
namespace {

const char* word_for(Condition condition) {
  switch (condition) {
    case Condition::Offline: return "offline";
    case Condition::CoverOpen: return "cover-open";
    case Condition::PaperOut: return "paper-out";
    case Condition::PaperLow: return "paper-low";
    case Condition::CutterError: return "cutter-error";
    case Condition::Overheated: return "overheated";
    case Condition::Fault: return "fault";
    case Condition::PresenterEmpty: return "presenter-empty";
    case Condition::WrongPaper: return "wrong-paper";
  }
  return "fault";
}

Json word_for(Trouble trouble) {
  switch (trouble) {
    case Trouble::None: break;
    case Trouble::Unreachable: return "unreachable";
    case Trouble::WrongLabels: return "wrong-labels";
    case Trouble::NotReady: return "not-ready";
    case Trouble::TimedOut: return "timed-out";
    case Trouble::LinkLost: return "link-lost";
    case Trouble::Cancelled: return "cancelled";
    case Trouble::NotStored: return "not-stored";
    case Trouble::Unconfirmed: return "unconfirmed";
    case Trouble::Unidentified: return "unidentified";
  }
  return nullptr;
}

Json or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json json_of(const JobExtent& extent) {
  return {{"bytes", extent.bytes}, {"records", extent.records}, {"last_record", extent.last_record}};
}

}  // namespace

std::string_view outcome_of(const PrintReport& report) {
  if (!report.succeeded()) return report.sent.bytes == 0 ? "not-sent" : "unknown";
  if (report.job.bytes == 0) return "empty";
  if (report.assurance == Assurance::Printed) return "printed";
  return report.assurance == Assurance::TakenIn ? "taken-in" : "sent";
}

Json to_json(const Conditions& conditions) {
  Json words = Json::array();
  for (const Condition condition : conditions) words.push_back(word_for(condition));
  return words;
}

Json to_json(const std::vector<Diagnostic>& diagnostics) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) list.push_back(to_json(diagnostic));
  return list;
}

Json to_json(const NamedReport& named) {
  const PrintReport& report = named.report;
  return {{"outcome", outcome_of(report)},
          {"summary", report.summary},
          {"printer", or_null(named.printer)},
          {"target", or_null(named.target)},
          {"trouble", word_for(report.trouble)},
          {"conditions", to_json(report.conditions)},
          {"job", json_of(report.job)},
          {"sent", json_of(report.sent)},
          {"confirmed", json_of(report.confirmed)},
          {"diagnostics", to_json(report.diagnostics)}};
}

}  // namespace platen
