"""The AXI4-Stream switch crossbar, as a LiteX module.

    soc.switch = Fabric(platform)
    soc.comb += dma.source.connect(soc.switch.s00_axis)

Each port is an AXIStreamInterface. Pins that LiteX's interfaces lack are Signals
under their Verilog names.
"""

from pathlib import Path
from typing import Any, Dict, List, Optional, Tuple

from litex.soc.interconnect import axi
from migen import ClockSignal, Instance, Module, ResetSignal, Signal

MODULE = "crossbar_ports"
RESET_LOW = False

SOURCES = [
    "rtl/crossbar_ingress.v",
    "rtl/crossbar_onehot_decoder.v",
    "rtl/crossbar_request_stage.v",
    "rtl/crossbar_prefix_or.v",
    "rtl/crossbar_any_below.v",
    "rtl/crossbar_any_above.v",
    "rtl/crossbar_rotating_pick.v",
    "rtl/crossbar_round_robin_arbiter.v",
    "rtl/crossbar_packet_arbiter.v",
    "rtl/crossbar_transpose.v",
    "rtl/crossbar_onehot_mux.v",
    "rtl/crossbar_merge.v",
    "rtl/crossbar_onehot_encoder.v",
    "rtl/crossbar_mux.v",
    "rtl/crossbar_register_fifo.v",
    "rtl/crossbar_switch.v",
    "rtl/crossbar_crossbar.v",
    "rtl/crossbar.v",
    "fpga/crossbar_ports.v",
]

# Clock pin: its reset pin, and its clock domain unless another is asked for.
CLOCKS = {
    "clk": ("rst", "sys"),
}

# Each pin's direction and width, by name.
Pins = Dict[str, Tuple[str, int]]

# Interface: its clock pin, and its own pins without their prefix.
BUSES: Dict[str, Tuple[str, Pins]] = {
    "s00_axis": (
        "clk",
        {
            "tdata": ("i", 32),
            "tvalid": ("i", 1),
            "tready": ("o", 1),
            "tlast": ("i", 1),
            "tdest": ("i", 2),
        },
    ),
    "s01_axis": (
        "clk",
        {
            "tdata": ("i", 32),
            "tvalid": ("i", 1),
            "tready": ("o", 1),
            "tlast": ("i", 1),
            "tdest": ("i", 2),
        },
    ),
    "s02_axis": (
        "clk",
        {
            "tdata": ("i", 32),
            "tvalid": ("i", 1),
            "tready": ("o", 1),
            "tlast": ("i", 1),
            "tdest": ("i", 2),
        },
    ),
    "s03_axis": (
        "clk",
        {
            "tdata": ("i", 32),
            "tvalid": ("i", 1),
            "tready": ("o", 1),
            "tlast": ("i", 1),
            "tdest": ("i", 2),
        },
    ),
    "m00_axis": (
        "clk",
        {
            "tdata": ("o", 32),
            "tvalid": ("o", 1),
            "tready": ("i", 1),
            "tlast": ("o", 1),
            "tdest": ("o", 2),
        },
    ),
    "m01_axis": (
        "clk",
        {
            "tdata": ("o", 32),
            "tvalid": ("o", 1),
            "tready": ("i", 1),
            "tlast": ("o", 1),
            "tdest": ("o", 2),
        },
    ),
    "m02_axis": (
        "clk",
        {
            "tdata": ("o", 32),
            "tvalid": ("o", 1),
            "tready": ("i", 1),
            "tlast": ("o", 1),
            "tdest": ("o", 2),
        },
    ),
    "m03_axis": (
        "clk",
        {
            "tdata": ("o", 32),
            "tvalid": ("o", 1),
            "tready": ("i", 1),
            "tlast": ("o", 1),
            "tdest": ("o", 2),
        },
    ),
}

LOOSE: Pins = {}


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
            platform.add_source(str(Path(__file__).resolve().parent.parent / source))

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
        return [
            self._add_signal(f"{name}_{role}", width)
            if role == "tstrb"
            else getattr(bus, role[1:])
            for role, width in widths.items()
        ]

    def _add_registers(self, name: str, pins: Pins, domain: str) -> List[Any]:
        bus = axi.AXILiteInterface(
            data_width=32, address_width=pins["awaddr"][1], clock_domain=domain
        )
        setattr(self, name, bus)
        channels = [role[:2] if role[0] == "a" else role[0] for role in pins]
        return [
            getattr(getattr(bus, channel), role[len(channel) :])
            for role, channel in zip(pins, channels)
        ]
