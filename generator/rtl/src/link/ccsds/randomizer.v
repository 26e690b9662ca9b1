// CCSDS pseudo-randomizer: XORs an LFSR sequence onto a frame's bytes, each most significant bit first.
// The sequence s starts with SEED, bit 0 first, and s[i + DEGREE] is the XOR of s[i + j] over the set bits
// j of TAPS. Combinational from `x` to `y`.

module {{ core }}_randomizer #(
  parameter LANES = {{ lanes }},
  parameter DEGREE = {{ degree }},
  parameter [DEGREE-1:0] TAPS = {{ taps }},
  parameter [DEGREE-1:0] SEED = {{ seed }}
) (
  input  wire clk,
  input  wire step,
  input  wire first,  // this beat begins a frame
  input  wire [8*LANES-1:0] x,
  output wire [8*LANES-1:0] y
);

  // The state bits whose XOR is the sequence bit `ahead` positions later.
  function [DEGREE-1:0] terms(input integer ahead);
    integer count;
    begin
      terms = 1;
      for (count = 0; count < ahead; count = count + 1)
        terms = (terms << 1) ^ (TAPS & {DEGREE{terms[DEGREE-1]}});
    end
  endfunction

  reg  [DEGREE-1:0] state_q;
  wire [DEGREE-1:0] state = first ? SEED : state_q;
  wire [DEGREE-1:0] next;

  genvar i;
  generate
    for (i = 0; i < 8*LANES + DEGREE; i = i + 1) begin : g_bit
      localparam [DEGREE-1:0] TERMS = terms(i);

      if (i < 8*LANES) begin : g_data
        assign y[i ^ 7] = x[i ^ 7] ^ (^(state & TERMS));
      end else begin : g_state
        assign next[i - 8*LANES] = ^(state & TERMS);
      end
    end
  endgenerate

  always @(posedge clk) begin
    if (step) state_q <= next;
  end

endmodule
