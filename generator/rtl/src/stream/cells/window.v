{%- import "graph/parts.v" as parts -%}
// Timer with a busy flag: `busy` is high for the CLOCKS clocks after `start`, and `done` in the last of
// them. The next `start` may come with `done`, but no sooner.

module {{ core }}_window #(
  parameter CLOCKS = 1
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  output reg  busy,
  output wire done
);

  {{ core }}_timer #(.CLOCKS(CLOCKS)) timer ({{ parts::clocked(reset) }}, .start(start), .done(done));

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      busy <= 1'b0;
    end else begin
      busy <= start || (busy && !done);
    end
  end

endmodule
