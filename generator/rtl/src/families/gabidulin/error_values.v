{%- import "graph/parts.v" as parts -%}
// Computes the values of a rank error, given its binary rows. One FIFO holds the first T syndromes until
// the frame's rows arrive, and another holds the rows until their values are ready. Frames go round-robin
// to COPIES solvers.

module {{ core }}_error_values #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter N = {{ n }},
  parameter T = {{ t }},
  parameter WORDS = {{ words }},
  parameter DEGREE = {{ degree }},  // the words that make a codeword
  parameter COUNT_BITS = {{ count_bits }},
  parameter [0:0] COUNTS_RANKS = {{ counts_ranks }},  // a codeword's error may have a lower rank than `dimension`
  parameter INVERSE_LATENCY = {{ inverse_latency }},
  parameter COPIES = {{ copies }},
  parameter SYNDROME_QUEUE_BITS = {{ syndrome_queue_bits }},  // address width of the syndrome FIFO
  parameter QUEUE_BITS = {{ queue_bits }}  // address width of the row FIFO
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire syndrome_valid,
  input  wire [T*WORDS*M-1:0] syndrome,  // with `syndrome_valid`
  input  wire start,
  input  wire [T*N-1:0] rows_in,         // with `start`, as are the next two
  input  wire [COUNT_BITS-1:0] dimension,
  input  wire failed_in,
  output wire done,
  output wire [T*N-1:0] rows_out,        // valid with `done`, as are all below
  output wire [WORDS*T*M-1:0] values,
  output wire [WORDS/DEGREE*COUNT_BITS-1:0] ranks,
  output wire failed_out
);

  generate
    if (WORDS % DEGREE != 0) begin : g_check_words DEGREE_must_divide_WORDS error (); end
    if (WORDS > DEGREE && !COUNTS_RANKS) begin : g_check_ranks several_codewords_need_COUNTS_RANKS error (); end
  endgenerate

  localparam COUNTS = WORDS / DEGREE * COUNT_BITS;
  localparam RESULT = COUNTS + WORDS * T * M;

  wire [T*WORDS*M-1:0]     sums;
  wire [COPIES-1:0]        starts, dones;
  wire [COPIES*RESULT-1:0] results;
  wire [COUNT_BITS-1:0]    late_dimension;
  wire [COUNTS-1:0]        counted;

  assign ranks = COUNTS_RANKS ? counted : {(WORDS/DEGREE){late_dimension}};

  {{ core }}_frame_queue #(.WIDTH(T * WORDS * M), .ADDRESS_BITS(SYNDROME_QUEUE_BITS)) syndromes (
    {{ parts::clocked(reset) }}, .push(syndrome_valid), .word(syndrome), .pop(start), .head(sums)
  );
  {{ core }}_frame_queue #(.WIDTH(1 + COUNT_BITS + T * N), .ADDRESS_BITS(QUEUE_BITS)) spaces (
    {{ parts::clocked(reset) }}, .push(start), .word({failed_in, dimension, rows_in}), .pop(done), .head({failed_out, late_dimension, rows_out})
  );
  {{ core }}_turns #(.COPIES(COPIES), .WIDTH(RESULT)) deal (
    {{ parts::clocked(reset) }}, .start(start), .starts(starts), .dones(dones), .results(results), .done(done), .result({counted, values})
  );

  genvar i;
  generate
    for (i = 0; i < COPIES; i = i + 1) begin : g_copy
      {{ core }}_value_solver #(
        .M(M), .POLY(POLY), .N(N), .T(T), .WORDS(WORDS), .DEGREE(DEGREE), .COUNT_BITS(COUNT_BITS),
        .COUNTS_RANKS(COUNTS_RANKS), .INVERSE_LATENCY(INVERSE_LATENCY)
      ) solver (
        {{ parts::clocked(reset) }}, .start(starts[i]), .basis(rows_in), .syndrome(sums),
        .done(dones[i]), .ranks(results[(i+1)*RESULT-1 -: COUNTS]), .values(results[i*RESULT +: WORDS*T*M])
      );
    end
  endgenerate

endmodule
