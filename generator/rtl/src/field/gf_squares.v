// The square of each of some symbols. Combinational: that is linear over GF(2).

module {{ core }}_gf_squares {% include "field/each.v" %}
