"""`platen serve`, against emulators on loopback."""

import gzip
import http.client
import http.server
import json
import os
import shutil
import socket
import sqlite3
import subprocess
import time
from contextlib import closing
from unittest import mock

from served import JOBS, SERVE, Server, ServerCase
from shop import EPSON, ROOT, TICKET, ink_of, until

PRINTED = (200, "printed")
NOT_SENT = (503, "not-sent")
UNKNOWN = (502, "unknown")
RENDER = f"/render?template=ticket&target={EPSON}"
SLOW = ("--rate", "100")
TOKEN = "a-token-for-this-test"


class Crowd(ServerCase):
    def test_eight_clients_print_500_jobs_on_three_printers_once_each_as_previewed(self) -> None:
        models = {"bar": EPSON, "kitchen": "epson-tm-t20iii", "counter": "generic-58"}
        names = list(models)
        printers = {name: self.emulate(model=model) for name, model in models.items()}
        self.name_printers(bar=printers["bar"].link, **{
            name: f'{printers[name].link}\ntarget = "{models[name]}"' for name in names[1:]})
        server = self.serve("--reply-timeout", "20")

        def client(first: int) -> None:
            """Each also sends every fifth job of its neighbour, at about the same time."""
            for own in range(first, 500, 8):
                for number in [own] + [own + 1] * (own % 5 == 0):
                    self.assertEqual(server.print(number, f"order-{number}", names[number % 3]).status, 200)

        list(self.clients.map(client, range(8)))
        for place, name in enumerate(names):
            self.write("numbers.csv", "n\n" + "".join(f"{number}\n" for number in range(place, 500, 3)))
            self.platen("preview", "templates/ticket.xml", "-d", "numbers.csv", "-t", models[name],
                        "-o", name + "/{n}.pbm")
            previews = [ink_of(path.read_bytes()) for path in (self.folder / name).iterdir()]
            self.assertEqual(len(set(previews)), len(range(place, 500, 3)))
            self.assertCountEqual(printers[name].papers(), previews)
        self.assertEqual([line["repeat"] for line in self.log()].count(False), 500)

    def test_jobs_go_in_order_of_arrival_and_a_stalled_printer_delays_no_other(self) -> None:
        bar, kitchen = self.emulate(), self.emulate()
        self.name_printers(bar=f'{bar.link}\ntarget = "{EPSON}"', kitchen=kitchen.link)
        server = self.serve("--timeout", "100", "--reply-timeout", "0.5", "--max-waiting", "5")
        with bar.hold():
            jobs = [self.queue(server, number, place=number) for number in range(1, 7)]
            self.assertEqual(server.print(7).verdict, (429, None))
            self.assertEqual(server.print(8, printer="kitchen").verdict, PRINTED)
            self.assertEqual([it["status"] for it in server.ask("GET", "/printers").json["printers"]],
                             ["busy", "ready"])
            self.assertFalse(any(job.done() for job in jobs))
        self.assertEqual([job.result().verdict for job in jobs], [PRINTED] * 6)
        self.assertEqual(bar.papers(), [self.ticket(number) for number in range(1, 7)])

    def test_a_job_waits_only_so_long(self) -> None:
        bar, server = self.open_bar(flags=("--max-wait", "2", "--timeout", "100", "--reply-timeout", "0.5"))
        with bar.hold():
            first = self.queue(server, 1, place=1)
            self.assertEqual(server.print(2).verdict, NOT_SENT)
        self.assertEqual((first.result().verdict, bar.papers()), (PRINTED, [self.ticket(1)]))

    def test_a_printer_that_has_answered_before_is_sent_nothing_while_another_till_holds_it(self) -> None:
        bar, server = self.open_bar(flags=("--timeout", "2", "--reply-timeout", "1"))
        self.assertEqual(server.print(1).verdict, PRINTED)
        with bar.hold():
            self.assertEqual(server.print(2, "b").verdict, NOT_SENT)
        self.assertEqual(server.print(2, "b").verdict, PRINTED)
        self.assertEqual(bar.papers(), [self.ticket(1), self.ticket(2)])

    def test_sigterm_ends_the_job_in_hand_and_turns_the_rest_away(self) -> None:
        bar, server = self.open_bar(*SLOW)
        first = self.queue(server, 1, "a", place=1)
        second = self.queue(server, 2, "b", place=2)
        await_key(self, "a")
        with closing(server.connect()) as idle:
            idle.connect()
            server.process.terminate()
            self.assertEqual((first.result().verdict, second.result().verdict), (PRINTED, NOT_SENT))
            self.assertEqual(server.process.wait(60), 0)
        self.assertEqual(bar.papers(), [self.ticket(1)])


def query(case: ServerCase, statement: str) -> list[tuple[object, ...]]:
    with closing(sqlite3.connect(case.folder / "state.db", isolation_level=None)) as state:
        return state.execute(statement).fetchall()


def await_key(case: ServerCase, key: str) -> None:
    """A key is on disk from just before its job's first byte."""
    until(lambda: (key,) in query(case, "SELECT key FROM jobs"))


class Keys(ServerCase):
    def test_a_repeat_gets_the_first_outcome_meanwhile_afterwards_and_after_a_restart(self) -> None:
        bar, server = self.open_bar(*SLOW)
        first = self.queue(server, 1, "a", place=1)
        meanwhile = self.queue(server, 1, '"a"', place=2)
        self.assertEqual(server.print(2, "a").verdict, (409, None))
        repeats = [meanwhile.result(), server.print(1, "a")]
        server.kill()
        (self.folder / "templates/ticket.xml").rename(self.folder / "away.xml")
        server = self.serve()
        repeats.append(server.print(1, "a"))
        self.assertEqual(server.print(2, "a").verdict, (409, None))
        self.assertEqual((first.result().verdict, first.result().headers["Idempotent-Replayed"]), (PRINTED, None))
        for repeat in repeats:
            self.assertEqual((repeat.body, repeat.headers["Idempotent-Replayed"]), (first.result().body, "true"))
        self.assertEqual(bar.papers(), [self.preview("away.xml", "--set", "n=1")])

    def test_after_a_crash_the_job_in_hand_is_unknown_and_a_waiting_one_may_be_tried_again(self) -> None:
        bar, server = self.open_bar(*SLOW)
        self.queue(server, 1, "a", place=1)
        self.queue(server, 2, "b", place=2)
        await_key(self, "a")
        time.sleep(0.3)
        server.kill()
        server = self.serve()
        self.assertEqual([server.print(1, "a").verdict for _ in range(2)], [UNKNOWN] * 2)
        self.assertEqual(server.print(2, "b").verdict, PRINTED)
        self.assertEqual(bar.papers(), [self.ticket(1), self.ticket(2)])

    def test_crashes_at_any_moment_give_no_duplicate_and_no_false_printed(self) -> None:
        bar, server = self.open_bar("--rate", "20000")
        self.write("numbers.csv", "n\n" + "".join(f"{number}\n" for number in range(1, 49)))
        self.platen("preview", "templates/ticket.xml", "-d", "numbers.csv", "-t", EPSON, "-o", "want/{n}.pbm")
        outcomes = {}
        for crash in range(8):
            numbers = range(6 * crash + 1, 6 * crash + 7)
            tries = [self.clients.submit(server.print, number, str(number)) for number in numbers]
            time.sleep(0.013 * crash)
            server.kill()
            answered = [None if job.exception() else job.result().verdict for job in tries]
            server = self.serve()
            for number, before in zip(numbers, answered):
                outcomes[number] = server.print(number, str(number)).verdict
                self.assertIn(before, (None, outcomes[number]))
        papers = bar.papers()
        for number, outcome in outcomes.items():
            copies = papers.count(ink_of((self.folder / f"want/{number}.pbm").read_bytes()))
            self.assertIn((outcome, copies), [(PRINTED, 1), (UNKNOWN, 0), (UNKNOWN, 1)])

    def test_a_job_of_which_nothing_was_sent_may_be_tried_again(self) -> None:
        empty, server = self.open_bar("--paper-out")
        reply = server.print(1, "a")
        self.assertEqual(reply.verdict, NOT_SENT)
        self.assertIn("paper-out", reply.json["conditions"])
        self.assertEqual(server.ask("GET", "/printers/bar").json["status"], "not-ready")
        self.assertEqual(empty.papers(), [])
        self.assertEqual(server.print(1, "a").json["trouble"], "unreachable")
        self.assertEqual(server.ask("GET", "/printers/bar").json["status"], "unreachable")
        self.assertEqual(server.ask("POST", JOBS, b"{}", Idempotency_Key="a").verdict, (422, None))
        refilled = self.emulate(port=empty.port)
        self.assertEqual((server.print(1, "a").verdict, refilled.papers()), (PRINTED, [self.ticket(1)]))

    def test_a_job_that_broke_off_is_unknown_and_is_not_sent_again(self) -> None:
        for fault in ("--paper-out-after", "--drop-after"):
            broken, server = self.open_bar(fault, "150", flags=("--timeout", "3"))
            self.assertEqual(server.print(1, fault).verdict, UNKNOWN)
            self.assertNotIn(self.ticket(1), broken.papers())
            mended = self.emulate(port=broken.port)
            self.assertEqual((server.print(1, fault).verdict, mended.papers()), (UNKNOWN, []))
            server.kill()

    def test_customers_data_reaches_neither_the_state_nor_the_log(self) -> None:
        _, server = self.open_bar()
        self.write("templates/sum.xml", "<receipt><text>{{ n | money }}</text></receipt>")
        warned = server.print("Zebulon \U0010FFFD", "a")
        self.assertEqual(warned.verdict, PRINTED)
        self.assertIn(b"10FFFD", warned.body)
        refused = server.ask("POST", "/printers/bar/jobs?template=sum", b'{"n": "Zebulon"}', Idempotency_Key="b")
        self.assertIn(b"Zebulon", refused.body)
        self.assertEqual([(line["key"], line["status"]) for line in self.log()], [("a", 200), ("b", 422)])
        for path in [*self.folder.glob("state.db*"), self.folder / "log"]:
            self.assertNotRegex(path.read_bytes(), b"Zebulon|10FFFD")

    def test_a_key_is_forgotten_after_its_time(self) -> None:
        bar, server = self.open_bar()
        for number in (1, 2):
            server.print(number, str(number))
        server.kill()
        query(self, "UPDATE jobs SET time = time - 3600 * (CASE key WHEN '1' THEN 71 ELSE 73 END)")
        server = self.serve()
        for number in (1, 2):
            server.print(number, str(number))
        self.assertEqual(bar.papers(), [self.ticket(1), self.ticket(2), self.ticket(2)])

    def test_nothing_is_sent_if_the_key_cannot_be_kept(self) -> None:
        bar, server = self.open_bar()
        with closing(sqlite3.connect(self.folder / "state.db", isolation_level=None)) as other:
            other.execute("BEGIN EXCLUSIVE")
            self.assertEqual(server.print(1, "a").verdict, (500, None))
        self.assertEqual((server.print(1, "a").verdict, bar.papers()), (PRINTED, [self.ticket(1)]))

    def test_a_state_file_that_is_not_ours_is_refused_and_left_alone(self) -> None:
        def refusal() -> str:
            before = (self.folder / "state.db").read_bytes()
            done = self.platen(*SERVE, "--listen", "127.0.0.1:0")
            self.assertEqual((done.returncode, (self.folder / "state.db").read_bytes()), (1, before))
            return done.stderr

        _, server = self.open_bar()
        self.assertIn("another server has it open", refusal())
        server.kill()
        query(self, "PRAGMA user_version = 2")
        self.assertIn("it is in format 2", refusal())
        query(self, "PRAGMA application_id = 0")
        self.assertIn("another program's database", refusal())
        self.write("state.db", "name,price\n" * 100)
        self.assertIn("not a database", refusal())


class Templates(ServerCase):
    def built(self, text: str) -> bytes:
        self.write("plain.xml", f"<receipt><text>{text}</text></receipt>")
        self.platen("build", "plain.xml", "-t", EPSON, "-o", "plain.bin")
        return (self.folder / "plain.bin").read_bytes()

    def test_render_gives_what_build_and_preview_do(self) -> None:
        _, server = self.open_bar()
        for body, kind in ((b'{"n": 7}', "application/json"), (b"\xef\xbb\xbfn\r\n7\r\n", "text/csv; charset=utf-8"),
                           (b'{"n": 7}', "application/x-www-form-urlencoded")):
            self.assertEqual(server.ask("POST", RENDER, body, Content_Type=kind).body, self.built("Ticket 7"))
        self.platen("preview", "plain.xml", "-t", EPSON, "--paper", "58", "-o", "plain.png")
        self.assertEqual(server.ask("POST", RENDER + "&format=png&paper=58", b'{"n": 7}').body,
                         (self.folder / "plain.png").read_bytes())
        fault = server.ask("POST", RENDER, b'{"m": 7}').json["diagnostics"][0]
        self.assertEqual((fault["file"], fault["line"], fault["column"]), ("templates/ticket.xml", 1, 26))

    def test_an_edit_is_served_and_a_broken_one_is_not(self) -> None:
        bar, server = self.open_bar()
        for edit, text, warnings in (("<receipt><text>Tick", "Ticket 1", "1"),
                                     (TICKET.replace("Ticket", "Number"), "Number 1", "0"),
                                     (TICKET.replace("{{ n }}", "{{ m }}"), "Number 1", "1"),
                                     ("", "Number 1", "1")):
            self.write("templates/ticket.xml", edit)
            reply = server.ask("POST", RENDER, b'{"n": 1}')
            self.assertEqual((reply.body, reply.headers["Platen-Warnings"]), (self.built(text), warnings), edit)
        self.assertIn("an earlier version", server.print(1).json["diagnostics"][0]["message"])
        self.assertEqual(bar.papers(), [self.preview("plain.xml")])
        self.assertIn(False, [line["loaded"] for line in self.log("template")])

    def test_parts_and_new_templates_are_noticed(self) -> None:
        _, server = self.open_bar()
        render = RENDER.replace("ticket", "new")
        self.assertEqual(server.ask("POST", render, b"").status, 404)
        self.write("templates/new.xml", '<receipt><include src="parts/end.xml"/></receipt>')
        time.sleep(0.1)
        self.assertEqual(server.ask("POST", render, b"").status, 422)
        for text in ("Rye", "Oat"):
            self.write("templates/parts/end.xml", f"<part><text>{text}</text></part>")
            self.assertEqual(server.ask("POST", render, b"").body, self.built(text))

    def test_one_document_of_an_order_can_be_asked_for(self) -> None:
        self.write("templates/order.xml", '<receipt for="s in at" name="{{ s }}"><text>{{ s }}</text></receipt>')
        bar, server = self.open_bar()
        order = b'{"at": ["bar", "grill"]}'
        self.assertEqual(server.ask("POST", "/printers/bar/jobs?template=order&document=bar", order).verdict, PRINTED)
        self.assertEqual(server.ask("POST", "/printers/bar/jobs?template=order&document=x", order).verdict,
                         (200, "empty"))
        self.built("bar")
        self.assertEqual(bar.papers(), [self.preview("plain.xml")])


class Manual(ServerCase):
    """The examples of docs/server.md, as they stand there but for the port."""

    def example(self, start: str, server: Server) -> str:
        page = (ROOT / "docs/server.md").read_text()
        return page[page.index(start):].partition("```")[0].replace(":9180", f":{server.port}")

    def setUp(self) -> None:
        super().setUp()
        self.write("templates/retail.xml", TICKET)

    def test_curl_prints(self) -> None:
        bar, server = self.open_bar()
        self.write("order.json", '{"n": 1}')
        done = subprocess.run(self.example("curl '", server), shell=True, cwd=self.folder, capture_output=True,
                              env={"PATH": os.environ["PATH"]}, check=True)
        self.assertEqual((json.loads(done.stdout)["outcome"], bar.papers()), ("printed", [self.ticket(1)]))

    def test_a_page_of_another_origin_prints_with_fetch(self) -> None:
        class Page(http.server.BaseHTTPRequestHandler):
            def do_GET(page) -> None:
                page.send_response(200)
                page.send_header("Content-Type", "text/html")
                page.end_headers()
                page.wfile.write(f"""<body><script type="module">const order = {{id: 7, n: 1}};
                    {self.example("const response", server)} document.body.innerText = answer.outcome;</script>
                    """.encode())

        site = self.enterContext(http.server.ThreadingHTTPServer(("127.0.0.1", 0), Page))
        origin = f"http://127.0.0.1:{site.server_port}"
        bar, server = self.open_bar(flags=("--allow-origin", origin))
        self.clients.submit(site.serve_forever)
        self.addCleanup(site.shutdown)
        flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                 f"user-data-dir={self.folder}/browser", "virtual-time-budget=60000", "dump-dom"]
        flags += ["no-sandbox"] * (os.geteuid() == 0)
        done = subprocess.run(["chromium", *(f"--{flag}" for flag in flags), origin], capture_output=True, timeout=200)
        self.assertIn(b"<body>printed</body>", done.stdout)
        self.assertEqual(bar.papers(), [self.ticket(1)])


class Guards(ServerCase):
    def test_a_request_names_no_path_and_no_link(self) -> None:
        bar, server = self.open_bar()
        other = self.emulate()
        self.write("outside.xml", TICKET)
        self.write("unit.toml", f'format = 1\ninherits = "{EPSON}"')
        (self.folder / "templates/linked.xml").symlink_to(self.folder / "outside.xml")
        for path, status in (("/printers/bar/jobs?template=../outside", 400),
                             ("/printers/bar/jobs?template=..%2Foutside", 400),
                             (f"/printers/bar/jobs?template={self.folder}/outside", 400),
                             ("/printers/bar/jobs?template=ticket.xml%00", 400),
                             ("/printers/bar/jobs?template=linked", 404),
                             ("/printers/bar/jobs", 400),
                             (f"{JOBS}&to={other.link}", 400),
                             (f"/printers/tcp:%2F%2F127.0.0.1:{other.port}/jobs?template=ticket", 404),
                             ("/render?template=ticket&target=./unit.toml", 400),
                             ("/render?template=ticket&target=unit.toml", 404)):
            self.assertEqual(server.ask("POST", path, b'{"n": 1}').status, status, path)
        self.assertEqual(server.ask("GET", JOBS).headers["Allow"], "POST")
        self.assertEqual(bar.papers() + other.papers(), [])

    def test_data_names_no_picture_outside_the_folder(self) -> None:
        self.write("templates/logo.xml", '<receipt><image src="{{ logo }}"/></receipt>')
        _, server = self.open_bar()
        self.preview("templates/ticket.xml", "--set", "n=1")
        shutil.copy(self.folder / "preview.pbm", self.folder / "private.pbm")
        reply = server.ask("POST", RENDER.replace("ticket", "logo"), b'{"logo": "../private.pbm"}')
        self.assertIn("is outside the folder", reply.json["error"])

    def test_only_allowed_pages_may_call(self) -> None:
        bar, server = self.open_bar(flags=("--allow-origin", "https://Till.example:443/"))
        for headers in ({"Origin": "https://till.example.test"}, {"Origin": "null"}, {"Host": "rebound.example"}):
            for method in ("POST", "OPTIONS"):
                reply = server.ask(method, JOBS, b'{"n": 1}', **headers)
                self.assertEqual((reply.status, reply.headers["Access-Control-Allow-Origin"]), (403, None))
        preflight = server.ask("OPTIONS", JOBS, Origin="https://till.example")
        self.assertIn("Idempotency-Key", preflight.headers["Access-Control-Allow-Headers"])
        reply = server.ask("POST", JOBS, b'{"n": 2}', Origin="https://till.example")
        self.assertEqual(reply.headers["Access-Control-Allow-Origin"], "https://till.example")
        self.assertEqual(bar.papers(), [self.ticket(2)])
        self.assertEqual(self.platen(*SERVE, "--allow-origin", "*").returncode, 2)

    def test_a_token_is_demanded(self) -> None:
        self.write("token", f"\ufeff{TOKEN}\r\n")
        bar, server = self.open_bar(flags=("--token-file", "token"))
        for wrong in ("", "Bearer", f"Bearer {TOKEN[:-1]}", f"Basic {TOKEN}"):
            self.assertEqual(server.ask("POST", JOBS, b'{"n": 1}', Authorization=wrong).status, 401)
        self.assertEqual(server.ask("GET", "/printers").status, 401)
        reply = server.ask("POST", JOBS, b'{"n": 2}', Authorization=f"Bearer {TOKEN}", Host="till-server.example")
        self.assertEqual((reply.verdict, bar.papers()), (PRINTED, [self.ticket(2)]))
        with mock.patch.dict(os.environ, PLATEN_TOKEN="short"):
            self.assertIn("a token has 16 to", self.platen(*SERVE).stderr)

    def test_there_is_no_listening_beyond_loopback_without_a_token(self) -> None:
        done = self.platen(*SERVE, "--listen", "0.0.0.0:0")  # With no printers file, it could not start anyway.
        self.assertEqual(done.returncode, 2)
        self.assertIn("a token is needed", done.stderr)

    def test_a_body_has_a_limit_however_it_is_sent(self) -> None:
        bar, server = self.open_bar(flags=("--max-body", "1000"))
        for size, status in ((1000, 200), (1001, 413)):
            body = json.dumps({"n": 1}).ljust(size).encode()
            pieces = [body[at:at + 7] for at in range(0, size, 7)]
            self.assertEqual(server.ask("POST", JOBS, body).status, status)
            self.assertEqual(server.ask("POST", JOBS, pieces).status, status)
            self.assertEqual(server.ask("POST", JOBS, gzip.compress(body), Content_Encoding="gzip").status, status)
        self.assertEqual(len(bar.papers()), 3)

    def test_the_studio_limits_chunked_bodies_too(self) -> None:
        studio = self.start("studio", "--no-open")
        assert studio.stdout
        address = studio.stdout.readline().strip().rstrip("/")
        with closing(http.client.HTTPConnection(address.removeprefix("http://"))) as page:
            page.request("POST", "/state", [b" " * (1 << 20)] * 33, {"Origin": address})
            self.assertEqual(page.getresponse().status, 413)

    def test_a_body_that_is_cut_short_prints_nothing(self) -> None:
        bar, server = self.open_bar()
        for framing in ("Content-Length: 7\r\n\r\nn\n1\n", "Transfer-Encoding: chunked\r\n\r\n4\r\nn\n1\n\r\n"):
            with socket.create_connection(("127.0.0.1", server.port)) as client:
                client.sendall(f"POST {JOBS} HTTP/1.1\r\nHost: localhost\r\n{framing}".encode())
                client.shutdown(socket.SHUT_WR)
                self.assertEqual(client.recv(12), b"HTTP/1.1 400")
        self.assertEqual(bar.papers(), [])

    def test_malformed_requests_are_refused_and_the_server_goes_on(self) -> None:
        bar, server = self.open_bar()
        post = f"POST {JOBS} HTTP/1.1\r\nHost: localhost\r\n"
        for request in ("\x16\x03\x01\r\n\r\n", f"GET /{'a' * 9000} HTTP/1.1\r\n\r\n", post + "A: b\r\n" * 20_000,
                        post + f"Range: bytes={'9' * 30}-\r\n\r\n", post + "Content-Length: -1\r\n\r\n",
                        post + "Content-Length: 4\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n",
                        post + "Content-Encoding: gzip\r\nContent-Length: 4\r\n\r\nn\n1\n"):
            with socket.create_connection(("127.0.0.1", server.port)) as client:
                client.sendall(request.encode())
                self.assertEqual(client.recv(10), b"HTTP/1.1 4", request[:100])
        self.assertEqual((server.print(1).verdict, bar.papers()), (PRINTED, [self.ticket(1)]))

    def test_connections_have_a_limit(self) -> None:
        _, server = self.open_bar(flags=("--max-connections", "2"))
        with closing(server.connect()) as first, closing(server.connect()) as second:
            first.connect()
            second.connect()
            self.assertEqual(server.print(1).verdict, (429, None))
        until(lambda: server.print(1).status == 200)
