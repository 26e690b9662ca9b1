{#- In a closed form: holds `failed` and `count`, which come LATENCY clocks behind `start`. -#}
{{ "" }}  {{ core }}_strobe #(.CLOCKS(LATENCY)) delay_done ({{ parts::clocked(reset) }}, .early(start), .late(done));

  reg [COUNT_BITS-1:0] error_count_q;
  reg                  uncorrectable_q;

  always @(posedge clk) begin
    if (done) begin
      error_count_q   <= failed ? {COUNT_BITS{1'b0}} : count;
      uncorrectable_q <= failed;
    end
  end

  assign error_count   = error_count_q;
  assign uncorrectable = uncorrectable_q;
