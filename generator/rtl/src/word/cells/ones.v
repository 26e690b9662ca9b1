// Counts the flags that are set, modulo 2^COUNT_BITS. Combinational.

module {{ core }}_ones #(
  parameter PLACES = 2,
  parameter COUNT_BITS = 2
) (
  input  wire [PLACES-1:0]     flags,
  output wire [COUNT_BITS-1:0] y
);

  localparam [COUNT_BITS-1:0] ONE = 1, NONE = 0;

  // A balanced tree. Its first nodes are the flags, and each later one adds the next two.
  genvar i;
  generate
    for (i = 0; i < PLACES; i = i + 1) begin : g_flag
      wire [COUNT_BITS-1:0] count = flags[i] ? ONE : NONE;
    end
    for (i = 0; i < PLACES - 1; i = i + 1) begin : g_sum
      wire [COUNT_BITS-1:0] count;

      if (2*i + 1 < PLACES) begin : g_of_flags
        assign count = g_flag[2*i].count + g_flag[2*i + 1].count;
      end else if (2*i < PLACES) begin : g_of_both
        assign count = g_flag[2*i].count + g_sum[0].count;
      end else begin : g_of_sums
        assign count = g_sum[2*i - PLACES].count + g_sum[2*i + 1 - PLACES].count;
      end
    end
    if (PLACES < 2) begin : g_check PLACES_must_be_2_or_more error (); end
  endgenerate

  assign y = g_sum[PLACES-2].count;

endmodule
