"""Encodes with another library's defaults: `encode.py TOOL`, from and to a frame a line in decimal."""

import sys

import galois
import reedsolo


def main() -> None:
    messages = [[int(word) for word in line.split()] for line in sys.stdin]
    for message in messages:
        if sys.argv[1] == "reedsolo":
            codeword = list(reedsolo.RSCodec().encode(bytearray(message)))
        else:
            n, k = int(sys.argv[2]), int(sys.argv[3])
            codeword = galois.ReedSolomon(n, k).encode(message).tolist()
        print(*codeword)


main()
