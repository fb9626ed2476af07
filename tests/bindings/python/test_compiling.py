import dataclasses
import datetime
import enum
import pickle
from collections import namedtuple
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import platen
from native import EPSON, GROCERY, ORDER, SOURCE, Case, native

MODELS = (SOURCE / "tests/bindings/models.txt").read_text().split()


def receipt(inside, attributes=""):
    return platen.load_template("a.xml", files={"a.xml": f"<receipt {attributes}>{inside}</receipt>"})


def shown(words, data, attributes="", **options):
    return receipt(f"<text>{words}</text>", attributes).preview(data, EPSON, **options).text.strip()


class Compiling(Case):
    def test_the_corpus_gives_the_native_bytes_on_a_model_of_each_language(self):
        models = platen.targets()
        self.assertEqual({it.language for it in models if it.id in MODELS}, {it.language for it in models})
        for path in [*SOURCE.glob("tests/corpus/**/*.xml"), *SOURCE.glob("templates/*.xml")]:
            data = next(it for it in map(path.with_suffix, (".json", ".csv", ".xlsx")) if it.exists())
            template, compiled = platen.load_template(path), 0
            for model in MODELS:
                with self.subTest(path=path.name, model=model):
                    theirs = native("build", path, "-d", data, "-t", model, "-o", "-")
                    if theirs.returncode == 0:
                        self.assertEqual(template.compile(data, model).bytes, theirs.stdout)
                        compiled += 1
                    else:
                        self.assertRaises(platen.PlatenError, template.compile, data, model)
            self.assertGreaterEqual(compiled, 3, path)

    def test_options_and_previews_are_the_flags(self):
        template = platen.load_template(GROCERY)
        words = [GROCERY, "-d", GROCERY.with_suffix(".json"), "-o", "-", "-t"]
        self.assertEqual(template.compile(ORDER, EPSON, native=True, paper=58, locale="de").bytes,
                         native("build", *words, EPSON, "--native", "--paper", "58", "--locale", "de").stdout)
        self.assertEqual(template.compile(ORDER, "tsc-te200", darkness=9, no_tiles=True).bytes,
                         native("build", *words, "tsc-te200", "--darkness", "9", "--no-tiles").stdout)
        preview = template.preview(ORDER, EPSON)
        self.assertEqual(preview.png, native("preview", *words, EPSON, "--format", "png").stdout)
        self.assertEqual((preview.width, [what for what, _ in preview.actions]), (512, ["cut full"]))
        self.assertRaisesRegex(TypeError, "natve", template.compile, ORDER, EPSON, natve=True)
        self.assertRaisesRegex(TypeError, "True or False", template.compile, ORDER, EPSON, native="no")

    def test_decimals_and_big_integers_lose_nothing(self):
        data = {"a": Decimal("1234567890123456.785"), "b": Decimal("1E+3"), "n": 12345678901234567890, "f": 0.1}
        self.assertEqual(shown("{{ a | round(2) }} {{ b + 1 }}", data), "1234567890123456.79 1001")
        self.assertEqual(shown("{{ n }} {{ f + 0.2 }}", data), "12345678901234567890 0.3")

    def test_dates_and_times_print_as_they_are_or_in_the_templates_zone(self):
        data = {"day": datetime.date(2026, 3, 14), "time": datetime.time(9, 5),
                "naive": datetime.datetime(2026, 3, 14, 17, 42, 1, 123456),
                "aware": datetime.datetime(2026, 3, 14, 23, 0, tzinfo=datetime.timezone.utc)}
        words = "{{ day | date('d MMM') }} {{ time | date('H:mm') }} {{ naive | date('HH') }} {{ aware | date('d H') }}"
        self.assertEqual(shown(words, data), "14 Mar 9:05 17 14 23")
        self.assertEqual(shown(words, data, 'timezone="Asia/Tokyo"'), "14 Mar 9:05 17 15 8")

    def test_records_may_be_objects_generators_or_a_files_text(self):
        line = namedtuple("Line", "name")
        order = dataclasses.make_dataclass("Order", ["lines", "size"])
        size = enum.Enum("Size", {"LARGE": "L"})
        self.assertEqual(shown("{{ lines[0].name }} {{ size }}", order((line('"Käse"'),), size.LARGE)), '"Käse" L')
        self.assertEqual(receipt("<text>{{ n }}</text>").compile(({"n": n} for n in range(3)), EPSON).records, 3)
        self.assertEqual(shown("{{ n }}", "n;m\nKäse;2\n".encode("cp1252")), "Käse")

    def test_a_value_that_is_no_data_is_an_error_that_says_where_it_is(self):
        circle = []
        circle.append(circle)
        for value, what in [(float("nan"), "nan"), (Decimal("Infinity"), "Infinity"), ({1}, "a set"), (b"a", "bytes"),
                            (object(), "a object"), (circle, "contains itself"), ({(1, 2): 3}, "key")]:
            with self.assertRaisesRegex(platen.PlatenError, rf"data\['items'\]\[0\].* {what}"):
                shown("a", {"items": [value]})

    def test_an_exception_has_the_diagnostics_and_a_result_has_the_warnings(self):
        with self.assertRaises(platen.PlatenError) as caught:
            receipt("\n<text>{{ totl }}</text>").compile({"total": 1}, EPSON)
        error = pickle.loads(pickle.dumps(caught.exception))
        [found] = error.diagnostics
        self.assertEqual((found.severity, found.file, found.line, found.column), ("error", "a.xml", 2, 10))
        self.assertIn("total", found.hints[0])
        self.assertRegex(str(error), "^a.xml:2:10: error")
        self.assertIn("buzzer", receipt("<text>a</text><beep/>").compile(None, "generic-58").warnings[0].message)
        self.assertRaisesRegex(platen.PlatenError, "zero byte", platen.load_template, f"{GROCERY}\0")

    def test_parts_come_from_memory_or_an_include_folder(self):
        (self.folder / "top.xml").write_text("<part><text>disk</text></part>")
        files = {"a.xml": "<receipt><include src='top.xml'/></receipt>"}
        on_disk = platen.load_template("a.xml", files=files, include_dirs=[self.folder])
        self.assertEqual(on_disk.preview(None, EPSON).text.strip(), "disk")
        with self.assertRaisesRegex(platen.PlatenError, "top.xml"):
            platen.load_template("a.xml", files=files, include_dirs=[self.folder], disk=False)

    def test_threads_share_a_template(self):
        template = platen.load_template(GROCERY)
        jobs = [({**ORDER, "lane": lane}, MODELS[lane % 3]) for lane in range(120)]
        with ThreadPoolExecutor(8) as pool:
            together = list(pool.map(lambda job: template.compile(*job).bytes, jobs))
        self.assertEqual(together, [platen.load_template(GROCERY).compile(*job).bytes for job in jobs])
        self.assertEqual(len(set(together)), len(jobs))
