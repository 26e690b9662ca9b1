// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Key-equation solver for two errors, in Peterson's closed form. The error locator's coefficients are the
// 2 by 2 minors of the syndrome matrix; if all three are zero, the locator is s0 + s1 x. Its derivative is
// a constant, so Forney's division is done once, here, instead of in every lane.
// It can start on every clock, and `done` follows `start` by INVERSE_LATENCY + 7 clocks.

module memory_36_32_solver #(
  parameter INVERSE_LATENCY = 1,
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter PARITY = 4,
  parameter T = 2,  // the locator's degree
  parameter COUNT_BITS = 2
) (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // valid with `start`
  input  wire bad_frame,                // with `start`: the frame fails whatever its syndromes
  output wire done,
  output wire [(T+1)*M-1:0] locator,    // with `done`; the constant term is in the low bits
  output wire [T*M-1:0] evaluator,      // valid with `done`
  output wire [COUNT_BITS-1:0] error_count,  // valid after `done`, until the next `done`
  output wire uncorrectable                  // likewise
);

  generate
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
  endgenerate

  generate
    if (T != 2 || PARITY / 2 != T) begin : g_check_t T_of_a_closed_form_is_fixed_at_generation error (); end
  endgenerate

  localparam LATENCY = INVERSE_LATENCY + 7;

  wire [M-1:0] s0 = syndrome[0 +: M], s1 = syndrome[M +: M], s2 = syndrome[2*M +: M], s3 = syndrome[3*M +: M];
  wire clean = ~|syndrome;
  wire failed;

  // With a single error, no syndrome is zero. Without this test the locator could be zero everywhere.
  wire not_single = ~|s0 && !clean;

  // A number at the end of a name counts the clocks since `start`.
  wire [M-1:0] s0_2;
  memory_36_32_delay #(.WIDTH(M), .CLOCKS(2)) delay_s0_2 (.clk(clk), .early(s0), .late(s0_2));
  wire [M-1:0] s1_2;
  memory_36_32_delay #(.WIDTH(M), .CLOCKS(2)) delay_s1_2 (.clk(clk), .early(s1), .late(s1_2));
  wire [M-1:0] s2_2;
  memory_36_32_delay #(.WIDTH(M), .CLOCKS(2)) delay_s2_2 (.clk(clk), .early(s2), .late(s2_2));
  wire [M-1:0] s1s1_2;
  memory_36_32_square1_net #(.POLY(POLY)) square_s1s1_2 (.inputs(s1_2), .outputs(s1s1_2));
  wire [M-1:0] s2s2_2;
  memory_36_32_square1_net #(.POLY(POLY)) square_s2s2_2 (.inputs(s2_2), .outputs(s2s2_2));
  wire [M-1:0] s0s2_2;
  memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_s0s2_2 (.clk(clk), .a(s0), .b(s2), .product(s0s2_2));
  wire [M-1:0] s0s3_2;
  memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_s0s3_2 (.clk(clk), .a(s0), .b(s3), .product(s0s3_2));
  wire [M-1:0] s1s2_2;
  memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_s1s2_2 (.clk(clk), .a(s1), .b(s2), .product(s1s2_2));
  wire [M-1:0] s1s3_2;
  memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_s1s3_2 (.clk(clk), .a(s1), .b(s3), .product(s1s3_2));
  wire [3*M-1:0] minors_3;
  memory_36_32_delay #(.WIDTH(3*M), .CLOCKS(1)) delay_minors_3 (.clk(clk), .early({s1s3_2 ^ s2s2_2, s0s3_2 ^ s1s2_2, s0s2_2 ^ s1s1_2}), .late(minors_3));

  // The error locator. An error-free frame gets 1, which has no root.
  wire [3*M-1:0] minors_4;
  memory_36_32_delay #(.WIDTH(3*M), .CLOCKS(1)) delay_minors_4 (.clk(clk), .early(minors_3), .late(minors_4));
  wire double_4;
  memory_36_32_delay #(.CLOCKS(1)) delay_double_4 (.clk(clk), .early(|minors_3), .late(double_4));
  wire clean_4;
  memory_36_32_delay #(.CLOCKS(4)) delay_clean_4 (.clk(clk), .early(clean), .late(clean_4));
  wire bad_frame_4;
  memory_36_32_delay #(.CLOCKS(4)) delay_bad_frame_4 (.clk(clk), .early(bad_frame), .late(bad_frame_4));
  wire not_single_4;
  memory_36_32_delay #(.CLOCKS(4)) delay_not_single_4 (.clk(clk), .early(not_single), .late(not_single_4));
  wire failed_4 = bad_frame_4 || (not_single_4 && !double_4);
  wire [2*M-1:0] pair_4;
  memory_36_32_delay #(.WIDTH(2*M), .CLOCKS(2)) delay_pair_4 (.clk(clk), .early({s1_2, s0_2}), .late(pair_4));
  wire [3*M-1:0] single_4 = { {M{1'b0}}, pair_4[2*M-1:1], pair_4[0] || clean_4 };
  wire [3*M-1:0] locator_5;
  memory_36_32_delay #(.WIDTH(3*M), .CLOCKS(1)) delay_locator_5 (.clk(clk), .early(double_4 ? minors_4 : single_4), .late(locator_5));
  memory_36_32_delay #(.WIDTH(3*M), .CLOCKS(LATENCY - 5)) delay_locator (.clk(clk), .early(locator_5), .late(locator));
  wire [COUNT_BITS-1:0] count;
  memory_36_32_delay #(.WIDTH(COUNT_BITS), .CLOCKS(LATENCY - 4)) delay_count (.clk(clk), .early({double_4, !double_4 && !clean_4}), .late(count));

  // Evaluator / derivative = s0 * ratio + (s0 + s1 * ratio) x, with ratio = minor 0 / minor 1.
  wire [M-1:0] reciprocal;
  memory_36_32_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
    .clk(clk), .enable(1'b1), .x(minors_3[M +: M]), .inverse(reciprocal)
  );
  wire [M-1:0] dividend;
  memory_36_32_delay #(.WIDTH(M), .CLOCKS(INVERSE_LATENCY - 1)) delay_dividend (.clk(clk), .early(minors_4[M-1:0]), .late(dividend));
  wire [M-1:0] ratio;
  memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_ratio (.clk(clk), .a(dividend), .b(reciprocal), .product(ratio));
  wire [2*M-1:0] pair;
  memory_36_32_delay #(.WIDTH(2*M), .CLOCKS(INVERSE_LATENCY + 1)) delay_pair (.clk(clk), .early(pair_4), .late(pair));
  wire [M-1:0] s0_ratio;
  memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_s0_ratio (.clk(clk), .a(ratio), .b(pair[M-1:0]), .product(s0_ratio));
  wire [M-1:0] s1_ratio;
  memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_s1_ratio (.clk(clk), .a(ratio), .b(pair[M +: M]), .product(s1_ratio));
  wire [M-1:0] s0_done;
  memory_36_32_delay #(.WIDTH(M), .CLOCKS(2)) delay_s0_done (.clk(clk), .early(pair[M-1:0]), .late(s0_done));

  assign evaluator = {s0_done ^ s1_ratio, s0_ratio};

  generate
    if (PARITY == 5) begin : g_spare
      // The locator has to predict the spare syndrome.
      wire [M-1:0] s2_5;
      memory_36_32_delay #(.WIDTH(M), .CLOCKS(3)) delay_s2_5 (.clk(clk), .early(s2_2), .late(s2_5));
      wire [M-1:0] s3_5;
      memory_36_32_delay #(.WIDTH(M), .CLOCKS(5)) delay_s3_5 (.clk(clk), .early(s3), .late(s3_5));
      wire [M-1:0] s4_5;
      memory_36_32_delay #(.WIDTH(M), .CLOCKS(5)) delay_s4_5 (.clk(clk), .early(syndrome[4*M +: M]), .late(s4_5));
      wire [M-1:0] l0s4_7;
      memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_l0s4_7 (.clk(clk), .a(locator_5[0 +: M]), .b(s4_5), .product(l0s4_7));
      wire [M-1:0] l1s3_7;
      memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_l1s3_7 (.clk(clk), .a(locator_5[M +: M]), .b(s3_5), .product(l1s3_7));
      wire [M-1:0] l2s2_7;
      memory_36_32_gf_product #(.M(M), .POLY(POLY)) multiply_l2s2_7 (.clk(clk), .a(locator_5[2*M +: M]), .b(s2_5), .product(l2s2_7));
      wire failed_7;
      memory_36_32_delay #(.CLOCKS(3)) delay_failed_7 (.clk(clk), .early(failed_4), .late(failed_7));
      memory_36_32_delay #(.CLOCKS(LATENCY - 7)) delay_failed (
        .clk(clk), .early(failed_7 || |(l0s4_7 ^ l1s3_7 ^ l2s2_7)), .late(failed)
      );
    end else begin : g_no_spare
      memory_36_32_delay #(.CLOCKS(LATENCY - 4)) delay_failed (.clk(clk), .early(failed_4), .late(failed));
    end
  endgenerate

  memory_36_32_strobe #(.CLOCKS(LATENCY)) delay_done (.clk(clk), .rst(rst), .early(start), .late(done));

  reg [COUNT_BITS-1:0] error_count_q;
  reg                  uncorrectable_q;

  always @(posedge clk) begin
    if (done) begin
      error_count_q   <= failed ? {COUNT_BITS{1'b0}} : count;
      uncorrectable_q <= failed;
    end
  end

  assign error_count   = error_count_q;
  assign uncorrectable = uncorrectable_q;

endmodule

`default_nettype wire
