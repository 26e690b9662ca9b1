// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Error-value unit, shared by all lanes, using Horiguchi and Koetter's form of Forney's
// formula. It accepts a codeword every 26 clocks, and one of its roots every 3.
//
// At a root x the error is 1 / (scale * x^-6 * odd * theta). `odd` is the error locator's
// derivative, a polynomial in x^2. `theta` is the solver's evaluator, stored rotated: each term
// above number `spare` really has a degree 8 lower. So one step of Horner's rule multiplies by
// x^-7 instead of x.

module dvb_x8_forney (
  input  wire          clk,
  input  wire          rst,
  input  wire          start,
  input  wire [31:0]   locator,
  input  wire [63:0]   evaluator,
  input  wire [7:0]    scale,
  input  wire [3:0]    spare,
  input  wire          push,
  input  wire [7:0]    roots,
  input  wire [3:0]    count,
  input  wire [4:0]    beat,
  input  wire          searched,
  output wire          valid_next,
  output wire [7:0]    value,
  output wire [2:0]    lane,
  output wire          ends_beat
);

  localparam POLY = 'h11d;
  localparam M = 8;

  wire [7:0] place;
  wire listed, is_last;
  dvb_x8_root_list #(
    .LANES(8), .BEAT_BITS(5), .COUNT_BITS(4), .FOLD(3), .ADDRESS_BITS(4)
  ) list (
    .clk(clk), .rst(rst), .push(push), .roots(roots), .count(count), .beat(beat),
    .searched(searched),
    .valid(listed), .place(place), .ends_beat(is_last)
  );

  wire [7:0] factor, x_jump, x;
  dvb_x8_place_table #(.POLY(POLY), .ADDRESS_BITS(8), .SYMBOLS(3)) powers (
    .clk(clk), .address(place),
    .word({factor, x_jump, x})
  );

  wire [63:0] held_evaluator;
  wire [31:0] held_locator;
  wire [7:0] held_scale;
  wire [3:0] held_spare;
  wire load;
  dvb_x8_hold #(.WIDTH(108), .CLOCKS(39), .STAY(8), .PERIOD(26)) hold (
    .clk(clk), .rst(rst), .start(start), .early({locator, evaluator, scale, spare}),
    .done(load), .late({held_locator, held_evaluator, held_scale, held_spare})
  );

  wire has_point;
  dvb_x8_strobe #(.CLOCKS(2)) delay_has_point (
    .clk(clk), .rst(rst), .early(listed),
    .late(has_point)
  );

  wire [7:0] x_squared;
  dvb_x8_square1_net #(.POLY(POLY), .INPUTS(1), .OUTPUTS(1), .LATENCY(0)) square (
    .inputs(x),
    .outputs(x_squared)
  );

  wire [7:0] scaled;
  dvb_x8_horner #(.M(M), .POLY(POLY), .TERMS(2), .FOLD(1), .JUMP_BITS(4)) evaluate_scaled (
    .clk(clk), .load(load), .coefficients({held_scale, 8'd0}), .jump(held_spare),
    .valid(has_point), .point(factor), .other_point(factor),
    .value(scaled)
  );

  wire [7:0] odd;
  dvb_x8_horner #(.M(M), .POLY(POLY), .TERMS(4), .FOLD(3), .JUMP_BITS(4)) evaluate_odd (
    .clk(clk), .load(load), .coefficients(held_locator), .jump(held_spare), .valid(has_point),
    .point(x_squared), .other_point(x_squared),
    .value(odd)
  );

  wire [7:0] theta;
  dvb_x8_horner #(.M(M), .POLY(POLY), .TERMS(8), .FOLD(3), .JUMP_BITS(4)) evaluate_theta (
    .clk(clk), .load(load), .coefficients(held_evaluator), .jump(held_spare), .valid(has_point),
    .point(x), .other_point(x_jump),
    .value(theta)
  );

  wire [7:0] scaled_odd_factor;
  dvb_x8_delay #(.WIDTH(8), .CLOCKS(2)) delay_scaled_odd_factor (
    .clk(clk), .early(scaled),
    .late(scaled_odd_factor)
  );

  wire [7:0] scaled_odd;
  dvb_x8_gf_product #(.M(M), .POLY(POLY)) multiply_scaled_odd (
    .clk(clk), .a(scaled_odd_factor), .b(odd),
    .product(scaled_odd)
  );

  wire [7:0] denominator_factor;
  dvb_x8_delay #(.WIDTH(8), .CLOCKS(4)) delay_denominator_factor (
    .clk(clk), .early(scaled_odd),
    .late(denominator_factor)
  );

  wire [7:0] denominator;
  dvb_x8_gf_product #(.M(M), .POLY(POLY)) multiply_denominator (
    .clk(clk), .a(denominator_factor), .b(theta),
    .product(denominator)
  );

  wire [7:0] error;
  dvb_x8_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(2)) invert (
    .clk(clk), .enable(1'b1), .x(denominator),
    .inverse(error)
  );

  wire late_listed;
  dvb_x8_strobe #(.CLOCKS(14)) delay_late_listed (
    .clk(clk), .rst(rst), .early(has_point),
    .late(late_listed)
  );

  wire [2:0] late_lane;
  dvb_x8_delay #(.WIDTH(3), .CLOCKS(17)) delay_late_lane (
    .clk(clk), .early(place[2:0]),
    .late(late_lane)
  );

  wire late_is_last;
  dvb_x8_delay #(.WIDTH(1), .CLOCKS(17)) delay_late_is_last (
    .clk(clk), .early(is_last),
    .late(late_is_last)
  );

  assign valid_next = late_listed;
  assign value = error;
  assign lane = late_lane;
  assign ends_beat = late_is_last;

endmodule

`default_nettype wire
