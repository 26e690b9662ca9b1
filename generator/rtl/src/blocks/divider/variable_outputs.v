{#- In a divider of variable frames: its registers, from `total` and `coded_d`. -#}
{{ "" }}  always @(posedge clk) begin
    if (valid) begin
      remainder_q     <= total[SPAN*M-1:LANES*M];
      coded           <= coded_d;
{%- if ports.has("coded_keep") %}
      coded_keep      <= keep;
{%- endif %}
      coded_last      <= last;
      coded_bad_frame <= last && bad_frame;
    end
  end

  reg advance_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      advance_q   <= 1'b0;
      coded_valid <= 1'b0;
    end else begin
      advance_q <= ready_next;
      if (advance_q) coded_valid <= valid;
    end
  end
