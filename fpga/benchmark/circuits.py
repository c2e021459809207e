"""How long the circuit switches take to set up one circuit, and a whole permutation."""

import json
import random
import tempfile
from pathlib import Path

from measure import Json, switchgen, table

DESIGNS = {"`rearrange`": "clos { dispatch = rearrange; ", "`benes`": "benes { "}
SIZES = (8, 16, 32)
ROUNDS = 100


def latencies(
    description: str, rounds: list[list[tuple[int, int]]], gap: int
) -> dict[int, int]:
    """The packets by their latency, when each round's start together on an idle fabric."""
    with tempfile.TemporaryDirectory() as folder:
        trace = Path(folder, "trace.csv")
        rows = (
            f"{n * gap},{i},{o},1\n" for n, pairs in enumerate(rounds) for i, o in pairs
        )
        trace.write_text("".join(rows), encoding="utf-8")
        point = switchgen("sim", description, f"--trace '{trace}'")[0]["points"][0]
    return {each["cycles"]: each["packets"] for each in point["histogram"]}


def waits(packets: dict[int, int], standing: int) -> str:
    """The mean and the longest wait, of the packets that found no circuit standing."""
    late = {
        cycles - standing: count
        for cycles, count in packets.items()
        if cycles > standing
    }
    mean = sum(cycles * count for cycles, count in late.items()) / sum(late.values())
    return f"{mean:.0f} / {max(late)}"


def manifest(description: str) -> Json:
    with tempfile.TemporaryDirectory() as folder:
        switchgen("generate", description, f"-o '{folder}'")
        found: Json = json.loads(Path(folder, "a/a.json").read_text(encoding="utf-8"))
    return found


def row(name: str, ports: int) -> list[object]:
    description = f"fabric a {{ ports = {ports}; data_width = 16; architecture {DESIGNS[name]} load_port = true; }} }}"
    sheet = manifest(description)
    draw = random.Random(1)
    single = [[(draw.randrange(ports), draw.randrange(ports))] for _ in range(ROUNDS)]
    whole = [list(enumerate(draw.sample(range(ports), ports))) for _ in range(ROUNDS)]
    gap = 2 * sheet["setup"]
    measured = [
        waits(latencies(description, r, gap), sheet["latency"]) for r in (single, whole)
    ]
    return [name, ports, *measured, sheet["setup"], sheet["load"]]


def setup() -> str:
    return table(
        [
            "Design",
            "Ports",
            "One circuit",
            "A permutation",
            "The datasheet's bound",
            "With `load_port`",
        ],
        (row(name, ports) for name in DESIGNS for ports in SIZES),
    )


TABLES = {"circuit-setup": setup}
