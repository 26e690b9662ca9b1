{%- import "graph/parts.v" as parts -%}
{{ p.about }}
//
// A network forms weighted sums of each beat's symbols, and Horner's rule accumulates the beats. `done`
// follows the last beat by NETWORK_LATENCY + 1 clocks. The syndromes and `bad_frame_out` are valid in that
// clock.

module {{ core }}_syndromes #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter SYMBOL_BITS = {{ symbol_bits }},  // M, or 1 in a binary code
  parameter LANES = {{ lanes }},
  parameter PARITY = {{ parity }},  // syndromes
  parameter BEATS = {{ beats }},  // of a codeword
  parameter NETWORK_LATENCY = {{ network_latency }},
  // The first symbol contributes equally to every syndrome. If this is set, it is held in a register and
  // added at the end, where the XOR fits into a spare input of the solver's load multiplexers.
  parameter [0:0] HOLDS_FIRST = {{ holds_first }},
  // Codewords processed in parallel. Each has LANES lanes, and their symbols are interleaved on every port.
  parameter WORDS = {{ words }},
  // What each sum is multiplied by between beats: root[j]^LANES, or 1 if the weights come from a ROM.
  parameter [PARITY*WORDS*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [LANES*WORDS*SYMBOL_BITS-1:0] beat,
  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire bad_frame_in,
  output wire [PARITY*WORDS*M-1:0] syndrome,
{%- include "blocks/syndromes/done.v" %}

  localparam TERMS = (HOLDS_FIRST ? PARITY + 1 : PARITY) * WORDS;

  wire [TERMS*M-1:0] terms;
  wire [PARITY*WORDS*M-1:0] sums;
  wire terms_valid, terms_first;
{%- if p.network.varies() %}
  wire [$clog2(BEATS)-1:0] index;

  {{ core }}_index #(.BITS($clog2(BEATS))) position (.clk(clk), .first(first), .step(valid), .index(index));
{%- endif %}

  {{ core }}_syndrome_net #(
    .POLY(POLY), .INPUTS(LANES * WORDS), .OUTPUTS(TERMS), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network ({{ parts::timed(p.network, "index") }}.inputs(beat), .outputs(terms));
  {{ core }}_strobe #(.CLOCKS(NETWORK_LATENCY)) delay_valid ({{ parts::clocked(reset) }}, .early(valid), .late(terms_valid));
  {{ core }}_delay #(.CLOCKS(NETWORK_LATENCY)) delay_first (.clk(clk), .early(first), .late(terms_first));

  {{ core }}_syndrome_cell #(.M(M), .POLY(POLY), .SYMBOLS(PARITY * WORDS), .STEP(STEPS), .FIRST_TERM(!HOLDS_FIRST)) horner (
    .clk(clk), .enable(terms_valid), .first(terms_first), .term(terms[PARITY*WORDS*M-1:0]), .sum(sums)
  );

  generate
    if (HOLDS_FIRST) begin : g_first_symbol
      reg [WORDS*M-1:0] symbol_q;

      always @(posedge clk) begin
        if (terms_first) symbol_q <= terms[PARITY*WORDS*M +: WORDS*M];
      end

      assign syndrome = sums ^ {PARITY{symbol_q}};
    end else begin : g_sums_alone
      assign syndrome = sums;
    end
  endgenerate

endmodule
