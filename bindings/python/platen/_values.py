"""What compiling and printing give."""

from __future__ import annotations

import builtins
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Diagnostic:
    """A fault or a doubt in a template, its data or a printer. `text` is all of it, as the command line shows it."""

    severity: Literal["error", "warning"]
    message: str
    text: str = field(repr=False)
    file: str = ""
    line: int = 0
    column: int = 0
    length: int = 0
    hints: Sequence[str] = ()
    record: str = ""

    def __str__(self) -> str:
        return self.text.rstrip()


@dataclass(frozen=True)
class Program:
    """A printer-ready job, verified on the virtual printer."""

    bytes: builtins.bytes = field(repr=False)
    records: int
    documents: int
    paper_mm: float
    picture_bytes: int
    warnings: Sequence[Diagnostic]


@dataclass(frozen=True)
class Preview:
    """The paper. `outline` is its lines of `text`, with the pictures, symbols and actions among them."""

    png: bytes = field(repr=False)
    width: int
    height: int
    width_mm: float
    height_mm: float
    text: str = field(repr=False)
    outline: str = field(repr=False)
    actions: Sequence[tuple[str, int]]
    warnings: Sequence[Diagnostic]

    def _repr_png_(self) -> bytes:
        return self.png


@dataclass(frozen=True)
class Status:
    answered: bool
    conditions: Sequence[str]
    problem: str | None


@dataclass(frozen=True)
class Progress:
    job_bytes: int
    sent_bytes: int
    confirmed_bytes: int


@dataclass(frozen=True)
class Extent:
    bytes: int = 0
    records: int = 0
    last_record: int = 0


@dataclass(frozen=True)
class Outcome:
    """What became of a job. Only after "not-sent" is it safe to try again without a look at the paper."""

    outcome: Literal["printed", "taken-in", "sent", "empty", "not-sent", "unknown"]
    summary: str
    trouble: str | None
    target: str | None = None
    conditions: Sequence[str] = ()
    job: Extent = Extent()
    sent: Extent = Extent()
    confirmed: Extent = Extent()
    warnings: Sequence[Diagnostic] = ()


class PlatenError(Exception):
    """Its text is the diagnostics, as the command line shows them."""

    def __init__(self, diagnostics: Sequence[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class PrintError(PlatenError):
    """Trouble with a printer or the link to it."""

    def __init__(self, diagnostics: Sequence[Diagnostic], report: Outcome) -> None:
        super().__init__(diagnostics)
        self.args = (diagnostics, report)
        self.report = report


def fault(message: str, hint: str = "") -> PlatenError:
    """An error that is found on this side of the compiler."""
    text = f"platen: error: {message}\n" + (f"  hint: {hint}\n" if hint else "")
    return PlatenError([Diagnostic("error", message, text, hints=[hint] if hint else [])])
