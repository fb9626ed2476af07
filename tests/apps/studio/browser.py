"""The studio in Chromium, worked by mouse and keyboard. All the tests of one process share the browser."""

import atexit
import base64
import functools
import os
import shutil
import tempfile
import time
from pathlib import Path
from typing import Any, Callable, TypeVar

from selenium import webdriver
from selenium.common import exceptions
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.keys import Keys

from shop import EPSON, ShopCase

T = TypeVar("T")
PATIENCE_SECONDS = 30
# The page may be about to make, replace or show what is looked for.
NOT_YET = (exceptions.NoSuchElementException, exceptions.StaleElementReferenceException,
           exceptions.ElementNotInteractableException)


@functools.cache
def chromium() -> tuple[Any, Path]:
    """The browser, and the folder of its downloads."""
    downloads = Path(tempfile.mkdtemp())
    options: Any = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "window-size=1440,960"):
        options.add_argument(f"--{flag}")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    browser = webdriver.Chrome(service=Service(str(shutil.which("chromedriver"))), options=options)
    atexit.register(shutil.rmtree, downloads)
    atexit.register(browser.quit)
    return browser, downloads


class PageCase(ShopCase):
    def setUp(self) -> None:
        super().setUp()
        self.browser, self.downloads = chromium()

    def tearDown(self) -> None:
        self.browser.get("about:blank")
        self.assertEqual([it["message"] for it in self.browser.get_log("browser") if it["source"] != "network"], [])

    def open(self, *words: str) -> None:
        self.studio = self.start("studio", "--no-open", *words)
        self.browser.get(self.studio.address)

    def open_template(self, *words: str, data: str = "d.csv") -> str:
        """Gives its picture."""
        self.open("t.xml", *(["-d", data] if data else []), *([] if "-t" in words else ["-t", EPSON]), *words)
        return self.until(self.picture)

    def until(self, condition: Callable[[], T]) -> T:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            try:
                if result := condition():
                    return result
            except NOT_YET:
                pass
            time.sleep(0.05)
        self.fail(f"waited in vain; the page says {self.texts('#status, #outage, .stale, #problems, .fault')}")

    def run_script(self, script: str, *arguments: object) -> Any:
        return self.browser.execute_script(script, *arguments)

    def find(self, selector: str) -> Any:
        found: Callable[[], Any] = functools.partial(self.browser.find_element, "css selector", selector)
        return self.until(found)

    def click(self, selector: str) -> None:
        self.until(lambda: bool(self.browser.find_element("css selector", selector).click() or True))

    def texts(self, selector: str) -> list[str]:
        """Of those that are shown."""
        return list(self.run_script("return [...document.querySelectorAll(arguments[0])]"
                                    ".filter((it) => it.checkVisibility()).map((it) => it.textContent)", selector))

    def sees(self, selector: str, words: str) -> None:
        self.until(lambda: words in "".join(self.texts(selector)))

    def select(self, selector: str, value: str) -> None:
        self.click(f'{selector} option[value="{value}"]')

    def actions(self) -> Any:
        return ActionChains(self.browser, duration=0)  # type: ignore[no-untyped-call]

    def press(self, *keys: str) -> None:
        self.actions().send_keys(*keys).perform()

    def press_with(self, held: str, key: str) -> None:
        self.actions().key_down(held).send_keys(key).key_up(held).perform()

    def undo(self) -> None:
        self.press_with(Keys.CONTROL, "z")

    def fill(self, selector: str, text: str) -> None:
        self.click(selector)
        self.press_with(Keys.CONTROL, "a")
        self.press(text or Keys.BACKSPACE)

    def answer(self, *values: str) -> None:
        """Fills the first fields of the dialog, and sends it."""
        for number, value in enumerate(values, 1):
            self.fill(f"dialog label:nth-of-type({number}) input", value)
        self.click("dialog .primary")

    def save(self) -> None:
        self.press_with(Keys.CONTROL, "s")
        self.until(lambda: self.texts("#status") == ["Saved"])

    def editor(self, call: str) -> Any:
        return self.run_script(f"return document.querySelector('.CodeMirror').CodeMirror.{call}")

    def has_selection(self, words: str) -> None:
        self.until(lambda: str(self.editor("getSelection()")) == words)

    def source(self) -> str:
        return str(self.editor("getValue()"))

    def has_source(self, words: str) -> None:
        self.until(lambda: words in self.source())

    def type_at(self, line: int, column: int, *keys: str) -> None:
        """Both count from 0."""
        self.editor("focus()")
        self.editor(f"setCursor({line}, {column})")
        self.press(*keys)

    def show_file(self, name: str) -> None:
        self.click(f'#files [data-name="{name}"] .open')
        self.until(lambda: self.texts("#tabs .shown .tab") == [name.rpartition("/")[2]])

    def picture(self, model: str = EPSON) -> str:
        """Empty if there is none."""
        return str(self.run_script("return document.querySelector(arguments[0])?.getAttribute('src') || ''",
                                   f'[data-model="{model}"] .paper img'))

    def shows_print(self, *words: str, model: str = EPSON) -> None:
        """Waits until the paper is what the command line prints for these words."""
        expected = "data:image/png;base64," + base64.b64encode(self.printed(*words, model=model)).decode()
        self.until(lambda: self.picture(model) == expected)

    def box(self, selector: str) -> dict[str, float]:
        """Where it is on the screen."""
        return self.until(lambda: dict(self.find(selector).rect))

    def settle(self) -> None:
        """Waits until the paper shows the source as it stands."""
        self.until(lambda: bool(self.run_script("return document.getElementById('papers').ariaBusy === 'false'")))

    def drag(self, selector: str, across_mm: float, down_mm: float) -> None:
        """On an Epson's paper, which is 72.06 mm wide."""
        self.settle()
        pixels = self.find(f'[data-model="{EPSON}"] .paper').rect["width"] / 72.06
        moves = self.actions().click_and_hold(self.find(f'[data-model="{EPSON}"] {selector}'))
        moves.move_by_offset(round(across_mm * pixels), round(down_mm * pixels)).release().perform()
        self.settle()

    def bring(self, how: str, name: str, content: bytes) -> None:
        """Drops or pastes a file. A driver cannot drag from the desktop, so the event is made here."""
        self.run_script("""
            const [how, name, bytes] = arguments;
            const files = new DataTransfer();
            files.items.add(new File([Uint8Array.from(atob(bytes), (it) => it.charCodeAt(0))], name));
            const options = { bubbles: true, cancelable: true, dataTransfer: files, clipboardData: files };
            const event = how === 'drop' ? new DragEvent(how, options) : new ClipboardEvent(how, options);
            document.querySelector('.CodeMirror').dispatchEvent(event);
            """, how, name, base64.b64encode(content).decode())

    def choose_file(self, tool: str, path: Path) -> None:
        self.click(f"[data-tool={tool}]")
        self.find("input[type=file]").send_keys(str(path))
        self.sees("#status", "Copied into the folder")

    def add_printer(self, typed: str) -> None:
        self.click("#add-printer")
        self.find(".models li")
        self.press(typed, Keys.ENTER)
