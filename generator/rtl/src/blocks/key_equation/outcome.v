{#- In a solver of arrays: the count of errors, from the `outcome` that comes with `finished`. -#}
{{ "" }}  // The final excess / 2 is the number of further errors that could have been corrected.
  reg  [COUNT_BITS-1:0] spare_q;
  reg                   uncorrectable_q;
  wire [COUNT_BITS-1:0] limit;

  always @(posedge clk) begin
    if (finished) {uncorrectable_q, spare_q} <= outcome;
  end

  generate
    if (ARRAYS < 1 || ARRAYS > PARITY) begin : g_check_arrays ARRAYS_must_be_1_to_PARITY error (); end
    if (!ERRATA && T != PARITY / 2) begin : g_check_t T_must_be_half_of_PARITY error (); end
    if (T < 1 || T < PARITY / 2 || T > PARITY) begin : g_check_degree T_must_be_half_to_all_of_PARITY error (); end
    if (QUEUE_BITS < 1) begin : g_check_queue QUEUE_BITS_must_be_positive error (); end

    if (ERRATA) begin : g_errata
      wire [COUNT_BITS-1:0] oldest;
      reg  [COUNT_BITS-1:0] limit_q;

      {{ core }}_frame_queue #(.WIDTH(COUNT_BITS), .ADDRESS_BITS(QUEUE_BITS)) bounds (
        {{ parts::clocked(reset) }}, .push(start), .word(max_roots), .pop(finished), .head(oldest)
      );

      always @(posedge clk) begin
        if (finished) limit_q <= oldest;
      end

      assign limit = limit_q;
    end else begin : g_errors_only
      assign limit = max_roots;
    end
  endgenerate

  assign error_count   = uncorrectable_q ? {COUNT_BITS{1'b0}} : limit - spare_q;
  assign uncorrectable = uncorrectable_q;
