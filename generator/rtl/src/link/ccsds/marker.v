// Inserts the CCSDS sync marker. The next frame's marker is appended to each frame's last byte. So it costs
// no clock, and the line beat that holds that byte need not wait for the next frame. After a reset, the first
// marker is output alone, with `load`. Combinational from input to output. Output bit 0 is first in time.

module {{ core }}_marker_insertion #(
  parameter BITS = {{ bits }},
  parameter LAST_BITS = {{ last_bits }},  // in use in a frame's last beat
  parameter [31:0] MARKER = {{ marker }}  // bit 0 is sent first
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire in_valid,
  input  wire in_ready,
  input  wire in_last,
  input  wire [BITS-1:0] in_data,
{%- if ports.has("first") %}
  output reg  first,
{%- endif %}
  output reg  load,
  output wire out_valid,
  output wire out_last,
  output reg  [(BITS > LAST_BITS + 32 ? BITS : LAST_BITS + 32)-1:0] out_data
);

  generate
    if (LAST_BITS < 1 || LAST_BITS > BITS) begin : g_check_last LAST_BITS_must_be_1_to_BITS error (); end
  endgenerate

  assign out_valid = load || (in_valid && in_ready);
  assign out_last  = load || in_last;

  always @* begin
    out_data = 0;
    out_data[LAST_BITS +: 32] = MARKER;
    out_data[BITS-1:0] = in_data;
    if (out_last) out_data[LAST_BITS +: 32] = MARKER;
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      load <= 1'b1;
    end else if (advance) begin
      load <= 1'b0;
    end
  end
{%- if ports.has("first") %}

  always @(posedge clk) begin
    if (out_valid) first <= out_last;
  end
{%- endif %}

endmodule
