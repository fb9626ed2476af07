"""The folder's files, the gallery, and what is brought in."""

from pathlib import Path

from selenium.webdriver.common.keys import Keys

from browser import PageCase
from shop import EPSON, LOGO, ROOT, TEMPLATE, workbook

FONT = Path("/usr/share/fonts/truetype/dejavu/DejaVuSerif-Bold.ttf")


class Files(PageCase):
    def test_the_list_follows_the_folder_and_reaches_parts_that_print_nothing(self) -> None:
        self.write("parts/end.xml", '<part><include src="styles.xml"/></part>')
        self.write("parts/styles.xml", '<part><style name="big" size="2"/></part>')
        self.write("notes.txt", "")
        self.open_template()
        self.write("logo.png", LOGO)
        names = ["d.csv", "logo.png", "t.xml", "parts/end.xml", "parts/styles.xml"]
        self.until(lambda: self.texts(".file-name") == names)
        self.show_file("parts/styles.xml")
        self.assertIn('name="big"', self.source())

    def test_a_new_file_is_made_but_never_under_a_name_that_is_taken(self) -> None:
        self.open_template()
        self.click("#file-tools .add")
        self.answer("parts/end")
        self.sees("dialog .fault", "There is a file parts/end.xml already.")
        self.answer("../out")
        self.sees("dialog .fault", "in the template's folder")
        self.answer("more/top")
        self.until(lambda: self.texts("#tabs .unsaved") == ["top.xml"])
        self.save()
        self.assertEqual(self.read("more/top.xml"), b"<part>\n</part>\n")

    def test_renaming_a_part_mends_the_paths_to_it(self) -> None:
        before = self.open_template()
        self.click('[data-name="parts/end.xml"] .rename')
        self.answer("foot.xml")
        self.has_source('<include src="foot.xml"/>')
        self.save()
        self.assertEqual(self.names(), ["d.csv", "foot.xml", "t.xml"])
        self.settle()
        self.assertEqual((self.picture(), self.texts(".diagnostic")), (before, []))

    def test_a_missing_part_offers_to_be_created(self) -> None:
        (self.folder / "parts/end.xml").unlink()
        self.open("t.xml", "-d", "d.csv")
        self.click("#problems .create")
        self.until(self.picture)
        self.save()
        self.assertEqual(self.read("parts/end.xml"), b"<part>\n</part>\n")

    def test_a_new_name_on_the_command_line_is_given_to_what_is_chosen(self) -> None:
        self.open("order.xml")
        self.sees("#awaited", "order.xml does not exist yet")
        self.click("#cards [data-name=queue-ticket]")
        self.until(self.picture)
        self.save()
        self.assertEqual(self.read("order.xml"), (ROOT / "templates/queue-ticket.xml").read_bytes())
        self.shows_print("order.xml", "-d", "order.json", "--records", "1")

    def test_every_ready_template_prints_and_one_that_was_only_looked_at_leaves_nothing(self) -> None:
        before = self.names()
        self.open()
        for name in self.until(lambda: self.texts("#cards b")):
            self.click(f"#cards [data-name={name}]")
            self.until(lambda: self.texts("#tabs .shown .tab") == [f"{name}.xml"] and self.texts(".bytes:not(:empty)"))
            self.click("#home")
        self.click('#own-cards [data-name="t.xml"]')
        self.has_source("Hello")
        self.assertEqual((self.texts(".unsaved"), self.find("#save").is_enabled(), self.names()), ([], False, before))
        self.browser.back()
        self.until(self.find("#gallery").is_displayed)

    def test_looking_at_a_ready_template_takes_no_part_from_one_that_is_being_edited(self) -> None:
        self.open()
        self.click("#cards [data-name=retail]")
        self.until(self.picture)
        self.type_at(2, 0, " ")
        for card in ("#cards [data-name=card-slip]", '#own-cards [data-name="retail.xml"]'):
            before = self.source()
            self.click("#home")
            self.click(card)
            self.until(lambda: self.source() != before)
        self.save()
        self.assertNotIn("card-slip.xml", self.names())
        self.shows_print("retail.xml", "-d", "retail.json", "--records", "1")

    def test_a_ready_template_that_was_saved_opens_as_it_was_left(self) -> None:
        self.write("kitchen.xml", "<receipt><text>Mine</text></receipt>")
        self.open()
        self.click("#cards [data-name=kitchen]")
        self.until(self.picture)
        self.assertEqual(self.source(), "<receipt><text>Mine</text></receipt>")


class Uploads(PageCase):
    def test_a_dropped_or_pasted_logo_is_copied_in_without_overwriting_and_inserted(self) -> None:
        self.write("logo.png", "another file")
        self.open_template()
        self.bring("drop", "logo.png", LOGO)
        self.has_source('<image src="logo-2.png"')
        self.bring("paste", 'R&D "{{x}}".png', LOGO)
        self.has_source('<image src="R&amp;D')
        self.save()
        self.assertEqual([self.read(name) for name in ("logo.png", "logo-2.png", 'R&D "{{x}}".png')],
                         [b"another file", LOGO, LOGO])
        self.shows_print("t.xml", "-d", "d.csv", "--records", "1")

    def test_a_dropped_svg_logo_prints(self) -> None:
        self.open_template()
        self.bring("drop", "mark.SVG", b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="-5 -5 10 10">'
                                       b'<circle r="4"/></svg>')
        self.has_source('<image src="mark.SVG"')
        self.save()
        self.shows_print("t.xml", "-d", "d.csv", "--records", "1")

    def test_a_ready_templates_workbook_is_saved_with_it(self) -> None:
        self.open()
        self.click("#cards [data-name=price-labels]")
        self.until(lambda: self.texts(".bytes:not(:empty)"))
        self.save()
        self.assertEqual(self.read("price-labels.xlsx"), (ROOT / "templates/price-labels.xlsx").read_bytes())

    def test_a_chosen_font_is_declared_and_sets_the_chosen_element(self) -> None:
        before = self.open_template()
        self.type_at(1, 10)
        self.choose_file("Font", FONT)
        self.has_source('<font name="dejavuserif-bold" src="DejaVuSerif-Bold.ttf"/>\n  <text font="dejavuserif-bold">')
        self.until(lambda: self.picture() != before)
        self.undo()
        self.assertEqual(self.source(), TEMPLATE)

    def test_a_workbook_becomes_the_data_and_offers_its_columns_and_sheets(self) -> None:
        self.write("t.xml", "<receipt>\n</receipt>\n")
        self.open("t.xml", "-t", EPSON)
        self.until(lambda: self.texts(".empty"))
        self.bring("drop", "prices.ods", workbook(May=[["Name", "Unit Price"], ["Rye", "2"]],
                                                  June=[["Name", "Unit Price"], ["Oat", "3"]]))
        self.has_source("<text>{{ name }}</text>")
        self.until(lambda: self.texts(".names button") == ["name", "unit_price"])
        self.click("#inspector textarea")
        self.press(Keys.END)
        self.click(".names button:last-child")
        self.has_source("<text>{{ name }}{{ unit_price }}</text>")
        self.fill("#sheet", "June" + Keys.ENTER)
        self.save()
        self.shows_print("t.xml", "-d", "prices.ods", "--sheet", "June")

    def test_a_file_of_another_kind_is_refused_by_name(self) -> None:
        self.open_template()
        before = self.names()
        self.bring("drop", "run.sh", b"true")
        self.sees("#status.error", "run.sh is not of a kind that the studio takes: ")
        self.assertEqual(self.names(), before)


class Data(PageCase):
    def test_data_of_the_same_name_is_found_before_any_other(self) -> None:
        self.write("t.json", '{"name": "Bun"}')
        self.open_template(data="")
        self.shows_print("t.xml", "-d", "t.json")

    def test_data_of_another_name_is_found_by_its_fields(self) -> None:
        self.write("a.json", '{"title": "Bun"}')
        self.write("b.json", '{"name": "Another template\'s"}')
        self.write("b.xml", TEMPLATE)
        self.open_template(data="")
        self.shows_print("t.xml", "-d", "d.csv", "--records", "1")
        self.sees("#status", "The data is d.csv")

    def test_sample_data_is_made_from_the_names_that_the_template_uses(self) -> None:
        self.write("t.xml", """<receipt><text>{{ shop.name }}, {{ sold | date('d MMM') }}</text>
            <text for="line in lines">{{ line.title }} {{ line.qty * line.price | money }}</text>
            <barcode type="ean13">{{ code }}</barcode></receipt>""")
        self.open("t.xml", "-t", EPSON)
        self.sees("#sample", "This template needs data: shop, sold, lines, code.")
        self.click("#sample button")
        self.until(self.picture)
        self.save()
        self.shows_print("t.xml", "-d", "t.json", "--deny-warnings")

    def test_a_name_that_the_data_lacks_is_added_and_the_rest_stays_as_written(self) -> None:
        self.write("d.json", '{"name": "Rye", "cost": 3.40}')
        self.open_template(data="d.json")
        self.click("[data-tool=Price]")
        self.click("#sample button")
        self.until(lambda: not self.texts(".diagnostic"))
        self.save()
        self.assertEqual(self.read("d.json"), b'{"name": "Rye", "cost": 3.40, "price": 4.25}')
