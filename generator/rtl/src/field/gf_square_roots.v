// The square root of each of some symbols. Combinational: that is linear over GF(2).

module {{ core }}_gf_square_roots {% include "field/each.v" %}
