"""Rewrites the table of architectures in a page, from the results of `switchgen explore`.

python3 fpga/benchmark/table.py target/bench/results.json docs/benchmarks.md
"""

import json
import re
import sys
from pathlib import Path
from typing import Any

FORMAT = 1
START = "<!-- make bench writes from here -->"
END = "<!-- to here -->"
HEADINGS = [
    "Ports",
    "Architecture",
    "Throughput",
    "Latency",
    "LUTs",
    "Flip-flops",
    "Block RAMs",
    "MHz",
    "Gb/s",
]


def missing(candidate: dict[str, Any], step: str) -> str:
    """Why a step gave no figures."""
    if f"{step} takes over" in candidate["reason"]:
        return "time"
    return "not run" if f"{step} has not run" in candidate["reason"] else "–"


def row(candidate: dict[str, Any]) -> list[str]:
    """One design. The first cell of a step without figures says why."""
    figures = candidate["figures"]
    area = figures["area"]
    if candidate["status"] in ("invalid", "failed", "tool_broke"):
        sys.exit(f"error: {candidate['label']}: {candidate['reason']}")
    name = re.sub(
        r" \{ queues = (\w+); \}", r", \1", candidate["choices"]["architecture"]
    )
    cells = [candidate["choices"]["ports"], name]
    if figures["throughput"] is None:
        cells += [missing(candidate, "simulation"), ""]
    else:
        latency = figures["latency_cycles"]
        cells += [
            f"{figures['throughput']:.2f}",
            "saturated" if latency is None else f"{latency:.1f}",
        ]
    if area is None:
        return cells + [missing(candidate, "synthesis")] + [""] * 4
    cells += [f"{area[key]:,}" for key in ("luts", "ffs", "brams")]
    if figures["mhz"] is None:
        return cells + [missing(candidate, "place and route"), ""]
    gbps = figures["gbps"]
    return cells + [f"{figures['mhz']:.0f}", "" if gbps is None else f"{gbps:.1f}"]


def table(results: dict[str, Any]) -> str:
    """The table and the tools' versions, in Markdown."""
    if results.get("format") != FORMAT:
        sys.exit(f"error: the results are not in format {FORMAT}")
    lines = ["| " + " | ".join(HEADINGS) + " |", "|--:|---|" + "--:|" * 7]
    lines += ["| " + " | ".join(row(each)) + " |" for each in results["candidates"]]
    limit = results["setup"]["time_limit"]
    marks = {
        "–": "does not fit the iCE40 HX8K.",
        "time": f"the step takes over {limit} s of processor time.",
        "not run": "the step had not had its turn; `make bench` fills it in.",
    }
    legend = [
        f"{mark}: {meaning}"
        for mark, meaning in marks.items()
        if any(f"| {mark} |" in line for line in lines)
    ]
    tools = f"Tools: switchgen {results['version']}, {', '.join(results['tools'])}."
    return "\n".join([*lines, "", *legend, tools])


def main(results: Path, page: Path) -> None:
    text = page.read_text(encoding="utf-8")
    before, after = text[: text.index(START)], text[text.index(END) :]
    fresh = table(json.loads(results.read_text(encoding="utf-8")))
    page.write_text(f"{before}{START}\n\n{fresh}\n\n{after}", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
