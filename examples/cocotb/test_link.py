"""Drives the DVB core with cocotbext-axi, and checks it against reedsolo."""

import random
from collections.abc import Iterator
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource
from reedsolo import ReedSolomonError, RSCodec

N, K = 204, 188
T = (N - K) // 2
CODEC = RSCodec(N - K, nsize=N, fcr=0, prim=0x11D)


def pauses(rng: random.Random) -> Iterator[bool]:
    while True:
        yield rng.random() < 0.2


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
    words = []
    for errors in range(T + 4):
        word = CODEC.encode(rng.randbytes(K))
        for place in rng.sample(range(N), errors):
            word[place] ^= rng.randrange(1, 256)
        words.append(bytes(word))
    for word, (data, is_bad) in zip(words, await exchange(dut, words), strict=True):
        try:
            _, codeword, _ = CODEC.decode(word)
        except ReedSolomonError:
            assert is_bad
        else:
            assert (data, is_bad) == (bytes(codeword), False)
