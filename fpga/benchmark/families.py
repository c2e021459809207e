"""The tables on the pages of single families. Each page says how its figures are taken."""

import re

from measure import (
    PICTURES,
    Json,
    any_of,
    carried,
    described,
    explore,
    switchgen,
    table,
    tenths,
    whole,
)


def estimate(description: str, target: str = "ice40") -> Json:
    return dict(
        switchgen("synth", description, f"--estimate --target {target}")[0]["area"]
    )


def luts_and_mhz(design: Json) -> str:
    mhz = (design["timing"] or {}).get("mhz")
    return f"{design['area']['luts']} / {whole(mhz) or '–'}"


def arbiters() -> str:
    """The 64 requesters of `lrg` fill most of the chip, and nextpnr does not finish routing them."""
    sizes = (8, 16, 32, 64)
    rows = []
    for text, name in re.findall(r"(?m)^(\w+ (\w+) .*)", described("arbiters")):
        flags = (
            f"--set requesters={n} --seeds {int((name, n) != ('lrg', 64))}"
            for n in sizes
        )
        designs = (switchgen("synth", text, each)[0] for each in flags)
        rows.append([f"`{name}`", *map(luts_and_mhz, designs)])
    return table(["Requesters", *sizes], rows)


def queues() -> str:
    loads = "0.1,0.3,0.5,0.6,0.7,0.8,0.85,0.9,0.95,1"
    flags = f"--load {loads} --cycles 50000 --plot '{PICTURES / 'queues.svg'}'"
    rows = []
    for design, cost in zip(
        switchgen("sim", described("queues"), flags),
        switchgen("synth", described("queues"), "--set ports=4 --seeds 1"),
    ):
        points = {point["load"]: point for point in design["points"]}
        latency = points[0.8]["latency"]
        rows.append(
            [
                f"`{design['name']}`",
                points[1]["throughput"]["mean"],
                round(latency["mean"]["mean"]) if latency else "saturated",
                cost["area"]["luts"],
                cost["area"]["brams"],
                whole(cost["timing"]["mhz"]),
            ]
        )
    return table(
        ["Design", "Saturation", "Latency at load 0.8", "LUTs", "Block RAMs", "MHz"],
        rows,
    )


def queue_depth() -> str:
    depths = (8, 32, 64, 128)
    text = "fabric a { ports = 16; data_width = 16; framing = cell; architecture crossbar { scheduler = %s; depth = %s; } }"
    return table(
        ["`depth`", *depths],
        (
            [
                f"`{name}`",
                *carried(
                    text % (name, any_of(depths)), "--warmup 100000 --cycles 100000"
                ),
            ]
            for name in ("islip", "drrm")
        ),
    )


def slotted() -> str:
    designs = {
        "`voq`": "crossbar { queues = voq; }",
        "`shared_voq`": "crossbar { queues = shared_voq; }",
        "`batcher_banyan` with `voq`": "batcher_banyan { queues = voq; }",
        "`sdmg` with queues of 4 beats": "sdmg { depth = 4; output_depth = 4; }",
    }
    rows = []
    for name, architecture in designs.items():
        text = f"fabric a {{ ports = 4; data_width = 16; optimize = any(balanced, speed); architecture {architecture} }}"
        both = [
            each["figures"]
            for each in explore(text, "--load 1 --length 4 --cycles 40000")
        ]
        rows.append(
            [
                name,
                " / ".join(f"{each['throughput']:.2f}" for each in both),
                " / ".join(f"{each['area']['luts']:,}" for each in both),
                " / ".join(f"{whole(each['mhz']) or '–'}" for each in both),
                " / ".join(tenths(each["gbps"]) or "–" for each in both),
            ]
        )
    return table(["Design", "Throughput", "LUTs", "MHz", "Gb/s"], rows)


def bursts() -> str:
    designs = [
        "shared_memory { bytes = 4096; }",
        "output_queued { depth = 64; }",
        "crossbar { queues = voq; depth = 64; }",
    ]
    text = f"fabric a {{ ports = 4; overflow = drop; max_packet = 4; trust_length = true; architecture = {any_of(designs)}; }}"
    runs = explore(text, "--no-synth --length 4 --burst 8 --load 0.7 --cycles 400000")
    return table(
        ["Architecture", "Packets lost"],
        (
            [f"`{name}`", f"{run['curve'][0]['loss']:.1%}"]
            for name, run in zip(designs, runs)
        ),
    )


def dispatching() -> str:
    text = """fabric a { ports = 32; data_width = 16; architecture clos {
      edge_radix = 4; pipelined = false; iterations = 4; middle_switches = any(4, 7); dispatch = any(crrd, ad); } }"""
    runs = [
        explore(text, f"--no-synth --load 1 --cycles 5000 --pattern {p}")
        for p in ("conflict-free", "uniform")
    ]
    return table(
        ["`dispatch`", "`middle_switches`", "Conflict-free", "Uniform"],
        (
            [
                f"`{same[0]['choices']['architecture.dispatch']}`",
                same[0]["choices"]["architecture.middle_switches"],
                *(run["figures"]["throughput"] for run in same),
            ]
            for same in zip(*runs)
        ),
    )


def growth() -> str:
    designs = {
        "`crossbar`": "crossbar {}",
        "`clos`, `crrd`": "clos { dispatch = crrd; }",
        "`clos`, `ad`": "clos { dispatch = ad; }",
        "`clos`, `rearrange`": "clos { dispatch = rearrange; }",
        "`benes`": "benes {}",
        "`scoc`, 4 slots of 4 beats": "scoc { packets = 4; depth = 4; }",
        "`crossbar`, `fifo`": "crossbar { queues = fifo; }",
        "`batcher_banyan`": "batcher_banyan {}",
    }
    sizes = (16, 32)
    text = "fabric a { ports = %d; data_width = 16; architecture %s }"
    return table(
        ["Ports", *sizes],
        (
            [name, *(estimate(text % (n, design))["luts"] for n in sizes)]
            for name, design in designs.items()
        ),
    )


def wide_sorting() -> str:
    text = "fabric a { ports = 16; data_width = %d; framing = cell; architecture = sorting; }"
    areas = {width: estimate(text % width, "xilinx7") for width in (32, 512)}
    return table(
        ["Bits", "LUTs", "LUT RAMs", "Flip-flops", "Logic depth"],
        (
            [width, *(area[key] for key in ("luts", "lutrams", "ffs", "logic_depth"))]
            for width, area in areas.items()
        ),
    )


def engine() -> str:
    fanouts = (2, 4, 8, 16, 24, 32, 64)
    text = "fabric a { ports = 64; multicast = true; %s architecture multicast_engine { grants_per_cycle = 1; %s } }"
    forms = {
        "basic": ("", ""),
        "`split`": ("max_packet = 64; trust_length = true;", "split = true;"),
    }
    flags = "--length 64 --warmup 8000 --cycles 20000 --fanout"
    return table(
        ["Fanout", *fanouts],
        (
            [name, *(carried(text % form, f"{flags} {n}")[0] for n in fanouts)]
            for name, form in forms.items()
        ),
    )


def hi_rise() -> str:
    papers = {1: 0.20, 2: 0.38, 4: 0.60}
    text = f"""fabric a {{ ports = 64; ordered = false;
      architecture hi_rise {{ layers = 4; vcs = 4; arbitration = lrg; channels = {any_of(papers)}; }} }}"""
    # A longer run would have the simulators optimized, which takes far longer than it saves.
    ours = carried(text, "--length 4 --warmup 1000 --cycles 3000")
    return table(
        ["`channels`", "What the vertical channels can carry", "The paper", "Ours"],
        (
            [channels, channels / 4, theirs, rate]
            for (channels, theirs), rate in zip(papers.items(), ours)
        ),
    )


def radix_64() -> str:
    designs = {
        "vc_router { vcs = 4; allocation = ova; }": "about 0.45",
        "vc_router { vcs = 4; allocation = cva; }": "about 0.50",
        "hierarchical { vcs = 4; subswitch = 16; }": "near 1",
        "buffered_crossbar { vcs = 4; crosspoint_depth = 16; crosspoint_buffers = shared; }": "no figure",
    }
    text = "fabric a { ports = 64; data_width = 18; ordered = false; architecture %s }"
    flags = "--length 4 --warmup 500 --cycles 2500"
    return table(
        ["Architecture", "Kim et al.", "Ours"],
        (
            [f"`{design}`", theirs, *carried(text % design, flags)]
            for design, theirs in designs.items()
        ),
    )


def mesh() -> str:
    """BookSim's figures are published ones."""
    text = "fabric a { ports = any(16, 64); %s }"
    plain = explore(
        text % "architecture = mesh;",
        "--no-synth --length 4 --load 0.02,1 --cycles 20000",
    )
    deep = carried(
        text % "architecture mesh { link_depth = 16; }", "--length 4 --cycles 20000"
    )
    four = "ordered = false; architecture mesh { vcs = 4; link_depth = 4; }"
    return table(
        [
            "Uniform packets of 4 beats",
            "4 × 4",
            "8 × 8",
            "BookSim 2, 4 × 4",
            "BookSim 2, 8 × 8",
        ],
        [
            [
                "cycles of latency at load 0.02",
                *(f"{run['figures']['latency_cycles']:.1f}" for run in plain),
                "15.7",
                "23.9",
            ],
            [
                "throughput with the default, one channel of 8 beats",
                *(run["figures"]["throughput"] for run in plain),
                None,
                None,
            ],
            ["with one channel of 16", *deep, 0.661, 0.362],
            [
                "with four channels of 4",
                *carried(text % four, "--length 4 --cycles 20000"),
                0.731,
                0.394,
            ],
        ],
    )


TABLES = {
    "arbiters": arbiters,
    "queues": queues,
    "queue-depth": queue_depth,
    "slotted": slotted,
    "bursts": bursts,
    "dispatching": dispatching,
    "growth": growth,
    "wide-sorting": wide_sorting,
    "engine": engine,
    "hi-rise": hi_rise,
    "radix-64": radix_64,
    "mesh": mesh,
}
