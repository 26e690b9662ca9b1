{#- A full array, but for `erasures_out` and for what the registers of theta and gamma take. -#}
{{ "" }}  {{ core }}_timer #(.CLOCKS(ITERATIONS)) timer ({{ parts::clocked(reset) }}, .start(start_next), .done(done_next));
  {{ core }}_strobe delay_done ({{ parts::clocked(reset) }}, .early(done_next), .late(done));

  // `swap` drives all of theta, so the discrepancy's zero test starts before the register: one OR per 4 bits.
  localparam NIBBLES = (M + 3) / 4;

  reg [(CELLS+1)*M-1:0] delta_q;  // the top cell has no element, and empties at once
  reg [CELLS*M-1:0]     theta_q;
  reg [M-1:0]           gamma_q;
  reg [M*M-1:0]         discrepancy_matrix_q, gamma_matrix_q;
  reg [EXCESS_BITS-1:0] excess_q;
  reg [NIBBLES-1:0]     discrepant_q;
  reg [LIST-1:0]        erasures_q;

  wire load = start || ITERATIONS == 1;  // a single iteration is a plain pipeline stage
  wire swap = |discrepant_q && !excess_q[EXCESS_BITS-1];
  wire erasing = ERRATA && erasures_q[M];
  wire [(CELLS+1)*M-1:0] delta_d = load ? delta_in : delta_out;
  wire [CELLS*M-1:0]     theta_d = ERRATA && (load ? copy_in : copy_out) ? delta_d[CELLS*M-1:0] : load ? theta_in : theta_out;
  wire [LIST-1:0]        erasures_d = !ERRATA ? 0 : load ? erasures_in : erasures_out;
  wire [NIBBLES-1:0]     discrepant_d;
  wire [M*M-1:0]         discrepancy_matrix_d;

  genvar i;
  generate
    if (FOLD != 1 || GROUP != 0) begin : g_check FOLD_and_GROUP_of_a_full_array_are_fixed_at_generation error (); end

    for (i = 0; i < CELLS; i = i + 1) begin : g_element
      {{ core }}_ribm_element #(.M(M)) element (
        .gamma_matrix(gamma_matrix_q), .discrepancy_matrix(discrepancy_matrix_q), .swap(swap),
        .delta_above(delta_q[(i+1)*M +: M]), .theta(theta_q[i*M +: M]),
        .delta_next(delta_out[i*M +: M]), .theta_next(theta_out[i*M +: M])
      );
    end
    for (i = 0; i < NIBBLES; i = i + 1) begin : g_nibble
      assign discrepant_d[i] = |delta_d[(4*i + 4 < M ? 4*i + 4 : M) - 1 : 4*i] && !erasures_d[M];
    end
  endgenerate

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_discrepancy (
    .a(erasures_d[M] ? erasures_d[M-1:0] : delta_d[M-1:0]), .matrix(discrepancy_matrix_d)
  );

  assign delta_out[CELLS*M +: M] = {M{1'b0}};
  assign gamma_out  = swap ? delta_q[M-1:0] : gamma_q;
  assign excess_out = erasing ? excess_q : swap ? ~excess_q : excess_q + 1'b1;
  assign copy_out   = erasing;

  always @(posedge clk) begin
    delta_q              <= delta_d;
    erasures_q           <= erasures_d;
    discrepant_q         <= discrepant_d;
    discrepancy_matrix_q <= discrepancy_matrix_d;
    excess_q             <= load ? excess_in : excess_out;
    if (load) bad_frame_out <= bad_frame_in;
  end
