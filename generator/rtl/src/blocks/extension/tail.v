// Separates the extension symbols (the "tail") from the stream, as Horner's rule does not apply to them.
// Their contribution to the syndromes (`addend`) and their erasure flags follow the last beat by LATENCY
// clocks.

module {{ core }}_tail #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter PARITY = {{ parity }},
  parameter BODY = {{ body }},  // symbols that have a locator
  parameter TAIL = {{ tail }},  // extension symbols after those
  parameter LATENCY = {{ latency }}
) (
  input  wire clk,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire first,
  output wire [LANES*M-1:0] body,  // the beat with the extension symbols zeroed
{%- if ports.has("located") %}
  output wire [LANES-1:0] located,
{%- endif %}
{%- if ports.has("erased_rows") %}
  input  wire [LANES-1:0] erased,
  output wire [TAIL-1:0] erased_rows,
{%- endif %}
  output wire [PARITY*M-1:0] addend
);
{% if !ports.has("located") %}
  wire [LANES-1:0]  located;
{%- endif %}
  wire [TAIL-1:0]   present;
  reg  [TAIL*M-1:0] symbols_q;
  wire [TAIL*M-1:0] symbols;

  {{ core }}_located #(.LANES(LANES), .BODY(BODY), .TAIL(TAIL)) places (
    .clk(clk), .first(first), .step(valid), .located(located), .present(present)
  );

  genvar i;
  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end

    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign body[i*M +: M] = located[i] ? beat[i*M +: M] : {M{1'b0}};
    end
    for (i = 0; i < TAIL; i = i + 1) begin : g_tail
      localparam LANE = (BODY + i) % LANES;

      always @(posedge clk) begin
        if (valid && present[i]) symbols_q[i*M +: M] <= beat[LANE*M +: M];
      end
{%- if ports.has("erased_rows") %}

      reg erased_q;

      always @(posedge clk) begin
        if (valid && present[i]) erased_q <= erased[LANE];
      end

      {{ core }}_delay #(.CLOCKS(LATENCY - 1)) delay_erased (.clk(clk), .early(erased_q), .late(erased_rows[TAIL-1-i]));
{%- endif %}
    end
  endgenerate

  {{ core }}_delay #(.WIDTH(TAIL*M), .CLOCKS(LATENCY - 1)) delay_symbols (.clk(clk), .early(symbols_q), .late(symbols));
  {{ core }}_tail_net #(.POLY(POLY), .INPUTS(TAIL), .OUTPUTS(PARITY)) network (.inputs(symbols), .outputs(addend));

endmodule
