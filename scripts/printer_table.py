"""Puts the output of `platen targets --json`, read from standard input, between the markers of a Markdown page."""

import json
import sys
from pathlib import Path
from typing import Any

BEGIN = "<!-- begin table: scripts/printer-table -->\n"
END = "<!-- end table -->\n"
STAR_DIALECTS = {"graphic": "Graphic Mode", "line": "Line Mode", "starprnt": "StarPRNT", "impact": "impact"}


def ways_to_print(model: dict[str, Any]) -> str:
    facts = model["facts"]
    if "graphics.encodings" in facts:
        stored = ["stored pictures"] if facts["graphics.stored_bytes"]["value"] > 0 else []
        return "ZPL: " + ", ".join(stored + facts["graphics.encodings"]["value"])
    if "graphics.pieces" in facts:
        stored = ["stored pictures"] if facts["graphics.stored_bytes"]["value"] > 0 else []
        return "TSPL: " + ", ".join(stored + ["pieces" if facts["graphics.pieces"]["value"] else "one picture"])
    if "label.direct_thermal" in facts:
        return "EPL2: pieces"
    if "graphics.strips" in facts:
        return "Star: " + STAR_DIALECTS[facts["dialect"]["value"]]
    if "raster.row_bytes" in facts:
        return "Brother: " + ", ".join(model["methods"])
    if "raster.head_dots" in facts:
        return "DYMO: " + ", ".join(model["methods"])
    commands = facts["commands"]["value"]
    ways = {"tiles": model["tiles"], "strips": "ESC *" in commands, "bands": "GS v 0" in commands}
    return ", ".join(way for way, usable in ways.items() if usable) or "dot rows"


def answers(facts: dict[str, Any]) -> str:
    model_id = facts["identity.model_id"]["value"] if "identity.model_id" in facts else -1
    ids = [f"{model_id:02X}"] if model_id >= 0 else []
    return ", ".join(ids + (facts["identity.names"]["value"] if "identity.names" in facts else []))


def resolution(facts: dict[str, Any]) -> tuple[int, str]:
    """The dpi that it is sold as, and how sure that is."""
    if "motion.dpi" in facts and facts["dialect"]["value"] != "impact":
        return facts["motion.dpi"]["value"], facts["motion.dpi"]["certainty"]
    pitch = facts["pitch.x_dots_per_mm"]
    return round(pitch["value"] * 25.4), pitch["certainty"]


def other_papers(model: dict[str, Any]) -> str:
    papers = [paper for paper in model["papers"] if paper != model["paper"]]
    if "label.stocks" in model["facts"]:
        return f"[{len(papers)} rolls]({model['language']}.md#rolls)"
    return ", ".join(papers)


def cells(model: dict[str, Any]) -> dict[str, str]:
    facts = model["facts"]
    dpi, certainty = resolution(facts)
    return {
        "Id": f"`{model['id']}`",
        "Model": f"{model['maker']} {model['model']}",
        "Dots": str(model["width_dots"]),
        "dpi": str(dpi),
        "Evidence": f"{facts['width_dots']['certainty']}, {certainty}",
        "Other papers": other_papers(model),
        "Cutter": "yes" if model["cutter"] else "no",
        "Prints with": ways_to_print(model),
        "Answers": answers(facts),
    }


def table(models: list[dict[str, Any]]) -> str:
    rows = [cells(model) for model in models]
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(list(row.values()) for row in rows)]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def main() -> None:
    page = Path(sys.argv[1])
    before, _, rest = page.read_text(encoding="utf-8").partition(BEGIN)
    _, end, after = rest.partition(END)
    if not end:
        sys.exit(f"{page}: the comments that mark the table are missing")
    page.write_text(f"{before}{BEGIN}\n{table(json.load(sys.stdin))}\n{END}{after}", encoding="utf-8")


if __name__ == "__main__":
    main()
