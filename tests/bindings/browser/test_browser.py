"""The installed npm package in Chromium. scripts/test-packages runs this."""

import json
import os
import shutil
import socket
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from browser import chromium
from site_server import Site

PLATEN, SOURCE, PROJECT = (Path(os.environ[name]) for name in ("PLATEN", "SOURCE", "PROJECT"))
TILL = "/node_modules/platen/examples/till/"
EPSON = "epson-tm-t88v"
CJK = Path("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")
SALE = {"customer": "", "items": [{"name": "Sencha", "price": 3.6, "count": 2}]}
HEBREW = "<receipt><text>שלום {{ 2 | money('ILS') }}</text></receipt>"
WORKER = f"""import {{ loadTemplate }} from "%s";
loadTemplate("a.xml", {{ files: {{ "a.xml": "{HEBREW}" }} }})
  .then((template) => template.compile(null, "generic-58")).then(({{ bytes }}) => postMessage([...bytes]));"""


def native(command, template, data, *flags):
    return subprocess.run([PLATEN, command, template, "-d", "-", "-o", "-", *flags], input=json.dumps(data).encode(),
                          stdout=subprocess.PIPE, check=True).stdout


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = chromium()[0]
        cls.browser.set_script_timeout(120)
        stand_ins = Path(__file__).with_name("stand-ins.js").read_text()
        cls.browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": f"{{{stand_ins}}}"})

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(dir=PROJECT)))
        (self.folder / "index.html").write_text("<!doctype html><link rel=icon href=data:,>")
        self.site = self.serve(PROJECT)

    def tearDown(self):
        self.browser.get("about:blank")
        self.assertEqual([it["message"] for it in self.browser.get_log("browser") if it["source"] != "network"], [])

    def serve(self, folder):
        site = Site(folder)
        self.addCleanup(site.stop)
        return site

    def start(self, *command, **options):
        process = self.enterContext(subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options))
        self.addCleanup(process.terminate)
        return process

    def plug_in(self, *faults):
        self.printer = self.start(PLATEN, "emulate", "-t", EPSON, "--listen", "127.0.0.1:0", "--out", self.folder,
                                  *faults, stderr=subprocess.DEVNULL)
        self.site.printer = ("127.0.0.1", int(self.printer.stdout.readline().rsplit(":", 1)[1]))

    def until(self, expression):
        for _ in range(1200):
            if value := self.browser.execute_script(f"return {expression}"):
                return value
            time.sleep(0.05)
        self.fail(f"waited in vain for {expression}: {self.browser.get_log('browser')}")

    def run_in_page(self, body):
        """Gives what it returns, or the message of what it throws. The page lies in `self.folder`."""
        if not self.browser.current_url.startswith(self.site.address):
            self.browser.get(f"{self.site.address}/{self.folder.name}/")
        return self.browser.execute_async_script("import('/node_modules/platen/browser.js').then(async (platen) => {"
                                                 + body + "}).then(arguments[0], (it) => arguments[0](it.message))")

    def ring_up(self, address):
        """Sells two of the first thing, and expects the native program's picture."""
        self.browser.get(address)
        self.until("document.querySelector('#model')?.length > 100")
        for _ in range(2):
            self.browser.find_element("css selector", "#menu button").click()
        self.expect_paper(SALE)

    def expect_paper(self, sale):
        png = native("preview", SOURCE / "examples/till/receipt.xml", sale, "-t", "generic-80", "--format", "png")
        self.until("fetch(paper.src).then((it) => it.arrayBuffer()).then("
                   f"(it) => `${{new Uint8Array(it)}}` === '{','.join(map(str, png))}', () => false)")

    def press(self, button):
        self.browser.find_element("id", button).click()
        return self.until("message.textContent")

    def expect_printed(self):
        job = native("build", SOURCE / "examples/till/receipt.xml", SALE, "-t", EPSON)
        subprocess.run([PLATEN, "decode", "-", "-t", EPSON, "-o", self.folder / "expected.png"], input=job,
                       stdout=subprocess.DEVNULL, check=True)
        self.assertEqual(Path(self.printer.stdout.readline().strip()).read_bytes(),
                         (self.folder / "expected.png").read_bytes())

    def expect_worker(self, script):
        (self.folder / "a.xml").write_text(HEBREW)
        self.assertEqual(bytes(self.until(script)), native("build", self.folder / "a.xml", {}, "-t", "generic-58"))

    def test_the_first_receipt_costs_at_most_5_mb_and_a_script_brings_its_font(self):
        self.ring_up(self.site.address + TILL)
        self.assertLessEqual(self.site.gzipped_bytes(), 5_000_000)
        print(f"\nThe till's first receipt fetched {self.site.gzipped_bytes():,} bytes, gzipped.")
        self.assertEqual(self.site.fonts(), ["NotoSans-Bold.ttf", "NotoSans-Regular.ttf"])
        self.browser.find_element("id", "customer").send_keys("สมชาย")
        self.expect_paper({**SALE, "customer": "สมชาย"})
        self.assertEqual(self.site.fonts(), ["NotoSans-Bold.ttf", "NotoSans-Regular.ttf", "NotoSansThai-Regular.ttf"])

    def test_the_till_identifies_a_usb_printer_and_prints(self):
        self.plug_in()
        self.ring_up(self.site.address + TILL)
        self.assertRegex(self.press("usb"), f"^{EPSON}: printed")
        self.expect_printed()
        self.assertIs(self.browser.execute_script("return usbDevice.opened"), False)

    def test_the_till_prints_over_serial_and_obeys_xoff(self):
        self.plug_in()
        self.ring_up(self.site.address + TILL)
        self.browser.execute_script("serialPort.holdAfter = 300")
        self.assertRegex(self.press("serial"), f"^{EPSON}: printed")
        self.expect_printed()
        port = self.browser.execute_script("const { options, whileHeld, readable } = serialPort;"
                                           "return [options.baudRate, whileHeld, readable]")
        self.assertEqual(port, [38400, 0, None])

    def test_nothing_is_sent_to_a_printer_without_paper(self):
        self.plug_in("--paper-out")
        self.ring_up(self.site.address + TILL)
        self.browser.execute_script(f"model.value = '{EPSON}'")
        self.assertRegex(self.press("usb"), "out of paper")
        self.assertLess(self.browser.execute_script("return usbDevice.written"), 30)

    def test_a_printer_that_is_unplugged_is_no_success(self):
        self.plug_in()
        self.ring_up(self.site.address + TILL)
        self.browser.execute_script("usbDevice.unpluggedAfter = 500")
        self.assertRegex(self.press("usb"), "(?s)was lost.*Look at the printer")

    def test_the_corpus_gives_the_native_bytes_with_its_files_fetched_as_they_are_needed(self):
        shutil.copytree(SOURCE / "tests/corpus", self.folder / "the corpus")
        for name in CJK.name, CJK.name.replace("Regular", "Bold"):
            (self.folder / name).symlink_to(CJK.with_name(name))
        names = ["grocery", "cafe", "invoice-ar", "kitchen", "ticket", "world"]
        made = self.run_in_page("""const fonts = { "NotoSansCJK-Regular.ttc": "NotoSansCJK-Regular.ttc",
                                                   "NotoSansCJK-Bold.ttc": "NotoSansCJK-Bold.ttc" };
            return Promise.all(%s.map(async (name) => {
              const template = await platen.loadTemplate(`the corpus/${name}.xml`, { fonts });
              const data = await (await fetch(`the corpus/${name}.json`)).json();
              return [...(await template.compile(data, "%s")).bytes];
            }));""" % (names, EPSON))
        self.assertIsInstance(made, list)
        for name, ours in zip(names, made):
            path = SOURCE / f"tests/corpus/{name}.xml"
            data = json.loads(path.with_suffix(".json").read_text())
            self.assertTrue(bytes(ours) == native("build", path, data, "-t", EPSON), name)

    def test_a_fetch_that_fails_is_an_error_and_is_tried_again(self):
        (self.folder / "a.xml").write_text("<receipt locale='de'><text>{{ 1234.5 | money('EUR') }}</text></receipt>")
        (self.folder / "b.xml").write_text("<receipt><include src='absent.xml'/></receipt>")
        script = "return (await (await platen.loadTemplate('a.xml')).preview({}, 'generic-58')).text.trim()"
        for part in "library.wasm", "/icu-", "DejaVuSansMono":
            self.site.failing = [part]
            self.assertRegex(self.run_in_page(script), f"cannot fetch .*{part}.*503")
        self.site.failing = []
        self.assertEqual(self.run_in_page(script), "1.234,50\u00a0€")
        self.assertIn("cannot find the template 'absent.xml'", self.run_in_page("await platen.loadTemplate('b.xml')"))

    def test_a_path_from_the_data_fetches_nothing_outside_the_templates_folder(self):
        (self.folder / "t").mkdir()
        (self.folder / "t/a.xml").write_text("<receipt><image src='{{ logo }}'/></receipt>")
        shutil.copy(SOURCE / "examples/logo.png", self.folder)
        other = self.serve(self.folder)
        for logo in "../logo.png", "%2e%2e/logo.png", "..\\logo.png", f"{other.address}/logo.png", \
                    f"{other.address[5:]}/logo.png":
            said = self.run_in_page("await (await platen.loadTemplate('t/a.xml'))"
                                    f".compile({json.dumps({'logo': logo})}, 'generic-58')")
            self.assertRegex(said, "outside the folder|cannot find|fetches nothing")
        self.assertEqual([path for path in [*self.site.fetched, *other.fetched] if "logo" in path], [])

    def test_it_works_in_a_worker(self):
        (self.folder / "worker.js").write_text(WORKER % "/node_modules/platen/browser.js")
        self.run_in_page("new Worker('worker.js', { type: 'module' }).onmessage = (it) => { window.made = it.data; }")
        self.expect_worker("window.made")

    def test_it_works_under_vite(self):
        shutil.copytree(SOURCE / "examples/till", self.folder, dirs_exist_ok=True)
        (self.folder / "worker.js").write_text(WORKER % "platen")
        with (self.folder / "till.js").open("a") as till:
            till.write('new Worker(new URL("./worker.js", import.meta.url), { type: "module" })'
                       ".onmessage = (it) => { window.made = it.data; };")
        vite = SOURCE / "bindings/js/node_modules/.bin/vite"
        subprocess.run([vite, "build", "--logLevel", "error"], cwd=self.folder, check=True)
        built = self.serve(self.folder / "dist")
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        developing = self.start(vite, "--host", "127.0.0.1", "--port", str(port), "--strictPort", cwd=self.folder)
        while "Local" not in (line := developing.stdout.readline()):
            self.assertTrue(line)
        for address in built.address, f"http://127.0.0.1:{port}":
            self.ring_up(address)
            self.expect_worker("window.made")
        self.assertNotIn("Arabic", "".join(built.fetched))
