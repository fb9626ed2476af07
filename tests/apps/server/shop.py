"""A folder with emulated printers on loopback, for tests of several tills. PLATEN names the program."""

import os
import socket
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path

PLATEN = os.environ["PLATEN"]
ROOT = Path(__file__).resolve().parents[3]
EPSON = "epson-tm-t88v"
TICKET = "<receipt><text>Ticket {{ n }}</text></receipt>"


def ink_of(picture: bytes) -> tuple[int, bytes]:
    """A PBM's width and dots, without the blank feed at its end, which a preview leaves out."""
    _, size, dots = picture.split(b"\n", 2)
    return int(size.split()[0]), dots.rstrip(b"\0")


def until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("it never happened")
        time.sleep(0.01)


class Emulator:
    def __init__(self, process: "subprocess.Popen[str]", tray: Path) -> None:
        assert process.stdout
        self.process = process
        self.tray = tray
        self.link = process.stdout.readline().strip()
        self.port = int(self.link.rsplit(":", 1)[1])

    def hold(self) -> socket.socket:
        """Takes the printer as another till would, until the socket is closed."""
        till = socket.create_connection(("127.0.0.1", self.port))
        till.sendall(b"\x10\x04\x01")
        till.recv(1)
        return till

    def papers(self) -> list[tuple[int, bytes]]:
        """Stops it, and gives what it printed, in order."""
        self.process.terminate()
        self.process.wait(60)
        return [ink_of(path.read_bytes()) for path in sorted(self.tray.glob("job-*.pbm"))]


class ShopCase(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.write("templates/ticket.xml", TICKET)

    def write(self, name: str, text: str) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def start(self, *words: str, log: str = "notes") -> "subprocess.Popen[str]":
        with open(self.folder / log, "a") as notes:
            process = self.enterContext(
                subprocess.Popen([PLATEN, *words], cwd=self.folder, text=True, stdout=subprocess.PIPE, stderr=notes))
        self.addCleanup(process.kill)
        return process

    def platen(self, *words: str, given: str = "") -> "subprocess.CompletedProcess[str]":
        return subprocess.run([PLATEN, *words], cwd=self.folder, text=True, input=given, capture_output=True,
                              timeout=120)

    def emulate(self, *faults: str, model: str = EPSON, port: int = 0) -> Emulator:
        tray = Path(tempfile.mkdtemp(dir=self.folder))
        return Emulator(self.start("emulate", "-t", model, "--listen", f"127.0.0.1:{port}", "--format", "pbm",
                                   "--out", str(tray), *faults), tray)

    def name_printers(self, **entries: str) -> None:
        """Each entry is a link, and then any more lines of its table."""
        text = "format = 1\n"
        for name, entry in entries.items():
            link, _, rest = entry.partition("\n")
            text += f'[printers.{name}]\nto = "{link}"\n{rest}\n'
        self.write("printers.toml", text)

    def preview(self, *words: str, model: str = EPSON) -> tuple[int, bytes]:
        done = self.platen("preview", *words, "-t", model, "-o", "preview.pbm")
        self.assertEqual(done.returncode, 0, done.stderr)
        return ink_of((self.folder / "preview.pbm").read_bytes())

    def ticket(self, number: int, model: str = EPSON) -> tuple[int, bytes]:
        return self.preview("templates/ticket.xml", "--set", f"n={number}", model=model)
