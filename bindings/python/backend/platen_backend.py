"""Builds the wheel: for pip, as a backend of PEP 517, and for `scripts/package python`, as a program.

    platen_backend.py BUILD     writes the wheel into BUILD, where the target platen_python has been built
"""

from __future__ import annotations

import base64
import hashlib
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

from platen_bundle import bundle, notices

ROOT = Path(__file__).resolve().parents[3]
PROGRAMS = {"bindings/python/platen": "platen", "libplaten.so": "libplaten.so", "platen-http.so": "platen-http.so",
            "platen-sqlite.so": "platen-sqlite.so"}
SOURCES = ["CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "api", "apps", "bindings/python", "cmake",
           "compiler", "core", "docs", "examples", "fonts", "layout", "printing", "scripts", "targets", "templates"]


def version() -> str:
    found = re.search(r"^project\(Platen VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(), re.MULTILINE)
    assert found
    return found[1]


def metadata() -> bytes:
    return (f"Metadata-Version: 2.1\nName: platen\nVersion: {version()}\n"
            "Summary: Compiles XML receipt and label templates to the bytes of ESC/POS, Star, ZPL and other printers\n"
            "License: MIT\nRequires-Python: >=3.9\nDescription-Content-Type: text/markdown\n\n"
            ).encode() + (ROOT / "docs/python.md").read_bytes()


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(build: Path, folder: Path) -> str:
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"platen-{version()}.dist-info"
    package = ROOT / "bindings/python/platen"
    files = {f"platen/{path.name}": path.read_bytes() for path in sorted(package.iterdir()) if path.is_file()}
    with tempfile.TemporaryDirectory() as native:
        libraries = bundle({build / path: name for path, name in PROGRAMS.items()}, Path(native))
        files.update({f"platen/native/{path.name}": path.read_bytes() for path in sorted(Path(native).iterdir())})
    files.update({f"{info}/licenses/{name}.txt": text for name, text in notices(libraries).items()})
    files[f"{info}/licenses/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: platen\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    files[f"{info}/entry_points.txt"] = b"[console_scripts]\nplaten = platen.__main__:main\n"
    files[f"{info}/RECORD"] = ("".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n").encode()

    name = f"platen-{version()}-{tag}.whl"
    unfinished = folder / f".{name}.part"
    with zipfile.ZipFile(unfinished, "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if path.startswith("platen/native/") else 0o100644) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    unfinished.replace(folder / name)
    return name


def build_wheel(wheel_directory: str, config_settings: dict[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    """With `--config-settings build=FOLDER`, it packs what has been built there rather than compiling all again."""
    if config_settings and "build" in config_settings:
        return write_wheel(Path(config_settings["build"]), Path(wheel_directory))
    subprocess.run([ROOT / "scripts/setup", "build", "python"], check=True)
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["cmake", "-S", str(ROOT), "-B", build, "-G", "Ninja", "-DPLATEN_BUILD_TESTS=OFF"], check=True)
        subprocess.run(["cmake", "--build", build, "-j", str(os.cpu_count() or 1), "--target", "platen_python"],
                       check=True)
        return write_wheel(Path(build), Path(wheel_directory))


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    info = Path(metadata_directory, f"platen-{version()}.dist-info")
    info.mkdir()
    (info / "METADATA").write_bytes(metadata())
    return info.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    name = f"platen-{version()}"
    with tarfile.open(f"{sdist_directory}/{name}.tar.gz", "w:gz") as archive, tempfile.NamedTemporaryFile() as info:
        for path in SOURCES:
            archive.add(ROOT / path, f"{name}/{path}", filter=lambda it: None if "__pycache__" in it.name else it)
        info.write(metadata())
        info.flush()
        archive.add(info.name, f"{name}/PKG-INFO")
    return f"{name}.tar.gz"


if __name__ == "__main__":
    print(Path(sys.argv[1], write_wheel(Path(sys.argv[1]), Path(sys.argv[1]))))
