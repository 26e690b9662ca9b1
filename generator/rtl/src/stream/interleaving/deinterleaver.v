{%- import "graph/parts.v" as parts -%}
// Block deinterleaver: sorts an interleaved frame into its codewords, and outputs them one after another.
// It outputs a beat only in the clock after `ready_next` is high.
{% include "stream/interleaving/transposer.v" %}
