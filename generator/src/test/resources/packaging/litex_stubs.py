"""Stands in for Migen and LiteX: builds the Fabric of a file, and prints its instance."""

import runpy
import sys
from types import SimpleNamespace as Space


class Signal:
    def __init__(self, width=1, origin=""):
        self.width, self.origin, self.reset = width, origin, 0

    def __len__(self):
        return self.width

    def __getitem__(self, bits):
        return Signal(len(range(self.width)[bits]), self.origin)

    def __invert__(self):
        return Signal(self.width, "~" + self.origin)

    def eq(self, value):
        print("tie", self.origin, value)


class Statements:
    def __iadd__(self, statement):
        return self


class Module:
    comb = specials = Statements()


def signals(**widths):
    return Space(**{name: Signal(max(n, 1), name) for name, n in widths.items()})


def stream(data_width, keep_width, id_width, dest_width, user_width, clock_domain):
    sidebands = dict(keep=keep_width, id=id_width, dest=dest_width, user=user_width)
    return signals(valid=1, ready=1, last=1, data=data_width, **sidebands)


def lite(data_width, address_width, clock_domain):
    assert address_width == 32, "what a SoC's bus needs of a slave"
    address = signals(valid=1, ready=1, addr=address_width)
    data = signals(valid=1, ready=1, data=data_width, strb=data_width // 8, resp=2)
    return Space(aw=address, ar=address, w=data, b=data, r=data)


def instance(module, **links):
    print("module", module)
    for key, value in links.items():
        print("pin", key[2:], {"i": "input", "o": "output"}[key[0]], len(value))
        print("link", key[2:], value.origin)
        print("default", key[2:], value.reset)


sys.modules["migen"] = Space(
    Signal=Signal,
    Module=Module,
    Constant=lambda value, width: value,
    Instance=instance,
    ClockSignal=lambda domain: Signal(1, domain + ".clk"),
    ResetSignal=lambda domain: Signal(1, domain + ".rst"),
)
sys.modules["litex.soc.interconnect"] = Space(
    axi=Space(AXIStreamInterface=stream, AXILiteInterface=lite)
)
toolchain = Space(pre_placement_commands=[])
platform = Space(add_source=lambda path: print("verilog", path), toolchain=toolchain)
runpy.run_path(sys.argv[1])["Fabric"](platform, dict.fromkeys(sys.argv[2:], "core"))
for command in toolchain.pre_placement_commands:
    print(command.format(build_name="top"))
