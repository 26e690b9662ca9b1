{%- import "graph/parts.v" as parts -%}
{{ p.about }}
//
// A beat spans LANES columns, with the symbols of GROUPS words from each. A column takes WAYS beats. Each
// group has its own network of weighted sums, and its own accumulators.
// `done` follows the last beat by NETWORK_LATENCY + 1 clocks. The syndromes and `bad_frame_out` are valid
// in that clock.

module {{ core }}_syndromes #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter GROUPS = {{ groups }},
  parameter WAYS = {{ ways }},
  parameter PARITY = {{ parity }},
  parameter MOVES = {{ moves }},  // steps of LANES columns per frame
  parameter NETWORK_LATENCY = {{ network_latency }},
  // Power g + 1 of a word lies in a larger code, so its first g * SKEW sums are not syndromes, and are
  // zeroed.
  parameter SKEW = {{ skew }},
  // What each sum is multiplied by between columns: root[j]^LANES, or 1 if the weights come from a ROM.
  parameter [PARITY*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [LANES*GROUPS*M-1:0] beat,
  input  wire valid,
  input  wire first,  // the beat belongs to the first columns
{%- if ports.has("index") %}
  input  wire [$clog2(MOVES)-1:0] index,  // column steps so far
{%- endif %}
  input  wire last,
  input  wire bad_frame_in,
  output wire [PARITY*WAYS*GROUPS*M-1:0] syndrome,  // term 0 of each sequence, then term 1, ...
  output wire done,
  output wire bad_frame_out
);

  wire terms_valid, terms_first;

  {{ core }}_strobe #(.CLOCKS(NETWORK_LATENCY)) delay_valid ({{ parts::clocked(reset) }}, .early(valid), .late(terms_valid));
  {{ core }}_delay #(.CLOCKS(NETWORK_LATENCY)) delay_first (.clk(clk), .early(first), .late(terms_first));

  genvar g, i, j;
  generate
    for (g = 0; g < GROUPS; g = g + 1) begin : g_group
      wire [LANES*M-1:0]       symbols;
      wire [PARITY*M-1:0]      terms;
      wire [WAYS*PARITY*M-1:0] sums;

      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        assign symbols[i*M +: M] = beat[(i*GROUPS + g)*M +: M];
      end

      {{ core }}_syndrome_net #(
        .POLY(POLY), .INPUTS(LANES), .OUTPUTS(PARITY), .LATENCY(NETWORK_LATENCY), .BEATS(MOVES)
      ) network ({{ parts::timed(p.network, "index") }}.inputs(symbols), .outputs(terms));

      if (WAYS > 1) begin : g_ring
        {{ core }}_syndrome_ring #(.M(M), .POLY(POLY), .SYMBOLS(PARITY), .WAYS(WAYS), .STEP(STEPS)) horner (
          .clk(clk), .enable(terms_valid), .first(terms_first), .term(terms), .sum(sums)
        );
      end else begin : g_cells
        {{ core }}_syndrome_cell #(.M(M), .POLY(POLY), .SYMBOLS(PARITY), .STEP(STEPS)) horner (
          .clk(clk), .enable(terms_valid), .first(terms_first), .term(terms), .sum(sums)
        );
      end

      for (j = 0; j < PARITY; j = j + 1) begin : g_term
        for (i = 0; i < WAYS; i = i + 1) begin : g_way
          assign syndrome[((j*WAYS + i)*GROUPS + g)*M +: M] = j + 1 <= g * SKEW ? {M{1'b0}} : sums[(i*PARITY + j)*M +: M];
        end
      end
    end
  endgenerate

  {{ core }}_strobe #(.CLOCKS(NETWORK_LATENCY + 1)) delay_done ({{ parts::clocked(reset) }}, .early(valid && last), .late(done));
  {{ core }}_delay #(.CLOCKS(NETWORK_LATENCY + 1)) delay_bad_frame (.clk(clk), .early(bad_frame_in), .late(bad_frame_out));

endmodule
