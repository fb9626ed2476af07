"""What the files of sizes/ share: Platen's bytes and dots, and the ways to give those dots to a peer."""

from __future__ import annotations

import re
import struct
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / "tests/corpus"
CUPS_FILTERS = Path("/usr/lib/cups/filter")


@dataclass(frozen=True)
class Row:
    model: str
    document: str
    peer: str
    theirs: int
    ours: int


@dataclass(frozen=True)
class Picture:
    """Rows of whole bytes, with the leftmost dot in the highest bit. 1 is black."""

    width: int
    height: int
    data: bytes

    @staticmethod
    def from_pbm(file: bytes) -> Picture:
        header = re.match(rb"P4\s(\d+)\s(\d+)\s", file)
        assert header, "not a PBM file"
        return Picture(int(header[1]), int(header[2]), file[header.end():])

    @property
    def stride(self) -> int:
        return (self.width + 7) // 8

    def pbm(self) -> bytes:
        return b"P4\n%d %d\n" % (self.width, self.height) + self.data

    def columns(self, left: int, width: int) -> Picture:
        """The part of each row that starts at dot `left`. What lies beside the picture is white."""
        rows = (int.from_bytes(self.data[y * self.stride:(y + 1) * self.stride], "big") for y in range(self.height))
        dots = (row << width >> 8 * self.stride - left & (1 << width) - 1 for row in rows)
        data = b"".join((row << -width % 8).to_bytes((width + 7) // 8, "big") for row in dots)
        return Picture(width, self.height, data)


def output(command: Sequence[object], data: bytes = b"", env: Mapping[str, str] | None = None) -> bytes:
    done = subprocess.run([str(word) for word in command], input=data, env=env, capture_output=True,
                          timeout=300)
    if done.returncode != 0:
        raise SystemExit(f"{command[0]} failed:\n{done.stderr.decode(errors='replace')}")
    return done.stdout


def cups_raster(picture: Picture, dpi: int, fields: Mapping[int, int] | None = None) -> bytes:
    """One page in version 3 of CUPS's raster format. `fields` sets further numbers of its header, by their offsets."""
    points = [round(72 * dots / dpi) for dots in (picture.width, picture.height)]
    numbers = {
        276: dpi, 280: dpi,  # HWResolution
        292: points[0], 296: points[1],  # ImagingBoundingBox: right and top
        340: 1,  # NumCopies
        352: points[0], 356: points[1],  # PageSize
        372: picture.width, 376: picture.height,
        384: 1, 388: 1, 392: picture.stride,  # Bits for a colour and for a pixel, and bytes for a row
        400: 3, 420: 1,  # The colour space is black, which has one colour
        **(fields or {}),
    }
    header = bytearray(1796)
    struct.pack_into("<6f", header, 428, *points, 0, 0, *points)  # cupsPageSize and cupsImagingBBox
    for offset, number in numbers.items():
        struct.pack_into("<I", header, offset, number)
    return b"3SaR" + header + picture.data


def cups_filter(name: str, ppd: Path, raster: bytes, options: str = "") -> bytes:
    """What one of Debian's printer drivers sends. It needs no print server."""
    # Unless it is told of another kind of device, DYMO's waits for ever for the status of a printer on USB.
    return output([CUPS_FILTERS / name, 1, "user", "title", 1, options], raster,
                  {"PPD": str(ppd), "DEVICE_URI": "file:///dev/null"})


def rastertoptch(picture: Picture, packed: bool) -> bytes:
    """For a Brother QL with 62 mm tape, of which `picture` is the 696 dots that can be printed. The options are those
    of the driver's PPD files, with the least margin that Brother allows."""
    tape = int.from_bytes(struct.pack("<f", 176), "little")  # In points, as the page's width and its box's right edge.
    raster = cups_raster(picture.columns(-12, 720), 300, {292: 176, 352: 176, 428: tape, 444: tape})
    options = ("QL TransferMode=1 LabelPreamble SoftwareMirror BytesPerLine=90 Align=Right MediaType=Tape AutoCut "
               f"noChainPrinting Margin=8.4 PixelXfer={'RLE' if packed else 'ULP'}")
    return output([CUPS_FILTERS / "rastertoptch", options], raster)


@dataclass
class Bench:
    platen: Path
    work: Path

    def compile(self, verb: str, template: Path, model: str, *flags: object) -> bytes:
        """The data is the JSON file beside the template, unless `flags` have -d."""
        data = [] if "-d" in flags else ["-d", template.with_suffix(".json")]
        return output([self.platen, verb, template, *data, "-t", model, "-o", "-", *flags])

    def program(self, template: Path, model: str, *flags: object) -> bytes:
        return self.compile("build", template, model, *flags)

    def picture(self, template: Path, model: str, *flags: object) -> Picture:
        return Picture.from_pbm(self.compile("preview", template, model, "--format", "pbm", *flags))

    @cached_property
    def node_folder(self) -> Path:
        """Where the packages of package.json are installed, with the .cjs files of this folder beside them."""
        output(["npm", "install", "--prefix", self.work, "--silent", "--no-audit", "--no-fund", "--prefer-offline"])
        return self.work

    def node(self, script: str, *arguments: object, data: bytes = b"") -> bytes:
        return output(["node", self.node_folder / script, *arguments], data)

    @cached_property
    def sample_drivers(self) -> Path:
        """The folder of the PPD files that come with CUPS, such as zebra.ppd."""
        folder = self.work / "ppd"
        output(["ppdc", "-d", folder, "/usr/share/cups/drv/sample.drv"])
        return folder

    def rastertolabel(self, ppd: str, picture: Picture, dpi: int) -> bytes:
        """With the darkness left as it is on the printer, which is this driver's default."""
        return cups_filter("rastertolabel", self.sample_drivers / ppd, cups_raster(picture, dpi, {404: 0xFFFFFFFF}))

    def raster2dymolw(self, picture: Picture) -> bytes:
        """DYMO's own driver, for a LabelWriter 450."""
        ppd = self.work / "lw450.ppd"
        ppd.write_bytes(output(["/usr/lib/cups/driver/dymo", "cat", "dymo:0/cups/model/lw450.ppd"]))
        return cups_filter("raster2dymolw", ppd, cups_raster(picture, 300))
