// The square root of each of SYMBOLS symbols in GF(2^M). Combinational: the map is linear over GF(2).

module {{ core }}_gf_square_roots {% include "field/each.v" %}
