<#-- Takes a Block. -->
# ${notice}
"""A first cocotb test of ${wrapper}. Copy it, and add your own.

It needs cocotb 2, cocotbext-axi and Icarus Verilog. Run it with Python.
"""

import math
import sys
from pathlib import Path
from typing import Any, Dict, List, Tuple

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import Timer, with_timeout
from cocotb_tools.runner import get_results, get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

MODULE = "${wrapper}"
FOLDER = Path(__file__).resolve().parent.parent
RESET_LOW = ${clocks[0].resetLow?then("True", "False")}

SOURCES = [
<#list sources.verilog as path>
    "${path}",
</#list>
]

# Clock pin: its reset pin, and its period in picoseconds.
CLOCKS = {
<#list clocks as clock>
    "${clock.pin}": ("${clock.reset}", ${clock.period?replace(".", "")?number}),
</#list>
}

# Interface: its clock pin.
STREAMS = {
<#list streams as bus>
    "${bus.name}": "${bus.clock.pin}",
</#list>
}

# All inputs. They are low until something drives them.
INPUTS = [
<#list wrapperPins?filter(pin -> pin.input) as pin>
    "${pin.name}",
</#list>
]

# Where a packet enters, its tdest, and where it must leave.
<#list paths>
ROUTES: List[Tuple[str, int, str]] = [
<#items as path>
    ("${path.input}", ${path.tdest}, "${path.output}"),
</#items>
]
<#else>
ROUTES: List[Tuple[str, int, str]] = []
</#list>


async def start(dut: Any) -> Dict[str, Any]:
    """Resets the switch, and returns a source or a sink for each interface."""
    for pin in INPUTS:
        dut[pin].value = 0
    for pin, (reset, period) in CLOCKS.items():
        dut[reset].value = int(not RESET_LOW)
        Clock(dut[pin], period + period % 2, "ps").start()
    slowest = max(period for _, period in CLOCKS.values())
    await Timer(16 * slowest, "ps")

    ends = {}
    unit = math.gcd(8, *(len(dut[f"{name}_tdata"]) for name in STREAMS))
    for name, pin in STREAMS.items():
        bus = AxiStreamBus.from_prefix(dut, name)
        kind = AxiStreamSource if name.startswith("s") else AxiStreamSink
        ends[name] = kind(
            bus, dut[pin], byte_size=None if hasattr(bus, "tkeep") else unit
        )
    await Timer(16 * slowest, "ps")
    for reset, _ in CLOCKS.values():
        dut[reset].value = int(RESET_LOW)
    await Timer(64 * slowest, "ps")
    return ends


async def receive(sink: Any, units: int) -> List[int]:
    received: List[int] = []
    while len(received) < units:
        received += await sink.read()
    return received


@cocotb.test()
async def packets_follow_their_routes(dut: Any) -> None:
    assert ROUTES, "here tdest does not choose the output: write packets that do"
    ends = await start(dut)
    for number, (entrance, tdest, exit) in enumerate(ROUTES):
        source, sink = ends[entrance], ends[exit]
        sink.clear()
        units = math.lcm(source.byte_lanes, sink.byte_lanes)
        data = [(number + n) % 2**source.byte_size for n in range(units)]
        await source.send(AxiStreamFrame(data, tdest=tdest))
        assert await with_timeout(receive(sink, units), 100, "us") == data


if __name__ == "__main__":
    runner = get_runner("icarus")
    runner.build(
        sources=[FOLDER / source for source in SOURCES],
        hdl_toplevel=MODULE,
        build_dir=FOLDER / "build" / "cocotb",
        timescale=("1ns", "1ps"),
        always=True,
    )
    _, failed = get_results(runner.test(Path(__file__).stem, MODULE))
    sys.exit(failed)
