{%- import "graph/parts.v" as parts -%}
// Block interleaver: merges codewords into a frame again, and collects their status words ("tags"). It
// accepts a beat in the clock after `in_ready` is high. The outputs hold in the clock after `ready_next`
// is low.
{% include "stream/interleaving/transposer.v" %}
