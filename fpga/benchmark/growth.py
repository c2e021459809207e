"""Prints how the cost of `switchgen generate` grows with ten times the ports.

python3 fpga/benchmark/growth.py
"""

import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

SWITCHGEN = str(Path(__file__).resolve().parents[2] / "switchgen")
USUAL_PORTS = 16
# These do not take 160 ports.
FEWER_PORTS = {"buffered_crossbar": 6, "swizzle": 12}


class Cost(NamedTuple):
    seconds: float
    memory_mb: float
    output_mb: float


def architectures() -> list[str]:
    listing = json.loads(subprocess.check_output([SWITCHGEN, "list", "--json"]))
    return [
        entry["keyword"]
        for catalog in listing["catalogs"]
        if catalog["noun"] == "architecture"
        for entry in catalog["entries"]
    ]


def cost(architecture: str, ports: int) -> Cost:
    """Processor time, peak memory and bytes written."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "a.sw")
        file.write_text(
            f"fabric a {{ ports = {ports}; architecture = {architecture}; }}"
        )
        out = Path(folder, "out")
        child = subprocess.Popen(
            [SWITCHGEN, "generate", file, "-o", out], stdout=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            raise SystemExit(f"error: {architecture} failed at {ports} ports")
        written = sum(path.stat().st_size for path in out.rglob("*") if path.is_file())
        return Cost(
            usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1e3, written / 1e6
        )


def main() -> None:
    print("architecture", "ports", *Cost._fields, sep="\t")
    for name in architectures():
        ports = FEWER_PORTS.get(name, USUAL_PORTS)
        pairs = zip(cost(name, ports), cost(name, 10 * ports))
        steps = (f"{a:.2f} to {b:.2f} (×{b / a:.1f})" for a, b in pairs)
        print(name, f"{ports} to {10 * ports}", *steps, sep="\t")


if __name__ == "__main__":
    main()
