#include "apps/server/server.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <future>
#include <list>

#include "apps/common/failure.h"
#include "apps/server/gate.h"
#include "apps/server/job.h"
#include "apps/server/log.h"
#include "apps/server/renderer.h"

namespace platen::server {
namespace {

HttpReply reply_with(const Answer& answer) {
  HttpReply reply{answer.status, "application/json", answer.json};
  if (answer.status == 429) reply.headers.emplace_back("Retry-After", "1");
  return reply;
}

/// What `step` gives, or the answer to what it throws.
template <class Step>
HttpReply catching(const Step& step) {
  try {
    return step();
  } catch (const WrongMethod& wrong) {
    HttpReply reply = reply_with(refusal(wrong.status, wrong.what()));
    reply.headers.emplace_back("Allow", wrong.allowed);
    return reply;
  } catch (const HttpRefusal& refused) {
    return reply_with(refusal(refused.status, refused.what()));
  } catch (const Failure& failure) {
    return reply_with(refusal(500, failure.what(), {failure.diagnostic()}));
  } catch (const std::exception& error) {
    return reply_with(refusal(500, fmt::format("internal error: {}", error.what())));
  }
}

/// An error in the input may quote a customer's data, so of that only the place is logged.
void log_job(const Call& call, const HttpReply& reply, bool is_repeat, std::chrono::steady_clock::duration time) {
  const Json answer = Json::parse(reply.body, nullptr, false);
  const auto text_of = [&](const char* key) { return answer.is_object() ? answer.value(key, Json()) : Json(); };
  Json places = Json::array();
  for (const Json& diagnostic : text_of("diagnostics")) {
    if (const int line = diagnostic.value("line", 0); line > 0)
      places.push_back(fmt::format("{}:{}", diagnostic.value("file", ""), line));
  }
  const Json summary =
      reply.status == 422 ? Json("faulty template or data") : text_of(reply.status == 200 ? "summary" : "error");
  log_event("job", {{"printer", call.printer},
                    {"template", call.template_name},
                    {"key", call.key.empty() ? Json() : Json(call.key)},
                    {"repeat", is_repeat},
                    {"status", reply.status},
                    {"outcome", text_of("outcome")},
                    {"summary", summary},
                    {"diagnostics_at", places},
                    {"ms", std::chrono::round<std::chrono::milliseconds>(time).count()}});
}

class Routes {
 public:
  Routes(const Settings& settings, const Workspace& workspace)
      : settings_(settings),
        gate_(settings.token, settings.origins),
        shelf_(settings.templates, settings.workspace),
        ledger_(settings.state, settings.keep_keys),
        renderer_(settings, workspace),
        room_{settings.most_waiting, settings.most_connections * 3 / 4} {
    for (const NamedPrinter& printer : settings.printers) {
      const auto twin =
          std::ranges::find_if(stations_, [&](const Station& it) { return it.printer().shares_link_with(printer); });
      stations_.emplace_back(printer, twin != stations_.end() ? twin->line() : std::make_shared<Line>(room_),
                             workspace);
    }
  }

  HttpReply answer(const HttpRequest& request) {
    HttpReply reply = catching([&] {
      gate_.check(request);
      return carry_out(read_call(request, settings_.most_body_bytes));
    });
    gate_.label(request, reply);
    return reply;
  }

  void stop() {
    shutdown_.begin();
    for (const Station& station : stations_) station.line()->close();
  }

 private:
  HttpReply carry_out(const Call& call) {
    switch (call.route) {
      case Call::Route::Preflight: break;
      case Call::Route::ListPrinters: return list_printers();
      case Call::Route::ShowPrinter: return reply_with({200, dump(station_named(call.printer).describe())});
      case Call::Route::Print: return print(call);
      case Call::Route::Render: return render(call);
    }
    return {204};
  }

  Station& station_named(const std::string& name) {
    std::vector<std::string_view> names;
    for (Station& station : stations_) {
      if (station.printer().name == name) return station;
      names.push_back(station.printer().name);
    }
    throw HttpRefusal(404, fmt::format("no printer is named '{}'; they are: {}", name, fmt::join(names, ", ")));
  }

  HttpReply list_printers() {
    std::vector<std::future<Json>> descriptions;
    descriptions.reserve(stations_.size());
    for (Station& station : stations_)
      descriptions.push_back(std::async(std::launch::async, &Station::describe, &station));
    Json printers = Json::array();
    for (std::future<Json>& description : descriptions) printers.push_back(description.get());
    return reply_with({200, dump({{"printers", printers}})});
  }

  HttpReply print(const Call& call) {
    const auto start = std::chrono::steady_clock::now();
    bool is_repeat = false;
    HttpReply reply = catching([&] {
      Ledger::Claim claim(ledger_, call.key, call.digest());
      is_repeat = claim.is_repeat();
      return is_repeat ? replay(call, claim) : print_once(call, claim);
    });
    log_job(call, reply, is_repeat, std::chrono::steady_clock::now() - start);
    return reply;
  }

  HttpReply print_once(const Call& call, Ledger::Claim& claim) {
    HttpReply reply = catching(
        [&] { return reply_with(Job(call, settings_, station_named(call.printer), claim, shutdown_).run(shelf_)); });
    claim.settle({reply.status, reply.body});
    return reply;
  }

  /// A kept outcome needs neither the printer nor the template, which may be gone by now.
  HttpReply replay(const Call& call, const Ledger::Claim& claim) {
    std::optional<Line::Seat> seat;
    if (claim.must_wait()) seat.emplace(*station_named(call.printer).line());
    HttpReply reply = reply_with(claim.first_answer());
    reply.headers.emplace_back("Idempotent-Replayed", "true");
    return reply;
  }

  HttpReply render(const Call& call) {
    Result<std::string> file = renderer_.render(call, shelf_);
    if (!file) return reply_with(faulty_input(file.diagnostics));
    HttpReply reply{200, call.format == "png" ? "image/png" : "application/octet-stream", std::move(*file.value)};
    reply.headers.emplace_back("Platen-Warnings", std::to_string(file.diagnostics.size()));
    return reply;
  }

  const Settings& settings_;
  Gate gate_;
  Shelf shelf_;
  Ledger ledger_;
  Renderer renderer_;
  WaitingRoom room_;
  std::list<Station> stations_;
  Shutdown shutdown_;
};

}  // namespace

void serve(const Settings& settings, const Workspace& workspace, int stop,
           const std::function<void(int port)>& listening) {
  Routes routes(settings, workspace);
  const HttpService service{.host = settings.host,
                            .port = settings.port,
                            .most_connections = settings.most_connections,
                            .stop = stop,
                            .listening = listening,
                            .answer = [&](const HttpRequest& request) { return routes.answer(request); },
                            .stopping = [&] { routes.stop(); }};
  if (serve_http(service)) return;
  throw Failure({.message = fmt::format("cannot listen on {}, port {}", settings.host, settings.port),
                 .hints = {"another program may have that port; choose another with --listen"}});
}

}  // namespace platen::server
