"""Star's dialects and the impact printers against receiptline, which is given the preview as a picture."""

from collections.abc import Iterator

from sizing import CORPUS, Bench, Row

# Each model with receiptline's name for its commands, and its columns.
MODELS = [
    ("star-tsp143iii", "stargraphic", 48),
    ("star-tsp654ii", "starlinesbcs", 48),
    ("star-mc-print3", "starsbcs", 48),
    ("star-sp700", "starimpact", 42),
    ("epson-tm-u220", "impact", 33),
]
DOCUMENTS = [("Grocery", "grocery.xml"), ("Arabic invoice", "invoice-ar.xml")]


def rows(bench: Bench) -> Iterator[Row]:
    for model, command, columns in MODELS:
        for name, file in DOCUMENTS:
            picture = bench.picture(CORPUS / file, model)
            theirs = bench.node("receiptline_picture.cjs", command, columns, data=picture.pbm())
            yield Row(model, name, f"receiptline, `{command}`", len(theirs), len(bench.program(CORPUS / file, model)))
