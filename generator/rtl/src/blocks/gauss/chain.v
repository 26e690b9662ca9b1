{#- T stages for rows of ENTRIES. Their user drives `entry`, `valid` and `head` in front of the first. -#}
{{ "" }}  // The stream at the input of each stage, and at the output of the last.
  wire [M-1:0] entry [0:T];
  wire         valid [0:T];
  wire         head  [0:T];
  wire         open  [0:T];
  wire         taken [0:T];

  assign open[0]  = valid[0];
  assign taken[0] = 1'b0;

  genvar i;
  generate
    for (i = 0; i < T; i = i + 1) begin : g_stage
      {{ core }}_gauss_stage #(.M(M), .POLY(POLY), .ENTRIES(ENTRIES)) stage (
        .clk(clk),
        .entry_in(entry[i]), .valid_in(valid[i]), .head_in(head[i]), .open_in(open[i]), .taken_in(taken[i]),
        .entry_out(entry[i+1]), .valid_out(valid[i+1]), .head_out(head[i+1]), .open_out(open[i+1]), .taken_out(taken[i+1])
      );
    end
  endgenerate
