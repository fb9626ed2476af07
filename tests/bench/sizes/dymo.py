"""The LabelWriter 450 against DYMO's own driver."""

from collections.abc import Iterator

from sizing import CORPUS, Bench, Row

DOCUMENTS = [("Shelf label", "shelf-label.xml"), ("Café receipt", "cafe.xml"), ("Arabic invoice", "invoice-ar.xml")]


def rows(bench: Bench) -> Iterator[Row]:
    model = "dymo-labelwriter-450"
    for name, file in DOCUMENTS:
        theirs = bench.raster2dymolw(bench.picture(CORPUS / file, model))
        yield Row(model, name, "raster2dymolw", len(theirs), len(bench.program(CORPUS / file, model)))
