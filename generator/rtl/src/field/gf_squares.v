// The square of each of SYMBOLS symbols in GF(2^M). Combinational: the map is linear over GF(2).

module {{ core }}_gf_squares {% include "field/each.v" %}
