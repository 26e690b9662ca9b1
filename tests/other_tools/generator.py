"""`generator.py POLYNOMIAL T...`: for each t, a line with g(x) of that BCH code by galois."""

import sys

import galois


def main() -> None:
    polynomial, *errors = (int(word, 0) for word in sys.argv[1:])
    field = galois.GF(
        2 ** (polynomial.bit_length() - 1),
        irreducible_poly=polynomial,
        primitive_element=2,
        verify=False,
        compile="python-calculate",
    )
    factors = [
        (field(2) ** power).minimal_poly() for power in range(1, 2 * max(errors), 2)
    ]
    for t in errors:
        print(galois.lcm(*factors[:t]).coeffs.tolist())


main()
