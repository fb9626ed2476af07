"""ZPL against the npm package zpl-image, and on a clone, which is not known to take Z64, against CUPS's driver."""

import json
from collections.abc import Iterator

from sizing import CORPUS, Bench, Row

SHIPPING = CORPUS / "labels/shipping.xml"
ADDRESSES = CORPUS / "labels/addresses.jsonl"


def rows(bench: Bench) -> Iterator[Row]:
    jobs: list[tuple[str, int, list[object]]] = [("Shipping label", 1, []), ("50 addresses", 50, ["-d", ADDRESSES])]
    for model, width in ("zebra-zd421", 813), ("zebra-zt411-300dpi", 1200):
        for name, count, flags in jobs:
            labels = bench.picture(SHIPPING, model, *flags).columns(0, width)
            theirs = json.loads(bench.node("zpl_image.cjs", width, labels.height // count, data=labels.data))
            yield Row(model, name, "zpl-image, Z64", theirs["bytes"], len(bench.program(SHIPPING, model, *flags)))

    model = "generic-zpl"
    program = bench.rastertolabel("zebra.ppd", bench.picture(SHIPPING, model).columns(0, 813), 203)
    yield Row(model, "Shipping label", "rastertolabel", len(program), len(bench.program(SHIPPING, model)))
