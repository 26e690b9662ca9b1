"""Wraps a core as Amaranth components, and puts a channel between its two tops."""

from pathlib import Path
from typing import Any

import rsforge
from amaranth import ClockSignal, Instance, Module, ResetSignal
from amaranth.back import verilog
from amaranth.lib.wiring import Component, In, Out


def sources(manifest: dict[str, Any]) -> list[Path]:
    folder = Path(manifest["out"])
    listed = (folder / f"{manifest['name']}.f").read_text().split()
    return [folder / name for name in listed]


class Top(Component):
    """The "encoder" or the "decoder" of any core, with the ports of its manifest."""

    def __init__(self, manifest: dict[str, Any], top: str) -> None:
        self._manifest, self._top = manifest, top
        flows = {"input": In, "output": Out}
        super().__init__(
            {
                port["name"]: flows[port["direction"]](port["bits"])
                for port in manifest["ports"][top]
                if port["name"] not in ("clk", "rst", "rst_n")
            }
        )

    def elaborate(self, platform: Any) -> Instance:
        if platform is not None:
            for path in sources(self._manifest):
                platform.add_file(path.name, path.read_text())
        domain = {"clk": ClockSignal(), "rst": ResetSignal(), "rst_n": ~ResetSignal()}
        signals = vars(self) | domain
        pins = [
            (port["direction"][0], port["name"], signals[port["name"]])
            for port in self._manifest["ports"][self._top]
        ]
        return Instance(f"{self._manifest['name']}_{self._top}", *pins)


class Chain(Component):
    """Messages go in, `noise` is added to their codewords, and they come out again."""

    def __init__(self, manifest: dict[str, Any]) -> None:
        self._manifest = manifest
        inputs = {"in_data": 4, "in_valid": 1, "in_last": 1, "noise": 4}
        outputs = {"in_ready": 1, "carries": 1, "corrected": 3}
        outputs |= {"out_data": 4, "out_valid": 1, "out_last": 1}
        super().__init__(
            {name: In(bits) for name, bits in inputs.items()}
            | {name: Out(bits) for name, bits in outputs.items()}
        )

    def elaborate(self, platform: Any) -> Module:
        m = Module()
        m.submodules.encoder = encoder = Top(self._manifest, "encoder")
        m.submodules.decoder = decoder = Top(self._manifest, "decoder")
        m.d.comb += [
            encoder.s_axis_tdata.eq(self.in_data),
            encoder.s_axis_tvalid.eq(self.in_valid),
            encoder.s_axis_tlast.eq(self.in_last),
            self.in_ready.eq(encoder.s_axis_tready),
            decoder.s_axis_tdata.eq(encoder.m_axis_tdata ^ self.noise),
            decoder.s_axis_tvalid.eq(encoder.m_axis_tvalid),
            decoder.s_axis_tlast.eq(encoder.m_axis_tlast),
            encoder.m_axis_tready.eq(decoder.s_axis_tready),
            self.carries.eq(encoder.m_axis_tvalid & decoder.s_axis_tready),
            decoder.m_axis_tready.eq(1),
            self.out_data.eq(decoder.m_axis_tdata),
            self.out_valid.eq(decoder.m_axis_tvalid),
            self.out_last.eq(decoder.m_axis_tlast),
            self.corrected.eq(decoder.stat_corrected),
        ]
        return m


if __name__ == "__main__":
    core = rsforge.generate(n=15, k=11, output="message", name="fec", out="build/rtl")
    Path("build/chain.v").write_text(verilog.convert(Chain(core), name="chain"))
    Path("build/sources").write_text("\n".join(map(str, sources(core))))
