import os
import signal
import socket

import platen
from native import EPSON, GROCERY, ORDER, PLATEN, Case, native


class Printing(Case):
    def setUp(self):
        super().setUp()
        self.grocery = platen.load_template(GROCERY)

    def emulate(self, *flags):
        link = [] if "--pty" in flags else ["--listen", "127.0.0.1:0"]
        self.printer, address = self.start(PLATEN, "emulate", "-t", EPSON, "--out", "tray", *link, *flags)
        return address

    def paper(self):
        return (self.folder / self.printer.stdout.readline().strip()).read_bytes()

    def test_a_printer_is_identified_and_prints_over_tcp_and_serial(self):
        program = self.grocery.compile(ORDER, EPSON).bytes
        native("decode", "-", "-t", EPSON, "-o", self.folder / "expected.png", input=program)
        for flags in [], ["--pty"]:
            printer, progress = platen.Printer(self.emulate(*flags)), []
            report = printer.print(self.grocery, ORDER, on_progress=progress.append)
            self.assertEqual((report.outcome, report.target, report.confirmed.bytes), ("printed", EPSON, len(program)))
            self.assertEqual(progress[-1].confirmed_bytes, len(program))
            self.assertEqual(self.paper(), (self.folder / "expected.png").read_bytes())
            self.assertEqual(printer.print_bytes(program).outcome, "printed")

    def test_an_identified_printers_answers_correct_its_model(self):
        target = platen.Printer(self.emulate("--no-cutter")).identify()
        self.assertEqual((target.id, target.cutter, self.grocery.preview(ORDER, target).actions), (EPSON, False, []))

    def test_trouble_is_an_exception_with_the_outcome(self):
        printer = platen.Printer(self.emulate("--paper-out"), EPSON)
        self.assertIn("paper-out", printer.status().conditions)
        with socket.create_server(("127.0.0.1", 0)) as closed:
            nobody = platen.Printer(f"tcp://127.0.0.1:{closed.getsockname()[1]}", EPSON)
        dropping = platen.Printer(self.emulate("--drop-after", "2000"), EPSON)
        silent = platen.Printer(self.emulate("--silent"), EPSON, timeout=0.5, reply_timeout=0.2,
                                require_confirmation=True)
        for which, expected in [(printer, ("not-sent", "not-ready")), (nobody, ("not-sent", "unreachable")),
                                (dropping, ("unknown", "link-lost")), (silent, ("not-sent", "timed-out"))]:
            with self.assertRaises(platen.PrintError) as caught:
                which.print(self.grocery, ORDER)
            self.assertEqual((caught.exception.report.outcome, caught.exception.report.trouble), expected)

    def test_ctrl_c_ends_the_job_and_leaves_the_printer_ready(self):
        address = self.emulate()
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with self.assertRaises(KeyboardInterrupt):
            platen.Printer(f"{address}?pace=4000", EPSON).print(
                self.grocery, ORDER, no_tiles=True,
                on_progress=lambda now: now.sent_bytes > 500 and os.kill(os.getpid(), signal.SIGINT))
        part = self.paper()
        self.assertEqual(platen.Printer(address).print(self.grocery, ORDER).outcome, "printed")
        self.assertLess(len(part), len(self.paper()) / 2)
