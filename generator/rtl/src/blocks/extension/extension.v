{%- import "graph/parts.v" as parts -%}
// Corrects the extension symbol of an extended Reed-Solomon code.
//
// That symbol's locator is 0. An error there adds one to the solver's LFSR length but not to the degree of
// the error locator, so the Chien search finds one root fewer. The error value follows from the first
// syndrome, once the other errors' contributions are subtracted. Latency of the errors:
// NETWORK_LATENCY + 2 clocks.

module {{ core }}_extension #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter T = {{ t }},
  parameter COUNT_BITS = {{ count_bits }},
  parameter BEATS = {{ beats }},
  parameter LANE = {{ lane }},  // the extension symbol's lane in the last beat
  parameter VALUES_OFFSET = {{ values_offset }},  // clocks from `locator_valid` to the first beat's values
  parameter NETWORK_LATENCY = {{ network_latency }},
  parameter QUEUE_BITS = {{ queue_bits }},  // address width of the syndrome FIFO
  parameter [M-1:0] STEP = {{ step }}  // (the first root)^LANES
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire syndrome_valid,
  input  wire [M-1:0] first_syndrome,
  input  wire locator_valid,
  input  wire [(T+1)*M-1:M] locator,     // without its constant term
  input  wire [COUNT_BITS-1:0] length,      // the solver's LFSR length
  output wire [COUNT_BITS-1:0] root_count,  // this and `length`: after `locator_valid`, until the next
  input  wire [LANES*M-1:0] values,
  output reg  [LANES*M-1:0] errors
);

  generate
    if (LANE < 0 || LANE >= LANES) begin : g_check_lane LANE_must_be_below_LANES error (); end
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
  endgenerate

  localparam [T:0] LOWEST = 1;

  reg [T:1] terms_q;  // which coefficients of the locator are nonzero

  genvar j;
  generate
    for (j = 1; j <= T; j = j + 1) begin : g_term
      always @(posedge clk) begin
        if (locator_valid) terms_q[j] <= |locator[j*M +: M];
      end
    end
  endgenerate

  assign root_count = |({terms_q, 1'b1} & (LOWEST << length)) ? length : length - 1'b1;

  wire first, ending;
  wire [M-1:0] term, sum, syndrome, value;

  {{ core }}_strobe #(.CLOCKS(VALUES_OFFSET + NETWORK_LATENCY)) delay_first ({{ parts::clocked(reset) }}, .early(locator_valid), .late(first));
  {{ core }}_timer #(.CLOCKS(BEATS)) frame ({{ parts::clocked(reset) }}, .start(first), .done(ending));
  {{ core }}_extension_sum_net #(.POLY(POLY), .INPUTS(LANES), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)) weigh (
    .clk(clk), .inputs(values), .outputs(term)
  );
  {{ core }}_syndrome_cell #(.M(M), .POLY(POLY), .STEP(STEP)) horner (.clk(clk), .enable(1'b1), .first(first), .term(term), .sum(sum));
  {{ core }}_frame_queue #(.WIDTH(M), .ADDRESS_BITS(QUEUE_BITS)) syndromes (
    {{ parts::clocked(reset) }}, .push(syndrome_valid), .word(first_syndrome), .pop(ending), .head(syndrome)
  );
  {{ core }}_extension_value_net #(.POLY(POLY)) scale (.inputs(syndrome ^ sum), .outputs(value));

  {{ parts::delayed(core, "late_values", "LANES*M", "NETWORK_LATENCY + 1", "values") }}

  always @(posedge clk) begin
    errors <= late_values;
    if (ending) errors[LANE*M +: M] <= value;
  end

endmodule
