"""The Python package, as it is installed."""

import doctest
import json
import pickle
import random
import signal
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
import reedsolo
import rsforge
from rsforge import Codec

COMMAND = [sys.executable, "-m", "rsforge"]


def command(flags, given=""):
    words = COMMAND + flags.split()
    return subprocess.run(
        words, input=given, capture_output=True, text=True, check=False
    )


def test_the_docstring_and_the_manual_are_right(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert doctest.testmod(rsforge) == (0, 3)
    page = Path(__file__).parents[2] / "docs/python.md"
    blocks = page.read_text().split("```python\n")[1:]
    assert blocks
    exec("".join(block.split("```")[0] for block in blocks), {})  # noqa: S102


def test_dvb_agrees_with_reedsolo():
    ours, theirs = Codec(preset="dvb"), reedsolo.RSCodec(16, nsize=204)
    rng = random.Random(1)
    messages = [rng.randbytes(188) for _ in range(12)]
    words = [bytearray(theirs.encode(message)) for message in messages]
    assert ours.encode(messages) == words == [ours.encode(own) for own in messages]
    for errors, word in enumerate(words):
        for place in rng.sample(range(204), errors):
            word[place] ^= rng.randrange(1, 256)
    results = ours.decode(words)
    assert results.corrected == [*range(9), 0, 0, 0] and not results
    assert results.message[:9] == messages[:9] and results.codeword[9:] == words[9:]
    assert list(results) == [ours.decode(word) for word in words]


@pytest.mark.parametrize(
    "options",
    [
        {"preset": "kp4", "interleave": 2},
        {"preset": "ccsds-223"},
        {"preset": "nand-512-4"},
        {"preset": "pocsag"},
        {"preset": "j83b"},
        {"n": 30, "k": 20, "m": 16},
        {"n": 12, "k": 6, "m": 16, "symbol_degree": 5},
        {"n": 10, "k": 4, "prime": 13},
        {"n": 15, "k": 9, "order": "low-first"},
        {"family": "gabidulin", "m": 8, "k": 4},
        {"family": "grs", "k": 2, "locators": [1, 2, 3, 4, 5, 6]},
    ],
    ids=str,
)
def test_lists_arrays_and_the_command_agree(options):
    codec, rng = Codec(**options), random.Random(2)
    size = options.get("prime", 1 << codec.symbol_bits)
    messages = [[rng.randrange(size) for _ in range(codec.k)] for _ in range(5)]
    words = [codec.encode(message) for message in messages]

    flags = " ".join(
        f"--{k.replace('_', '-')} {str(v).replace(' ', '')}" for k, v in options.items()
    )
    lines = "\n".join(" ".join(map(str, message)) for message in messages)
    printed = command(f"encode --format dec {flags}", lines).stdout.splitlines()
    assert [list(map(int, line.split())) for line in printed] == words
    assert codec.encode(messages) == codec.encode(np.array(messages)).tolist() == words

    for word in words:
        word[1] = int(not word[1])
    for results in codec.decode(words), codec.decode(np.array(words)):
        assert results and list(results.corrected) == [1] * 5
        assert [list(own.message) for own in results] == messages


def test_a_frame_comes_back_as_it_was_given():
    kp4 = Codec(preset="kp4")
    small = kp4.encode(np.ones(514, np.uint8))
    assert small.dtype == np.uint16 and small.shape == (544,)
    assert kp4.encode(np.ones(514, np.int64)).dtype == np.int64
    assert kp4.encode(b"\1\0" * 514) == small.astype("<u2").tobytes()
    assert kp4.encode(np.ones(1028, ">u4")[::2]).tolist() == small.tolist()
    nand = Codec(preset="nand-512-8")
    assert nand.encode(b"\xff" * 512) == b"\xff" * 525
    assert nand.decode(b"\xfc" + b"\xff" * 524).corrected == 2
    assert len(kp4.decode(np.zeros((0, 544), int))) == 0


def test_erasures():
    codec = Codec(n=7, k=3)
    word = codec.encode([0, 2, 3])
    gaps = [None] * 4 + word[4:]
    masked = np.ma.array(word, mask=[1, 1, 1, 1, 0, 0, 0])
    for result in codec.decode(gaps), codec.decode(masked):
        assert (list(result.codeword), result.corrected) == (word, 4)
    assert codec.decode([0, 7, 7, *word[3:]], erasures=range(4)).corrected == 2
    lost = codec.decode([None] * 5 + word[5:])
    assert not lost and lost.message == [None] * 3


def test_variable_frames_lists_and_pickles():
    codec = Codec(preset="dvb", variable_length=True, variable_parity=True)
    short = pickle.loads(pickle.dumps(codec.with_parity(4)))
    assert short.encode(b"abc") == reedsolo.RSCodec(4).encode(b"abc")
    lister = Codec(n=15, k=3, algorithm="guruswami-sudan")
    assert lister.decode([0] * 14 + [1]).candidates == [[0] * 15]


@pytest.mark.parametrize(
    "options",
    [{"n": 300, "k": 200, "m": 8}, {"preset": "dbv"}, {"n": -1}, {"basis": "x"}, {}],
    ids=str,
)
def test_a_wrong_request_has_the_commands_message(options):
    flags = " ".join(f"--{key}={value}" for key, value in options.items())
    for call, name in (Codec, "encode"), (rsforge.generate, "generate"):
        with pytest.raises(ValueError) as raised:
            call(**options)
        assert f"error: {raised.value}\n" in command(f"{name} {flags}").stderr


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda c: Codec(preset="dvb", lane=2), "did you mean `lanes`"),
        (lambda c: Codec(config="absent.toml"), "cannot read the config"),
        (lambda c: c.encode([]), "k = 3"),
        (lambda c: c.encode(b"ab"), "give 3 bytes"),
        (lambda c: c.encode(b"abc"), "index 0 is no symbol"),
        (lambda c: c.encode([1, None, 3]), "erasure"),
        (lambda c: c.encode([1, 8, 3]), "8 at index 1"),
        (lambda c: c.encode([1, -1, 3]), "-1 at index 1"),
        (lambda c: c.encode([1, 1 << 200, 3]), "at index 1"),
        (lambda c: c.encode(np.array([1, 65537, 3])), "65537 at index 1"),
        (lambda c: c.encode(np.array([[1, 2, 3]] * 9 + [[1, 2, 9]])), "row 9: 9 at"),
        (lambda c: c.encode([[1, 2, 3], [1]]), "row 1"),
        (lambda c: c.encode(np.zeros((2, 2, 3), int)), "3 dimensions"),
        (lambda c: c.decode([0] * 7, erasures=[7]), "below 7"),
        (lambda c: c.decode([0] * 7, erasures=[-1]), "from 0"),
        (lambda c: c.with_parity(2), "give 4"),
    ],
)
def test_a_wrong_frame_is_a_value_error(call, words):
    with pytest.raises(ValueError, match=words):
        call(Codec(n=7, k=3))


@pytest.mark.parametrize("frame", ["123", 5, None, [1.0, 2, 3], np.ones(3), {1, 2, 3}])
def test_what_is_no_frame_is_a_type_error(frame):
    with pytest.raises(TypeError):
        Codec(n=7, k=3).encode(frame)


def test_generate_writes_what_the_command_does(tmp_path):
    (tmp_path / "code.toml").write_text("preset = 'dvb'\nlanes = 2")
    out = tmp_path / "a folder"
    manifest = rsforge.generate(
        config=tmp_path / "code.toml", lanes=4, status=["bits"], out=out
    )
    flags = f"generate --preset dvb --lanes 4 --status bits --out {tmp_path}/b --json"
    assert manifest == json.loads(command(flags).stdout) | {"out": str(out)}
    for name in manifest["files"]:
        assert (out / name).read_bytes() == (tmp_path / "b" / name).read_bytes()


def test_another_thread_runs_during_a_batch():
    codec, words = Codec(n=2000, k=1000, m=16), np.ones((4, 2000), np.uint16)
    ticks, done = [], threading.Event()

    def tick():
        while not done.wait(0.001):
            ticks.append(None)

    # With this, a thread that holds the lock never gives it up by itself.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    threading.Thread(target=tick).start()
    try:
        batch = words.tolist()
        before = len(ticks)
        codec.decode(batch)
        assert len(ticks) > before
    finally:
        done.set()
        sys.setswitchinterval(interval)


def test_ctrl_c_ends_the_command():
    # A background job ignores it, and a child would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    words = [*COMMAND, "encode", "--n=7", "--k=3"]
    with subprocess.Popen(
        words,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    ) as child:
        child.stdin.write(b"1 2 3\n" * 3)
        child.stdin.flush()
        assert child.stdout.readline() == b"1 2 3 7 6 4 5\n"
        child.send_signal(signal.SIGINT)
        assert child.wait(30) == -signal.SIGINT
