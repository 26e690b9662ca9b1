{%- import "graph/parts.v" as parts -%}
// Truncates each decoded frame to its output length, dropping the padding or check symbols after it. The
// last remaining beat waits here for the frame's status, which arrives with the end of the dropped part.
// Latency: 1 clock. The outputs hold in the clock after `ready_next` is low.

module {{ core }}_trim #(
  parameter SYMBOL_BITS = {{ symbol_bits }},
  parameter LANES = {{ lanes }},
  parameter BEATS = {{ beats }},  // the minimum per frame, before truncation
  parameter LENGTH_BITS = {{ length_bits }},
  parameter BESIDE_BITS = {{ beside_bits }},  // sideband bits above a beat's symbols; never masked
  parameter STATUS_BITS = {{ status_bits }},
  parameter QUEUE_BITS = {{ queue_bits }}  // address width of the length FIFO; 0 if `length` is constant
) (
  input  wire clk,
  input  wire {{ reset }},
{%- if ports.has("length_valid") %}
  input  wire length_valid,  // a frame has gone into the decoder
{%- endif %}
  input  wire [LENGTH_BITS-1:0] length,
  input  wire ready_next,
  input  wire in_valid,
  input  wire [BESIDE_BITS+LANES*SYMBOL_BITS-1:0] in_data,
  input  wire in_last,
  input  wire [STATUS_BITS-1:0] in_status,  // zero except with `in_last`
  output reg  out_valid,
  output reg  [BESIDE_BITS+LANES*SYMBOL_BITS-1:0] out_data,
{%- if ports.has("out_keep") %}
  output reg  [LANES-1:0] out_keep,
{%- endif %}
  output reg  out_last,
  output reg  [STATUS_BITS-1:0] out_status
);

  localparam [LENGTH_BITS-1:0] BEAT = LANES[LENGTH_BITS-1:0];

  reg advance_q;
  reg starting_q;  // the next beat begins a frame
  reg cut_q;       // the frame's last beat is waiting
  reg  [LENGTH_BITS-1:0] left_q;  // symbols left; loaded with a frame's length before its first beat
  wire [LENGTH_BITS-1:0] whole;
  wire [LENGTH_BITS-1:0] left = BEATS > 1 || !starting_q ? left_q : whole;
  wire step = advance_q && in_valid;
  wire ends = cut_q || (LANES > 1 ? left <= BEAT : left == BEAT);
{% if ports.has("length_valid") %}
  {{ core }}_frame_queue #(.WIDTH(LENGTH_BITS), .ADDRESS_BITS(QUEUE_BITS)) lengths (
    {{ parts::clocked(reset) }}, .push(length_valid), .word(length), .pop(step && starting_q), .head(whole)
  );
{%- else %}
  generate
    if (QUEUE_BITS != 0) begin : g_check_queue QUEUE_BITS_must_be_0_for_a_constant_length error (); end
  endgenerate

  assign whole = length;
{%- endif %}

  wire [LANES-1:0] keep;
  wire [BESIDE_BITS+LANES*SYMBOL_BITS-1:0] kept_data;

  {{ core }}_lowest #(.PLACES(LANES), .BITS(LENGTH_BITS)) lanes (.count(left), .marks(keep));

  genvar i;
  generate
    if (LANES >> LENGTH_BITS != 0) begin : g_check LENGTH_BITS_must_hold_LANES error (); end

    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign kept_data[i*SYMBOL_BITS +: SYMBOL_BITS] =
        LANES == 1 || keep[i] ? in_data[i*SYMBOL_BITS +: SYMBOL_BITS] : {SYMBOL_BITS{1'b0}};
    end
    if (BESIDE_BITS > 0) begin : g_beside
      assign kept_data[LANES*SYMBOL_BITS +: BESIDE_BITS] = in_data[LANES*SYMBOL_BITS +: BESIDE_BITS];
    end
  endgenerate

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      advance_q  <= 1'b0;
      starting_q <= 1'b1;
      cut_q      <= 1'b0;
      out_valid  <= 1'b0;
    end else begin
      advance_q <= ready_next;
      if (advance_q) out_valid <= in_valid && (in_last || !ends);
      if (step) begin
        starting_q <= in_last;
        cut_q      <= ends && !in_last;
      end
    end
  end

  always @(posedge clk) begin
    if (step || starting_q) left_q <= step && !in_last ? left - BEAT : whole;
    if (step) begin
      out_last   <= in_last;
      out_status <= in_status;
    end
    if (step && !cut_q) begin
      out_data <= kept_data;
{%- if ports.has("out_keep") %}
      out_keep <= keep;
{%- endif %}
    end
  end

endmodule
