"""The native program, which these tests take as the truth."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

PLATEN, SOURCE = Path(os.environ["PLATEN"]), Path(os.environ["SOURCE"])
EPSON = "epson-tm-t88v"
GROCERY = SOURCE / "examples/grocery.xml"
ORDER = json.loads(GROCERY.with_suffix(".json").read_text())


def native(*words, **options):
    return subprocess.run([PLATEN, *words], capture_output=True, **options)


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def start(self, *command):
        """Gives the process and its first line."""
        process = self.enterContext(subprocess.Popen(command, cwd=self.folder, text=True, stdout=subprocess.PIPE,
                                                     stderr=subprocess.DEVNULL))
        self.addCleanup(process.terminate)
        return process, process.stdout.readline().strip()
