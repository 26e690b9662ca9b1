// Correlator for the CCSDS sync marker: tests every bit offset of the line, in both polarities. Latency: 6
// clocks.
//
// near[p] is set if the marker ends p bits before the end of the beat, with at most ERRORS wrong bits. If
// a beat has several matches, the `found` outputs report the first exact one, or else the first.

module {{ core }}_marker_finder #(
  parameter LINE_BITS = {{ line_bits }},
  parameter ERRORS = {{ errors }},
  parameter [31:0] MARKER = {{ marker }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire in_valid,
  input  wire [LINE_BITS-1:0] in_data,  // the top bit is first in time
  output wire valid,
  output wire [LINE_BITS-1:0] data,     // bit 0 is first
  output reg  [LINE_BITS-1:0] near,
  output reg  [LINE_BITS-1:0] inverted,
  output reg  found,
  output reg  found_exact,
  output reg  found_inverted,
  output reg  [$clog2(2*LINE_BITS+1)-1:0] found_place
);

  generate
    if (ERRORS < 0 || ERRORS > 15) begin : g_check_errors ERRORS_must_be_0_to_15 error (); end
  endgenerate

  localparam PLACE_BITS = $clog2(2*LINE_BITS + 1);
  localparam integer MOST = ERRORS, LEAST_INVERTED = 32 - ERRORS;

  reg [5:0]             valid_q;
  reg [LINE_BITS+30:0]  window_q;
  reg [5*LINE_BITS-1:0] data_q;
  reg [LINE_BITS-1:0]   near_q, exact_q, inverted_q, near_qq, inverted_qq, candidates_q;
  reg                   any_exact_q;
  wire [LINE_BITS-1:0]  is_near, is_exact, is_inverted;

  function [3:0] ones(input [7:0] x);
    ones = {3'd0, x[0]} + {3'd0, x[1]} + {3'd0, x[2]} + {3'd0, x[3]} + {3'd0, x[4]} + {3'd0, x[5]} + {3'd0, x[6]} + {3'd0, x[7]};
  endfunction

  // The polarity and the place of the highest bit that is set.
  function [PLACE_BITS:0] first(input [LINE_BITS-1:0] candidates, polarities);
    integer at;
    begin
      first = 0;
      for (at = 0; at < LINE_BITS; at = at + 1)
        first = first | ({polarities[at], at[PLACE_BITS-1:0]} & {(PLACE_BITS+1){candidates[at] && (candidates >> (at + 1)) == 0}});
    end
  endfunction

  genvar p;
  generate
    for (p = 0; p < LINE_BITS; p = p + 1) begin : g_place
      wire [31:0] wrong = window_q[p +: 32] ^ MARKER;
      reg  [3:0]  a_q, b_q, c_q, d_q;
      reg  [5:0]  total_q;

      always @(posedge clk) begin
        if (advance) begin
          {a_q, b_q, c_q, d_q} <= {ones(wrong[31:24]), ones(wrong[23:16]), ones(wrong[15:8]), ones(wrong[7:0])};
          total_q <= {2'd0, a_q} + {2'd0, b_q} + {2'd0, c_q} + {2'd0, d_q};
        end
      end

      assign is_near[p]     = total_q <= MOST[5:0] || total_q >= LEAST_INVERTED[5:0];
      assign is_exact[p]    = total_q[4:0] == 0;
      assign is_inverted[p] = total_q[5:4] != 0;
      assign data[p]        = data_q[5*LINE_BITS-1-p];
    end
  endgenerate

  assign valid = valid_q[5];

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {valid_q, window_q} <= 0;
    end else if (advance) begin
      valid_q <= {valid_q[4:0], in_valid};
      if (in_valid) window_q <= {window_q[30:0], in_data};
    end
  end

  always @(posedge clk) begin
    if (advance) begin
      data_q <= {data_q[4*LINE_BITS-1:0], window_q[LINE_BITS-1:0]};
      {near_q, exact_q, inverted_q} <= {is_near, is_exact, is_inverted};
      {near_qq, inverted_qq, any_exact_q} <= {near_q, inverted_q, |exact_q};
      candidates_q <= |exact_q ? exact_q : near_q;
      {near, inverted, found, found_exact} <= {near_qq, inverted_qq, |near_qq, any_exact_q};
      {found_inverted, found_place} <= first(candidates_q, inverted_qq);
    end
  end

endmodule
