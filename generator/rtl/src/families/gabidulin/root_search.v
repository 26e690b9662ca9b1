{%- import "graph/parts.v" as parts -%}
// Root search of a Gabidulin decoder: finds the binary rows of a frame's error, and makes the pass/fail
// decision. The dimension of the error locator's root space must equal the solver's error count. Frames go
// round-robin to COPIES search units. `done` follows `start` by 2 * M + 3 clocks.

module {{ core }}_root_search #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter N = {{ n }},
  parameter T = {{ t }},
  parameter COUNT_BITS = {{ count_bits }},
  parameter COPIES = {{ copies }},
  parameter QUEUE_BITS = {{ queue_bits }},  // address width of the FIFO of frames in flight
  // What each term of the locator is multiplied by, from one power of alpha to the next.
  parameter [(T+1)*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  input  wire [(T+1)*M-1:0] locator,         // valid with `start`
  input  wire [COUNT_BITS-1:0] error_count,  // a clock after it
  input  wire uncorrectable,                    // likewise
  output wire done,
  output wire [T*N-1:0] basis,               // valid with `done`, as are all below
  output wire [COUNT_BITS-1:0] dimension,
  output wire failed
);

  generate
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
  endgenerate

  localparam RESULT = COUNT_BITS + T * N;

  wire [COPIES-1:0]        starts, dones;
  wire [COPIES*RESULT-1:0] results;
  wire [COUNT_BITS-1:0]    late_error_count;
  wire started, late_uncorrectable;

  {{ core }}_turns #(.COPIES(COPIES), .WIDTH(RESULT)) deal (
    {{ parts::clocked(reset) }}, .start(start), .starts(starts), .dones(dones), .results(results), .done(done), .result({dimension, basis})
  );

  genvar i;
  generate
    for (i = 0; i < COPIES; i = i + 1) begin : g_copy
      {{ core }}_root_space #(.M(M), .POLY(POLY), .N(N), .T(T), .COUNT_BITS(COUNT_BITS), .STEPS(STEPS)) search (
        {{ parts::clocked(reset) }}, .start(starts[i]), .locator(locator),
        .done(dones[i]), .basis(results[i*RESULT +: T*N]), .count(results[i*RESULT + T*N +: COUNT_BITS])
      );
    end
  endgenerate

  {{ core }}_strobe delay_start ({{ parts::clocked(reset) }}, .early(start), .late(started));
  {{ core }}_frame_queue #(.WIDTH(COUNT_BITS + 1), .ADDRESS_BITS(QUEUE_BITS)) expectations (
    {{ parts::clocked(reset) }}, .push(started), .word({uncorrectable, error_count}), .pop(done), .head({late_uncorrectable, late_error_count})
  );

  assign failed = late_uncorrectable || dimension != late_error_count;

endmodule
