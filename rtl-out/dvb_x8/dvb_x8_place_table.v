// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// For each beat and lane: x, x^-7 and x^-6, where x is the inverse of that position's locator.
//
// A ROM. A word's first symbol is in its low bits. Addresses that are not listed give zeros.
// Latency: 2 clocks, because a block RAM's slow output should drive only a register.

module dvb_x8_place_table #(
  parameter POLY = 'h11d,
  parameter ADDRESS_BITS = 8,
  parameter SYMBOLS = 3
) (
  input  wire clk,
  input  wire [ADDRESS_BITS-1:0] address,
  output reg  [SYMBOLS*8-1:0] word
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_place_table_is_fixed_at_generation error (); end
    if (ADDRESS_BITS != 8) begin : g_check_address_bits ADDRESS_BITS_of_place_table_is_fixed_at_generation error (); end
    if (SYMBOLS != 3) begin : g_check_symbols SYMBOLS_of_place_table_is_fixed_at_generation error (); end
  endgenerate

  reg [SYMBOLS*8-1:0] read_q;

  always @(posedge clk) begin
    (* rom_style = "block" *)
    case (address)
      8'd0: read_q <= {8'h07, 8'h9a, 8'h14};
      8'd1: read_q <= {8'h82, 8'h42, 8'h28};
      8'd2: read_q <= {8'h6e, 8'hb8, 8'h50};
      8'd3: read_q <= {8'h96, 8'h33, 8'ha0};
      8'd4: read_q <= {8'hf1, 8'hc7, 8'h5d};
      8'd5: read_q <= {8'hfc, 8'hce, 8'hba};
      8'd6: read_q <= {8'hbf, 8'h0d, 8'h69};
      8'd7: read_q <= {8'he4, 8'haf, 8'hd2};
      8'd8: read_q <= {8'h55, 8'hdf, 8'hb9};
      8'd9: read_q <= {8'ha8, 8'hbb, 8'h6f};
      8'd10: read_q <= {8'h21, 8'h1e, 8'hde};
      8'd11: read_q <= {8'hb8, 8'h2f, 8'ha1};
      8'd12: read_q <= {8'h66, 8'hde, 8'h5f};
      8'd13: read_q <= {8'h3b, 8'ha0, 8'hbe};
      8'd14: read_q <= {8'h3e, 8'h46, 8'h61};
      8'd15: read_q <= {8'hd0, 8'hd4, 8'hc2};
      8'd16: read_q <= {8'h44, 8'h4e, 8'h99};
      8'd17: read_q <= {8'hd9, 8'h0c, 8'h2f};
      8'd18: read_q <= {8'hdf, 8'hb4, 8'h5e};
      8'd19: read_q <= {8'h6b, 8'h87, 8'hbc};
      8'd20: read_q <= {8'h78, 8'h40, 8'h65};
      8'd21: read_q <= {8'h65, 8'h8e, 8'hca};
      8'd22: read_q <= {8'h61, 8'h83, 8'h89};
      8'd23: read_q <= {8'hb9, 8'h2c, 8'h0f};
      8'd24: read_q <= {8'h50, 8'hf3, 8'h1e};
      8'd25: read_q <= {8'h46, 8'h48, 8'h3c};
      8'd26: read_q <= {8'hb5, 8'h56, 8'h78};
      8'd27: read_q <= {8'h25, 8'h79, 8'hf0};
      8'd28: read_q <= {8'h60, 8'ha7, 8'hfd};
      8'd29: read_q <= {8'h8f, 8'h07, 8'he7};
      8'd30: read_q <= {8'h2d, 8'h41, 8'hd3};
      8'd31: read_q <= {8'hcd, 8'h95, 8'hbb};
      8'd32: read_q <= {8'h40, 8'hdb, 8'h6b};
      8'd33: read_q <= {8'h01, 8'hd7, 8'hd6};
      8'd34: read_q <= {8'h36, 8'h63, 8'hb1};
      8'd35: read_q <= {8'h7d, 8'he4, 8'h7f};
      8'd36: read_q <= {8'h8b, 8'ha4, 8'hfe};
      8'd37: read_q <= {8'hf5, 8'h2a, 8'he1};
      8'd38: read_q <= {8'h24, 8'ha9, 8'hdf};
      8'd39: read_q <= {8'h56, 8'h85, 8'ha3};
      8'd40: read_q <= {8'hf2, 8'h76, 8'h5b};
      8'd41: read_q <= {8'ha6, 8'h3e, 8'hb6};
      8'd42: read_q <= {8'h38, 8'h68, 8'h71};
      8'd43: read_q <= {8'h64, 8'h11, 8'he2};
      8'd44: read_q <= {8'h57, 8'hb6, 8'hd9};
      8'd45: read_q <= {8'hc4, 8'hb1, 8'haf};
      8'd46: read_q <= {8'hdb, 8'hf0, 8'h43};
      8'd47: read_q <= {8'hb3, 8'h65, 8'h86};
      8'd48: read_q <= {8'h91, 8'hbe, 8'h11};
      8'd49: read_q <= {8'h73, 8'h69, 8'h22};
      8'd50: read_q <= {8'h92, 8'h0a, 8'h44};
      8'd51: read_q <= {8'h29, 8'hee, 8'h88};
      8'd52: read_q <= {8'h15, 8'h4a, 8'h0d};
      8'd53: read_q <= {8'ha9, 8'h60, 8'h1a};
      8'd54: read_q <= {8'h17, 8'hc9, 8'h34};
      8'd55: read_q <= {8'hc5, 8'h4c, 8'h68};
      8'd56: read_q <= {8'hed, 8'h3a, 8'hd0};
      8'd57: read_q <= {8'hce, 8'h04, 8'hbd};
      8'd58: read_q <= {8'h1a, 8'h6c, 8'h67};
      8'd59: read_q <= {8'h86, 8'h7d, 8'hce};
      8'd60: read_q <= {8'hb6, 8'hcb, 8'h81};
      8'd61: read_q <= {8'h7f, 8'h7a, 8'h1f};
      8'd62: read_q <= {8'he7, 8'h8a, 8'h3e};
      8'd63: read_q <= {8'h0f, 8'hef, 8'h7c};
      8'd64: read_q <= {8'h2f, 8'h51, 8'hf8};
      8'd65: read_q <= {8'ha1, 8'h38, 8'hed};
      8'd66: read_q <= {8'hba, 8'h32, 8'hc7};
      8'd67: read_q <= {8'h0a, 8'hdc, 8'h93};
      8'd68: read_q <= {8'hc1, 8'h96, 8'h3b};
      8'd69: read_q <= {8'h35, 8'hf6, 8'h76};
      8'd70: read_q <= {8'h27, 8'h3f, 8'hec};
      8'd71: read_q <= {8'h0c, 8'h73, 8'hc5};
      8'd72: read_q <= {8'h75, 8'h49, 8'h97};
      8'd73: read_q <= {8'h26, 8'h4d, 8'h33};
      8'd74: read_q <= {8'h3a, 8'h21, 8'h66};
      8'd75: read_q <= {8'h08, 8'h5c, 8'hcc};
      8'd76: read_q <= {8'had, 8'h97, 8'h85};
      8'd77: read_q <= {8'hcf, 8'hed, 8'h17};
      8'd78: read_q <= {8'h2c, 8'h67, 8'h2e};
      8'd79: read_q <= {8'hfb, 8'h88, 8'h5c};
      8'd80: read_q <= {8'h3d, 8'hd9, 8'hb8};
      8'd81: read_q <= {8'h8a, 8'he1, 8'h6d};
      8'd82: read_q <= {8'hc3, 8'hd3, 8'hda};
      8'd83: read_q <= {8'h59, 8'h0f, 8'ha9};
      8'd84: read_q <= {8'hdd, 8'h99, 8'h4f};
      8'd85: read_q <= {8'h07, 8'h6f, 8'h9e};
      8'd86: read_q <= {8'h82, 8'h50, 8'h21};
      8'd87: read_q <= {8'h6e, 8'h23, 8'h42};
      8'd88: read_q <= {8'h96, 8'h6a, 8'h84};
      8'd89: read_q <= {8'hf1, 8'h27, 8'h15};
      8'd90: read_q <= {8'hfc, 8'h06, 8'h2a};
      8'd91: read_q <= {8'hbf, 8'h5a, 8'h54};
      8'd92: read_q <= {8'he4, 8'hcd, 8'ha8};
      8'd93: read_q <= {8'h55, 8'h20, 8'h4d};
      8'd94: read_q <= {8'ha8, 8'h47, 8'h9a};
      8'd95: read_q <= {8'h21, 8'hcf, 8'h29};
      8'd96: read_q <= {8'hb8, 8'h16, 8'h52};
      8'd97: read_q <= {8'h66, 8'hf7, 8'ha4};
      8'd98: read_q <= {8'h3b, 8'h24, 8'h55};
      8'd99: read_q <= {8'h3e, 8'h2b, 8'haa};
      8'd100: read_q <= {8'hd0, 8'hb2, 8'h49};
      8'd101: read_q <= {8'h44, 8'hdd, 8'h92};
      8'd102: read_q <= {8'hd9, 8'h8d, 8'h39};
      8'd103: read_q <= {8'hdf, 8'hae, 8'h72};
      8'd104: read_q <= {8'h6b, 8'hc4, 8'he4};
      8'd105: read_q <= {8'h78, 8'he3, 8'hd5};
      8'd106: read_q <= {8'h65, 8'he5, 8'hb7};
      8'd107: read_q <= {8'h61, 8'hbf, 8'h73};
      8'd108: read_q <= {8'hb9, 8'h72, 8'he6};
      8'd109: read_q <= {8'h50, 8'h52, 8'hd1};
      8'd110: read_q <= {8'h46, 8'h15, 8'hbf};
      8'd111: read_q <= {8'hb5, 8'hda, 8'h63};
      8'd112: read_q <= {8'h25, 8'hcc, 8'hc6};
      8'd113: read_q <= {8'h60, 8'h3b, 8'h91};
      8'd114: read_q <= {8'h8f, 8'h1f, 8'h3f};
      8'd115: read_q <= {8'h2d, 8'h34, 8'h7e};
      8'd116: read_q <= {8'hcd, 8'h86, 8'hfc};
      8'd117: read_q <= {8'h40, 8'h5b, 8'he5};
      8'd118: read_q <= {8'h01, 8'hd6, 8'hd7};
      8'd119: read_q <= {8'h36, 8'h78, 8'hb3};
      8'd120: read_q <= {8'h7d, 8'hbc, 8'h7b};
      8'd121: read_q <= {8'h8b, 8'h5f, 8'hf6};
      8'd122: read_q <= {8'hf5, 8'hba, 8'hf1};
      8'd123: read_q <= {8'h24, 8'h05, 8'hff};
      8'd124: read_q <= {8'h56, 8'h77, 8'he3};
      8'd125: read_q <= {8'hf2, 8'h25, 8'hdb};
      8'd126: read_q <= {8'ha6, 8'h30, 8'hab};
      8'd127: read_q <= {8'h38, 8'hea, 8'h4b};
      8'd128: read_q <= {8'h64, 8'h26, 8'h96};
      8'd129: read_q <= {8'h57, 8'h1d, 8'h31};
      8'd130: read_q <= {8'hc4, 8'h02, 8'h62};
      8'd131: read_q <= {8'hdb, 8'h36, 8'hc4};
      8'd132: read_q <= {8'hb3, 8'hb0, 8'h95};
      8'd133: read_q <= {8'h91, 8'heb, 8'h37};
      8'd134: read_q <= {8'h73, 8'h3d, 8'h6e};
      8'd135: read_q <= {8'h92, 8'h45, 8'hdc};
      8'd136: read_q <= {8'h29, 8'hf9, 8'ha5};
      8'd137: read_q <= {8'h15, 8'ha6, 8'h57};
      8'd138: read_q <= {8'ha9, 8'h1c, 8'hae};
      8'd139: read_q <= {8'h17, 8'h19, 8'h41};
      8'd140: read_q <= {8'hc5, 8'h6e, 8'h82};
      8'd141: read_q <= {8'hed, 8'h4b, 8'h19};
      8'd142: read_q <= {8'hce, 8'h7b, 8'h32};
      8'd143: read_q <= {8'h1a, 8'h91, 8'h64};
      8'd144: read_q <= {8'h86, 8'hb7, 8'hc8};
      8'd145: read_q <= {8'hb6, 8'haa, 8'h8d};
      8'd146: read_q <= {8'h7f, 8'ha8, 8'h07};
      8'd147: read_q <= {8'he7, 8'h9e, 8'h0e};
      8'd148: read_q <= {8'h0f, 8'h2e, 8'h1c};
      8'd149: read_q <= {8'h2f, 8'hc5, 8'h38};
      8'd150: read_q <= {8'ha1, 8'hf8, 8'h70};
      8'd151: read_q <= {8'hba, 8'hbd, 8'he0};
      8'd152: read_q <= {8'h0a, 8'h44, 8'hdd};
      8'd153: read_q <= {8'hc1, 8'he2, 8'ha7};
      8'd154: read_q <= {8'h35, 8'hfe, 8'h53};
      8'd155: read_q <= {8'h27, 8'he7, 8'ha6};
      8'd156: read_q <= {8'h0c, 8'h89, 8'h51};
      8'd157: read_q <= {8'h75, 8'hc2, 8'ha2};
      8'd158: read_q <= {8'h26, 8'hb9, 8'h59};
      8'd159: read_q <= {8'h3a, 8'h28, 8'hb2};
      8'd160: read_q <= {8'h08, 8'h9f, 8'h79};
      8'd161: read_q <= {8'had, 8'h35, 8'hf2};
      8'd162: read_q <= {8'hcf, 8'h9d, 8'hf9};
      8'd163: read_q <= {8'h2c, 8'h03, 8'hef};
      8'd164: read_q <= {8'hfb, 8'h2d, 8'hc3};
      8'd165: read_q <= {8'h3d, 8'he8, 8'h9b};
      8'd166: read_q <= {8'h8a, 8'h10, 8'h2b};
      8'd167: read_q <= {8'hc3, 8'had, 8'h56};
      8'd168: read_q <= {8'h59, 8'he9, 8'hac};
      8'd169: read_q <= {8'hdd, 8'h0b, 8'h45};
      8'd170: read_q <= {8'h07, 8'hf5, 8'h8a};
      8'd171: read_q <= {8'h82, 8'h12, 8'h09};
      8'd172: read_q <= {8'h6e, 8'h9b, 8'h12};
      8'd173: read_q <= {8'h96, 8'h59, 8'h24};
      8'd174: read_q <= {8'hf1, 8'he0, 8'h48};
      8'd175: read_q <= {8'hfc, 8'hc8, 8'h90};
      8'd176: read_q <= {8'hbf, 8'h57, 8'h3d};
      8'd177: read_q <= {8'he4, 8'h62, 8'h7a};
      8'd178: read_q <= {8'h55, 8'hff, 8'hf4};
      8'd179: read_q <= {8'ha8, 8'hfc, 8'hf5};
      8'd180: read_q <= {8'h21, 8'hd1, 8'hf7};
      8'd181: read_q <= {8'hb8, 8'h39, 8'hf3};
      8'd182: read_q <= {8'h66, 8'h29, 8'hfb};
      8'd183: read_q <= {8'h3b, 8'h84, 8'heb};
      8'd184: read_q <= {8'h3e, 8'h6d, 8'hcb};
      8'd185: read_q <= {8'hd0, 8'h66, 8'h8b};
      8'd186: read_q <= {8'h44, 8'h93, 8'h0b};
      8'd187: read_q <= {8'hd9, 8'h81, 8'h16};
      8'd188: read_q <= {8'hdf, 8'h1a, 8'h2c};
      8'd189: read_q <= {8'h6b, 8'h43, 8'h58};
      8'd190: read_q <= {8'h78, 8'ha3, 8'hb0};
      8'd191: read_q <= {8'h65, 8'h6b, 8'h7d};
      8'd192: read_q <= {8'h61, 8'h3c, 8'hfa};
      8'd193: read_q <= {8'hb9, 8'h5e, 8'he9};
      8'd194: read_q <= {8'h50, 8'ha1, 8'hcf};
      8'd195: read_q <= {8'h46, 8'h5d, 8'h83};
      8'd196: read_q <= {8'hb5, 8'h8c, 8'h1b};
      8'd197: read_q <= {8'h25, 8'hb5, 8'h36};
      8'd198: read_q <= {8'h60, 8'h9c, 8'h6c};
      8'd199: read_q <= {8'h8f, 8'h18, 8'hd8};
      8'd200: read_q <= {8'h2d, 8'h75, 8'had};
      8'd201: read_q <= {8'hcd, 8'h13, 8'h47};
      8'd202: read_q <= {8'h40, 8'h80, 8'h8e};
      8'd203: read_q <= {8'h01, 8'h01, 8'h01};
      default: read_q <= 0;
    endcase
    word <= read_q;
  end

endmodule

`default_nettype wire
