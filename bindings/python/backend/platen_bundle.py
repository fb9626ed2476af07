"""Copies programs into a folder with the libraries that they need, so that they run where those are not installed.

Each library gets a name of its own. A process loads a name only once, so otherwise Platen might get another package's
FreeType, and give other bytes, or that package might get ours.
"""

from __future__ import annotations

import re
import shutil
import subprocess
from pathlib import Path

# Every system has the C and C++ runtimes.
OF_THE_SYSTEM = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+))\.so")
# The Debian packages whose code or fonts are compiled in.
COMPILED_IN = ["libminizip-dev", "libcli11-dev", "libtomlplusplus-dev", "nlohmann-json3-dev", "libjs-codemirror",
               "fonts-dejavu-core", "fonts-noto-core", "fonts-symbola", "xfonts-base"]


def output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def needed_by(program: Path) -> dict[str, Path]:
    listing = output("ldd", program)
    if "not found" in listing:
        raise SystemExit(f"{program} needs a library that is missing:\n{listing}")
    return {name: Path(path) for name, path in re.findall(r"^\s*(\S+) => (.+) \(0x", listing, re.MULTILINE)
            if not OF_THE_SYSTEM.match(Path(name).name)}


def own_name(library: str) -> str:
    return library.replace(".so", "-for-platen.so", 1)


def bundle(programs: dict[Path, str], folder: Path) -> list[Path]:
    """`programs` gives each a name in the folder. Returns the libraries that were copied."""
    libraries = {name: path for program in programs for name, path in needed_by(program).items()}
    for source, name in [*programs.items(), *((path, own_name(name)) for name, path in libraries.items())]:
        copy = folder / name
        shutil.copyfile(source, copy)
        output("strip", "--strip-unneeded", copy)
        # One change at a time, since patchelf can damage a file that is given several.
        for needed in output("patchelf", "--print-needed", copy).split():
            if needed in libraries:
                output("patchelf", "--replace-needed", needed, own_name(needed), copy)
        if ".so" in name:
            output("patchelf", "--set-soname", name, copy)
        output("patchelf", "--set-rpath", "$ORIGIN", copy)
    return list(libraries.values())


def notices(libraries: list[Path]) -> dict[str, bytes]:
    """The copyright files of all that is in the wheel, where the system is Debian."""
    if not shutil.which("dpkg-query"):
        return {}
    found = subprocess.run(["dpkg-query", "-S", *(f"*/{path.resolve().name}" for path in libraries)],
                           capture_output=True, text=True).stdout
    packages = {line.split(":")[0] for line in found.splitlines()} | set(COMPILED_IN)
    return {name: Path("/usr/share/doc", name, "copyright").read_bytes() for name in sorted(packages)}
