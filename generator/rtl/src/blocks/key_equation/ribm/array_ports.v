module {{ core }}_ribm_array #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter CELLS = {{ p.arrays.cells() }},
  parameter FOLD = {{ p.arrays.fold }},
  parameter GROUP = {{ p.arrays.group }},
  parameter ITERATIONS = {{ p.arrays.iterations }},
  parameter EXCESS_BITS = {{ p.arrays.excess_bits() }},
  parameter [0:0] ERRATA = 1'b{{ u8::from(*p.arrays.errata) }},
  parameter ENTRIES = {{ p.arrays.parity }}  // of the erasure list
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start_next,  // a clock before `start`
  input  wire start,
  input  wire [(CELLS+1)*M-1:0] delta_in,
  input  wire [CELLS*M-1:0] theta_in,
  input  wire [M-1:0] gamma_in,
  // excess = iterations so far - 2 * LFSR length. If it is not negative, a nonzero discrepancy (delta[0])
  // makes the LFSR grow.
  input  wire [EXCESS_BITS-1:0] excess_in,
  input  wire bad_frame_in,
  // While erasures remain, an iteration uses the next one's locator in place of the discrepancy.
  input  wire [ENTRIES*(M+1)-1:0] erasures_in,
  input  wire copy_in,  // only erasures have been processed so far, so theta copies delta
  output wire [ENTRIES*(M+1)-1:0] erasures_out,
  output wire copy_out,
  output wire done_next,
  output wire done,
  output wire [(CELLS+1)*M-1:0] delta_out,
  output wire [CELLS*M-1:0] theta_out,
  output wire [M-1:0] gamma_out,
  output wire [EXCESS_BITS-1:0] excess_out,
  output reg  bad_frame_out
);

  localparam LIST = ENTRIES * (M + 1);
