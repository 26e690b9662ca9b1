"""The model."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from . import _arrays, _native
from ._options import Option, as_text

if TYPE_CHECKING:
    from numpy.typing import NDArray

_BYTES = (bytes, bytearray, memoryview)
Frame = TypeVar("Frame")


@dataclass(frozen=True)
class Result(Generic[Frame]):
    """What became of one frame. It is true if it is `ok`."""

    ok: bool
    """Whether every codeword of the frame could be corrected."""
    corrected: int
    """The symbols that changed, as `stat_corrected` counts them. 0 if it failed."""
    codeword: Frame
    """The corrected frame. One that failed is as it came."""
    message: Frame
    """That frame without its check symbols."""
    candidates: list[Frame] | None = None
    """From a list decoder: all codewords within its radius, the nearest first."""

    def __bool__(self) -> bool:
        return self.ok


@dataclass(frozen=True)
class Results:
    """What became of a batch. Each field has an entry a frame: see `Result`.

    The fields are arrays if the batch was one, and otherwise lists. Indexing or
    iterating gives each frame's `Result`. It is true if every frame is `ok`.
    """

    ok: Any
    corrected: Any
    codeword: Any
    message: Any
    candidates: list[Any]

    def __bool__(self) -> bool:
        return all(self.ok)

    def __len__(self) -> int:
        return len(self.ok)

    def __getitem__(self, row: int) -> Result[Any]:
        row = operator.index(row)
        ok, corrected = bool(self.ok[row]), int(self.corrected[row])
        frames = self.codeword[row], self.message[row], self.candidates[row]
        return Result(ok, corrected, *frames)

    def __iter__(self) -> Iterator[Result[Any]]:
        return map(self.__getitem__, range(len(self)))


class Codec:
    """The encoder and the decoder of one code, bit for bit as in its core.

    The options are the keys of a config, such as `preset="dvb"` or `n=255, k=223`, or
    `config` for a file of them. A wrong request raises ValueError, with the command's
    message. With `link`, this is the codec inside the link.

    A frame is bytes, a list or a NumPy array, and comes back as it was given. A list or
    an array has a number for each symbol. Bytes are laid out as in `--format bin`: a
    byte a symbol up to 8 bits, and then two with the low one first; the bits of a BCH
    code are packed, the first on top.

    A batch is a list of frames, or an array with a frame in each row. It takes the
    fast model. Other threads run meanwhile, and may use the same codec.
    """

    k: int
    """The symbols of the longest message, over all interleaved codewords."""
    n: int
    """Those of the longest frame, as it is sent."""
    symbol_bits: int
    """The width of a symbol. It is 1 for a BCH code."""
    t: int
    """The errors in a codeword that are within half the code's distance."""

    def __init__(self, **options: Option) -> None:
        self._options = as_text(options)
        self._parity: int | None = None
        self._use(_native.Coder(self._options))

    def _use(self, coder: _native.Coder) -> None:
        self._coder = coder
        self.k, self.n, self.symbol_bits, self.t, self._packs = coder.sizes()

    def __repr__(self) -> str:
        options = ", ".join(f"{key}={value!r}" for key, value in self._options)
        parity = "" if self._parity is None else f".with_parity({self._parity})"
        return f"Codec({options}){parity}"

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuilt, (dict(self._options), self._parity)

    def with_parity(self, parity: int) -> Codec:
        """With `variable_parity`: the codec with so many check symbols a codeword."""
        other = object.__new__(Codec)
        other._options, other._parity = self._options, _count(parity, "parity")
        other._use(self._coder.with_parity(other._parity))
        return other

    @overload
    def encode(self, message: bytes | bytearray | memoryview) -> bytes: ...  # type: ignore[overload-overlap]
    @overload
    def encode(self, message: Sequence[int]) -> list[int]: ...
    @overload
    def encode(self, message: Sequence[Sequence[int]]) -> list[Any]: ...
    @overload
    def encode(self, message: NDArray[Any]) -> NDArray[Any]: ...

    def encode(self, message: Any) -> Any:
        """The message and its check symbols, or those of each message of a batch.

        Raises ValueError for a wrong length, or a symbol outside the field.
        """
        batch, is_batch = _as_batch(message)
        data = self._packed(batch)
        if data is not None:
            rows = self._coder.encode_rows(data, batch.shape[1])
            frames = _arrays.unpacked(rows, batch, self.symbol_bits)
        else:
            frames = self._like(batch, self._coder.encode(list(map(_plain, batch))))
        return frames if is_batch else frames[0]

    @overload
    def decode(  # type: ignore[overload-overlap]
        self, word: bytes | bytearray | memoryview, erasures: Iterable[int] = ()
    ) -> Result[bytes]: ...
    @overload
    def decode(
        self, word: Sequence[int | None], erasures: Iterable[int] = ()
    ) -> Result[list[Any]]: ...
    @overload
    def decode(
        self, word: Sequence[Sequence[int | None]], erasures: Iterable[int] = ()
    ) -> Results: ...
    @overload
    def decode(self, word: NDArray[Any], erasures: Iterable[int] = ()) -> Any: ...

    def decode(self, word: Any, erasures: Iterable[int] = ()) -> Any:
        """Corrects a frame and gives a `Result`, or a batch and gives `Results`.

        A symbol that is None or masked is an erasure, and counts as corrected. So is
        each symbol at the indices `erasures`, in every frame. Those count only if
        their value changes, as at a core's ports.

        Too many errors are no exception: the result is then not `ok`. Raises
        ValueError for a wrong length, or a symbol outside the field.
        """
        batch, is_batch = _as_batch(word)
        flagged = [_count(index, "an erasure's index") for index in erasures]
        data = None if flagged else self._packed(batch)
        lists: list[Any] = [None] * len(batch)
        if data is not None:
            counts, *rows = self._coder.decode_rows(data, batch.shape[1])
            frames = [_arrays.unpacked(own, batch, self.symbol_bits) for own in rows]
        else:
            found = self._coder.decode(list(map(_plain, batch)), flagged)
            counts, lists = [own[0] for own in found], [own[3] for own in found]
            frames = [self._like(batch, [own[i] for own in found]) for i in (1, 2)]
        ok = [count is not None for count in counts]
        corrected = [count or 0 for count in counts]
        if _arrays.is_array(batch):
            ok = _arrays.of_numbers(ok, bool)
            corrected = _arrays.of_numbers(corrected, int)
        results = Results(ok, corrected, frames[0], frames[1], lists)
        return results if is_batch else results[0]

    def _packed(self, batch: Any) -> bytes | None:
        applies = self._packs and _arrays.is_array(batch)
        return _arrays.packed(batch) if applies else None

    def _like(self, original: Any, frames: list[Any]) -> Any:
        """The frames, as arrays where the original batch had those."""
        if _arrays.is_array(original):
            return _arrays.of_list(frames, original, self.symbol_bits)
        return [
            _arrays.of_list(frame, given, self.symbol_bits)
            if _arrays.is_array(given)
            else frame
            for given, frame in zip(original, frames, strict=True)
        ]


def _rebuilt(options: dict[str, str], parity: int | None) -> Codec:
    codec = Codec(**options)
    return codec if parity is None else codec.with_parity(parity)


def _count(number: int, what: str) -> int:
    if not 0 <= operator.index(number) < 1 << 32:
        raise ValueError(f"{number} is out of range for {what}: count from 0")
    return operator.index(number)


def _plain(frame: Any) -> bytes | list[Any]:
    """Bytes or a list, which are what the native part takes."""
    if isinstance(frame, _BYTES):
        return bytes(frame)
    if _arrays.is_array(frame) and frame.ndim > 0:
        return list(frame.tolist())
    if isinstance(frame, str | Mapping | AbstractSet) or not isinstance(
        frame, Iterable
    ):
        kind = type(frame).__name__
        raise TypeError(f"a frame is bytes, a list or a NumPy array, and not {kind}")
    return list(frame)


def _as_batch(given: Any) -> tuple[Any, bool]:
    """A batch of what is given, and whether that was one."""
    if _arrays.is_array(given):
        if given.ndim not in (1, 2):
            raise ValueError(
                f"an array of {given.ndim} dimensions is neither a frame nor a batch: "
                "give it 1 or 2"
            )
        return (given, True) if given.ndim == 2 else (given[None], False)
    items = _plain(given)
    if items and isinstance(items[0], Iterable) and not isinstance(items[0], str):
        return items, True
    return [items], False
