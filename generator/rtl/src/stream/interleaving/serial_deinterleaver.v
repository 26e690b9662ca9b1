{%- import "graph/parts.v" as parts -%}
// Sorts an interleaved frame into its codewords, and gives them one after another.
// A symbol is given only in a clock that follows one with `ready_next` high.
{% include "stream/interleaving/in_place.v" %}
