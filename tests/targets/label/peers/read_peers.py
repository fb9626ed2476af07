"""Gives a picture to other authors' encoders of the label languages, and expects it back from `platen decode`.

    read_peers.py PLATEN WORK
"""

import random
import subprocess
import sys
from pathlib import Path

from sizing import CORPUS, Bench, Picture, rastertoptch

WIDTH = 816


def turned(picture: Picture) -> Picture:
    """By 180 degrees. Its rows are whole bytes."""
    bits = f"{int.from_bytes(picture.data, 'big'):0{8 * len(picture.data)}b}"
    return Picture(picture.width, picture.height, int(bits[::-1], 2).to_bytes(len(picture.data), "big"))


def expect(bench: Bench, peer: str, model: str, program: bytes, picture: Picture, warnings: int = 0) -> None:
    (bench.work / "peer.bin").write_bytes(program)
    done = subprocess.run([bench.platen, "decode", "peer.bin", "-t", model, "-o", "peer.pbm"], cwd=bench.work,
                          capture_output=True, text=True, check=True)
    if done.stderr.count("warning:") > warnings:
        sys.exit(f"{peer} on {model}:\n{done.stderr}")
    if Picture.from_pbm((bench.work / "peer.pbm").read_bytes()).columns(0, picture.width) != picture:
        sys.exit(f"{peer} on {model}: the dots differ")
    print(f"{peer} on {model}: {len(program)} bytes give the same {picture.width} x {picture.height} dots")


def main() -> None:
    bench = Bench(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
    shipping = bench.picture(CORPUS / "labels/shipping.xml", "zebra-zd421").columns(0, WIDTH)
    # Every value of a byte stands in this one's data, line ends among them.
    noise = Picture(WIDTH, 64, random.Random(1).randbytes(WIDTH // 8 * 64))
    for picture in shipping, noise:
        tspl = bench.node("label_printer.cjs", picture.width, picture.height, data=picture.data)
        expect(bench, "label-printer", "tsc-te200", tspl, turned(picture) if b"DIRECTION 1" in tspl else picture)
        expect(bench, "rastertolabel", "generic-epl2", bench.rastertolabel("zebraep2.ppd", picture, 203), picture)
        # This driver turns each label round, and moves the tear-off place with ~TA, which Platen does not read.
        zpl = bench.rastertolabel("zebra.ppd", picture, 203)
        expect(bench, "rastertolabel", "zebra-zd421", zpl, turned(picture), warnings=1)

    # The last row has ink, since DYMO's driver does not send blank rows at a label's end. These drivers take the
    # page's height in points, and 25 rows are a whole number of those.
    shelf = bench.picture(CORPUS / "shelf-label.xml", "brother-ql-820nwb")
    more = 75 - shelf.height % 25
    label = Picture(696, shelf.height + more, shelf.data + random.Random(2).randbytes(696 // 8 * more))
    expect(bench, "rastertoptch", "brother-ql-820nwb", rastertoptch(label, packed=True), label)
    expect(bench, "rastertoptch", "brother-ql-800", rastertoptch(label, packed=False), label)
    label = label.columns(24, 672)
    expect(bench, "raster2dymolw", "dymo-labelwriter-450", bench.raster2dymolw(label), label)


if __name__ == "__main__":
    main()
