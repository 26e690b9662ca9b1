{%- import "graph/parts.v" as parts -%}
// Interleaves codewords into a frame again, and gathers their tags. A symbol is taken in each clock
// that follows one with `in_ready` high. The outputs hold in one that follows `ready_next` low.
{% include "stream/interleaving/in_place.v" %}
