from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from ._data import data_bytes
from ._library import Handle, ProgressCallback, Result, c, make, reported, take, text
from ._options import Options, sort_options
from ._template import Template
from ._values import Diagnostic, Extent, Outcome, PlatenError, PrintError, Progress, Status, fault
from ._workspace import Place, Target, Workspace, describe

if TYPE_CHECKING:
    from typing_extensions import Unpack

NO_STATUS = 0x100
ANY_LABEL = 0x200
REQUIRE_CONFIRMATION = 0x800


def not_sent(trouble: str, diagnostics: list[Diagnostic]) -> PrintError:
    summary = next((it.message for it in diagnostics if it.severity == "error"), "")
    return PrintError(diagnostics, Outcome("not-sent", summary, trouble))


def milliseconds(name: str, seconds: float) -> int:
    if not 0.001 <= seconds <= 86_400:
        raise fault(f"{name} is in seconds, from 0.001 to 86400, not {seconds}")
    return round(seconds * 1000)


def outcome_of(result: Result, earlier: list[Diagnostic]) -> Outcome:
    value, diagnostics = result.value, earlier + result.diagnostics
    if value is None:
        raise PlatenError(diagnostics)
    report = Outcome(value["outcome"], value["summary"], value["trouble"], value["target"], value["conditions"],
                     Extent(**value["job"]), Extent(**value["sent"]), Extent(**value["confirmed"]),
                     [it for it in diagnostics if it.severity == "warning"])
    if not result.ok:
        raise PrintError(diagnostics, report)
    return report


class Printer:
    """A printer at tcp://HOST[:PORT], serial:PATH or the path of a device. Without a `target`, it is asked what it is.

    Each call connects and disconnects, and threads take turns. The other options are the command line's flags.
    """

    def __init__(self, address: Place, target: Place | Target | None = None, *, paper: str | int = "",
                 language: str = "", timeout: float = 15, reply_timeout: float = 1.5, no_status: bool = False,
                 any_label: bool = False, require_confirmation: bool = False) -> None:
        if no_status and target is None:
            raise fault("no_status needs a printer with a target")
        self._handle = make("printer", "printer_open", text(address), milliseconds("timeout", timeout),
                            milliseconds("reply_timeout", reply_timeout))
        self._target, self._paper, self._language = target, str(paper), language
        self._flags = NO_STATUS * no_status | ANY_LABEL * any_label | REQUIRE_CONFIRMATION * require_confirmation
        self._lock = threading.Lock()

    def identify(self) -> Target:
        with self._turn():
            return describe(self._identify(Workspace(), self._paper), is_identified=True)

    def status(self) -> Status:
        with self._turn():
            _, result = reported("printer_status", self._handle, self._model(Workspace(), self._paper))
        if not result.ok:
            raise not_sent("unreachable", result.diagnostics)
        return Status(**result.value)

    def print(self, template: Template, data: object = None, *, on_progress: Callable[[Progress], object] | None = None,
              **options: Unpack[Options]) -> Outcome:
        """Compiles every record, checks the printer's status, sends the job once, and waits for it.

        Ctrl+C, or an exception from `on_progress`, ends the job after the command in hand, and is then raised.
        """
        chosen, raw = sort_options(options), data_bytes(data)
        with self._turn():
            model = self._model(template._workspace, chosen.paper or self._paper)
            job = make("job", "job_compile", *template._arguments(raw, model, chosen))
            return outcome_of(self._deliver(job, on_progress), model.warnings + job.warnings)

    def print_bytes(self, program: bytes, *, on_progress: Callable[[Progress], object] | None = None) -> Outcome:
        """The same for finished bytes."""
        raw = bytes(memoryview(program))
        with self._turn():
            model = self._model(Workspace(), self._paper)
            job = make("job", "job_from_bytes", raw, len(raw), model)
            return outcome_of(self._deliver(job, on_progress), model.warnings + job.warnings)

    @contextmanager
    def _turn(self) -> Iterator[None]:
        with self._lock:
            try:
                yield
            finally:
                c["printer_disconnect"](self._handle)

    def _model(self, workspace: Workspace, paper: str) -> Handle:
        return self._identify(workspace, paper) if self._target is None else workspace.target(self._target, paper)

    def _identify(self, workspace: Workspace, paper: str) -> Handle:
        pointer, result = reported("printer_identify", self._handle, workspace.handle, text(self._language),
                                   text(paper))
        if not result.ok:
            raise not_sent("unidentified", result.diagnostics)
        return Handle("target", pointer, result.diagnostics)

    def _deliver(self, job: Handle, on_progress: Callable[[Progress], object] | None) -> Result:
        """The job goes on a thread of its own, since ctypes would swallow an exception that a signal raised inside a
        callback. `on_progress` is called on the caller's."""
        latest: list[Progress] = []
        results: list[int] = []
        stop, done = threading.Event(), threading.Event()

        def note(_: object, counts: Any) -> int:
            latest[:] = [Progress(*counts[:3])]
            return stop.is_set()

        def send() -> None:
            results.append(c["printer_print"](self._handle, job, self._flags, ProgressCallback(note), None))
            done.set()

        threading.Thread(target=send).start()
        try:
            is_done = False
            while not is_done:
                is_done = done.wait(0.05)
                if on_progress and latest:
                    on_progress(latest[0])
        except BaseException:
            stop.set()
            while not done.is_set():
                try:
                    done.wait()
                except KeyboardInterrupt:
                    pass  # The C library has the printer until it returns, which its timeouts bound.
            c["result_free"](results[0])
            raise
        return take(results[0])
