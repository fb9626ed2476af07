"""Makes docs/pictures/studio.png again. PLATEN names the program."""

import shutil
import unittest

from browser import PageCase
from shop import EPSON, ROOT


class Screenshot(PageCase):
    def runTest(self) -> None:
        shutil.rmtree(self.folder)
        self.folder.mkdir()
        for name in ("kitchen", "restaurant", "shelf-label"):
            self.platen("new", name)
        self.browser.set_window_size(1440, 1030)
        self.open("restaurant.xml", "-t", f"{EPSON},generic-58")
        self.until(self.picture)
        lines = self.source().splitlines()
        self.type_at(next(number for number, line in enumerate(lines) if "name | upper" in line), 4)
        self.editor("getInputField().blur()")
        self.find(".paper .chosen")
        self.settle()
        self.browser.save_screenshot(str(ROOT / "docs/pictures/studio.png"))


if __name__ == "__main__":
    unittest.main()
