"""The studio's routes and their guards, without a browser."""

import base64
import http.client
import json
import subprocess

from shop import EPSON, PLATEN, TEMPLATE, ShopCase


class Requests(ShopCase):
    def setUp(self) -> None:
        super().setUp()
        self.serve("-d", "d.csv")
        (self.outside / "secret.xml").write_text("<part><text>secret</text></part>")

    def serve(self, *words: str) -> None:
        self.host = self.start("studio", "t.xml", "--no-open", *words).address.split("/")[2]

    def send(self, method: str, path: str, body: str | None = None, **headers: str) -> tuple[int, str]:
        connection = http.client.HTTPConnection(self.host)
        self.addCleanup(connection.close)
        connection.request(method, path, body, headers)
        response = connection.getresponse()
        return response.status, response.read().decode()

    def post(self, route: str, **request: object) -> tuple[int, str]:
        return self.send("POST", f"/api/{route}", json.dumps(request), Origin=f"http://{self.host}")

    def test_a_label_is_printed_only_on_labels_of_its_length(self) -> None:
        model = "citizen-cbm-1000-label"
        printer = self.start_printer(model, "--label", "48,3", out="o")
        self.serve("--to", printer.address)

        def print_label(height: int, gap: int) -> tuple[int, str]:
            label = f'<label width="46mm" height="{height}mm" gap="{gap}mm"><text>Rye</text></label>'
            return self.post("print", template="t.xml", data="", unsaved={"t.xml": label}, native=False, record=1,
                             model=model)

        status, answer = print_label(30, 3)
        self.assertEqual(status, 422)
        self.assertIn("this label is 30 mm long, but those in the printer are 48 mm", answer)
        status, answer = print_label(48, 8)
        self.assertEqual(status, 200)
        self.assertEqual(json.loads(answer)["warnings"], ["this label's gap is 8 mm, but the printer measures 3 mm"])
        self.assertEqual(printer.stop(), ["o/job-0001.png"])

    def test_only_its_own_host_and_origin_are_answered(self) -> None:
        self.assertEqual(self.send("GET", "/")[0], 200)
        self.assertEqual(self.post("read", name="t.xml")[0], 200)
        self.assertEqual(self.send("GET", "/", Host="shop.example")[0], 403)
        for origin in ("", "null", "http://shop.example", "http://127.0.0.1:1"):
            headers = {"Origin": origin} if origin else {}
            self.assertEqual(self.send("POST", "/api/read", '{"name": "t.xml"}', **headers)[0], 403)
        self.assertEqual(self.send("GET", "/api/start")[0], 404)

    def test_nothing_outside_the_folder_is_read_or_written(self) -> None:
        (self.folder / "link.xml").symlink_to(self.outside / "secret.xml")
        (self.folder / "dangling.xml").symlink_to(self.outside / "new.xml")
        for name in ("../secret.xml", str(self.outside / "secret.xml"), "link.xml", "dangling.xml", "../new.xml",
                     "run.sh"):
            self.assertEqual(self.post("read", name=name)[0], 403, name)
            self.assertEqual(self.post("save", name=name, text="x", version="")[0], 403, name)
        self.assertFalse((self.outside / "new.xml").exists())
        draft: dict[str, object] = {"template": "t.xml", "data": "", "native": False, "record": 1}
        for src in ("../secret.xml", "link.xml"):
            unsaved = {"t.xml": f'<receipt><include src="{src}"/></receipt>'}
            self.assertIn("is outside the folder", self.post("render", **draft, models=[EPSON], unsaved=unsaved)[1])
        self.assertEqual(self.post("render", **draft, models=["../x.toml"], unsaved={})[0], 403)

    def upload(self, name: str, content: bytes) -> tuple[int, str]:
        return self.post("upload", name=name, bytes=base64.b64encode(content).decode())

    def test_uploads_and_renaming_stay_inside_the_folder_and_replace_nothing(self) -> None:
        (self.folder / "out").symlink_to(self.outside)
        for name in ("../new.xml", "out/new.xml", str(self.outside / "new.xml"), "run.sh"):
            self.assertEqual(self.upload(name, b"x")[0], 403, name)
            self.assertEqual(self.post("rename", name="t.xml", to=name)[0], 403, name)
        self.assertEqual(self.post("rename", name="../secret.xml", to="mine.xml")[0], 403)
        self.assertEqual(self.post("rename", name="t.xml", to="parts/end.xml")[0], 409)
        (self.folder / "dangling.png").symlink_to(self.outside / "new.png")
        self.assertEqual(json.loads(self.upload("dangling.png", b"x")[1]), {"name": "dangling-2.png"})
        self.assertEqual(sorted(path.name for path in self.outside.iterdir()), ["secret.xml", "shop"])
        listed = [file["name"] for file in json.loads(self.post("files")[1])["files"]]
        self.assertEqual(listed, ["d.csv", "dangling-2.png", "parts/end.xml", "t.xml"])
        self.assertEqual(self.read("t.xml").decode(), TEMPLATE)

    def test_an_upload_may_have_20_mb_and_no_more(self) -> None:
        self.assertEqual(self.upload("big.png", bytes((20 << 20) + 1)),
                         (413, """{"error":"'big.png' is larger than the limit of 20 MB"}"""))
        self.assertEqual(self.post("upload", name="big.png", bytes="not base64!!")[0], 400)
        self.assertNotIn("big.png", self.names())
        self.assertEqual(self.upload("big.png", bytes(20 << 20))[0], 200)
        self.assertEqual(self.read("big.png"), bytes(20 << 20))

    def test_a_request_in_chunks_has_the_same_limit_as_any(self) -> None:
        connection = http.client.HTTPConnection(self.host)
        self.addCleanup(connection.close)
        chunks = [b'{"name": "t.xml"}', *[b" " * (1 << 20)] * 32]
        connection.request("POST", "/api/read", iter(chunks), {"Origin": f"http://{self.host}"})
        self.assertEqual(connection.getresponse().status, 413)

    def test_print_goes_only_to_a_printer_of_the_file(self) -> None:
        printer = self.start_printer()
        self.write("printers.toml", f'format = 1\n[printers.bar]\nto = "{printer.address}"\n')
        self.serve("--printers", "printers.toml")
        job: dict[str, object] = {"template": "t.xml", "data": "d.csv", "unsaved": {}, "native": False, "record": 1}
        self.assertEqual(self.post("print", **job, printer=printer.address)[0], 403)
        self.assertEqual(self.post("print", **job, printer="bar")[0], 200)
        self.assertEqual(self.post("save", name="printers.toml", text="", version="")[0], 403)
        done = subprocess.run([PLATEN, "studio", "--printers", "printers.toml", "--to", "baz", "--no-open"],
                              cwd=self.folder, text=True, capture_output=True, timeout=30)
        self.assertEqual(done.returncode, 1)
        self.assertIn("no printer is named 'baz'", done.stderr)

    def test_a_file_that_cannot_be_shown_whole_is_not_saved_over_unasked(self) -> None:
        self.write("d.csv", "name\n" + "Rye\n" * 300_000)
        file = json.loads(self.post("read", name="d.csv")[1])
        self.assertIn("too large", file["locked"])
        self.assertEqual(self.post("save", name="d.csv", text=file["text"], version=file["version"])[0], 403)

    def test_a_malformed_request_is_refused(self) -> None:
        for body in ("", "[", "[" * 100000, '{"name": 1}'):
            self.assertEqual(self.send("POST", "/api/read", body, Origin=f"http://{self.host}")[0], 400)

    def test_an_include_folder_outside_is_refused_at_the_start(self) -> None:
        done = subprocess.run([PLATEN, "studio", "t.xml", "-I", "..", "--no-open"], cwd=self.folder, text=True,
                              capture_output=True, timeout=30)
        self.assertEqual(done.returncode, 1)
        self.assertIn("--root", done.stderr)

    def test_a_port_in_use_is_an_error(self) -> None:
        second = subprocess.run([PLATEN, "studio", "--no-open", "--port", self.host.split(":")[1]], capture_output=True,
                                text=True, timeout=60)
        self.assertEqual(second.returncode, 1)
        self.assertIn("cannot listen on port", second.stderr)
