"""Measures the manual's tables of figures, and rewrites them where they stand.

python3 fpga/benchmark/run.py [TABLE...]
"""

import re
import sys
import time
from typing import Callable

import architectures
import circuits
import families
import peers
import speed
from measure import ROOT

TABLES: dict[str, Callable[[], str | None]] = {
    **peers.TABLES,
    **architectures.TABLES,
    **families.TABLES,
    **circuits.TABLES,
    **speed.TABLES,
}


def write(name: str, text: str) -> None:
    place = re.compile(rf"(<!-- make bench: {name} -->\n).*?(<!-- end -->)", re.DOTALL)
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        old = page.read_text(encoding="utf-8")
        new, count = place.subn(lambda at: f"{at[1]}\n{text}\n\n{at[2]}", old)
        if count:
            page.write_text(new, encoding="utf-8")
            return
    sys.exit(f"error: no page has a place for this table, {name}:\n{text}")


def main(names: list[str]) -> None:
    unknown = [name for name in names if name not in TABLES]
    if unknown:
        sys.exit(
            f"error: no table is named {unknown[0]}; there are {', '.join(TABLES)}"
        )
    for name in names or TABLES:
        start = time.monotonic()
        text = TABLES[name]()
        if text is None:
            print(f"{name}: left as it is, because REFEREES names no folder")
        else:
            write(name, text)
            print(f"{name}: written after {time.monotonic() - start:.0f} s", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
