"""Drives the DVB core with cocotbext-axi.

A scoreboard checks it against rsforge's model. Two more tests check it against
reedsolo, which shares no code with the core.
"""

import random
from collections.abc import Callable, Iterator
from typing import Any

import cocotb
import rsforge
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource
from reedsolo import ReedSolomonError, RSCodec

N, K = 204, 188
T = (N - K) // 2
CODEC = RSCodec(N - K, nsize=N, fcr=0, prim=0x11D)


def pauses(rng: random.Random) -> Iterator[bool]:
    while True:
        yield rng.random() < 0.2


def hit(codeword: bytes, errors: int, rng: random.Random) -> bytes:
    word = bytearray(codeword)
    for place in rng.sample(range(N), errors):
        word[place] ^= rng.randrange(1, 256)
    return bytes(word)


async def exchange(dut: Any, frames: list[bytes]) -> list[tuple[bytes, bool]]:
    """Sends frames while both sides stall. Gives each result, and its mark of bad."""
    cocotb.start_soon(Clock(dut.clk, 10, "ns").start())
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk, dut.rst)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk, dut.rst)
    for seed, port in enumerate([source, sink]):
        port.log.setLevel("WARNING")
        port.set_pause_generator(pauses(random.Random(seed)))
    dut.rst.value = 1
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0
    for frame in frames:
        await source.send(frame)
    results = [await sink.recv(compact=False) for _ in frames]
    return [(bytes(result.tdata), bool(result.tuser[-1])) for result in results]


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def encoder(dut: Any) -> None:
    rng = random.Random(1)
    messages = [rng.randbytes(K) for _ in range(6)]
    codewords = [(bytes(CODEC.encode(message)), False) for message in messages]
    assert await exchange(dut, messages) == codewords


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def decoder(dut: Any) -> None:
    rng = random.Random(2)
    words = [
        hit(CODEC.encode(rng.randbytes(K)), errors, rng) for errors in range(T + 4)
    ]
    for word, (data, is_bad) in zip(words, await exchange(dut, words), strict=True):
        try:
            _, codeword, _ = CODEC.decode(word)
        except ReedSolomonError:
            assert is_bad
        else:
            assert (data, is_bad) == (bytes(codeword), False)


class Scoreboard:
    """Watches a decoder's ports, and holds each frame and its status to the model."""

    def __init__(self, dut: Any, codec: rsforge.Codec) -> None:
        self.dut, self.codec = dut, codec
        self.expected: list[rsforge.Result[bytes]] = []
        self.checked = 0
        cocotb.start_soon(self.watch("s_axis", self.predict))
        cocotb.start_soon(self.watch("m_axis", self.check))

    async def watch(self, port: str, on_frame: Callable[[bytes], None]) -> None:
        data, valid, ready, last = (
            getattr(self.dut, f"{port}_t{name}")
            for name in ("data", "valid", "ready", "last")
        )
        frame = bytearray()
        while True:
            await RisingEdge(self.dut.clk)
            if str(valid.value) == str(ready.value) == "1":
                frame.append(int(data.value))
                if last.value:
                    on_frame(bytes(frame))
                    frame.clear()

    def predict(self, frame: bytes) -> None:
        self.expected.append(self.codec.decode(frame))

    def check(self, frame: bytes) -> None:
        result = self.expected[self.checked]
        assert bool(self.dut.stat_failed.value) != result.ok
        if result.ok:
            assert frame == result.codeword
            assert self.dut.stat_corrected.value == result.corrected
        self.checked += 1


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def scoreboard(dut: Any) -> None:
    codec, rng = rsforge.Codec(preset="dvb"), random.Random(3)
    board = Scoreboard(dut, codec)
    messages = [rng.randbytes(codec.k) for _ in range(codec.t + 3)]
    words = codec.encode(messages)
    await exchange(dut, [hit(word, errors, rng) for errors, word in enumerate(words)])
    await RisingEdge(dut.clk)
    assert board.checked == len(words)
