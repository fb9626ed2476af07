"""Python's values as the JSON that the compiler reads. Its numbers are decimal, so a Decimal loses nothing."""

from __future__ import annotations

import dataclasses
import datetime
import enum
import json
import math
import numbers
import os
import uuid
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from pathlib import Path
from typing import Any

from ._values import fault

DEEPEST = 200
quoted = json.JSONEncoder().encode


class Unfit(Exception):
    """A value that cannot be data. The way to it is gathered while it unwinds, so that good data pays nothing."""

    def __init__(self, what: str, hint: str = "") -> None:
        self.what, self.hint, self.place = what, hint, ""


def members_text(members: Iterable[tuple[Any, Any]], depth: int, with_keys: bool) -> str:
    if depth > DEEPEST:
        raise Unfit("nested too deeply, or contains itself")
    parts = []
    for key, member in members:
        try:
            value = json_text(member, depth + 1)
            if with_keys and not isinstance(key, (str, int)):
                raise Unfit("under a key that is neither a string nor an integer")
            parts.append(f"{quoted(key if isinstance(key, str) else str(key))}:{value}" if with_keys else value)
        except Unfit as unfit:
            unfit.place = f"[{key!r}]{unfit.place}" if depth < 10 else ""
            raise
    return "{" + ",".join(parts) + "}" if with_keys else "[" + ",".join(parts) + "]"


def json_text(value: Any, depth: int) -> str:
    kind = type(value)
    if kind is str:
        return quoted(value)
    if kind is int or (kind is float and math.isfinite(value)):
        return repr(value)
    if kind is dict:
        return members_text(value.items(), depth, True)
    if kind is list:
        return members_text(enumerate(value), depth, False)
    return rarer_text(value, depth)


def rarer_text(value: Any, depth: int) -> str:
    if isinstance(value, (Decimal, float)):
        if not (value.is_finite() if isinstance(value, Decimal) else math.isfinite(value)):
            raise Unfit(str(value))
        return Decimal.__str__(value) if isinstance(value, Decimal) else float.__repr__(value)
    if value is None or isinstance(value, bool):
        return "null" if value is None else "true" if value else "false"
    if isinstance(value, enum.Enum):
        return json_text(value.value, depth)
    if isinstance(value, numbers.Integral):
        return repr(int(value))
    if isinstance(value, (datetime.date, datetime.time)):
        return quoted(value.isoformat())
    if isinstance(value, (str, uuid.UUID, os.PathLike)):
        return quoted(os.fspath(value) if isinstance(value, os.PathLike) else str(value))
    if isinstance(value, Mapping):
        return members_text(value.items(), depth, True)
    if dataclasses.is_dataclass(value):
        return members_text(((it.name, getattr(value, it.name)) for it in dataclasses.fields(value)), depth, True)
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        return members_text(zip(getattr(value, "_fields"), value), depth, True)
    if isinstance(value, (bytes, bytearray, memoryview)):
        raise Unfit("bytes", "give a picture as a path or a data: URI")
    if isinstance(value, Set):
        raise Unfit("a set, which has no order", "use a list")
    # A table or a row of a database would give only its keys, or only its values.
    if isinstance(value, Iterable) and not hasattr(value, "keys"):
        return members_text(enumerate(value), depth, False)
    raise Unfit(f"a {type(value).__name__}", "use dicts, lists, strings, numbers, dates and dataclasses")


def data_bytes(data: object) -> bytes | None:
    """What the compiler is to read; None for one empty record."""
    if data is None:
        return None
    if isinstance(data, (bytes, bytearray, memoryview)):
        return bytes(data)
    if isinstance(data, str):
        return data.encode()
    if isinstance(data, os.PathLike):
        return Path(data).read_bytes()
    try:
        return json_text(data, 0).encode()
    except Unfit as unfit:
        raise fault(f"data{unfit.place} is {unfit.what}", unfit.hint) from None
