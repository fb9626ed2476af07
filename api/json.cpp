#include "platen/json.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

namespace platen {
namespace {

using Json = nlohmann::ordered_json;

std::string dump(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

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

Json json_of(const Conditions& conditions) {
  Json words = Json::array();
  for (const Condition condition : conditions) words.push_back(word_for(condition));
  return words;
}

Json json_of(const Diagnostic& diagnostic) {
  return {{"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
          {"file", diagnostic.file},
          {"line", diagnostic.line},
          {"column", diagnostic.column},
          {"length", diagnostic.length},
          {"message", diagnostic.message},
          {"hints", diagnostic.hints},
          {"record", diagnostic.record}};
}

}  // namespace

std::string_view outcome_of(const PrintReport& report) {
  if (!report.succeeded()) return report.sent.bytes == 0 ? "not-sent" : "unknown";
  if (report.job.bytes == 0) return "empty";
  if (report.assurance == Assurance::Printed) return "printed";
  return report.assurance == Assurance::TakenIn ? "taken-in" : "sent";
}

std::string json_string(std::string_view text) { return dump(text); }
std::string json_text(const Diagnostic& diagnostic) { return dump(json_of(diagnostic)); }
std::string json_text(const Conditions& conditions) { return dump(json_of(conditions)); }

std::string json_text(const Target& target) {
  Json facts = Json::object();
  for (const Fact& fact : target.facts()) {
    facts[std::string(fact.key)] = {{"value", std::visit([](const auto& value) { return Json(value); }, fact.value)},
                                    {"certainty", name_of(fact.evidence.certainty)},
                                    {"source", fact.evidence.source}};
  }
  return dump({{"id", target.id()},
               {"maker", target.maker()},
               {"model", target.model()},
               {"language", target.language()},
               {"width_dots", target.width_dots()},
               {"width_mm", target.width_dots() / target.x_dots_per_mm()},
               {"dpi", std::lround(target.x_dots_per_mm() * 25.4)},
               {"paper", target.paper()},
               {"papers", target.papers()},
               {"cutter", target.has_cutter()},
               {"label_sensor", target.has_label_sensor()},
               {"tiles", std::ranges::count(target.methods(), "tiles") > 0},
               {"methods", target.methods()},
               {"facts", facts}});
}

std::string json_text(const Statistics& statistics) {
  return dump({{"records", statistics.records},
               {"documents", statistics.documents},
               {"picture_bytes", statistics.picture_bytes},
               {"paper_mm", statistics.paper_mm}});
}

std::string json_text(const Preview& preview) {
  Json actions = Json::array();
  for (const Preview::Action& action : preview.actions) actions.push_back({{"what", action.what}, {"y", action.y}});
  return dump({{"width", preview.width},
               {"height", preview.height},
               {"width_mm", preview.width / preview.x_dots_per_mm},
               {"height_mm", preview.height / preview.y_dots_per_mm},
               {"text", preview.text},
               {"outline", preview.outline},
               {"actions", actions}});
}

std::string json_text(const PrinterStatus& status) {
  return dump({{"answered", status.answered},
               {"conditions", json_of(status.conditions)},
               {"problem", or_null(status.problem)}});
}

std::string json_text(const NamedReport& named) {
  const PrintReport& report = named.report;
  Json diagnostics = Json::array();
  for (const Diagnostic& diagnostic : report.diagnostics) diagnostics.push_back(json_of(diagnostic));
  return dump({{"outcome", outcome_of(report)},
               {"summary", report.summary},
               {"printer", or_null(named.printer)},
               {"target", or_null(named.target)},
               {"trouble", word_for(report.trouble)},
               {"conditions", json_of(report.conditions)},
               {"job", json_of(report.job)},
               {"sent", json_of(report.sent)},
               {"confirmed", json_of(report.confirmed)},
               {"diagnostics", diagnostics}});
}

}  // namespace platen
