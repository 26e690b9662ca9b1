{#- In a generate region: drives `in_beat` with the number of `flags`, TALLY_STAGES clocks later. -#}
{{ "" }}    if (TALLY_FIRST < 2 || TALLY_GROUP < 2) begin : g_check_tally TALLY_groups_must_be_at_least_2 error (); end

    if (LANES > 1 || TALLY_STAGES > 0) begin : g_tally
      {{ core }}_tally #(
        .FLAGS(LANES), .FIRST_GROUP(TALLY_FIRST), .GROUP(TALLY_GROUP), .STAGES(TALLY_STAGES), .SUM_BITS(COUNT_BITS)
      ) tally (.clk(clk), .flags(flags), .total(in_beat));
    end else begin : g_one_flag
      localparam [COUNT_BITS-1:0] ONE = 1;

      assign in_beat = flags ? ONE : {COUNT_BITS{1'b0}};
    end
