"""The palette, the panel and dragging, which all edit the source; and typing it."""

from selenium.webdriver.common.keys import Keys

from browser import PageCase
from shop import EPSON, ROOT, TEMPLATE

LABEL = """<label width="60mm" height="40mm"{}>
  <box x="5mm" y='4mm' width="20mm" height="10mm" border="2"/>
</label>
"""


class Design(PageCase):
    def add_samples(self) -> None:
        self.click("#sample button")
        self.until(lambda: not self.texts("#sample, .diagnostic.error"))

    def insert(self, tool: str, words: str = "") -> None:
        before = self.source()
        self.click(f"[data-tool={tool}]")
        self.until(lambda: self.source() != before)
        if words:
            self.press(words)
        self.settle()

    def test_all_that_the_palette_inserts_prints_and_is_undone_step_by_step(self) -> None:
        self.write("d.json", '{"name": "Rye"}')
        self.open_template(data="d.json")
        tools = [name for name in self.texts(".tool") if name not in ("Picture", "Font")]
        self.assertLessEqual({"Row", "Table", "Totals", "QR", "Barcode"}, set(tools))
        for tool in tools:
            self.insert(tool)
        self.add_samples()
        self.save()
        self.shows_print("t.xml", "-d", "d.json", "--deny-warnings")
        for _ in range(len(tools) + 1):
            self.click("#history .undo")
        self.save()
        self.assertEqual((self.read("t.xml").decode(), self.read("d.json")), (TEMPLATE, b'{"name": "Rye"}'))

    def test_the_chosen_element_is_marked_in_the_source_and_on_the_paper(self) -> None:
        self.open_template()
        self.type_at(1, 10)
        self.until(lambda: "".join(self.texts(".chosen-source")) == "<text>Hello {{ name }}</text>")
        text = self.box(".paper .chosen")
        self.click(".paper")
        self.until(lambda: "".join(self.texts(".chosen-source")) == '<box height="200" border="4"/>')
        box = self.box(".paper .chosen")
        self.assertAlmostEqual(box["y"], text["y"] + text["height"], delta=1.5)
        self.assertAlmostEqual(box["height"] / box["width"], 200 / 576, delta=0.01)

    def test_the_panel_changes_only_the_characters_of_what_is_edited(self) -> None:
        source = ("<receipt>\r\n\t<!-- <text> -->\r\n"
                  "\t<text   size = '1.5'\r\n\t\tbold=\"true\" >A &#66; C</text>\r\n</receipt>")
        self.write("t.xml", source)
        self.open_template()
        self.type_at(2, 4)
        self.fill("#inspector [name=size]", "2")
        self.click(".toggle-align-center")
        self.click("#inspector textarea")
        self.press(Keys.END, " & <D>")
        self.save()
        changed = source.replace("1.5", "2").replace('"true"', '"true" align="center"')
        changed = changed.replace(" C", " C &amp; &lt;D&gt;")
        self.assertEqual(self.read("t.xml").decode(), changed)
        for _ in range(3):
            self.undo()
        self.save()
        self.assertEqual(self.read("t.xml").decode(), source)

    def test_an_element_is_moved_copied_and_deleted(self) -> None:
        self.write("t.xml", "<receipt>\n  <text>A</text>\n  <rule/>\n</receipt>\n")
        self.open_template()
        self.type_at(1, 4)
        for command, lines in (("down", "<rule/>\n  <text>A</text>"), ("copy", "<rule/>" + "\n  <text>A</text>" * 2),
                               ("remove", "<rule/>\n  <text>A</text>")):
            self.click(f"#inspector .{command}")
            self.assertEqual(self.source(), f"<receipt>\n  {lines}\n</receipt>\n")

    def test_a_placed_block_is_dragged_and_resized_in_millimetres(self) -> None:
        source = LABEL.format("")
        self.write("t.xml", source)
        self.open_template()
        self.type_at(1, 4)
        self.drag(".handles", 10, 6)
        moved = source.replace('"5mm"', '"15mm"').replace("'4mm'", "'10mm'")
        self.assertEqual(self.source(), moved)
        self.drag(".handle.se", 5, -2)
        self.assertEqual(self.source(), moved.replace("20mm", "25mm").replace('"10mm"', '"8mm"'))
        self.drag(".handles", 35, 0)
        self.assertEqual(self.texts(".diagnostic"), [])
        self.assertRegex(self.source(), 'x="3(4.5|5)mm"')
        for _ in range(3):
            self.undo()
        self.assertEqual(self.source(), source)

    def test_on_a_turned_label_a_block_follows_the_pointer(self) -> None:
        self.write("t.xml", LABEL.format(' rotate="90"'))
        self.open_template()
        self.type_at(1, 4)
        before = self.box(".handles")
        self.drag(".handles", -8, 3)
        self.assertIn("x=\"8mm\" y='12mm'", self.source())
        after = self.box(".handles")
        self.assertAlmostEqual((after["x"] - before["x"]) / before["width"], -8 / 10, delta=0.05)

    def test_elements_attributes_and_filters_are_completed(self) -> None:
        self.open_template()
        self.type_at(0, 9)
        for keys, expected in (("<bar", "<barcode"), (" cap", "caption"), ('="none">{{ 1 | mon', "money")):
            self.press(keys)
            self.until(lambda: self.texts(".CodeMirror-hint")[:1] == [expected])
            # The list takes no key until the frame after the last letter.
            self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
            self.press(Keys.ENTER)
        self.assertEqual(self.editor("getLine(0)"), '<receipt><barcode caption="none">{{ 1 | money')

    def test_a_closing_tag_is_as_it_was_typed(self) -> None:
        self.open_template()
        self.type_at(0, 9, "<text>Hi</text>")
        self.assertEqual(self.editor("getLine(0)"), "<receipt><text>Hi</text>")

    def test_a_receipt_with_a_logo_is_designed_from_nothing_and_printed(self) -> None:
        printer = self.start_printer()
        self.open("--to", printer.address)
        self.click("#blank-receipt")
        self.answer("till")
        self.choose_file("Picture", ROOT / "examples/logo.png")
        self.insert("Heading", "Mill Bakery")
        self.insert("Table")
        self.add_samples()
        self.insert("Totals")
        self.add_samples()
        self.insert("QR")
        self.save()
        self.click("#print")
        self.sees("#status", "printed")
        words = ("preview", "till.xml", "-d", "till.json", "-t", EPSON, "--deny-warnings", "-o")
        self.assertEqual(self.read(printer.output.readline().strip()), self.platen(*words, "-"))
        self.platen(*words, "till.txt")
        # 2 × 4.25 + 12.90 + 3 × 2.80
        self.assertRegex(self.read("till.txt").decode(), r"(?s)Mill Bakery.*Rye loaf.*Total +\$?29.80")

    def test_a_shelf_label_is_designed_from_nothing(self) -> None:
        (self.folder / "d.csv").unlink()
        self.open()
        self.click("#blank-label")
        self.answer("shelf")
        for tool in ("Heading", "Price", "Barcode"):
            self.insert(tool)
        self.add_samples()
        self.settle()
        blocks = []
        for line in (1, 2, 3):
            self.type_at(line, 4)
            blocks.append(self.box(".handles"))
        for upper, lower in zip(blocks, blocks[1:]):
            self.assertLessEqual(upper["y"] + upper["height"], lower["y"] + 1)
        self.drag(".handles", 5, 0)
        self.assertIn('<barcode x="5mm"', self.source())
        self.save()
        self.assertEqual(self.texts("#records"), ["of 3"])
        self.platen("build", "shelf.xml", "-d", "shelf.csv", "-t", "zebra-zd421", "--deny-warnings", "-o", "-")
        self.shows_print("shelf.xml", "-d", "shelf.csv", "--records", "1")
