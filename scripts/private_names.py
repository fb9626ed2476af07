"""Fails if a function that is private to a C++ file shares its name with a function of another file in its folder.

The build joins a folder's sources into one unit, where the two would be overloads, and a call could reach the wrong one
with no word from the compiler. scripts/lint runs this on the files named.
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

# clang-format starts a line with a definition only outside classes.
FUNCTION = re.compile(r"^(?!static_assert|namespace|using)[A-Za-z\[][^=(;/\n]*[ *&](\w+)\(", re.MULTILINE)
UNNAMED_NAMESPACE = re.compile(r"^namespace \{$.*?^\}  // namespace$", re.MULTILINE | re.DOTALL)


def main(paths: list[Path]) -> int:
    definers: dict[tuple[Path, str], set[str]] = defaultdict(set)
    private = set()
    for path in paths:
        text = path.read_text(encoding="utf-8")
        for name in FUNCTION.findall(text):
            definers[path.parent, name].add(path.name)
        for block in UNNAMED_NAMESPACE.findall(text):
            private |= {(path.parent, name) for name in FUNCTION.findall(block)}
    shared = sorted(key for key in private if len(definers[key]) > 1)
    for folder, name in shared:
        print(f"{folder}: {name}() is in {' and '.join(sorted(definers[folder, name]))}; rename one", file=sys.stderr)
    return 1 if shared else 0


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
