"""Measures one call for each sale, from C, Python and Node.js, beside the peers. scripts/bench runs it."""

import argparse
import json
from pathlib import Path

from compare import EPSON, GROCERY, PEERS, Bench, Command, output, print_table

HERE = Path(__file__).resolve().parent
WARM_UP = 10_000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("platen", type=Path)
    parser.add_argument("work", type=Path, help="the folder where the peers and the packages are installed")
    parser.add_argument("--receipts", type=int, default=20_000)
    options = parser.parse_args()
    work, sample = options.work, GROCERY.with_suffix(".json")
    records = Bench(options.platen, work).batch(sample, WARM_UP + options.receipts)
    callers: dict[str, Command] = {"C": [options.platen.with_name("one_at_a_time")],
                                   "Python": [work / "venv/bin/python", "-B", HERE / "one_at_a_time.py"],
                                   "Node.js": ["node", work / "one_at_a_time.mjs"]}

    peers = json.loads(output(["node", work / "peers.cjs", sample]))
    picture_ms = peers["receiptline-picture"]["ms"]
    rows = [[name, f"{peers[peer]['ms']:.3g}", f"{picture_ms / peers[peer]['ms']:.0f}", ""]
            for peer, name in PEERS.items()]
    for mode, flags in ("dot-exact", 0), ("native", 1):
        sizes = set()
        for language, command in callers.items():
            ms, size, first, last = map(float, output([*command, GROCERY, records, EPSON, flags, WARM_UP]).split())
            rows.append([f"Platen from {language}, {mode}", f"{ms:.3g}", f"{picture_ms / ms:.0f}",
                         f"{first:.0f}, {last:.0f}"])
            sizes.add(size)
        if len(sizes) > 1:
            raise SystemExit(f"the three languages made different amounts of bytes: {sizes}")
    print_table(["Tool", "A call, ms", "Times as fast as the picture", "Memory before and after, MB"], rows)


if __name__ == "__main__":
    main()
