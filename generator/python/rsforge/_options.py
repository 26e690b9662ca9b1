"""Keyword arguments, as the command's flags would have them."""

import os
from collections.abc import Iterable, Mapping
from typing import SupportsIndex

Option = str | SupportsIndex | os.PathLike[str] | Iterable[str | SupportsIndex] | None


def as_text(options: Mapping[str, Option]) -> list[tuple[str, str]]:
    """An option that is None is left out."""
    return [(key, _text(value)) for key, value in options.items() if value is not None]


def _text(value: object) -> str:
    if isinstance(value, str | bytes | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Iterable) and getattr(value, "ndim", 1) > 0:
        return ",".join(map(_text, value))
    return str(value)
