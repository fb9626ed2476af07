"""No work is lost, and "Saved" means written."""

from selenium.webdriver.common.keys import Keys

from browser import PageCase
from shop import ROOT, TEMPLATE


class Saving(PageCase):
    def test_an_edit_changes_the_paper_and_is_saved_only_when_asked(self) -> None:
        before = self.open_template()
        self.type_at(1, 13, " dear")
        self.until(lambda: self.picture() != before)
        self.assertEqual(self.read("t.xml").decode(), TEMPLATE)
        self.save()
        self.assertEqual(self.read("t.xml").decode(), TEMPLATE.replace("Hello", "Hello dear"))
        self.shows_print("t.xml", "-d", "d.csv", "--records", "1")

    def test_keep_mine_is_written_over_a_row_that_was_added_in_windows_1252(self) -> None:
        self.open_template()
        self.show_file("d.csv")
        self.type_at(1, 3, " é")
        self.write("d.csv", b"name,n\nRye,1\nOat,2\nCr\xe8me,3\n")
        self.sees("#differences .disk", "Crème,3")
        self.click("#mine")
        self.save()
        self.assertEqual(self.read("d.csv"), b"name,n\nRye \xe9,1\nOat,2\n")

    def test_a_file_is_saved_in_the_encoding_and_with_the_line_ends_that_it_had(self) -> None:
        table, template = "name,n\r\nCrème,1\r\n", '<?xml version="1.0" encoding="Shift_JIS"?>\n<part><!--茶--></part>'
        files = {"western.csv": (table, "cp1252"), "wide.csv": ("\ufeff" + table, "utf-16-le"),
                 "marked.csv": ("\ufeff" + table, "utf-8"), "tea.xml": (template, "shift_jis")}
        for name, (text, encoding) in files.items():
            self.write(name, text.encode(encoding))
        self.open_template()
        for name, (text, encoding) in files.items():
            self.show_file(name)
            self.type_at(1, 0, " ")
            self.save()
            self.assertEqual(self.read(name), text.replace("\n", "\n ", 1).encode(encoding))

    def test_a_letter_that_the_encoding_lacks_is_not_saved_until_the_file_becomes_utf_8(self) -> None:
        self.write("d.csv", b"name,n\nCr\xe8me,1\n")
        self.open_template()
        self.show_file("d.csv")
        self.type_at(1, 0, "Ł")
        self.click("#save")
        self.sees("#status.error", "d.csv was not saved: Windows-1252 has no 'Ł'")
        self.assertEqual(self.read("d.csv"), b"name,n\nCr\xe8me,1\n")
        self.click("#to-utf8")
        self.save()
        self.assertEqual(self.read("d.csv"), "name,n\nŁCrème,1\n".encode("utf-8-sig"))

    def test_undo_does_not_empty_a_ready_template(self) -> None:
        self.open()
        self.click("#cards [data-name=retail]")
        self.until(self.picture)
        self.undo()
        self.type_at(0, 0)
        self.undo()
        self.save()
        for name in ("retail.xml", "retail.json", "parts/shop-heading.xml"):
            self.assertEqual(self.read(name), (ROOT / "templates" / name).read_bytes())

    def test_a_double_click_on_save_reports_no_conflict(self) -> None:
        self.open_template()
        self.type_at(1, 13, "!")
        self.actions().double_click(self.find("#save")).perform()
        self.sees("#status", "Saved")
        self.type_at(1, 13, "?")
        self.actions().key_down(Keys.CONTROL).send_keys("ss").key_up(Keys.CONTROL).perform()
        self.until(lambda: b"Hello?!" in self.read("t.xml"))
        self.shows_print("t.xml", "-d", "d.csv", "--records", "1")
        self.assertEqual(self.texts("#status.error, #conflict, .conflict, .unsaved"), [])

    def test_saving_never_overwrites_a_change_on_disk(self) -> None:
        self.open_template()
        self.type_at(1, 13, "!")
        self.write("t.xml", TEMPLATE + "<!-- theirs -->")
        self.press_with(Keys.CONTROL, "s")
        self.sees("#status.error", "has changed on disk")
        self.assertIn(b"theirs", self.read("t.xml"))

    def test_a_conflict_marks_a_hidden_tab_and_shows_the_disks_lines_before_the_choice(self) -> None:
        self.open_template()
        self.show_file("d.csv")
        self.type_at(1, 3, " bread")
        self.show_file("t.xml")
        self.write("d.csv", "name,n\nRye,7\nOat,2\n")
        self.until(lambda: self.texts("#tabs .conflict") == ["d.csv"])
        self.click("#tabs .conflict")
        self.until(lambda: self.texts("#differences span") == ["Rye,7", "Rye bread,1"])
        self.click("#theirs")
        self.assertEqual(self.source(), "name,n\nRye,7\nOat,2\n")
        self.undo()
        self.assertEqual(self.source(), "name,n\nRye bread,1\nOat,2\n")

    def test_the_text_of_a_file_that_is_deleted_outside_can_be_kept(self) -> None:
        self.open_template()
        (self.folder / "t.xml").unlink()
        self.sees("#conflict", "has been deleted")
        self.assertEqual(self.source(), TEMPLATE)
        self.click("#mine")
        self.save()
        self.assertEqual(self.read("t.xml").decode(), TEMPLATE)

    def test_tab_types_a_tab_in_a_tsv_file(self) -> None:
        self.write("d.tsv", "name\tn\nRye\t1\n")
        self.open_template(data="d.tsv")
        self.show_file("d.tsv")
        self.type_at(2, 0, "Oat", Keys.TAB, "2")
        self.save()
        self.assertEqual(self.read("d.tsv"), b"name\tn\nRye\t1\nOat\t2")

    def test_a_line_break_in_a_quoted_cell_stays_as_it_was(self) -> None:
        self.write("d.csv", b'name,n\r\n"Rye\nloaf",1\r\n"Oat\r\ncake",2\r\n')
        self.open_template()
        self.show_file("d.csv")
        self.type_at(1, 4, "!")
        self.type_at(5, 0, "Bun,3", Keys.ENTER)
        self.save()
        self.assertEqual(self.read("d.csv"), b'name,n\r\n"Rye!\nloaf",1\r\n"Oat\r\ncake",2\r\nBun,3\r\n')

    def test_unsaved_text_outlasts_a_reload_and_is_discarded_only_when_asked(self) -> None:
        self.open_template()
        self.type_at(1, 13, "!")
        self.browser.refresh()
        self.until(self.picture)
        self.assertEqual(self.source(), TEMPLATE.replace("Hello", "Hello!"))
        self.click("#tabs .shown .close")
        self.click("dialog .cancel")
        self.assertEqual(self.texts("#tabs .unsaved"), ["t.xml"])
