{%- import "parts.v" as parts -%}
// Delays a control signal by CLOCKS clocks, at least one. Reset drops what is on its way.

{{ parts::strict() }}

module {{ c.name }}_strobe #(
  parameter CLOCKS = 1
) (
  {{ parts::clocking(c) }}
  input  wire early,
  output wire late
);

  reg  [CLOCKS-1:0] line_q;
  wire [CLOCKS:0]   taps = {line_q, early};

  {{ parts::on_reset(c) }}
      line_q <= {CLOCKS{1'b0}};
    end else begin
      line_q <= taps[CLOCKS-1:0];
    end
  end

  assign late = taps[CLOCKS];

endmodule
