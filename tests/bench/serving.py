"""Measures what `platen serve` adds to a job, and its memory. scripts/bench runs it; docs/server.md has the method."""

import argparse
import http.client
import json
import os
import socket
import statistics
import struct
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

from compare import GROCERY, print_table, varied

MODEL = "epson-tm-t88v"
TIMED_JOBS = 300
TICKET = "<receipt><text>Table {{ n }}</text><text size='2'>2 Soup of the day</text></receipt>"


class Shop:
    """An emulator and a server, with a state file on the disk of `work`."""

    def __init__(self, platen: Path, work: Path, stack: ExitStack) -> None:
        self.platen = platen.resolve()
        self.stack = stack
        self.folder = Path(stack.enter_context(tempfile.TemporaryDirectory(dir=work)))
        (self.folder / "ticket.xml").write_text(TICKET)
        for name in (GROCERY.name, "logo.png"):
            (self.folder / name).write_bytes(GROCERY.with_name(name).read_bytes())
        self.printer, link = self.start("emulate", "-t", MODEL, "--listen", "127.0.0.1:0", "--format", "pbm",
                                        "--out", "tray")
        self.printer_port = int(link.rsplit(":", 1)[1])
        (self.folder / "printers.toml").write_text(f'format = 1\n[printers.till]\nto = "{link}"\ntarget = "{MODEL}"')
        self.server, address = self.start("serve", "--templates", ".", "--printers", "printers.toml",
                                          "--state", "state.db", "--listen", "127.0.0.1:0")
        self.address = address.removeprefix("http://")
        self.keys = 0

    def start(self, *words: str) -> tuple["subprocess.Popen[str]", str]:
        process = self.stack.enter_context(subprocess.Popen([self.platen, *words], cwd=self.folder, text=True,
                                                            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
        self.stack.callback(process.terminate)
        assert process.stdout
        return process, process.stdout.readline().strip()

    def post(self, path: str, record: str, headers: dict[str, str]) -> bytes:
        """On a new connection, as curl would."""
        connection = http.client.HTTPConnection(self.address)
        connection.request("POST", path, record.encode(), headers)
        response = connection.getresponse()
        body = response.read()
        connection.close()
        if response.status != 200:
            raise RuntimeError(body.decode())
        return body

    def take_paper(self) -> None:
        """Waits until the emulator has drawn the job, and is free for the next."""
        assert self.printer.stdout
        os.remove(self.folder / self.printer.stdout.readline().strip())

    def through_server(self, template: str, record: str, with_key: bool = True) -> float:
        self.keys += 1
        start = time.perf_counter()
        self.post(f"/printers/till/jobs?template={template}", record,
                  {"Idempotency-Key": f"order-{self.keys}"} if with_key else {})
        seconds = time.perf_counter() - start
        self.take_paper()
        return seconds

    def directly(self, program: bytes) -> float:
        """The printer's own time: from connecting until it echoes a process id (GS ( H) behind finished bytes."""
        start = time.perf_counter()
        with socket.create_connection(("127.0.0.1", self.printer_port)) as link:
            link.sendall(program + b"\x1d(H" + struct.pack("<H", 6) + b"00" + b"0001")
            link.recv(7)
            seconds = time.perf_counter() - start
        self.take_paper()
        return seconds

    def resident_mb(self) -> float:
        pages = int(Path(f"/proc/{self.server.pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def tickets(count: int) -> Iterator[str]:
    return (json.dumps({"n": number}) for number in range(count))


def time_row(shop: Shop, name: str, template: str, records: Iterator[str]) -> list[str]:
    """Each way prints the same record by turns, so that a busy moment slows all alike."""
    own, plain, keyed = [], [], []
    for record in records:
        keyed.append(shop.through_server(template, record))
        plain.append(shop.through_server(template, record, with_key=False))
        own.append(shop.directly(shop.post(f"/render?template={template}&target={MODEL}", record, {})))
    base = statistics.median(own)
    return [name] + [f"{1000 * it:.1f}" for it in
                     (base, statistics.median(plain) - base, statistics.median(keyed) - base)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("platen", type=Path)
    parser.add_argument("work", type=Path, help="a folder on the disk that would hold the state file")
    parser.add_argument("--jobs", type=int, default=20_000, help="for the memory figures")
    options = parser.parse_args()
    with ExitStack() as stack:
        shop = Shop(options.platen, options.work, stack)
        print_table(["Job", "The printer's own time, ms", "A request adds, ms", "With a key, ms"], [
            time_row(shop, "A ticket of two lines", "ticket", tickets(TIMED_JOBS)),
            time_row(shop, "The grocery receipt", "grocery", varied(GROCERY.with_suffix(".json"), TIMED_JOBS))])
    with ExitStack() as stack:
        shop = Shop(options.platen, options.work, stack)
        rows = []
        for done, record in enumerate(tickets(options.jobs), 1):
            shop.through_server("ticket", record)
            if done == options.jobs // 20 or done % max(options.jobs // 4, 1) == 0:
                rows.append([f"{done:,}", f"{shop.resident_mb():.1f}"])
        print_table(["Jobs served", "Memory, MB"], rows)


if __name__ == "__main__":
    main()
