"""The options of a compilation, sorted by the part of the C API that takes them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypedDict, Union


class Options(TypedDict, total=False):
    """Each is the command line's flag of that name."""

    paper: Union[str, int]
    native: bool
    draft: bool
    safe: bool
    stored: bool
    no_tiles: bool
    deny_warnings: bool
    missing_glyph: Literal["error", "box"]
    locale: str
    document: str
    darkness: int
    speed: float
    sensing: Literal["gap", "mark", "continuous"]
    finish: Literal["tear", "peel", "cut"]
    serial: str
    data_format: str
    delimiter: str
    decimal: str
    encoding: str
    sheet: Union[str, int]
    header_line: int
    totals: Literal["keep", "skip"]
    hidden_rows: Literal["keep", "skip"]


FLAGS = {"native": 1, "no_tiles": 2, "deny_warnings": 8, "safe": 32, "draft": 64, "stored": 128}
OF_TARGET = {"darkness", "speed", "sensing", "finish"}


class Sorted(NamedTuple):
    flags: int
    paper: str
    of_target: list[tuple[str, str]]
    of_template: list[tuple[str, str]]


def sort_options(options: Mapping[str, object]) -> Sorted:
    flags, paper, of_target, of_template = 0, "", list[tuple[str, str]](), list[tuple[str, str]]()
    for name, value in options.items():
        if name not in Options.__annotations__:
            raise TypeError(f"there is no option '{name}'; the options are {', '.join(Options.__annotations__)}")
        if value is None:
            continue
        if name in FLAGS:
            if not isinstance(value, bool):
                raise TypeError(f"{name} is True or False")
            flags |= FLAGS[name] if value else 0
        elif name == "paper":
            paper = str(value)
        else:
            (of_target if name in OF_TARGET else of_template).append((name.replace("_", "-"), str(value)))
    return Sorted(flags, paper, of_target, of_template)
