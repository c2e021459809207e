<#-- Takes a Block. -->
# ${notice}
"""The AXI4-Stream switch ${name}, as a LiteX module.

    soc.switch = Fabric(platform)
    soc.comb += dma.source.connect(soc.switch.${buses[0].name})

Each port is an AXIStreamInterface. Pins that LiteX's interfaces lack are Signals
under their Verilog names.
"""

import re
from pathlib import Path
from typing import Any, Dict, List, Optional, Tuple

from litex.soc.interconnect import axi
from migen import ClockSignal, Constant, Instance, Module, ResetSignal, Signal

MODULE = "${wrapper}"
FOLDER = Path(__file__).resolve().parent.parent
RESET_LOW = ${clocks[0].resetLow?then("True", "False")}

SOURCES = [
<#list sources.verilog as path>
    "${path}",
</#list>
]

# The constraints of the clock crossings, for Vivado and for Quartus.
VIVADO: List[str] = [<#list sources.tcl as path>"${path}"</#list>]
QUARTUS: List[str] = [<#list sources.sdc as path>"${path}"</#list>]

# Clock pin: its reset pin, and its clock domain unless another is asked for.
CLOCKS = {
<#list clocks as clock>
    "${clock.pin}": ("${clock.reset}", "${clock.name?has_content?then(clock.name, "sys")}"),
</#list>
}

# The pins that LiteX's stream interface has a field for.
STREAM_FIELDS = ("tvalid", "tready", "tlast", "tdata", "tkeep", "tid", "tdest", "tuser")

# Each pin's direction and width, by name.
Pins = Dict[str, Tuple[str, int]]

# Interface: its clock pin, and its own pins without their prefix.
BUSES: Dict[str, Tuple[str, Pins]] = {
<#list buses as bus>
    "${bus.name}": (
        "${bus.clock.pin}",
        {
<#list bus.wires as wire>
            "${wire.role}": ("${wire.input?then("i", "o")}", ${wire.width}),
</#list>
        },
    ),
</#list>
}

<#list loose>
LOOSE: Pins = {
<#items as wire>
    "${wire.name}": ("${wire.input?then("i", "o")}", ${wire.width}),
</#items>
}
<#else>
LOOSE: Pins = {}
</#list>


class Fabric(Module):
    """`domains` maps clock pins to clock domains; `parameters` are the Verilog's."""

    def __init__(
        self, platform: Any, domains: Optional[Dict[str, str]] = None, **parameters: int
    ) -> None:
        chosen = {pin: domain for pin, (_, domain) in CLOCKS.items()}
        for pin, domain in (domains or {}).items():
            if pin not in chosen:
                raise ValueError(f"{MODULE} has no clock {pin}, only {list(CLOCKS)}")
            chosen[pin] = domain
        shared = [pin for pin, domain in chosen.items() if domain == "sys"]
        if len(set(shared) - set(domains or {})) > 1:
            raise ValueError(f"{shared} would both run on sys; give one a domain")

        links: Dict[str, Any] = {f"p_{key}": n for key, n in parameters.items()}
        for pin, (reset_pin, _) in CLOCKS.items():
            reset = ResetSignal(chosen[pin])
            links[f"i_{pin}"] = ClockSignal(chosen[pin])
            links[f"i_{reset_pin}"] = ~reset if RESET_LOW else reset
        for name, (clock, pins) in BUSES.items():
            add_bus = self._add_stream if "tdata" in pins else self._add_registers
            for role, signal in zip(pins, add_bus(name, pins, chosen[clock])):
                links[f"{pins[role][0]}_{name}_{role}"] = signal
        for name, (direction, width) in LOOSE.items():
            links[f"{direction}_{name}"] = self._add_signal(name, width)

        self.specials += Instance(MODULE, **links)
        for source in SOURCES:
            platform.add_source(str(FOLDER / source))
        self._add_constraints(getattr(platform, "toolchain", None))

    def _add_constraints(self, toolchain: Any) -> None:
        def sourced(path: str) -> str:
            return "source " + re.sub(r"[^\w/.]", r"\\\g<0>", str(FOLDER / path))

        if hasattr(toolchain, "pre_placement_commands"):
            # LiteX formats these commands, and runs them when all clocks exist.
            doubled = [re.sub(r"[{}]", r"\g<0>\g<0>", sourced(path)) for path in VIVADO]
            toolchain.pre_placement_commands.extend(doubled)
        elif hasattr(toolchain, "additional_qsf_commands"):
            toolchain.additional_sdc_commands.extend(map(sourced, QUARTUS))

    def _add_signal(self, name: str, width: int) -> Any:
        setattr(self, name, Signal(width))
        return getattr(self, name)

    def _add_stream(self, name: str, pins: Pins, domain: str) -> List[Any]:
        widths = {role: width for role, (_, width) in pins.items()}
        bus = axi.AXIStreamInterface(
            data_width=widths["tdata"],
            keep_width=(widths["tdata"] + 7) // 8,
            id_width=widths.get("tid", 0),
            dest_width=widths.get("tdest", 0),
            user_width=widths.get("tuser", 0),
            clock_domain=domain,
        )
        setattr(self, name, bus)
        # AXI4-Stream reads a missing tkeep or tlast as ones.
        for field in ("keep", "last"):
            if pins["tdata"][0] == "o" and f"t{field}" not in pins:
                signal = getattr(bus, field)
                self.comb += signal.eq(2 ** len(signal) - 1)
        signals = {
            role: getattr(bus, role[1:])
            if role in STREAM_FIELDS
            else self._add_signal(f"{name}_{role}", width)
            for role, width in widths.items()
        }
        # A source that has no such field leaves the signal at its reset value.
        for role in {"tkeep", "tstrb"} & set(signals):
            signals[role].reset = Constant(2 ** widths[role] - 1, widths[role])
        return list(signals.values())

    def _add_registers(self, name: str, pins: Pins, domain: str) -> List[Any]:
        # The bus of a SoC has whole addresses, of which the switch reads the low bits.
        bus = axi.AXILiteInterface(data_width=32, address_width=32, clock_domain=domain)
        setattr(self, name, bus)
        channels = [role[:2] if role[0] == "a" else role[0] for role in pins]
        return [
            getattr(getattr(bus, channel), role[len(channel) :])[: pins[role][1]]
            for role, channel in zip(pins, channels)
        ]
