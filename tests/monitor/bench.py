"""Reads the monitor through cocotbext-axi while frames stream, and compares with what was put in."""

import random
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import (
    AxiLiteBus,
    AxiLiteMaster,
    AxiResp,
    AxiStreamBus,
    AxiStreamSink,
    AxiStreamSource,
)
from reedsolo import ReedSolomonError, RSCodec

N, K, T, LANES = 12, 8, 2, 4
CODEC = RSCodec(N - K, nsize=N, fcr=0, prim=0x11D)
# The addresses come from the C header, so that it is tested too.
MAP = {
    name: int(value, 16)
    for name, value in re.findall(
        r"C_MONITOR_(\w+)\S* \(?(0x\w+)u", Path("c_monitor.h").read_text()
    )
}
TOTALS = "FRAMES FAILED_FRAMES CORRECTED_CODEWORDS FAILED_CODEWORDS CORRECTED_SYMBOLS CORRECTED_BITS"
COUNTERS = (
    {name: MAP[name] for name in TOTALS.split()}
    | {f"bin {errors}": MAP["HISTOGRAM"] + 4 * errors for errors in range(T + 1)}
    | {f"lane {lane}": MAP["LANE"] + 4 * lane for lane in range(LANES)}
)


def pauses(seed: int) -> Iterator[bool]:
    rng = random.Random(seed)
    while True:
        yield rng.random() < 0.2


def damaged(rng: random.Random, errors: int, due: Counter[str]) -> bytes:
    """A word with this many errors, which are added to what is due."""
    while True:
        word = CODEC.encode(rng.randbytes(K))
        added = {place: rng.randrange(1, 256) for place in rng.sample(range(N), errors)}
        for place, value in added.items():
            word[place] ^= value
        if errors <= T:
            due.update(
                {"FRAMES": 1, "CORRECTED_CODEWORDS": min(errors, 1), f"bin {errors}": 1}
            )
            for place, value in added.items():
                due.update(["CORRECTED_SYMBOLS", f"lane {place % LANES}"])
                due["CORRECTED_BITS"] += value.bit_count()
            return bytes(word)
        try:
            CODEC.decode(word)
        except ReedSolomonError:
            due.update(["FRAMES", "FAILED_FRAMES", "FAILED_CODEWORDS"])
            return bytes(word)


async def start(dut: Any) -> tuple[Any, Any, Any]:
    cocotb.start_soon(Clock(dut.clk, 10, "ns").start())
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk, dut.rst)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk, dut.rst)
    master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.clk, dut.rst)
    write, read = master.write_if, master.read_if
    channels = [
        write.aw_channel,
        write.w_channel,
        write.b_channel,
        read.ar_channel,
        read.r_channel,
    ]
    for seed, port in enumerate([source, sink, *channels]):
        port.set_pause_generator(pauses(seed))
    for port in [source, sink, write, read]:
        port.log.setLevel("WARNING")
    dut.rst.value = 1
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0
    return source, sink, master


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def snapshots_add_up_to_the_errors(dut: Any) -> None:
    source, sink, master = await start(dut)
    rng, frames, partial = random.Random(1), 200, 0
    due: Counter[str] = Counter()
    seen: Counter[str] = Counter()
    for _ in range(frames):
        await source.send(damaged(rng, rng.randrange(T + 2), due))
    is_done = False
    while not is_done:
        is_done = sink.count() == frames
        await master.write_dword(MAP["CONTROL"], MAP["SNAPSHOT"] | MAP["CLEAR"])
        counts = {
            name: await master.read_dword(address) for name, address in COUNTERS.items()
        }
        bins = [counts[f"bin {errors}"] for errors in range(T + 1)]
        by_lane = sum(counts[f"lane {lane}"] for lane in range(LANES))
        assert sum(bins) + counts["FAILED_CODEWORDS"] == counts["FRAMES"]
        assert by_lane == sum(e * count for e, count in enumerate(bins))
        partial += 0 < counts["FRAMES"] < frames
        seen.update(counts)
    assert partial > 3
    assert seen == due


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def the_alarm_rises_past_its_threshold(dut: Any) -> None:
    source, sink, master = await start(dut)
    await master.write_dword(MAP["THRESHOLD"], 3)
    await master.write_dword(MAP["WINDOW"], 2)
    rng = random.Random(2)
    for window, rises in [
        ([1, 2], 0),
        ([2, 1], 0),
        ([2, 2], 1),
        ([T + 1, 0], 0),
        ([1, T + 1], 1),
    ]:
        for errors in window:
            await source.send(damaged(rng, errors, Counter()))
            await sink.recv()
        await ClockCycles(dut.clk, 8)
        assert (dut.alarm.value, await master.read_dword(MAP["ALARM"])) == (
            rises,
            rises,
        )
        await master.write_dword(MAP["ALARM"], 1)


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def a_wrong_address_gets_an_error(dut: Any) -> None:
    _, _, master = await start(dut)
    for address in [
        0x18,
        0x38,
        MAP["HISTOGRAM"] + 4 * (T + 1),
        MAP["LANE"] + 4 * LANES,
        0x1FFC,
    ]:
        assert (await master.read(address, 4)).resp == AxiResp.SLVERR
        assert (await master.write(address, bytes(4))).resp == AxiResp.SLVERR
    assert (await master.write(MAP["FRAMES"], bytes(4))).resp == AxiResp.SLVERR
    assert await master.read_dword(MAP["ID"]) == MAP["ID_VALUE"]
    assert await master.read_dword(MAP["SHAPE"]) == MAP["SHAPE_VALUE"]
