{%- import "parts.v" as parts -%}
// Counts steps in rounds of PERIOD. `last` is high while the next step is the last of a round.

{{ parts::strict() }}

module {{ c.name }}_counter #(
  parameter PERIOD = 2
) (
  {{ parts::clocking(c) }}
  input  wire step,
  output wire last
);

  // Counts down past zero, so that the sign bit is the comparison.
  localparam SIGN = PERIOD > 1 ? $clog2(PERIOD - 1) : 0;
  localparam integer FIRST = PERIOD - 2;

  reg [SIGN:0] left_q;

  {{ parts::on_reset(c) }}
      left_q <= FIRST[SIGN:0];
    end else if (step) begin
      left_q <= last ? FIRST[SIGN:0] : left_q - 1'b1;
    end
  end

  assign last = left_q[SIGN];

endmodule
