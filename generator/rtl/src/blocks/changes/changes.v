{%- import "graph/parts.v" as parts -%}
// Counts the corrected symbols of each codeword, which are those with a nonzero error value. This can be
// fewer than the locator's roots: an erased symbol may have been right, and a bad column of an interleaved
// frame need not be wrong in every codeword.
// The error values are delayed to match the counts. Latency of both: TALLY_STAGES + 2 clocks.

module {{ core }}_changes #(
  parameter SYMBOL_BITS = {{ symbol_bits }},
  parameter LANES = {{ lanes }},
  parameter GROUPS = {{ groups }},  // codewords in a beat
  parameter WAYS = {{ ways }},  // beats per round through all codewords
  parameter COUNT_BITS = {{ count_bits }},
  parameter VALUES_OFFSET = {{ values_offset }},  // clocks from `locator_valid` to the first beat's values
  parameter TALLY_STAGES = {{ tally_stages }},  // see {{ core }}_tally
  parameter TALLY_FIRST = {{ tally_first }},
  parameter TALLY_GROUP = {{ tally_group }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire locator_valid,
  input  wire [LANES*GROUPS*SYMBOL_BITS-1:0] values,
  output wire [LANES*GROUPS*SYMBOL_BITS-1:0] errors,
  output wire [WAYS*GROUPS*COUNT_BITS-1:0] count  // with the last beat's errors
);

  // Each codeword's first beat starts its count.
  wire starting, started;
  reg  first_q;

  {{ core }}_strobe #(.CLOCKS(VALUES_OFFSET + TALLY_STAGES)) delay_start ({{ parts::clocked(reset) }}, .early(locator_valid), .late(starting));
  {{ core }}_timer #(.CLOCKS(WAYS)) turn ({{ parts::clocked(reset) }}, .start(starting), .done(started));

  always @(posedge clk) begin
    first_q <= starting || (WAYS > 1 && first_q && !started);
  end

  genvar g, i;
  generate
    for (g = 0; g < GROUPS; g = g + 1) begin : g_group
      reg  [LANES-1:0]           flags;
      reg  [WAYS*COUNT_BITS-1:0] counts_q;  // one count per way, rotating
      wire [COUNT_BITS-1:0]      in_beat;

      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        always @(posedge clk) begin
          flags[i] <= |values[(i*GROUPS + g)*SYMBOL_BITS +: SYMBOL_BITS];
        end
      end
{% filter indent(2) %}
{% include "blocks/verdict/in_beat.v" %}
{%- endfilter %}

      always @(posedge clk) begin
        counts_q <= counts_q >> COUNT_BITS;
        counts_q[WAYS*COUNT_BITS-1 -: COUNT_BITS] <= first_q ? in_beat : counts_q[COUNT_BITS-1:0] + in_beat;
      end

      for (i = 0; i < WAYS; i = i + 1) begin : g_way
        assign count[(i*GROUPS + g)*COUNT_BITS +: COUNT_BITS] = counts_q[i*COUNT_BITS +: COUNT_BITS];
      end
    end
  endgenerate

  {{ core }}_delay #(.WIDTH(LANES*GROUPS*SYMBOL_BITS), .CLOCKS(TALLY_STAGES + 2)) delay_errors (
    .clk(clk), .early(values), .late(errors)
  );

endmodule
