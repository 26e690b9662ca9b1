// Front end for power decoding: computes the first POWERS symbol-wise powers of the received word. They
// are words of larger codes, with errors at the same positions.
//
// In power g + 1, the symbol c becomes c * (c * u)^g. The position's weight u divides out the code's
// column multiplier, and aligns that power's parity checks with the end of the code's own.
// Latency: 2 * POWERS + 1 clocks.

module {{ core }}_powers #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter POWERS = {{ powers }},
  parameter BEATS = {{ beats }},
  parameter [0:0] DUAL_BASIS = {{ dual_basis }}
) (
  input  wire clk,
  input  wire [(BEATS > 1 ? $clog2(BEATS) : 1)-1:0] index,  // of the beat
  input  wire [LANES*M-1:0] beat,
  output wire [LANES*POWERS*M-1:0] powers  // all of lane 0, then all of lane 1, ...
);

  generate
    if (POWERS < 2) begin : g_check_powers POWERS_must_be_2_or_more error (); end
  endgenerate

  wire [LANES*M-1:0] weights_d;
  reg  [LANES*M-1:0] weights_q;

  {{ core }}_weight_table #(.POLY(POLY), .LAST_INDEX(BEATS - 1), .SYMBOLS(LANES)) weights (.index(index), .word(weights_d));

  always @(posedge clk) begin
    weights_q <= weights_d;
  end

  genvar i, g;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] symbol, element;
      wire [M-1:0] ratio [0:POWERS-2];  // c * u
      wire [M-1:0] power [0:POWERS-1];  // c * (c * u)^g; both come two clocks later for each g

      if (DUAL_BASIS) begin : g_dual
        {{ core }}_conventional_net #(.POLY(POLY)) convert (.inputs(beat[i*M +: M]), .outputs(element));
      end else begin : g_conventional
        assign element = beat[i*M +: M];
      end

      {{ core }}_delay #(.WIDTH(M)) delay_symbol (.clk(clk), .early(element), .late(symbol));
      {{ core }}_delay #(.WIDTH(M), .CLOCKS(2)) delay_first (.clk(clk), .early(symbol), .late(power[0]));
      {{ core }}_gf_product #(.M(M), .POLY(POLY)) weigh (.clk(clk), .a(symbol), .b(weights_q[i*M +: M]), .product(ratio[0]));

      for (g = 0; g < POWERS; g = g + 1) begin : g_power
        wire [M-1:0] aligned;

        if (g + 1 < POWERS) begin : g_lower
          {{ core }}_gf_product #(.M(M), .POLY(POLY)) raise (.clk(clk), .a(ratio[g]), .b(power[g]), .product(power[g+1]));
          {{ core }}_delay #(.WIDTH(M), .CLOCKS(2 * (POWERS - 1 - g))) align (.clk(clk), .early(power[g]), .late(aligned));
        end else begin : g_highest
          assign aligned = power[g];
        end
        if (g + 2 < POWERS) begin : g_ratio
          {{ core }}_delay #(.WIDTH(M), .CLOCKS(2)) pass (.clk(clk), .early(ratio[g]), .late(ratio[g+1]));
        end
        if (DUAL_BASIS) begin : g_dual
          {{ core }}_dual_net #(.POLY(POLY)) restore (.inputs(aligned), .outputs(powers[(i*POWERS + g)*M +: M]));
        end else begin : g_conventional
          assign powers[(i*POWERS + g)*M +: M] = aligned;
        end
      end
    end
  endgenerate

endmodule
