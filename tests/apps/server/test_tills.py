"""`platen print` from several tills, and on named printers."""

import json
import subprocess
import time
from typing import Any

from shop import EPSON, ROOT, ShopCase

ONE = ("print", "templates/ticket.xml", "--set", "n=1")
BRIEFLY = ("--timeout", "0.6", "--reply-timeout", "0.2")
NARROW = "generic-58"


def only_job(done: "subprocess.CompletedProcess[str]") -> Any:
    (job,) = json.loads(done.stdout)["jobs"]
    return job


class Sharing(ShopCase):
    def test_a_till_waits_its_turn_and_then_prints(self) -> None:
        for model in (("-t", EPSON), ()):
            printer = self.emulate()
            with printer.hold():
                till = self.start(*ONE, *model, "--to", printer.link, "--reply-timeout", "0.5", "--json")
                time.sleep(3)  # Past every question's own timeout.
                self.assertIsNone(till.poll())
            self.assertEqual(json.loads(till.communicate()[0])["jobs"][0]["outcome"], "printed")
            self.assertEqual(printer.papers(), [self.ticket(1)])

    def test_a_turn_that_never_comes_is_no_success(self) -> None:
        printer = self.emulate()
        with printer.hold():
            for flags in ((), ("--no-status",)):
                done = self.platen(*ONE, "-t", EPSON, "--to", printer.link, *BRIEFLY, "--json", *flags)
                self.assertEqual((done.returncode, only_job(done)["outcome"]), (3, "unknown"))
                self.assertRegex(done.stderr, r"another till may hold it.* \d+ bytes")
            done = self.platen(*ONE, "--to", printer.link, *BRIEFLY, "--json")
            self.assertEqual((done.returncode, only_job(done)["outcome"]), (3, "not-sent"))
            self.assertIn("another till may hold it", done.stderr)
            self.assertNotIn("baud", done.stderr)

    def test_the_second_till_learns_that_the_first_used_up_the_paper(self) -> None:
        printer = self.emulate("--rate", "1500", "--buffer", "512", "--paper-out-after", "4500")
        grocery = ROOT / "examples/grocery"
        first = self.start("print", f"{grocery}.xml", "-d", f"{grocery}.json", "-t", EPSON, "--to", printer.link,
                           "--timeout", "2")
        time.sleep(2)
        second = self.platen(*ONE, "-t", EPSON, "--to", printer.link, "--timeout", "6", "--paper", "80")
        self.assertEqual((first.wait(), second.returncode, second.stdout), (3, 3, ""))

    def test_a_one_way_link_prints_and_can_be_declared(self) -> None:
        printer = self.emulate("--silent")
        done = self.platen(*ONE, "-t", EPSON, "--to", printer.link, "--timeout", "2", "--reply-timeout", "0.2")
        self.assertEqual(done.returncode, 0)
        self.assertIn("?one-way", done.stderr)
        done = self.platen(*ONE, "-t", EPSON, "--to", printer.link + "?one-way", "--timeout", "3600", "--json")
        self.assertEqual((done.returncode, done.stderr, only_job(done)["outcome"]), (0, "", "sent"))
        self.assertEqual(printer.papers(), [self.ticket(1)] * 2)

    def test_required_confirmation_sends_nothing_to_a_printer_that_gives_none(self) -> None:
        silent, answering = self.emulate("--silent"), self.emulate()
        required = (*ONE, "-t", EPSON, "--require-confirmation", "--json", "--to")
        for link in (silent.link, silent.link + "?one-way"):
            done = self.platen(*required, link, *BRIEFLY)
            self.assertEqual((done.returncode, only_job(done)["outcome"]), (3, "not-sent"))
        self.assertEqual(silent.papers(), [])
        self.assertEqual(only_job(self.platen(*required, answering.link))["outcome"], "printed")

    def test_a_probe_says_why_a_printer_is_offline(self) -> None:
        for fault, words in (("--paper-out", "out of paper"), ("--cover-open", "open")):
            done = self.platen("probe", "--to", self.emulate(fault).link, "--reply-timeout", "0.4", "--json")
            self.assertEqual(done.returncode, 3)
            self.assertIn(words, json.loads(done.stdout)["problem"])


class Routing(ShopCase):
    order = ("order.xml", "-d", "order.json")

    def setUp(self) -> None:
        super().setUp()
        self.write("order.xml", """<receipt for="ticket in tickets" name="{{ ticket.station }}">
                                     <text>{{ ticket.dish }}</text></receipt>""")
        self.take({"station": "bar", "dish": "Cider"}, {"station": "kitchen", "dish": "Soup"})

    def take(self, *tickets: dict[str, str]) -> None:
        self.write("order.json", json.dumps({"tickets": tickets}))

    def route(self, *words: str) -> "subprocess.CompletedProcess[str]":
        return self.platen("print", *self.order, "--printers", "printers.toml", "--json", *words)

    def dish(self, name: str, model: str = EPSON) -> tuple[int, bytes]:
        self.write("dish.xml", f"<receipt><text>{name}</text></receipt>")
        return self.preview("dish.xml", model=model)

    def test_each_ticket_is_compiled_for_its_own_printer(self) -> None:
        bar, kitchen = self.emulate(), self.emulate(model=NARROW)
        self.name_printers(bar=bar.link, kitchen=f'{kitchen.link}\ntarget = "{NARROW}"')
        done = self.route()
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual([(job["printer"], job["target"]) for job in json.loads(done.stdout)["jobs"]],
                         [("bar", EPSON), ("kitchen", NARROW)])
        self.assertEqual((bar.papers(), kitchen.papers()), ([self.dish("Cider")], [self.dish("Soup", NARROW)]))

    def test_a_fault_in_the_last_ticket_sends_none(self) -> None:
        bar, kitchen = self.emulate(), self.emulate()
        self.name_printers(bar=bar.link, kitchen=kitchen.link)
        for last, words in (({"station": "kitchen"}, "dish"), ({"station": "kitchn", "dish": "Soup"}, "'kitchen'")):
            self.take({"station": "bar", "dish": "Cider"}, last)
            done = self.route()
            self.assertEqual(done.returncode, 1)
            self.assertIn(words, done.stderr)
        self.assertEqual(bar.papers() + kitchen.papers(), [])

    def test_a_printer_in_trouble_stops_no_other(self) -> None:
        bar, kitchen = self.emulate("--paper-out"), self.emulate()
        self.name_printers(bar=f'{bar.link}\ntarget = "{EPSON}"', kitchen=kitchen.link)
        done = self.route()
        self.assertEqual(done.returncode, 3)
        self.assertEqual([job["outcome"] for job in json.loads(done.stdout)["jobs"]], ["not-sent", "printed"])
        self.assertIn("--document bar", done.stderr)
        self.assertEqual(kitchen.papers(), [self.dish("Soup")])

    def test_two_names_may_lead_to_one_printer(self) -> None:
        both = self.emulate()
        self.name_printers(bar=both.link, kitchen=both.link)
        self.assertEqual(self.route().returncode, 0)
        self.assertEqual(both.papers(), [self.dish("Cider"), self.dish("Soup")])

    def test_to_sends_all_to_one_and_document_sends_one_share(self) -> None:
        bar, kitchen = self.emulate(), self.emulate()
        self.name_printers(bar=bar.link, kitchen=kitchen.link)
        self.assertEqual(self.route("--to", "bar").returncode, 0)
        self.assertEqual(self.route("--document", "kitchen").returncode, 0)
        self.assertEqual(self.route("--to", "cellar").returncode, 2)
        self.assertEqual((bar.papers(), kitchen.papers()), ([self.preview(*self.order)], [self.dish("Soup")]))

    def test_an_order_becomes_a_file_for_each_station(self) -> None:
        self.take(*({"station": station, "dish": dish} for station, dish in
                    (("bar", "Cider"), ("../grill", "Ribs"), ("bar", "Ale"))))
        self.assertEqual(self.platen("preview", *self.order, "-t", EPSON, "-o", "out/{document}.txt").returncode, 0)
        self.assertCountEqual([path.read_text().split() for path in (self.folder / "out").iterdir()],
                              [["Cider", "Ale"], ["Ribs"]])
        self.assertIn("Ale", (self.folder / "out/bar.txt").read_text())

    def test_a_field_named_document_serves_where_documents_have_no_name(self) -> None:
        done = self.platen("build", "templates/ticket.xml", "-d", "-", "-t", EPSON, "-o", "{document}.bin",
                           given='{"n": 1, "document": "A17"}')
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertTrue((self.folder / "A17.bin").exists())


class PrintersFile(ShopCase):
    def test_faults_are_located(self) -> None:
        bar = 'format = 1\n[printers.bar]\nto = "./lp0"\n'
        for text, words in (
                ('[printers.bar]\nto = "./lp0"', "format = 1"),
                ("format = 2", "reads only format 1"),
                ("format = 1\n[printers.bar]", "printers.toml:2:11: error: the printer 'bar' has no link"),
                (bar + 'traget = "generic-58"', "did you mean 'target'"),
                (bar + 'target = "epson-tm-t88"', "printers.toml:4:10: error"),
                (bar + 'timeout = "soon"', "a number of seconds"),
                (bar + "no-status = true\nrequire_confirmation = true", "cannot go with no-status")):
            with self.subTest(text):
                self.write("printers.toml", text)
                done = self.platen(*ONE, "--printers", "printers.toml", "--to", "bar")
                self.assertEqual(done.returncode, 1)
                self.assertIn(words, done.stderr)

    def test_a_file_saved_on_windows_gives_its_options_and_paths_start_from_it(self) -> None:
        self.write("etc/lp0", "")
        self.write("templates/ticket.xml", '<receipt currency="EUR"><text>{{ 1234.5 | money }}</text></receipt>')
        self.write("etc/p.toml", f'\ufeffformat = 1\r\n[printers.bar]\r\nto = "./lp0"\r\ntarget = "{EPSON}"\r\n'
                                 "paper = 58\r\nno-tiles = true\r\nlocale = 'de-DE'\r\n")
        done = self.platen(*ONE, "--printers", "etc/p.toml", "--to", "bar")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.platen("build", *ONE[1:], "-t", EPSON, "--paper", "58", "--no-tiles", "--locale", "de-DE",
                    "-o", "built.bin")
        self.assertEqual((self.folder / "etc/lp0").read_bytes(), (self.folder / "built.bin").read_bytes())
