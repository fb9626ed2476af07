"""As one_at_a_time.c, through the Python package. Each record is a dict before its call is timed."""

import json
import os
import sys
import time
from pathlib import Path

import platen


def resident_mb() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def main(path: str, records: str, model: str, flags: str, warm_up: str) -> None:
    template = platen.load_template(path)
    count, spent, size, first_mb = -int(warm_up), 0.0, 0, 0.0
    with open(records) as lines:
        for record in map(json.loads, lines):
            if count == 0:
                first_mb, spent = resident_mb(), 0
            start = time.perf_counter()
            size += len(template.compile(record, model, native=flags == "1").bytes)
            spent += time.perf_counter() - start
            count += 1
    print(1000 * spent / count, size, first_mb, resident_mb())


if __name__ == "__main__":
    main(*sys.argv[1:])
