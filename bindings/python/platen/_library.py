"""The C API, through ctypes, which lets other threads run during each call."""

from __future__ import annotations

import ctypes
import json
import os
import weakref
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_uint, c_uint64, c_void_p
from pathlib import Path
from typing import Any, NamedTuple

from ._values import Diagnostic, PlatenError, fault

REPORT = POINTER(c_void_p)
# The progress starts with the bytes of the job, those sent and those confirmed.
ProgressCallback = ctypes.CFUNCTYPE(c_int, c_void_p, POINTER(c_uint64))
JOB = (c_void_p, c_char_p, c_size_t, c_void_p, c_uint)

SIGNATURES: dict[str, tuple[Any, ...]] = {
    "version": (c_char_p,),
    "target_id": (c_char_p, c_size_t),
    "workspace_with": (c_void_p, c_uint, POINTER(c_char_p), REPORT),
    "workspace_provide": (c_int, c_void_p, c_char_p, c_char_p, c_size_t),
    "template_load": (c_void_p, c_void_p, c_char_p, REPORT),
    "template_with": (c_void_p, c_void_p, c_char_p, c_char_p, REPORT),
    "target_load": (c_void_p, c_void_p, c_char_p, c_char_p, REPORT),
    "target_with": (c_void_p, c_void_p, c_char_p, c_char_p, REPORT),
    "target_describe": (c_void_p, c_void_p),
    "compile": (c_void_p, *JOB),
    "preview": (c_void_p, *JOB, c_int),
    "job_compile": (c_void_p, *JOB, REPORT),
    "job_from_bytes": (c_void_p, c_char_p, c_size_t, c_void_p, REPORT),
    "printer_open": (c_void_p, c_char_p, c_int, c_int, REPORT),
    "printer_identify": (c_void_p, c_void_p, c_void_p, c_char_p, c_char_p, REPORT),
    "printer_status": (c_int, c_void_p, c_void_p, REPORT),
    "printer_print": (c_void_p, c_void_p, c_void_p, c_uint, ProgressCallback, c_void_p),
    "printer_disconnect": (None, c_void_p),
    "result_json": (c_char_p, c_void_p),
    "result_bytes": (c_void_p, c_void_p),
    "result_size": (c_size_t, c_void_p),
    **{f"{kind}_free": (None, c_void_p) for kind in ("workspace", "template", "target", "job", "printer", "result")},
}

_library = ctypes.CDLL(str(Path(__file__).with_name("native") / "libplaten.so"))
c: dict[str, Any] = {name: ctypes.CFUNCTYPE(*types)((f"platen_{name}", _library)) for name, types in SIGNATURES.items()}


class Result(NamedTuple):
    ok: bool
    content: bytes
    diagnostics: list[Diagnostic]
    value: Any

    def checked(self) -> Result:
        if not self.ok:
            raise PlatenError(self.diagnostics)
        return self


class Handle:
    """An object of the C API, freed when nothing refers to it. ctypes takes it as its pointer."""

    def __init__(self, kind: str, pointer: int, warnings: list[Diagnostic]) -> None:
        self._as_parameter_ = pointer
        self.warnings = warnings
        # Not at exit, when another thread may still be using it.
        weakref.finalize(self, c[f"{kind}_free"], pointer).atexit = False


def take(result: int | None) -> Result:
    """Reads a platen_result, and frees it."""
    if not result:
        raise MemoryError
    try:
        found = json.loads(c["result_json"](result))
        content = ctypes.string_at(c["result_bytes"](result), c["result_size"](result))
        return Result(found["ok"], content, [Diagnostic(**it) for it in found["diagnostics"]], found["value"])
    finally:
        c["result_free"](result)


def reported(name: str, *arguments: object) -> tuple[int, Result]:
    """Calls a function whose last argument is a report."""
    report = c_void_p()
    return c[name](*arguments, byref(report)), take(report.value)


def make(kind: str, name: str, *arguments: object) -> Handle:
    pointer, result = reported(name, *arguments)
    return Handle(kind, pointer, result.checked().diagnostics)


def text(value: str | os.PathLike[str]) -> bytes:
    encoded = os.fsencode(value) if isinstance(value, os.PathLike) else value.encode("utf-8", "surrogateescape")
    if b"\0" in encoded:
        raise fault(f"{value!r} has a zero byte in it")
    return encoded


def version() -> str:
    return str(c["version"]().decode())
