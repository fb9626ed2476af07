"""Where a template's files and printer models come from."""

from __future__ import annotations

import functools
import itertools
import os
from collections.abc import Mapping, Sequence
from ctypes import c_char_p
from dataclasses import dataclass, field
from typing import Any, Union

from ._library import Handle, c, make, take, text
from ._values import fault

Place = Union[str, "os.PathLike[str]"]


@dataclass(frozen=True)
class Target:
    """A printer model."""

    id: str
    maker: str
    model: str
    language: str
    width_dots: int
    width_mm: float
    dpi: int
    paper: str
    papers: Sequence[str]
    cutter: bool
    label_sensor: bool
    tiles: bool
    methods: Sequence[str]
    facts: Mapping[str, Any] = field(repr=False)
    # Set if it came from a printer's answers, which may correct what its id alone would give.
    _identified: Handle | None = field(default=None, repr=False, compare=False)


def describe(handle: Handle, is_identified: bool = False) -> Target:
    return Target(**take(c["target_describe"](handle)).checked().value, _identified=handle if is_identified else None)


class Workspace:
    def __init__(self, flags: int = 0, options: Sequence[tuple[str, Place]] = ()) -> None:
        words = [text(word) for pair in options for word in pair]
        self.handle = handle = make("workspace", "workspace_with", flags, (c_char_p * (len(words) + 1))(*words))
        # The compiler keeps its caches for a target that it has met before.
        self._load = functools.lru_cache(64)(lambda name, paper: make("target", "target_load", handle, name, paper))

    def provide(self, path: str, content: str | bytes) -> None:
        raw = content.encode() if isinstance(content, str) else bytes(memoryview(content))
        if not c["workspace_provide"](self.handle, text(path), raw, len(raw)):
            raise MemoryError

    def target(self, target: Place | Target, paper: str) -> Handle:
        if isinstance(target, (str, os.PathLike)):
            return self._load(text(target), text(paper))
        if not isinstance(target, Target):
            raise TypeError("a target is needed: a model's id, such as 'generic-80'")
        if target._identified and paper not in ("", target.paper):
            raise fault("for an identified printer, give the paper to its Printer")
        return target._identified or self._load(text(target.id), text(paper or target.paper))


def targets() -> list[Target]:
    """The built-in printer models."""
    workspace = Workspace()
    names = itertools.takewhile(bool, map(c["target_id"], itertools.count()))
    return [describe(workspace.target(name.decode(), "")) for name in names]
