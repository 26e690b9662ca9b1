"""Wraps a core as LiteX stream modules, and puts a channel between its two tops."""

from pathlib import Path
from typing import Any

import rsforge
from litex.build.generic_platform import GenericPlatform
from litex.gen import LiteXModule
from litex.gen.fhdl import verilog
from litex.soc.interconnect import stream
from migen import ClockDomain, ClockSignal, Instance, ResetSignal, Signal


class Top(LiteXModule):
    """The "encoder" or the "decoder" of a stream core, with a `sink` and a `source`.

    Each other port of the manifest, such as `stat_corrected`, is a signal of its name.
    """

    def __init__(self, platform: Any, manifest: dict[str, Any], top: str) -> None:
        ports = {port["name"]: port for port in manifest["ports"][top]}
        self.sink = stream.Endpoint([("data", ports["s_axis_tdata"]["bits"])])
        self.source = stream.Endpoint([("data", ports["m_axis_tdata"]["bits"])])
        signals = {"clk": ClockSignal(), "rst": ResetSignal(), "rst_n": ~ResetSignal()}
        for field in ("data", "valid", "ready", "last"):
            signals[f"s_axis_t{field}"] = getattr(self.sink, field)
            signals[f"m_axis_t{field}"] = getattr(self.source, field)
        pins = {}
        for name, port in ports.items():
            if name not in signals:
                signals[name] = Signal(port["bits"], name=name)
                setattr(self, name, signals[name])
            pins[f"{port['direction'][0]}_{name}"] = signals[name]
        self.specials += Instance(f"{manifest['name']}_{top}", **pins)

        folder = Path(manifest["out"])
        for name in (folder / f"{manifest['name']}.f").read_text().split():
            platform.add_source(str(folder / name))


class Chain(LiteXModule):
    """Messages go in, `noise` is added to their codewords, and they come out again."""

    def __init__(self, platform: Any, manifest: dict[str, Any]) -> None:
        self.cd_sys = ClockDomain()
        self.encoder = encoder = Top(platform, manifest, "encoder")
        self.decoder = decoder = Top(platform, manifest, "decoder")
        noise, carries = Signal(4), Signal()
        self.comb += [
            encoder.source.connect(decoder.sink, omit={"data"}),
            decoder.sink.data.eq(encoder.source.data ^ noise),
            carries.eq(decoder.sink.valid & decoder.sink.ready),
            decoder.source.ready.eq(1),
        ]
        self.pins = {
            "clk": self.cd_sys.clk,
            "rst": self.cd_sys.rst,
            "in_data": encoder.sink.data,
            "in_valid": encoder.sink.valid,
            "in_ready": encoder.sink.ready,
            "in_last": encoder.sink.last,
            "noise": noise,
            "carries": carries,
            "out_data": decoder.source.data,
            "out_valid": decoder.source.valid,
            "out_last": decoder.source.last,
            "corrected": decoder.stat_corrected,
        }
        for name, signal in self.pins.items():
            signal.name_override = name


if __name__ == "__main__":
    core = rsforge.generate(n=15, k=11, output="message", name="fec", out="build/rtl")
    board = GenericPlatform("none", [], name="chain")
    chain = Chain(board, core)
    design = verilog.convert(chain, set(chain.pins.values()), "chain", board)
    Path("build/chain.v").write_text(str(design))
    Path("build/sources").write_text("\n".join(source[0] for source in board.sources))
