"""The `platen` command, which is the native program."""

import os
import sys
from pathlib import Path


def main() -> None:
    os.execv(Path(__file__).with_name("native") / "platen", ["platen", *sys.argv[1:]])


if __name__ == "__main__":
    main()
