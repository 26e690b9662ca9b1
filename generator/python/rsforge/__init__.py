"""Reed-Solomon and BCH cores in Verilog, and their bit-accurate model.

>>> codec = Codec(n=7, k=3)
>>> codec.encode([1, 2, 3])
[1, 2, 3, 7, 6, 4, 5]
>>> codec.decode([1, None, 3, 7, 6, 4, 0]).message
[1, 2, 3]
"""

import json
from typing import Any

from . import _native
from ._codec import Codec, Result, Results
from ._native import __version__
from ._options import Option, as_text

__all__ = ["Codec", "Result", "Results", "__version__", "generate"]


def generate(**options: Option) -> dict[str, Any]:
    """Writes a core, as `rsforge generate` does, and returns its manifest.

    The options are the keys of a config, such as `preset`, `lanes`, `name` and `out`,
    or `config` for a file of them. The manifest has two more keys than the one on disk:
    `out` is the folder, and `notes` has the remarks that the command would print.

    Raises ValueError, with the command's message, for a wrong request or a folder that
    cannot be written. The folder is then as it was.
    """
    manifest: dict[str, Any] = json.loads(_native.generate(as_text(options)))
    return manifest
