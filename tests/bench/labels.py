"""Measures 1,000 shipping labels against the npm package zpl-image. scripts/bench runs it."""

from __future__ import annotations

import argparse
import json
import random
from pathlib import Path

from sizing import CORPUS, Bench, output

SHIPPING = CORPUS / "labels/shipping.xml"
MODELS = ["zebra-zd421", "generic-zpl", "tsc-te200", "generic-tspl", "generic-epl2"]
WIDTH = 813


def write_orders(path: Path, count: int) -> None:
    """Each has its own address, weight, order and serial number."""
    samples = [json.loads(line) for line in (CORPUS / "labels/addresses.jsonl").read_text().splitlines()]
    dice = random.Random(1)
    path.write_text("".join(json.dumps({
        "to": [dice.choice(samples)["to"][line] for line in range(3)],
        "weight": dice.randint(1, 300) / 10,
        "order": f"PO-{dice.randint(100_000, 999_999)}",
        "sscc": f"{dice.randrange(10**10):017}",
    }) + "\n" for _ in range(count)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("platen", type=Path)
    parser.add_argument("work", type=Path, help="the folder where the peers are installed")
    parser.add_argument("--labels", type=int, default=1000)
    options = parser.parse_args()
    bench = Bench(options.platen.resolve(), options.work.resolve())
    orders, usage = bench.work / "orders.jsonl", bench.work / "usage"
    write_orders(orders, options.labels)

    print("| Tool | Bytes a label | CPU time, s | Memory, MB |\n|---|--:|--:|--:|")
    pictures = bench.picture(SHIPPING, MODELS[0], "-d", orders).columns(0, WIDTH)
    theirs = json.loads(bench.node("zpl_image.cjs", WIDTH, pictures.height // options.labels, data=pictures.data))
    print(f"| zpl-image, encoding only | {theirs['bytes'] // options.labels:,} | {theirs['seconds']:.1f} | |")
    for model in MODELS:
        # GNU time, since a child of this process would count Python's memory as its own.
        program = output(["time", "-f", "%U %S %M", "-o", usage,
                          bench.platen, "build", SHIPPING, "-d", orders, "-t", model, "-j1", "-o", "-"])
        user, system, kilobytes = map(float, usage.read_text().split())
        print(f"| Platen, `{model}` | {len(program) // options.labels:,} | {user + system:.1f} "
              f"| {kilobytes / 1024:.0f} |", flush=True)


if __name__ == "__main__":
    main()
