{#- The last ports of a divider of variable frames. -#}
{{ "" }}  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire bad_frame,
  output reg  [LANES*M-1:0] coded,
{%- if ports.has("coded_keep") %}
  output reg  [LANES-1:0] coded_keep,
{%- endif %}
  output reg  coded_valid,
  output reg  coded_last,
  output reg  coded_bad_frame
);
