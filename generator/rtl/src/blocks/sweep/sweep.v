{%- import "graph/parts.v" as parts -%}
// The schedule of the root search. From the solver's `start`, it tells each later stage when its
// data is there. The offsets count the clocks from `start` to a stage's work on the first beat.

module {{ core }}_sweep #(
  parameter COUNT_BITS = {{ count_bits }},
  parameter BEATS = {{ beats }},
  parameter STORED_BEATS = {{ stored_beats }},  // the first, whose errors go to the buffer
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
  // Here BEATS is only the fewest that a frame has.
  input  wire at_last,
  output wire searching,    // the Chien cells are at a beat, and with `at_last` at the frame's last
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
  wire message_ends;  // or at the last that is stored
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

  // Bit i tells of the beat that is at offset i.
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

  // In a long frame, the solver holds these for longer than the roots take to arrive.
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
