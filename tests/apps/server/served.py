"""A running `platen serve`, and a client that holds each answer against the OpenAPI file."""

import http.client
import json
import re
import subprocess
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from email.message import Message
from typing import Any

from shop import EPSON, ROOT, Emulator, ShopCase, until

API = json.loads((ROOT / "apps/server/openapi.json").read_text())
SERVE = ("serve", "--templates", "templates", "--printers", "printers.toml", "--state", "state.db")
JOBS = "/printers/bar/jobs?template=ticket"
TYPES = {"object": dict, "array": list, "string": str, "integer": int}


def resolved(node: Any) -> Any:
    if "$ref" not in node:
        return node
    _, _, group, name = node["$ref"].split("/")
    return API["components"][group][name]


def check_shape(value: Any, schema: Any) -> None:
    schema = resolved(schema)
    if value is None:
        assert schema.get("nullable"), schema
        return
    assert isinstance(value, TYPES[schema["type"]]) and value in schema.get("enum", [value]), (value, schema)
    if isinstance(value, dict):
        assert set(schema["required"]) <= set(value) <= set(schema["properties"]), (value, schema)
        for key, member in value.items():
            check_shape(member, schema["properties"][key])
    elif isinstance(value, list):
        for item in value:
            check_shape(item, schema["items"])


@dataclass
class Reply:
    status: int
    headers: Message
    body: bytes

    @property
    def json(self) -> Any:
        return json.loads(self.body)

    @property
    def verdict(self) -> tuple[int, str | None]:
        return self.status, self.json.get("outcome")

    def check_against_api(self, method: str, path: str) -> None:
        route = re.sub(r"^/printers/[^/]+", "/printers/{printer}", path.partition("?")[0])
        operation = API["paths"].get(route, {}).get(method.lower())
        if operation:
            response = resolved(operation["responses"][str(self.status)])
            content = response["content"][self.headers["Content-Type"]]
            if self.headers["Content-Type"] == "application/json":
                check_shape(self.json, content["schema"])


class Server:
    def __init__(self, process: "subprocess.Popen[str]") -> None:
        assert process.stdout
        self.process = process
        self.port = int(process.stdout.readline().removeprefix("http://127.0.0.1:"))

    def connect(self) -> http.client.HTTPConnection:
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)

    def ask(self, method: str, path: str, body: bytes | Iterable[bytes] | None = None, **headers: str) -> Reply:
        """A body in pieces is sent in chunks. Underscores in the names of headers become hyphens."""
        connection = self.connect()
        try:
            connection.request(method, path, body, {name.replace("_", "-"): text for name, text in headers.items()})
            response = connection.getresponse()
            reply = Reply(response.status, response.headers, response.read())
        finally:
            connection.close()
        reply.check_against_api(method, path)
        return reply

    def print(self, number: object, key: str = "", printer: str = "bar") -> Reply:
        return self.ask("POST", f"/printers/{printer}/jobs?template=ticket", json.dumps({"n": number}).encode(),
                        **({"Idempotency_Key": key} if key else {}))

    def await_jobs(self, count: int) -> None:
        until(lambda: self.ask("GET", "/printers/bar").json["jobs"] == count)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()


class ServerCase(ShopCase):
    def setUp(self) -> None:
        super().setUp()
        self.clients = ThreadPoolExecutor(16)
        self.addCleanup(self.clients.shutdown, wait=False)

    def serve(self, *flags: str) -> Server:
        return Server(self.start(*SERVE, "--listen", "127.0.0.1:0", *flags, log="log"))

    def open_bar(self, *faults: str, flags: Iterable[str] = ()) -> tuple[Emulator, Server]:
        bar = self.emulate(*faults)
        self.name_printers(bar=f'{bar.link}\ntarget = "{EPSON}"')
        return bar, self.serve(*flags)

    def queue(self, server: Server, number: int, key: str = "", *, place: int) -> "Future[Reply]":
        """Starts a job, and returns once the server holds it."""
        job = self.clients.submit(server.print, number, key)
        server.await_jobs(place)
        return job

    def log(self, event: str = "job") -> list[Any]:
        """A template that was written just before it is loaded is loaded again, so any test may see that event."""
        lines = map(json.loads, (self.folder / "log").read_text().splitlines())
        return [line for line in lines if line["event"] == event]
