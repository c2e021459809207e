"""What every table needs: switchgen's answers, and Markdown."""

import json
import os
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any, Iterable

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SWITCHGEN = str(ROOT / "switchgen")
PICTURES = ROOT / "docs/pictures"
WORK = ROOT / "target/bench"
BROKEN = ("invalid", "failed", "tool_broke")

Json = dict[str, Any]


def answer(command: list[str], text: str = "") -> Json:
    """What a program prints. Exit code 1 is a verdict, which the caller finds in the answer."""
    done = subprocess.run(command, input=text, text=True, capture_output=True)
    if done.returncode > 1 or not done.stdout:
        sys.exit(f"error: {shlex.join(command)}\n{text}\n{done.stderr}{done.stdout}")
    found: Json = json.loads(done.stdout)
    return found


def switchgen(command: str, description: str, flags: str = "") -> list[Json]:
    """The designs of a description, as a command other than explore reports them."""
    words = [SWITCHGEN, command, "-", "--json", *shlex.split(flags)]
    found = answer(words, description)
    if not found["ok"]:
        sys.exit(f"error: {shlex.join(words)} fails on\n{description}")
    return list(found["designs"])


def explore(description: str, flags: str) -> list[Json]:
    """The candidates in the order of their choices. Their page stays in WORK until the next call."""
    words = [SWITCHGEN, "explore", "-", "--json", "-o", str(WORK)]
    words += shlex.split(f"{flags} {os.environ.get('ARGS', '')}")
    candidates = answer(words, description)["candidates"]
    for candidate in candidates:
        if candidate["status"] in BROKEN:
            sys.exit(f"error: {candidate['label']}: {candidate['reason']}")
    return list(candidates)


def carried(description: str, flags: str) -> list[float]:
    """Each candidate's throughput at load 1."""
    candidates = explore(description, f"--no-synth --load 1 {flags}")
    return [candidate["figures"]["throughput"] for candidate in candidates]


def described(name: str) -> str:
    return (HERE / f"{name}.sw").read_text(encoding="utf-8")


def any_of(values: Iterable[object]) -> str:
    return f"any({', '.join(map(str, values))})"


def cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.2f}"
    return (
        f"{value:,}" if isinstance(value, int) else "–" if value is None else str(value)
    )


def whole(value: float | None) -> int | None:
    return None if value is None else round(value)


def tenths(value: float | None) -> str | None:
    return None if value is None else f"{value:.1f}"


def table(headings: Iterable[object], rows: Iterable[Iterable[object]]) -> str:
    """Fractions get two digits, None is a dash, and all but the first column is set right."""
    cells = [[cell(value) for value in row] for row in [headings, *rows]]
    lines = ["| " + " | ".join(row) + " |" for row in cells]
    return "\n".join([lines[0], "|---|" + "--:|" * (len(cells[0]) - 1), *lines[1:]])
