"""The paper and its figures are true, and Print prints it once."""

import base64
import json

from selenium.webdriver.common.keys import Keys

from browser import PageCase
from shop import EPSON, LOGO, TEMPLATE

FIRST = ("t.xml", "-d", "d.csv", "--records", "1")


class Paper(PageCase):
    def test_an_error_stands_at_its_line_over_the_last_good_picture_and_clears(self) -> None:
        before = self.open_template()
        self.type_at(1, 21, "x")
        self.sees(".CodeMirror-linewidget", "did you mean 'name'?")
        self.assertEqual(self.texts("#problems b"), ["t.xml:2"])
        self.assertEqual(self.picture(), before)
        self.sees(".stale", "The picture is the last good one.")
        self.assertEqual(self.texts(".bytes, .png"), [])
        self.press(Keys.BACKSPACE)
        self.until(lambda: not self.texts(".diagnostic, .is-stale"))

    def test_a_faulty_record_shows_nothing_of_another_and_its_messages_go_with_it(self) -> None:
        self.write("t.xml", TEMPLATE.replace("name", "n | money"))
        self.write("d.csv", "name,n\nRye,1\nOat,free\nBun,3\n")
        self.open_template()
        self.click("#next")
        self.sees(".stale", "Record 2 does not print")
        self.assertEqual((self.picture(), self.texts(".bytes, .png")), ("", []))
        self.click("#next")
        self.shows_print("t.xml", "-d", "d.csv", "--records", "3")
        self.assertEqual("".join(self.texts(".stale, .diagnostic, #status")), "")

    def test_a_message_goes_when_the_user_moves_on(self) -> None:
        self.open_template()
        self.type_at(1, 13, "!")
        self.save()
        self.click("#next")
        self.assertEqual(self.texts("#status"), [""])

    def test_a_click_on_an_old_paper_finds_its_element_after_lines_were_added(self) -> None:
        self.write("t.xml", '<receipt>\n  <box height="200" border="4"/>\n</receipt>\n')
        self.open_template()
        self.editor("replaceRange('\\n<rule/>\\n<text>{{ nothing }}</text>', {line: 0, ch: 9})")
        self.sees(".stale", "last good one")
        self.click(".paper")
        self.has_selection("<box")
        self.assertEqual(self.editor("getCursor().line"), 3)

    def test_the_paper_leads_to_the_source_by_mouse_and_by_keyboard(self) -> None:
        self.open_template()
        self.click(".paper")
        self.has_selection("<box")
        self.assertEqual(self.texts("[aria-current=true]"), ["end.xml"])
        self.press(Keys.ARROW_UP, Keys.ENTER)
        self.has_selection("<text")
        self.assertTrue(self.editor("hasFocus()"))

    def test_the_page_follows_the_template_its_parts_and_its_pictures(self) -> None:
        self.open_template()
        self.write("t.xml", TEMPLATE.replace("Hello", "Goodbye"))
        self.has_source("Goodbye")
        self.write("parts/end.xml", '<part><image src="logo.png"/></part>')
        self.sees("#problems", "cannot find the picture")
        self.write("parts/logo.png", LOGO)
        self.shows_print(*FIRST)

    def test_each_mode_shows_and_downloads_what_its_flag_gives(self) -> None:
        self.write("t.xml", TEMPLATE.replace("<include", '<text font="sans">Thanks</text><include'))
        self.open_template()
        programs = set()
        for mode in ("native", "draft", "exact"):
            flags = [] if mode == "exact" else [f"--{mode}"]
            self.click(f"#{mode}")
            self.settle()
            self.shows_print(*FIRST, *flags)
            self.click(".bin")
            file = self.downloads / f"t-{EPSON}.bin"
            built = self.platen("build", *FIRST[:3], "-t", EPSON, *flags, "-o", "-")
            self.until(lambda: file.exists() and file.read_bytes() == built)
            file.unlink()
            programs.add(built)
        self.assertEqual(len(programs), 3)

    def test_the_overlay_accounts_for_the_bytes_of_each_band(self) -> None:
        self.open_template("-t", f"{EPSON},custom-tg2460")
        self.click("#overlay")
        self.assertRegex(self.texts("[data-model=custom-tg2460] .band span")[0], r"^ESC \* · [\d,]+ B$")
        size = len(self.platen("build", *FIRST, "-t", EPSON, "-o", "-"))
        self.assertEqual(self.texts(".bytes")[0], f"{size:,} bytes")

    def test_users_text_is_never_markup(self) -> None:
        markup = "<img src=x id=injected>"
        self.write("d.csv", f"name,{markup}\n{markup},1\n")
        self.write(f"{markup}.xml", TEMPLATE)
        self.write("t.xml", TEMPLATE.replace("name", "name | money"))
        self.open("t.xml", "-d", "d.csv")
        self.sees("#problems", markup)
        self.sees("#files", markup)
        self.type_at(1, 10)
        self.sees(".names", markup)
        self.assertEqual(self.run_script("return document.getElementById('injected')"), None)

    def test_a_reload_keeps_the_view(self) -> None:
        self.open_template()
        self.add_printer("generic 58")
        self.click("#next")
        self.click("#native")
        self.select("#zoom", "2")
        self.show_file("parts/end.xml")
        self.browser.refresh()
        self.shows_print("t.xml", "-d", "d.csv", "--records", "2", "--native", model="generic-58")
        self.assertEqual(self.texts("#modes [aria-pressed=true], #tabs .shown .tab"), ["end.xml", "Native"])
        self.assertEqual(self.find("[data-model=generic-58] .paper").rect["width"], 2 * 384)


class Printers(PageCase):
    def test_a_printer_is_found_by_what_is_written_on_it_and_shown_on_its_papers(self) -> None:
        self.open_template()
        self.add_printer("epson tm-m30")
        self.shows_print(*FIRST, model="epson-tm-m30")
        self.add_printer("TM-T88V")
        self.shows_print(*FIRST, model="epson-tm-t88v")
        self.select("[data-model=epson-tm-t88v] .papers", "58")
        self.shows_print(*FIRST, model="epson-tm-t88v@58")

    def test_a_model_of_each_language_is_shown(self) -> None:
        self.write("t.xml", "<receipt><text>{{ name }}</text></receipt>")
        models = json.loads(self.platen("targets", "--json"))
        self.open_template()
        for language in sorted({model["language"] for model in models}):
            self.click(".printer .close")
            self.click("#add-printer")
            self.select(".search select", language)
            self.assertEqual(len(self.texts(".model")), sum(model["language"] == language for model in models))
            self.click(".model")
            self.sees(".about", language)
            self.shows_print(*FIRST, model=self.find(".printer").get_attribute("data-model"))

    def test_the_second_colour_is_set_in_the_panel_and_shown_by_a_model_that_has_it(self) -> None:
        self.open_template()
        self.add_printer("SP700")
        self.sees(".about", "black and red")
        self.type_at(1, 10)
        self.click(".toggle-color-red")
        self.has_source('<text color="red">')
        self.settle()
        self.assertEqual(self.run_script("""
            return Promise.all([...document.querySelectorAll('.paper img')].map(async (picture) => {
              await picture.decode();
              const canvas = new OffscreenCanvas(picture.naturalWidth, picture.naturalHeight).getContext('2d');
              canvas.drawImage(picture, 0, 0);
              const { data } = canvas.getImageData(0, 0, picture.naturalWidth, picture.naturalHeight);
              return data.some((red, at) => at % 4 === 0 && red - data[at + 1] > 100);
            }))"""), [False, True])

    def test_print_goes_to_a_named_printer_or_routes_each_document(self) -> None:
        models = {"bar": "generic-58", "kitchen": EPSON}
        printers = {name: self.start_printer(model, out=f"../{name}") for name, model in models.items()}
        self.write("printers.toml", "format = 1\n" + "".join(
            f'[printers.{name}]\nto = "{printers[name].address}"\ntarget = "{models[name]}"\n' for name in models))
        self.write("t.xml", """<receipt for="to in ['bar', 'kitchen']" name="{{ to }}">
            <text>{{ to }}</text></receipt>""")
        self.open("t.xml", "--printers", "printers.toml", "--to", "kitchen")
        self.until(lambda: len(self.texts(".bytes:not(:empty)")) == 2)
        self.assertEqual(self.texts(".printer .name")[0], "Epson TM-T20III")
        self.click("#print")
        self.sees("#status", "kitchen: printed")
        self.select("#destination", "routed")
        self.until(self.find("#print").is_enabled)
        self.click("#print")
        self.sees("#status", "bar: sent")
        self.assertEqual([self.read(name) for name in printers["bar"].stop()],
                         [self.printed("t.xml", "--document", "bar", model="generic-58")])
        self.assertEqual(len(printers["kitchen"].stop()), 2)
        self.until(self.find("#print").is_enabled)
        self.click("#print")
        self.sees("#status.error", "kitchen: ")

    def test_print_sends_the_record_once_for_a_double_click(self) -> None:
        printer = self.start_printer()
        shown = self.open_template("--to", printer.address)
        self.actions().double_click(self.find("#print")).perform()
        self.sees("#status", "printed")
        self.until(self.find("#print").is_enabled)
        papers = printer.stop()
        self.assertEqual([self.read(name) for name in papers], [base64.b64decode(shown.split(",")[1])])

    def test_print_explains_itself_without_a_link_and_follows_a_restart(self) -> None:
        self.open_template()
        self.type_at(1, 13, " again")
        self.click("#print")
        for flag in ("--to", "--printers"):
            self.sees("dialog", f"--port {self.studio.port} {flag}")
        self.studio.stop()
        self.sees("#outage", "not running")
        printer = self.start_printer()
        self.start("studio", "t.xml", "-d", "d.csv", "--no-open", "--port", self.studio.port, "--to", printer.address)
        self.until(lambda: not self.texts("dialog, #outage"))
        self.click("#print")
        self.sees("#status", "printed")
        self.save()
        paper = self.read(printer.output.readline().strip())
        self.assertEqual(paper, self.platen("preview", *FIRST, "-t", EPSON, "-o", "-"))
