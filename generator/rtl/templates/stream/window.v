{%- import "parts.v" as parts -%}
// `busy` is high in the CLOCKS clocks behind `start`, and `done` in the last of them.
// The next `start` may come with `done`, and no sooner.

{{ parts::strict() }}

module {{ c.name }}_window #(
  parameter CLOCKS = 1
) (
  {{ parts::clocking(c) }}
  input  wire start,
  output reg  busy,
  output wire done
);

  {{ c.name }}_timer #(.CLOCKS(CLOCKS)) timer ({{ parts::clocked(c) }}, .start(start), .done(done));

  {{ parts::on_reset(c) }}
      busy <= 1'b0;
    end else begin
      busy <= start || (busy && !done);
    end
  end

endmodule
