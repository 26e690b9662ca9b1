// Small lookup table: outputs the value of the last entry that matches `key`, or zero. Combinational.

module {{ core }}_choices #(
  parameter ENTRIES = 1,
  parameter KEY_BITS = 1,
  parameter VALUE_BITS = 1,
  parameter [ENTRIES*KEY_BITS-1:0] KEYS = 1,
  parameter [ENTRIES*VALUE_BITS-1:0] VALUES = 1
) (
  input  wire [KEY_BITS-1:0]   key,
  output reg  [VALUE_BITS-1:0] value
);

  integer entry;

  always @* begin
    value = {VALUE_BITS{1'b0}};
    for (entry = 0; entry < ENTRIES; entry = entry + 1)
      if (key == KEYS[entry*KEY_BITS +: KEY_BITS]) value = VALUES[entry*VALUE_BITS +: VALUE_BITS];
  end

endmodule
