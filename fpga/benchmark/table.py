"""Rewrites one size's tables in a page, from the folder of results that scripts/bench fills.

python3 fpga/benchmark/table.py target/bench/8 docs/benchmarks.md
"""

import json
import re
import sys
from pathlib import Path
from typing import Any

FORMAT = 1
END = "<!-- to here -->"
TRAFFIC = {
    "1": "1 beat",
    "4": "4 beats",
    "16": "16 beats",
    "permutation": "Permutation",
}
MULTICAST = {"fanout2": "Fanout 2", "fanout4": "Fanout 4"}
COSTS = ["Latency", "LUTs", "Flip-flops", "Block RAMs", "MHz", "Gb/s"]

Json = dict[str, Any]


def load(folder: Path) -> Json:
    results: Json = json.loads((folder / "results.json").read_text(encoding="utf-8"))
    if results.get("format") != FORMAT:
        sys.exit(f"error: the results in {folder} are not in format {FORMAT}")
    for candidate in results["candidates"]:
        if candidate["status"] in ("invalid", "failed", "tool_broke"):
            sys.exit(f"error: {folder}: {candidate['label']}: {candidate['reason']}")
    return results


def missing(candidate: Json, step: str) -> str:
    """Why a step gave no figures."""
    if f"{step} takes over" in candidate["reason"]:
        return "time"
    return "not run" if f"{step} has not run" in candidate["reason"] else "–"


def name(candidate: Json) -> str:
    """The architecture and its options, without the punctuation."""
    text = candidate["choices"]["architecture"]
    text = re.sub(r"(queues|scheduler) = (?=[a-z])| = true|;? }", "", text)
    return re.sub(r" \{|;", ",", text)


def throughput(candidate: Json) -> str:
    carried = candidate["figures"]["throughput"]
    return missing(candidate, "simulation") if carried is None else f"{carried:.2f}"


def costs(candidate: Json) -> list[str]:
    """The first cell of a step without figures says why."""
    figures = candidate["figures"]
    latency, area, gbps = figures["latency_cycles"], figures["area"], figures["gbps"]
    cells = ["saturated" if latency is None else f"{latency:.1f}"]
    if figures["throughput"] is None:
        cells = [""]
    if area is None:
        return cells + [missing(candidate, "synthesis")] + [""] * 4
    cells += [f"{area[key]:,}" for key in ("luts", "ffs", "brams")]
    if figures["mhz"] is None:
        return cells + [missing(candidate, "place and route"), ""]
    return cells + [f"{figures['mhz']:.0f}", "" if gbps is None else f"{gbps:.1f}"]


def rows(folder: Path, runs: dict[str, str]) -> list[list[str]]:
    """For each design, its name and its throughput in each of these runs."""
    designs = zip(*(load(folder / run)["candidates"] for run in runs))
    return [[name(design[0]), *map(throughput, design)] for design in designs]


def table(headings: list[str], body: list[list[str]]) -> list[str]:
    lines = ["| " + " | ".join(cells) + " |" for cells in [headings, *body]]
    return [lines[0], "|---|" + "--:|" * (len(headings) - 1), *lines[1:], ""]


def tables(folder: Path) -> str:
    """The tables and the tools' versions, in Markdown."""
    synthesized = load(folder / "4")
    body = [
        row + costs(candidate)
        for row, candidate in zip(rows(folder, TRAFFIC), synthesized["candidates"])
    ]
    lines = table(["Architecture", *TRAFFIC.values(), *COSTS], body)
    lines += table(["With multicast", *MULTICAST.values()], rows(folder, MULTICAST))
    limit = synthesized["setup"]["time_limit"]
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
    tools = ", ".join([f"switchgen {synthesized['version']}", *synthesized["tools"]])
    return "\n".join([*lines, *legend, f"Tools: {tools}."])


def main(folder: Path, page: Path) -> None:
    """A size that the page lacks goes after the last that it has."""
    text = page.read_text(encoding="utf-8")
    start = f"<!-- make bench writes {folder.name} ports from here -->"
    if start not in text:
        before, _, after = text.rpartition(END)
        text = f"{before}{END}\n\n### {folder.name} ports\n\n{start}\n{END}{after}"
    before, _, rest = text.partition(start)
    after = rest[rest.index(END) :]
    page.write_text(f"{before}{start}\n\n{tables(folder)}\n\n{after}", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
