{%- import "parts.v" as parts -%}
// Finds the rows of a frame's error, and gives the verdict: the locator's root space must have as
// many dimensions as the solver expects.{% if x.searches > 1 %} One search cannot keep up, so {{ x.searches }} take the frames in turn.{% endif %}
// `done` follows `start` by {{ x.searching }}.

{{ parts::strict() }}

module {{ c.name }}_root_search #(
  parameter M = {{ c.m }},
  parameter N = {{ c.n }},
  parameter T = {{ c.t }},
  parameter COUNT_BITS = {{ c.plan.decoder.count_bits }},
  parameter COPIES = {{ x.searches }}
) (
  {{ parts::clocking(c) }}
  input  wire start,
  input  wire [(T+1)*M-1:0] locator,         // with `start`
  input  wire [COUNT_BITS-1:0] error_count,  // a clock after it
  input  wire unsolvable,                    // likewise
  output wire done,
  output wire [T*N-1:0] basis,               // with `done`, as all below
{%- if !x.counts_ranks %}
  output wire [COUNT_BITS-1:0] dimension,
{%- endif %}
  output wire failed
);

  localparam RESULT = COUNT_BITS + T * N;

  wire [COPIES-1:0]        starts, dones;
  wire [COPIES*RESULT-1:0] results;
  wire [COUNT_BITS-1:0]    {% if x.counts_ranks %}dimension, {% endif %}expected;
  wire started, hopeless;

  {{ c.name }}_turns #(.COPIES(COPIES), .WIDTH(RESULT)) deal (
    {{ parts::clocked(c) }}, .start(start), .starts(starts), .dones(dones), .results(results), .done(done), .result({dimension, basis})
  );

  genvar i;
  generate
    for (i = 0; i < COPIES; i = i + 1) begin : g_copy
      {{ c.name }}_root_space search (
        {{ parts::clocked(c) }}, .start(starts[i]), .locator(locator),
        .done(dones[i]), .basis(results[i*RESULT +: T*N]), .count(results[i*RESULT + T*N +: COUNT_BITS])
      );
    end
  endgenerate

  {{ c.name }}_strobe delay_start ({{ parts::clocked(c) }}, .early(start), .late(started));
  {{ c.name }}_frame_queue #(.WIDTH(COUNT_BITS + 1), .ADDRESS_BITS({{ c.plan.decoder.queue_bits(*x.searching) }})) expectations (
    {{ parts::clocked(c) }}, .push(started), .word({unsolvable, error_count}), .pop(done), .head({hopeless, expected})
  );

  assign failed = hopeless || dimension != expected;

endmodule
