// Saturating counters, each with a snapshot register for reading.
//
// `snapshot` copies the counts from before this clock, and `clear` restarts them from this clock's
// amounts. So asserting both together loses no event.

module {{ core }}_monitor_counters #(
  parameter COUNTERS = {{ counters }},
  parameter AMOUNT_BITS = {{ amount_bits }},
  parameter BITS = {{ bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [COUNTERS*AMOUNT_BITS-1:0] amounts,
  input  wire snapshot,
  input  wire clear,
  output wire [COUNTERS*BITS-1:0] copies
);

  localparam SUM_BITS = (BITS > AMOUNT_BITS ? BITS : AMOUNT_BITS) + 1;

  genvar i;
  generate
    for (i = 0; i < COUNTERS; i = i + 1) begin : g_counter
      // The count wraps and sets a sticky flag, so the carry drives only one flip-flop.
      reg [BITS-1:0] count_q, copy_q;
      reg            full_q;

      wire [SUM_BITS-1:0] sum = { {(SUM_BITS-BITS){1'b0}}, count_q & {BITS{!clear}} }
                              + { {(SUM_BITS-AMOUNT_BITS){1'b0}}, amounts[i*AMOUNT_BITS +: AMOUNT_BITS] };

      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          {count_q, copy_q, full_q} <= {(2*BITS+1){1'b0}};
        end else begin
          count_q <= sum[BITS-1:0];
          full_q  <= (full_q && !clear) || |sum[SUM_BITS-1:BITS];
          if (snapshot) copy_q <= count_q | {BITS{full_q}};
        end
      end

      assign copies[i*BITS +: BITS] = copy_q;
    end
  endgenerate

endmodule
