{#- In a solver: its last outputs, from `spare`, `limit`, `was_odd` and `was_bad`. -#}
{{ "" }}  generate
    if (HAS_OVERALL_PARITY && !CHECKS_WEIGHT) begin : g_check_weight HAS_OVERALL_PARITY_needs_CHECKS_WEIGHT error (); end
  endgenerate

  // If the parity of the error count disagrees with the XOR of all bits, there is one more error.
  wire [COUNT_BITS-1:0] length = limit - spare[COUNT_BITS-1:0];
  wire has_more = CHECKS_WEIGHT && was_odd != length[0];
  wire at_last = HAS_OVERALL_PARITY && has_more && !uncorrectable;

  assign uncorrectable = was_bad || spare[COUNT_BITS] || (has_more && (!HAS_OVERALL_PARITY || spare == 0));
  assign error_count   = uncorrectable ? {COUNT_BITS{1'b0}} : at_last ? length + 1'b1 : length;
{%- if ports.has("last_is_wrong") %}
  assign last_is_wrong = at_last;
{%- endif %}
