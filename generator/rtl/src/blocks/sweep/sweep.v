{%- import "graph/parts.v" as parts -%}
// Controller of the Chien search's sweep over a frame. `start` is the solver's `done`. From it, this
// module derives the valid and last strobes of each later stage. Each OFFSET is the number of clocks from
// `start` until that stage works on the first beat. "Verdict" is the frame's pass/fail decision.

module {{ core }}_sweep #(
  parameter COUNT_BITS = {{ count_bits }},
  parameter BEATS = {{ beats }},
  parameter STORED_BEATS = {{ stored_beats }},  // the leading beats, whose errors go to the buffer
  parameter SUMS_OFFSET = {{ sums_offset }},
  parameter COUNT_OFFSET = {{ count_offset }},
  parameter ERRORS_OFFSET = {{ errors_offset }},
  parameter VERDICT_OFFSET = {{ verdict_offset }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  input  wire [COUNT_BITS-1:0] error_count,
  input  wire uncorrectable,
{%- if ports.has("at_last") %}
  // Frames vary in length here, and BEATS is the minimum.
  input  wire at_last,
  output wire searching,    // the Chien cells are at a beat; with `at_last`, it is the frame's last
{%- endif %}
{%- if ports.has("sums_last") %}
  output wire sums_last,    // the Chien sums are those of the last beat
{%- endif %}
  output wire count_first,  // the first beat's roots are being counted
  output wire [COUNT_BITS-1:0] late_error_count,  // with `count_first`
  output wire late_uncorrectable,                 // likewise
  output wire errors_next,   // a clock before `errors_valid`
  output wire errors_valid,
{%- if ports.has("verdict_next") %}
  output wire verdict_next,  // a clock before `verdict_valid`
{%- endif %}
  output wire verdict_valid
);

  wire frame_ends;    // the Chien cells are at the last beat
  wire message_ends;  // or at the last stored beat
{% if ports.has("at_last") %}
  assign frame_ends = searching && at_last;
{%- else %}
  {{ core }}_timer #(.CLOCKS(BEATS)) frame ({{ parts::clocked(reset) }}, .start(start), .done(frame_ends));
{%- endif %}

  generate
    if (STORED_BEATS < 1 || STORED_BEATS > BEATS) begin : g_check_beats STORED_BEATS_must_be_1_to_BEATS error (); end
    if (SUMS_OFFSET < 1 || COUNT_OFFSET <= SUMS_OFFSET || VERDICT_OFFSET < COUNT_OFFSET || ERRORS_OFFSET < VERDICT_OFFSET) begin : g_check_offsets each_OFFSET_must_follow_that_of_the_stage_before error (); end

    if (STORED_BEATS < BEATS) begin : g_message
      {{ core }}_timer #(.CLOCKS(STORED_BEATS)) message ({{ parts::clocked(reset) }}, .start(start), .done(message_ends));
    end else begin : g_codeword
      assign message_ends = frame_ends;
    end
  endgenerate

  // Bit i describes the beat at offset i.
  reg  [ERRORS_OFFSET:1]  stored_q;
  reg  [VERDICT_OFFSET:2] last_q;
  wire [VERDICT_OFFSET:1] last = {last_q, frame_ends};

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      stored_q <= {ERRORS_OFFSET{1'b0}};
      last_q   <= {(VERDICT_OFFSET-1){1'b0}};
    end else begin
      stored_q <= {stored_q[ERRORS_OFFSET-1:1], start || (stored_q[1] && !message_ends)};
      last_q   <= last[VERDICT_OFFSET-1:1];
    end
  end

  {{ core }}_strobe #(.CLOCKS(COUNT_OFFSET)) delay_first ({{ parts::clocked(reset) }}, .early(start), .late(count_first));

  // A long frame needs no delay: the solver still holds these when the roots arrive.
  {{ core }}_delay #(.WIDTH(COUNT_BITS + 1), .CLOCKS(COUNT_OFFSET < BEATS ? 0 : COUNT_OFFSET - 1)) delay_count (
    .clk(clk), .early({uncorrectable, error_count}), .late({late_uncorrectable, late_error_count})
  );
{% if ports.has("sums_last") %}
  assign sums_last     = last[SUMS_OFFSET];
{%- endif %}
{%- if ports.has("at_last") %}
  assign searching     = stored_q[1];
{%- endif %}
  assign errors_next   = stored_q[ERRORS_OFFSET-1];
  assign errors_valid  = stored_q[ERRORS_OFFSET];
{%- if ports.has("verdict_next") %}
  assign verdict_next  = last[VERDICT_OFFSET-1];
{%- endif %}
  assign verdict_valid = last[VERDICT_OFFSET];

endmodule
