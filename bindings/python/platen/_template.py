from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ._data import data_bytes
from ._library import Handle, c, make, take, text
from ._options import Options, Sorted, sort_options
from ._values import Diagnostic, Preview, Program
from ._workspace import Place, Target, Workspace

if TYPE_CHECKING:
    from typing_extensions import Unpack

NO_SYSTEM_FONTS = 0x10000
NO_DISK = 0x20000
PNG = 0


def with_options(kind: str, handle: Handle, options: Sequence[tuple[str, str]]) -> Handle:
    for name, value in options:
        handle = make(kind, f"{kind}_with", handle, text(name), text(value))
    return handle


class Template:
    """A parsed template, from load_template. Any number of threads may use it at once.

    Data is one record, as a dict or a dataclass; a list of them; the text or bytes of a data file; or a file's Path.
    A target is a model, its id, or the path of a profile.
    """

    def __init__(self, workspace: Workspace, handle: Handle) -> None:
        self._workspace = workspace
        self._handle = handle

    @property
    def warnings(self) -> Sequence[Diagnostic]:
        """What loading it warned of."""
        return self._handle.warnings

    def compile(self, data: object, target: Place | Target, **options: Unpack[Options]) -> Program:
        chosen = sort_options(options)
        arguments = self._arguments(data_bytes(data), self._workspace.target(target, chosen.paper), chosen)
        result = take(c["compile"](*arguments)).checked()
        return Program(result.content, warnings=result.diagnostics, **result.value)

    def preview(self, data: object, target: Place | Target, **options: Unpack[Options]) -> Preview:
        chosen = sort_options(options)
        arguments = self._arguments(data_bytes(data), self._workspace.target(target, chosen.paper), chosen)
        result = take(c["preview"](*arguments, PNG)).checked()
        actions = [(action["what"], action["y"]) for action in result.value.pop("actions")]
        return Preview(result.content, actions=actions, warnings=result.diagnostics, **result.value)

    def _arguments(self, data: bytes | None, target: Handle, options: Sorted) -> tuple[object, ...]:
        """Those that platen_compile and its like start with."""
        return (with_options("template", self._handle, options.of_template), data, len(data or b""),
                with_options("target", target, options.of_target), options.flags)


def load_template(path: Place, *, files: Mapping[str, str | bytes] | None = None, disk: bool = True,
                  system_fonts: bool = True, root: Place | None = None, include_dirs: Sequence[Place] = (),
                  font_dirs: Sequence[Place] = (), profile_dirs: Sequence[Place] = ()) -> Template:
    """`files` holds templates, parts, pictures, fonts and profiles by their paths, and comes before the disk."""
    folders = {"root": root or (), "include-dir": include_dirs, "font-dir": font_dirs, "profile-dir": profile_dirs}
    workspace = Workspace((0 if disk else NO_DISK) | (0 if system_fonts else NO_SYSTEM_FONTS),
                          [(name, folder) for name, given in folders.items()
                           for folder in ([given] if isinstance(given, (str, os.PathLike)) else given)])
    for name, content in (files or {}).items():
        workspace.provide(name, content)
    return Template(workspace, make("template", "template_load", workspace.handle, text(path)))
