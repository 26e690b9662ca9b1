// Thermometer code: sets the lowest `count` bits of `marks`, or all if count >= PLACES. Combinational.

module {{ core }}_lowest #(
  parameter PLACES = 1,
  parameter BITS = 8
) (
  input  wire [BITS-1:0] count,
  output wire [PLACES-1:0] marks
);

  assign marks = ~({PLACES{1'b1}} << count);

endmodule
