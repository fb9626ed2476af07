"""EPL2 against CUPS's driver."""

from collections.abc import Iterator

from sizing import CORPUS, Bench, Row

DOCUMENTS = [("Shipping label", CORPUS / "labels/shipping.xml", 813), ("Shelf label", CORPUS / "shelf-label.xml", 368),
             ("Café receipt", CORPUS / "cafe.xml", 832)]


def rows(bench: Bench) -> Iterator[Row]:
    model = "generic-epl2"
    for name, template, width in DOCUMENTS:
        theirs = bench.rastertolabel("zebraep2.ppd", bench.picture(template, model).columns(0, width), 203)
        yield Row(model, name, "rastertolabel", len(theirs), len(bench.program(template, model)))
