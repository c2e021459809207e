"""The tables of every architecture, and their plots of bandwidth against area."""

import re
from functools import partial

from measure import PICTURES, WORK, Json, described, explore, table, tenths, whole

UNIFORM = {"1 beat": "--length 1", "4 beats": "--length 4", "16 beats": "--length 16"}
TRAFFIC = {**UNIFORM, "Permutation": "--length 4 --pattern permutation"}
MULTICAST = {f"Fanout {n}": f"--length 16 --fanout {n}" for n in (2, 4)}


def run(description: str, ports: int, flags: str) -> list[Json]:
    """Every size sees the same number of beats."""
    cycles = 160_000 // ports
    return explore(
        described(description),
        f"--set ports={ports} --warmup {cycles // 3} --cycles {cycles} --time-limit 600 {flags}",
    )


def name(candidate: Json) -> str:
    """The architecture and its options, without the punctuation."""
    text = candidate["choices"]["architecture"]
    text = re.sub(r"(queues|scheduler) = (?=[a-z])| = true|;? }", "", text)
    return re.sub(r" \{|;", ",", text)


def numbered(candidate: Json) -> str:
    """The plots show a design by its number."""
    return f"{candidate['number']}. {name(candidate)}"


def rates(description: str, ports: int, traffic: dict[str, str]) -> list[list[Json]]:
    """For each design, a run under each kind of traffic."""
    runs = [
        run(description, ports, f"{t} --load 1 --no-synth") for t in traffic.values()
    ]
    return [list(design) for design in zip(*runs)]


def throughputs(runs: list[Json]) -> list[float]:
    return [candidate["figures"]["throughput"] for candidate in runs]


def area(candidate: Json, *keys: str) -> list[int | None]:
    return [(candidate["figures"]["area"] or {}).get(key) for key in keys]


def plot(file: str) -> str:
    """The first figure of the page that explore has just written."""
    page = (WORK / "results.html").read_text(encoding="utf-8")
    figure = page[page.index("<svg") : page.index("</svg>")] + "</svg>\n"
    (PICTURES / file).write_text(figure, encoding="utf-8")
    return f"![Bandwidth against LUTs, latency and block RAMs](pictures/{file})"


def ice40(ports: int) -> str:
    costs = run("architectures", ports, "--length 4 --load 0.1,1 --estimate")
    picture = plot(f"ice40_{ports}.svg")
    designs = table(
        [
            "Architecture",
            *TRAFFIC,
            "Latency",
            "LUTs",
            "Flip-flops",
            "Block RAMs",
            "MHz",
            "Gb/s",
        ],
        (
            [
                numbered(cost),
                *throughputs(runs),
                tenths(cost["figures"]["latency_cycles"]) or "saturated",
                *area(cost, "luts", "ffs", "brams"),
                whole(cost["figures"]["mhz"]),
                tenths(cost["figures"]["gbps"]),
            ]
            for cost, runs in zip(costs, rates("architectures", ports, TRAFFIC))
        ),
    )
    copying = table(
        ["With multicast", *MULTICAST],
        (
            [name(runs[0]), *throughputs(runs)]
            for runs in rates("multicast", ports, MULTICAST)
        ),
    )
    return f"{designs}\n\n{picture}\n\n{copying}"


def lut6(ports: int) -> str:
    flags = "--set data_width=64 --length 4 --load 0.1,1 --estimate --target xilinx7"
    costs = run("architectures", ports, flags)
    designs = table(
        [
            "Architecture",
            "Bits per cycle",
            "LUTs",
            "LUT RAMs",
            "Flip-flops",
            "RAMB18s",
            "Logic depth",
        ],
        (
            [
                numbered(cost),
                whole(cost["figures"]["bits_per_cycle"]),
                *area(cost, "luts", "lutrams", "ffs", "brams", "logic_depth"),
            ]
            for cost in costs
        ),
    )
    return f"{designs}\n\n{plot(f'lut6_{ports}.svg')}"


TABLES = {
    "ice40-4": partial(ice40, 4),
    "ice40-8": partial(ice40, 8),
    "lut6-8": partial(lut6, 8),
}
