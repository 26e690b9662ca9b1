{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let summed = d.schedule.values + x.sum.latency() -%}
// The extension symbol. Its locator is zero, so an error there lengthens the solver's register and
// leaves the locator polynomial's degree behind. Its value is what the other errors leave of the
// first syndrome. The errors come out {{ x.latency() }} clocks after they went in.

{{ parts::strict() }}

module {{ c.name }}_extension #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter T = {{ c.t }},
  parameter COUNT_BITS = {{ d.count_bits }},
  parameter BEATS = {{ d.framing.beats }},
  parameter LANE = {{ d.searched_lanes() }}  // the symbol's, in the last beat
) (
  {{ parts::clocking(c) }}
  input  wire summed,
  input  wire [M-1:0] first_syndrome,
  input  wire solved,
  input  wire [(T+1)*M-1:M] locator,     // without its constant term
  input  wire [COUNT_BITS-1:0] length,      // of the solver's register
  output wire [COUNT_BITS-1:0] root_count,  // both after `solved`, until the next
  input  wire [LANES*M-1:0] values,
  output reg  [LANES*M-1:0] errors
);

  localparam [T:0] LOWEST = 1;

  reg [T:1] terms_q;  // those of the locator that are not zero

  genvar j;
  generate
    for (j = 1; j <= T; j = j + 1) begin : g_term
      always @(posedge clk) begin
        if (solved) terms_q[j] <= |locator[j*M +: M];
      end
    end
  endgenerate

  assign root_count = |({terms_q, 1'b1} & (LOWEST << length)) ? length : length - 1'b1;

  localparam [M-1:0] STEP = {{ c.symbol(*x.step.value) }};  // alpha^{{ x.step.exponent }}

  wire first, ending;
  wire [M-1:0] term, sum, syndrome, value;

  {{ c.name }}_strobe #(.CLOCKS({{ summed }})) delay_first ({{ parts::clocked(c) }}, .early(solved), .late(first));
  {{ c.name }}_timer #(.CLOCKS(BEATS)) frame ({{ parts::clocked(c) }}, .start(first), .done(ending));
  {{ c.name }}_extension_sum_net weigh (.clk(clk), .inputs(values), .outputs(term));
  {{ c.name }}_syndrome_cell #(.M(M), .STEP(STEP)) horner (.clk(clk), .enable(1'b1), .first(first), .term(term), .sum(sum));
  {{ c.name }}_frame_queue #(.WIDTH(M), .ADDRESS_BITS({{ d.queue_bits(d.solver.latency() + summed + d.framing.beats) }})) syndromes (
    {{ parts::clocked(c) }}, .push(summed), .word(first_syndrome), .pop(ending), .head(syndrome)
  );
  {{ c.name }}_extension_value_net scale (.inputs(syndrome ^ sum), .outputs(value));

  {{ parts::delayed(c, "late_values", "LANES*M", x.latency() - 1, "values") }}

  always @(posedge clk) begin
    errors <= late_values;
    if (ending) errors[LANE*M +: M] <= value;
  end

endmodule
