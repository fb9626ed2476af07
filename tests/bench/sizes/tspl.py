"""TSPL against the npm package label-printer, on a TSC and on a clone, which gets one picture for a label."""

from collections.abc import Iterator

from sizing import CORPUS, Bench, Row

DOCUMENTS = [("Shipping label", CORPUS / "labels/shipping.xml", 813), ("Shelf label", CORPUS / "shelf-label.xml", 368)]


def rows(bench: Bench) -> Iterator[Row]:
    for model in "tsc-te200", "xprinter-xp-420b":
        for name, template, width in DOCUMENTS:
            label = bench.picture(template, model).columns(0, width)
            theirs = bench.node("label_printer.cjs", width, label.height, data=label.data)
            yield Row(model, name, "label-printer", len(theirs), len(bench.program(template, model)))
