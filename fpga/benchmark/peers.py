"""Our designs beside other projects' switches.

The peers' figures are published ones, from the referees `qor` and `axis_check`, which are not part of
this project. Ours must come from the same two programs, whose folder the variable REFEREES names.
"""

import os
import subprocess
import sys
import tempfile
from functools import cache, partial
from pathlib import Path
from typing import Callable, NamedTuple

from measure import ROOT, SWITCHGEN, Json, answer, table, whole

LENGTHS = (1, 4, 16)


class Figures(NamedTuple):
    luts: int
    ffs: int
    brams: int
    mhz: float | None
    carried: tuple[float | None, ...]
    width: int | None = None  # if it is not that of its table


class Size(NamedTuple):
    ports: int
    width: int


SMALL, LARGE = Size(4, 32), Size(8, 16)
SWITCH = "verilog-axis `axis_switch`"
FIFOS = "verilog-axis with a FIFO at each crosspoint"
ICE40 = {
    SMALL: {
        FIFOS: Figures(1372, 1984, 32, 82.7, (0.997, 0.992, 0.988), 31),
        SWITCH: Figures(680, 344, 0, 106.2, (0.325, 0.546, 0.634)),
        "verilog-axis `axis_ram_switch`": Figures(
            4729, 3920, 44, None, (0.216, 0.803, 0.913)
        ),
        "PULP common_cells stream crossbar": Figures(
            676, 300, 0, 101.8, (0.656, None, None)
        ),
    },
    LARGE: {SWITCH: Figures(1760, 512, 0, 77.0, (0.317, 0.524, 0.593))},
}
# LUTs, LUT RAMs, flip-flops and depth of SWITCH at 64 bits, by its ports.
LUT6 = {4: (745, 0, 592, 6), 8: (2830, 0, 1264, 8)}

CROSSBAR, STAND_IN = "the plain crossbar", "our `axis_switch`"
SHARED = "`shared_memory` of 4096 bytes"
OPTIONS = {
    CROSSBAR: "",
    SHARED: "architecture shared_memory { bytes = 4096; }",
    "the lean crossbar": "optimize = area;",
}


def generate(design: str, size: Size, folder: Path) -> list[str]:
    """The arguments that show a design to a referee."""
    tool, text, top = [SWITCHGEN], "", design.strip("`")
    parameters = []
    if design == STAND_IN:
        top = "axis_switch"
        tool += ["compat", top]
        parameters = [f"{side}_COUNT={size.ports}" for side in "SM"]
        parameters += [f"DATA_WIDTH={size.width}", "KEEP_ENABLE=0", "USER_ENABLE=0"]
    elif design in OPTIONS:
        top = "ours"
        tool += ["generate", "-"]
        text = f"fabric ours {{ ports = {size.ports}; data_width = {size.width}; {OPTIONS[design]} }}"
    else:
        tool += ["generate", str(ROOT / f"examples/{top}.sw")]
    subprocess.run(
        [*tool, "-o", folder], input=text, text=True, check=True, capture_output=True
    )
    files = sorted([*folder.glob("*.v"), *folder.glob("*/rtl/*.v")])
    return [*map(str, files), "--top", top, *(f"-G{each}" for each in parameters)]


def judge(referee: str, design: str, size: Size, *flags: str) -> Json:
    with tempfile.TemporaryDirectory() as folder:
        arguments = generate(design, size, Path(folder))
        found = answer([str(Path(os.environ["REFEREES"], referee)), *arguments, *flags])
    if "error" in found:
        sys.exit(f"error: {referee} on {design}: {found['error']}")
    return found


@cache
def ours(design: str, size: Size) -> Figures:
    cost = judge("qor", design, size)
    flags = ["--cycles", "200000"]
    if design == STAND_IN:
        flags += ["--ignore", "keep,user,id", "--dest-shift", "1"]
    runs = [
        judge("axis_check", design, size, "--length", str(n), *flags) for n in LENGTHS
    ]
    return Figures(
        cost["luts"],
        cost["ffs"],
        cost["brams"],
        cost["fmax_mhz"],
        tuple(run["throughput"] for run in runs),
    )


def series(values: tuple[float | None, ...], scale: float, digits: int) -> str:
    return " / ".join(
        "–" if value is None else f"{value * scale:.{digits}f}" for value in values
    )


def gbps(figures: Figures, size: Size) -> str | None:
    if figures.mhz is None:
        return None
    return series(
        figures.carried,
        figures.mhz * size.ports * (figures.width or size.width) / 1e3,
        1,
    )


def beside(size: Size, designs: list[str]) -> dict[str, Figures]:
    return {design: ours(design, size) for design in designs} | ICE40[size]


def ice40(size: Size, designs: list[str]) -> str:
    return table(
        ["Design", "LUTs", "Flip-flops", "Block RAMs", "MHz", "Throughput", "Gb/s"],
        (
            [
                name,
                f.luts,
                f.ffs,
                f.brams,
                whole(f.mhz),
                series(f.carried, 1, 3),
                gbps(f, size),
            ]
            for name, f in beside(size, designs).items()
        ),
    )


def headline() -> str:
    designs = ["`fastest_4x4`", CROSSBAR]
    return table(
        ["Design", "LUTs", "Block RAMs", "MHz", "Delivered Gb/s"],
        (
            [name, f.luts, f.brams, whole(f.mhz), gbps(f, SMALL)]
            for name, f in beside(SMALL, designs).items()
            if name in [*designs, FIFOS, SWITCH]
        ),
    )


def lut6() -> str:
    rows: list[list[object]] = []
    for ports, theirs in LUT6.items():
        for design in [CROSSBAR, "the lean crossbar", STAND_IN]:
            cost = judge("qor", design, Size(ports, 64), "--family", "xilinx")
            rows.append(
                [
                    design,
                    ports,
                    *(cost[key] for key in ("luts", "lutrams", "ffs", "depth")),
                ]
            )
        rows.append([SWITCH, ports, *theirs])
    return table(
        ["Design", "Ports", "LUTs", "LUT RAMs", "Flip-flops", "Logic depth"], rows
    )


def refereed(write: Callable[[], str]) -> Callable[[], str | None]:
    return lambda: write() if os.environ.get("REFEREES") else None


TABLES = {
    "peers-4": refereed(
        partial(ice40, SMALL, ["`fastest_4x4`", SHARED, CROSSBAR, STAND_IN])
    ),
    "headline": refereed(headline),
    "peers-8": refereed(partial(ice40, LARGE, ["`fastest_8x8`", CROSSBAR, STAND_IN])),
    "peers-lut6": refereed(lut6),
}
