{#- Likewise their handshake, and what they take of a beat. -#}
{{ "" }}  generate
    if (PARITY >> PARITY_BITS != 0) begin : g_check_parity PARITY_BITS_must_hold_PARITY error (); end
    if (((N + 1)*DEPTH + LANES) >> LENGTH_BITS != 0) begin : g_check_length LENGTH_BITS_must_hold_a_frame_and_a_beat error (); end
  endgenerate

  localparam integer PUNCTURED = PUNCTURE * DEPTH, FRAME = N*DEPTH - PUNCTURED;

  reg go_q;        // the next block is ready for a step
  reg closed_q;    // the next step accepts no input beat
  reg starting_q;  // it begins a frame
  reg dropping_q;  // the rest of a frame that is too long is accepted and discarded
  reg bad_q;

  wire step = go_q && (closed_q || (s_axis_tvalid && !dropping_q));

  assign s_axis_tready = dropping_q || (go_q && !closed_q);

  // A `cfg_parity` that is out of range marks the frame as bad, and the maximum is used instead.
  wire too_many = (PARITY[PARITY_BITS:0] - {1'b0, cfg_parity}) >> PARITY_BITS != 0;
  wire out_of_range = too_many || cfg_parity <= PUNCTURE[PARITY_BITS-1:0];
  wire [PARITY_BITS-1:0] chosen = out_of_range ? PARITY[PARITY_BITS-1:0] : cfg_parity;

  wire [LANES-1:0] wanted, taken;
  wire [LENGTH_BITS-1:0] count;
  wire gap, surplus;

  {{ core }}_offered #(.LANES(LANES), .BITS(LENGTH_BITS)) lanes (
    .keep(s_axis_tkeep), .last(s_axis_tlast), .wanted(closed_q ? {LANES{1'b0}} : wanted),
    .taken(taken), .count(count), .surplus(surplus), .gap(gap)
  );

  wire [LANES*SYMBOL_BITS-1:0] data;
  wire uneven;  // the length so far is not a multiple of DEPTH

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign data[i*SYMBOL_BITS +: SYMBOL_BITS] = taken[i] ? s_axis_tdata[i*SYMBOL_BITS +: SYMBOL_BITS] : {SYMBOL_BITS{1'b0}};
    end
    if (ANY_LENGTH && DEPTH > 1) begin : g_interleaved
      localparam BITS = $clog2(DEPTH + LANES + 1);

      reg  [BITS-1:0] phase_q;  // congruent to the length so far, modulo DEPTH
      wire [BITS-1:0] phase = phase_q % DEPTH[BITS-1:0];

      always @(posedge clk) begin
        if (step) phase_q <= (starting_q ? {BITS{1'b0}} : phase) + count[BITS-1:0];
      end

      assign uneven = |phase;
    end else begin : g_even
      assign uneven = 1'b0;
    end
  endgenerate
