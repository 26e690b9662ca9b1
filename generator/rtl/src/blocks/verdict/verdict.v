// Makes the pass/fail decision (the "verdict") for each frame. A frame passes only if the Chien search
// finds exactly as many roots as the solver expects. A repeated root, or one outside a shortened frame,
// makes the count too low.
// `failed` follows the last beat's roots by TALLY_STAGES clocks, and by one more if REGISTERED.

module {{ core }}_verdict #(
  parameter LANES = {{ lanes }},
  parameter COUNT_BITS = {{ count_bits }},
  parameter TALLY_STAGES = {{ tally_stages }},  // see {{ core }}_tally
  parameter TALLY_FIRST = {{ tally_first }},
  parameter TALLY_GROUP = {{ tally_group }},
  parameter [0:0] REGISTERED = {{ registered }}
) (
  input  wire clk,
  input  wire [LANES-1:0] flags,  // the lanes that have a root
  input  wire first,              // TALLY_STAGES clocks after the first beat's flags
  input  wire [COUNT_BITS-1:0] error_count,  // with `first`
  input  wire uncorrectable,                 // likewise
{%- if ports.has("count") %}
  output wire [COUNT_BITS-1:0] count,
{%- endif %}
  output wire failed
);

  wire [COUNT_BITS-1:0] in_beat;

  generate
{% include "blocks/verdict/in_beat.v" %}
  endgenerate

  // The count cannot wrap unless the frame is uncorrectable: its locator has at most t roots.
  reg  [COUNT_BITS-1:0] found_q, wanted_q;
  reg                   uncorrectable_q;
  wire [COUNT_BITS-1:0] found_d = first ? in_beat : found_q + in_beat;
  wire [COUNT_BITS-1:0] wanted_d = first ? error_count : wanted_q;
  wire                  uncorrectable_d = first ? uncorrectable : uncorrectable_q;

  always @(posedge clk) begin
    found_q         <= found_d;
    wanted_q        <= wanted_d;
    uncorrectable_q <= uncorrectable_d;
  end

  assign failed = REGISTERED ? uncorrectable_q || found_q != wanted_q : uncorrectable_d || found_d != wanted_d;
{%- if ports.has("count") %}
  assign count  = REGISTERED ? wanted_q : wanted_d;
{%- endif %}

endmodule
