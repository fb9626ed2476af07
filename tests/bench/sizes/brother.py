"""Brother QL against Debian's driver, on a model that takes packed rows and on one that does not."""

from collections.abc import Iterator

from sizing import CORPUS, Bench, Row, rastertoptch

DOCUMENTS = [("Shelf label", "shelf-label.xml"), ("Café receipt", "cafe.xml"), ("Arabic invoice", "invoice-ar.xml")]


def rows(bench: Bench) -> Iterator[Row]:
    for model, packed in ("brother-ql-820nwb", True), ("brother-ql-800", False):
        for name, file in DOCUMENTS:
            theirs = rastertoptch(bench.picture(CORPUS / file, model), packed)
            yield Row(model, name, "rastertoptch", len(theirs), len(bench.program(CORPUS / file, model)))
