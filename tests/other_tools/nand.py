"""NAND sectors through the Linux kernel's BCH library, from standard input to standard output.

`nand.py encode|decode T POLYNOMIAL SECTOR_BYTES`. A sector that cannot be corrected stays as it is.
"""

import sys

import bchlib


def main() -> None:
    job, t, polynomial, size = sys.argv[1], *(int(word, 0) for word in sys.argv[2:])
    code = bchlib.BCH(t, prim_poly=polynomial)
    width, fill = code.ecc_bytes, 8 * code.ecc_bytes - code.ecc_bits
    # As the kernel's NAND layer has it: an erased sector has a parity of all ones.
    mask = int.from_bytes(code.encode(b"\xff" * size)) ^ (
        (1 << code.ecc_bits) - 1 << fill
    )

    def masked(parity: bytes | bytearray) -> bytearray:
        return bytearray((int.from_bytes(parity) ^ mask).to_bytes(width))

    source, sink = sys.stdin.buffer, sys.stdout.buffer
    while data := bytearray(source.read(size)):
        if job == "encode":
            parity = bytearray(code.encode(data))
        else:
            parity = masked(source.read(width))
            if code.decode(data, parity) > 0:
                code.correct(data, parity)
        sink.write(data + masked(parity))


main()
