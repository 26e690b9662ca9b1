"""NumPy arrays. NumPy is imported only by a caller who has one."""

import sys
from typing import Any


def is_array(value: object) -> bool:
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.ndarray)


def packed(rows: Any) -> bytes | None:
    """Little-endian 16-bit symbols, if the array has nothing else."""
    numpy = sys.modules["numpy"]
    is_plain = rows.dtype.kind in "iub" and rows.size and not hasattr(rows, "mask")
    if not is_plain or rows.min() < 0 or rows.max() > 0xFFFF:
        return None
    return bytes(numpy.asarray(rows).astype("<u2", copy=False).tobytes())


def _dtype(original: Any, bits: int) -> Any:
    """The original's, if it holds every symbol, or else the smallest that does."""
    numpy, largest = sys.modules["numpy"], (1 << bits) - 1
    if original.dtype.kind in "iu" and numpy.iinfo(original.dtype).max >= largest:
        return original.dtype
    return numpy.min_scalar_type(largest)


def unpacked(data: bytearray, original: Any, bits: int) -> Any:
    """The inverse of `packed`, with as many rows as the original."""
    symbols = sys.modules["numpy"].frombuffer(data, "<u2")
    return symbols.reshape(len(original), -1).astype(_dtype(original, bits), copy=False)


def of_list(symbols: list[Any], original: Any, bits: int) -> Any:
    """An array of objects, if a symbol is None."""
    array = sys.modules["numpy"].array(symbols, dtype=object)
    return array if None in array.flat else array.astype(_dtype(original, bits))


def of_numbers(numbers: list[Any], dtype: type) -> Any:
    return sys.modules["numpy"].array(numbers, dtype=dtype)
