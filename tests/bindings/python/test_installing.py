import os
import re
import subprocess
import sys
import urllib.request
from pathlib import Path

import platen
from native import EPSON, GROCERY, SOURCE, Case, native

COMMAND = Path(sys.executable).with_name("platen")
NATIVE = Path(platen.__file__).with_name("native")


class Installing(Case):
    def test_it_needs_no_library_but_the_c_and_cxx_runtimes(self):
        self.assertTrue(NATIVE.is_relative_to(sys.prefix))
        for file in NATIVE.iterdir():
            listing = subprocess.run(["ldd", file], capture_output=True, text=True, check=True).stdout
            outside = {name for name, path in re.findall(r"(\S+) => (\S+)", listing) if not path.startswith(sys.prefix)}
            self.assertLessEqual(outside, {"libc.so.6", "libm.so.6", "libstdc++.so.6", "libgcc_s.so.1"}, file)

    def test_the_command_is_the_native_program(self):
        for words in ["build", GROCERY, "-d", GROCERY.with_suffix(".json"), "-t", EPSON, "-o", "-"], ["bild"]:
            ours, theirs = subprocess.run([COMMAND, *words], capture_output=True), native(*words)
            self.assertEqual((ours.returncode, ours.stdout, ours.stderr),
                             (theirs.returncode, theirs.stdout, theirs.stderr))
        self.assertEqual(native("--version").stdout.decode(), f"platen {platen.__version__}\n")

    def test_the_server_finds_its_modules(self):
        (self.folder / "a.xml").write_text("<receipt><text>a</text></receipt>")
        (self.folder / "p.toml").write_text("format = 1\n[printers.file]\nto = '/dev/null'\ntarget = 'generic-58'\n")
        _, address = self.start(COMMAND, "serve", "--templates", ".", "--printers", "p.toml", "--state", "s.db",
                                "--listen", "127.0.0.1:0")
        request = urllib.request.Request(f"{address}/render?template=a&target={EPSON}&format=bin", b"{}")
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            self.assertEqual(answer.read(), platen.load_template(self.folder / "a.xml").compile({}, EPSON).bytes)

    def test_pip_installs_it_from_a_git_url(self):
        """It packs the checkout's own build, since compiling all again takes minutes."""
        subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", "--no-index", "--target", self.folder,
                        f"--config-settings=build={SOURCE}/build", f"git+file://{SOURCE}"], check=True)
        found = subprocess.run([sys.executable, "-c", "import platen; print(platen.__file__, platen.targets()[0].id)"],
                               env={**os.environ, "PYTHONPATH": str(self.folder)}, capture_output=True, text=True)
        self.assertEqual(found.stdout, f"{self.folder}/platen/__init__.py {platen.targets()[0].id}\n")

    def test_the_type_hints_accept_a_till_and_refuse_a_misspelt_option(self):
        (self.folder / "till.py").write_text(
            "import platen\n"
            "made: bytes = platen.load_template('a.xml').compile({}, 'generic-58', native=True).bytes\n"
            "platen.load_template('a.xml').compile({}, 'generic-58', natve=True)\n")
        said = subprocess.run(["mypy", "--strict", "--enable-incomplete-feature=Unpack", "--python-executable",
                               sys.executable, "till.py"], cwd=self.folder, capture_output=True, text=True).stdout
        self.assertEqual(re.findall(r"till.py:(\d+): error", said), ["3"], said)
