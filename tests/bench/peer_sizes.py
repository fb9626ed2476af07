"""Prints the table of sizes against other encoders. scripts/peer-sizes runs it.

Each file of sizes/ gives the rows of one language, from a function `rows(bench: Bench) -> Iterator[Row]`.
"""

from __future__ import annotations

import argparse
import runpy
import sys
from pathlib import Path

from sizing import Bench, Row

SIZES = Path(__file__).resolve().parent / "sizes"


def main() -> None:
    known = sorted(path.stem for path in SIZES.glob("*.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("platen", type=Path)
    parser.add_argument("work", type=Path, help="the folder where the peers are installed")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(known)}; the default is all")
    options = parser.parse_args()
    if unknown := set(options.names) - set(known):
        parser.error(f"there is no {', '.join(sorted(unknown))}; the names are {', '.join(known)}")

    bench = Bench(options.platen.resolve(), options.work.resolve())
    larger: list[Row] = []
    print("| Model | Document | Peer | Its bytes | Platen's | Share |\n|---|---|---|--:|--:|--:|")
    for name in options.names or known:
        for row in runpy.run_path(str(SIZES / f"{name}.py"))["rows"](bench):
            print(f"| `{row.model}` | {row.document} | {row.peer} | {row.theirs:,} | {row.ours:,} "
                  f"| {row.ours / row.theirs:.0%} |", flush=True)
            if row.ours > row.theirs:
                larger.append(row)
    if larger:
        sys.exit("\n".join(f"{row.document} on {row.model} is larger than by {row.peer}" for row in larger))


if __name__ == "__main__":
    main()
