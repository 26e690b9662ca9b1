{#- The arrays in their row. Their user drives `ahead`, `valid`, `delta`, `bad` and `list` in front. -#}
{{ "" }}  localparam CELLS = (PARITY + T + (ERRATA ? 1 : 0) + FOLD - 1) / FOLD * FOLD;
  localparam EXCESS_BITS = $clog2(PARITY + 1) + 1;
  localparam [M-1:0] ONE = 1;
  localparam [(CELLS+1-PARITY)*M-1:0] LOWEST = 1, SEED = LOWEST << T*M;

  // The state at the input of each array, and at the output of the last.
  wire                    ahead  [0:ARRAYS];  // a clock before `valid`
  wire                    valid  [0:ARRAYS];
  wire [(CELLS+1)*M-1:0]  delta  [0:ARRAYS];
  wire [CELLS*M-1:0]      theta  [0:ARRAYS];
  wire [M-1:0]            gamma  [0:ARRAYS];
  wire [EXCESS_BITS-1:0]  excess [0:ARRAYS];
  wire                    bad    [0:ARRAYS];
  wire [PARITY*(M+1)-1:0] list   [0:ARRAYS];
  wire                    copies [0:ARRAYS];

  assign theta[0]  = 0;
  assign gamma[0]  = ONE;
  assign excess[0] = {EXCESS_BITS{1'b0}};
  assign copies[0] = ERRATA;

  genvar a;
  generate
    for (a = 0; a < ARRAYS; a = a + 1) begin : g_array
      {{ core }}_ribm_array #(
        .M(M), .POLY(POLY), .CELLS(CELLS), .FOLD(FOLD), .GROUP(GROUP), .ITERATIONS((PARITY + a) / ARRAYS),
        .EXCESS_BITS(EXCESS_BITS), .ERRATA(ERRATA), .ENTRIES(PARITY)
      ) array (
        {{ parts::clocked(reset) }},
        .start_next(ahead[a]), .start(valid[a]), .delta_in(delta[a]), .theta_in(theta[a]), .gamma_in(gamma[a]),
        .excess_in(excess[a]), .bad_frame_in(bad[a]), .erasures_in(list[a]), .copy_in(copies[a]),
        .done_next(ahead[a+1]), .done(valid[a+1]), .delta_out(delta[a+1]), .theta_out(theta[a+1]), .gamma_out(gamma[a+1]),
        .excess_out(excess[a+1]), .bad_frame_out(bad[a+1]), .erasures_out(list[a+1]), .copy_out(copies[a+1])
      );
    end
  endgenerate
