{#- The last ports of a syndrome unit, and what drives them. -#}
{%- if ports.has("done_next") %}
  output wire done_next,  // a clock before `done`
{%- endif %}
  output wire done,
  output wire bad_frame_out
);

  localparam LATENCY = BEATS > 1 ? NETWORK_LATENCY + 1 : NETWORK_LATENCY;
{% if !ports.has("done_next") %}
  wire done_next;
{% endif %}
  {{ core }}_strobe #(.CLOCKS(LATENCY - 1)) delay_last ({{ parts::clocked(reset) }}, .early(valid && last), .late(done_next));
  {{ core }}_strobe delay_done ({{ parts::clocked(reset) }}, .early(done_next), .late(done));
  {{ core }}_delay #(.CLOCKS(LATENCY)) delay_bad_frame (.clk(clk), .early(bad_frame_in), .late(bad_frame_out));
