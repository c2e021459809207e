"""What switchgen's own commands cost, in processor time and memory."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from measure import SWITCHGEN, answer, table

USUAL_PORTS = 16
# These do not take 160 ports.
FEWER_PORTS = {"buffered_crossbar": 6, "swizzle": 12, "shared_memory": 3}


class Cost(NamedTuple):
    seconds: float
    memory_mb: float
    output_mb: float


def cost(folder: Path, options: str, command: str) -> Cost:
    """Of one command and the tools that it starts, with the folder as its cache."""
    (folder / "a.sw").write_text(f"fabric a {{ {options} }}", encoding="utf-8")
    child = subprocess.Popen(
        [SWITCHGEN, *command.split(), "a.sw"],
        cwd=folder,
        env=os.environ | {"SWITCHGEN_CACHE": str(folder), "CCACHE_DISABLE": "1"},
        stdout=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"error: {command} fails on {options}")
    written = sum(path.stat().st_size for path in folder.glob("rtl-out/**/*.*"))
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1e3, written / 1e6)


def generated(architecture: str, ports: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        return cost(
            Path(folder), f"ports = {ports}; architecture = {architecture};", "generate"
        )


def generating() -> str:
    catalogs = answer([SWITCHGEN, "list", "--json"])["catalogs"]
    names = [
        e["keyword"]
        for c in catalogs
        if c["noun"] == "architecture"
        for e in c["entries"]
    ]
    sizes = {
        name: FEWER_PORTS.get(name, USUAL_PORTS) for name in names if name != "custom"
    }
    pairs = [(generated(name, n), generated(name, 10 * n)) for name, n in sizes.items()]
    rows = []
    for n, what in enumerate(
        ["seconds of processor time", "MB of memory", "MB written"]
    ):
        growths = [large[n] / small[n] for small, large in pairs]
        most = max(large[n] for _, large in pairs)
        rows.append(
            [what, f"× {min(growths):.1f} to {max(growths):.1f}", f"{most:.1f}"]
        )
    return table(
        ["Over all architectures", "With ten times the ports", "The most"], rows
    )


def simulated(
    name: str, options: str, flags: str, cycles: int, repeated: bool
) -> list[object]:
    """A repeat finds the build in the cache, so it shows the time of the cycles alone."""
    command = f"sim {flags} --warmup 0 --cycles"
    with tempfile.TemporaryDirectory() as folder:
        first = cost(Path(folder), options, f"{command} {cycles}")
        rate = None
        if repeated:
            short, long = (
                cost(Path(folder), options, f"{command} {n * cycles}") for n in (1, 21)
            )
            rate = int(round(20 * cycles / (long.seconds - short.seconds), -3))
    return [name, round(first.seconds), f"{first.memory_mb / 1e3:.1f}", rate]


def simulating() -> str:
    packets = "--length 4 --load"
    return table(
        ["Design", "Seconds to the first result", "GB", "Then, cycles per second"],
        [
            simulated(
                "8 × 8 mesh at load 0.3",
                "ports = 64; architecture = mesh;",
                f"{packets} 0.3",
                10_000,
                True,
            ),
            simulated(
                "32-port crossbar with `voq` at load 0.9",
                "ports = 32; architecture crossbar { queues = voq; }",
                "--load 0.9",
                10_000,
                True,
            ),
            simulated(
                "folded Clos of 256 endpoints at load 0.3",
                "ports = 256; architecture = folded_clos;",
                f"{packets} 0.3",
                10_000,
                False,
            ),
            simulated(
                "32 × 32 mesh at load 0.05",
                "ports = 1024; architecture = mesh;",
                f"{packets} 0.05",
                10_000,
                False,
            ),
        ],
    )


TABLES = {"generating": generating, "simulating": simulating}
