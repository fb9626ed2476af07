"""Prints the time from an edit to the frame that shows its papers. PLATEN names the program."""

import statistics
import unittest

from browser import PageCase
from shop import EPSON, ROOT

EDITS = 30
TIME_ONE_EDIT = """
    const papers = document.getElementById('papers');
    const start = performance.now();
    document.querySelector('.CodeMirror').CodeMirror.replaceSelection('i');
    await new Promise((done) => new MutationObserver(() => papers.ariaBusy === 'false' && done())
      .observe(papers, { attributeFilter: ['aria-busy'] }));
    await Promise.all([...papers.querySelectorAll('.paper img')].map((picture) => picture.decode()));
    await new Promise(requestAnimationFrame);
    return performance.now() - start;"""


class UpdateTime(PageCase):
    def runTest(self) -> None:
        for name in ("grocery.xml", "grocery.json", "logo.png"):
            self.write(name, (ROOT / "examples" / name).read_bytes())
        self.open("grocery.xml", "-t", f"{EPSON},generic-58")
        before = self.until(self.picture)
        self.editor(f"setCursor(document.querySelector('.CodeMirror').CodeMirror.posFromIndex("
                    f"{self.source().index('</text>')}))")
        self.settle()
        times = [self.run_script(f"return (async () => {{{TIME_ONE_EDIT}}})()") for _ in range(EDITS)]
        self.assertNotEqual(self.picture(), before)
        self.save()
        print(f"median {statistics.median(times):.0f} ms, least {min(times):.0f} ms, most {max(times):.0f} ms")


if __name__ == "__main__":
    unittest.main()
