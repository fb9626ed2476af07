"""A shop's folder, and the program at work in it. PLATEN names the program."""

import io
import os
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path
from typing import IO

PLATEN = os.environ["PLATEN"]
ROOT = Path(__file__).resolve().parents[3]
LOGO = (ROOT / "examples/logo.png").read_bytes()
EPSON = "epson-tm-t20iii"
TEMPLATE = """<receipt>
  <text>Hello {{ name }}</text>
  <include src="parts/end.xml"/>
</receipt>
"""


def workbook(**sheets: list[list[str]]) -> bytes:
    """An .ods file of text cells."""
    def row(cells: list[str]) -> str:
        return "".join(f'<t:table-cell o:value-type="string"><x:p>{cell}</x:p></t:table-cell>' for cell in cells)

    def table(name: str, rows: list[list[str]]) -> str:
        return f'<t:table t:name="{name}">{"".join(f"<t:table-row>{row(it)}</t:table-row>" for it in rows)}</t:table>'

    tables = "".join(table(name, rows) for name, rows in sheets.items())
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("content.xml", f"<o:document-content><o:body><o:spreadsheet>{tables}</o:spreadsheet></o:body>"
                                        "</o:document-content>")
    return file.getvalue()


class Running:
    """A command that prints its address first."""

    def __init__(self, folder: Path, *words: str) -> None:
        self.process = subprocess.Popen([PLATEN, *words], cwd=folder, text=True, stdout=subprocess.PIPE,
                                        stderr=subprocess.DEVNULL)
        assert self.process.stdout
        self.output: IO[str] = self.process.stdout
        self.address = self.output.readline().strip()
        self.port = self.address.rstrip("/").rpartition(":")[2]

    def stop(self) -> list[str]:
        """Gives the lines that it printed and that were not read yet."""
        self.process.terminate()
        lines = [] if self.output.closed else self.output.read().splitlines()
        self.output.close()
        self.process.wait()
        return lines


class ShopCase(unittest.TestCase):
    def setUp(self) -> None:
        self.outside = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.folder = self.outside / "shop"
        (self.folder / "parts").mkdir(parents=True)
        self.write("t.xml", TEMPLATE)
        self.write("parts/end.xml", '<part>\n  <box height="200" border="4"/>\n</part>\n')
        self.write("d.csv", "name,n\nRye,1\nOat,2\n")

    def write(self, name: str, content: str | bytes) -> None:
        """As a careful editor does, so that the studio never sees half of it."""
        (self.outside / "next").write_bytes(content.encode() if isinstance(content, str) else content)
        (self.outside / "next").rename(self.folder / name)

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def names(self) -> list[str]:
        return sorted(str(path.relative_to(self.folder)) for path in self.folder.rglob("*") if path.is_file())

    def start(self, *words: str) -> Running:
        running = Running(self.folder, *words)
        self.addCleanup(running.stop)
        return running

    def start_printer(self, model: str = EPSON, *words: str, out: str = "../jobs") -> Running:
        return self.start("emulate", "-t", model, "--listen", "127.0.0.1:0", "--out", out, *words)

    def platen(self, *words: str) -> bytes:
        return subprocess.run([PLATEN, *words], cwd=self.folder, check=True, stdout=subprocess.PIPE).stdout

    def printed(self, *words: str, model: str = EPSON) -> bytes:
        """The picture that `platen decode` draws of what `platen build` writes. A model may be MODEL@PAPER."""
        name, _, paper = model.partition("@")
        target = ["-t", name, *(["--paper", paper] if paper else [])]
        self.platen("build", *words, *target, "-o", "../job.bin")
        self.platen("decode", "../job.bin", *target, "-o", "../job.png")
        return self.read("../job.png")
