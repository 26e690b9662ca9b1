{%- import "parts.v" as parts -%}
// The first POWERS powers of a word. They are words of larger codes, with errors in the same places.
//
// Symbol c stands for c * (c * u)^g in power g + 1. Its weight u divides out the code's column
// multiplier, and moves that power's checks to the end of the code's own. Latency: {{ p.latency }}.

{{ parts::strict() }}

module {{ c.name }}_powers #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter POWERS = {{ p.order }}
) (
  input  wire clk,
  input  wire [{{ c.index_bits() - 1 }}:0] index,  // of the beat
  input  wire [LANES*M-1:0] beat,
  output wire [LANES*POWERS*M-1:0] powers  // all of lane 0, then all of lane 1, ...
);

  reg [LANES*M-1:0] weights_q;

  always @(posedge clk) begin
    {{ parts::rom(c, "weights_q <=", p.weights, c.index_bits()) }}
  end

  genvar i, g;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] symbol{% if p.to_field.is_some() %}, element{% endif %};
      wire [M-1:0] ratio [0:POWERS-2];  // c * u, and the power that it multiplies, two clocks
      wire [M-1:0] power [0:POWERS-1];  // later for each g
{% if p.to_field.is_some() %}
      {{ c.name }}_conventional_net convert (.inputs(beat[i*M +: M]), .outputs(element));
{%- endif %}
      {{ c.name }}_delay #(.WIDTH(M)) delay_symbol (.clk(clk), .early({% if p.to_field.is_some() %}element{% else %}beat[i*M +: M]{% endif %}), .late(symbol));
      {{ c.name }}_delay #(.WIDTH(M), .CLOCKS(2)) delay_first (.clk(clk), .early(symbol), .late(power[0]));
      {{ c.name }}_gf_product weigh (.clk(clk), .a(symbol), .b(weights_q[i*M +: M]), .product(ratio[0]));

      for (g = 0; g < POWERS; g = g + 1) begin : g_power
        wire [M-1:0] aligned;

        if (g + 1 < POWERS) begin : g_lower
          {{ c.name }}_gf_product raise (.clk(clk), .a(ratio[g]), .b(power[g]), .product(power[g+1]));
          {{ c.name }}_delay #(.WIDTH(M), .CLOCKS(2 * (POWERS - 1 - g))) align (.clk(clk), .early(power[g]), .late(aligned));
        end else begin : g_highest
          assign aligned = power[g];
        end
        if (g + 2 < POWERS) begin : g_ratio
          {{ c.name }}_delay #(.WIDTH(M), .CLOCKS(2)) pass (.clk(clk), .early(ratio[g]), .late(ratio[g+1]));
        end
{%- if p.to_field.is_some() %}
        {{ c.name }}_dual_net restore (.inputs(aligned), .outputs(powers[(i*POWERS + g)*M +: M]));
{%- else %}
        assign powers[(i*POWERS + g)*M +: M] = aligned;
{%- endif %}
      end
    end
  endgenerate

endmodule
