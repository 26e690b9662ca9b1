{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
// Gives each row of the error its values. The first T syndromes wait here for their frame's rows,
// and those for their values.{% if x.solvers > 1 %} One solver cannot keep up, so {{ x.solvers }} take the frames in turn.{% endif %}
// `done` follows `start` by {{ x.solving }}.

{{ parts::strict() }}

module {{ c.name }}_error_values #(
  parameter M = {{ c.m }},
  parameter N = {{ c.n }},
  parameter T = {{ c.t }},
  parameter WORDS = {{ columns.words() }},
  parameter COUNTS = {{ columns.codewords() * d.count_bits }},  // bits of all codewords' ranks
  parameter COPIES = {{ x.solvers }}
) (
  {{ parts::clocking(c) }}
  input  wire summed,
  input  wire [T*WORDS*M-1:0] syndrome,  // with `summed`
  input  wire start,
  input  wire [T*N-1:0] rows_in,         // with `start`, as the next
{%- if !x.counts_ranks %}
  input  wire [COUNTS-1:0] dimension,
{%- endif %}
  input  wire failed_in,
  output wire done,
  output wire [T*N-1:0] rows_out,        // with `done`, as all below
  output wire [WORDS*T*M-1:0] values,
  output wire [COUNTS-1:0] ranks,
  output wire failed_out
);

  localparam RESULT = {% if x.counts_ranks %}COUNTS + {% endif %}WORDS * T * M;

  wire [T*WORDS*M-1:0]     sums;
  wire [COPIES-1:0]        starts, dones;
  wire [COPIES*RESULT-1:0] results;

  {{ c.name }}_frame_queue #(.WIDTH(T * WORDS * M), .ADDRESS_BITS({{ d.queue_bits(d.solver.latency() + x.searching) }})) syndromes (
    {{ parts::clocked(c) }}, .push(summed), .word(syndrome), .pop(start), .head(sums)
  );
  {{ c.name }}_frame_queue #(.WIDTH(1 + {% if !x.counts_ranks %}COUNTS + {% endif %}T * N), .ADDRESS_BITS({{ d.queue_bits(*x.solving) }})) spaces (
    {{ parts::clocked(c) }}, .push(start), .word({failed_in, {% if !x.counts_ranks %}dimension, {% endif %}rows_in}), .pop(done), .head({failed_out, {% if !x.counts_ranks %}ranks, {% endif %}rows_out})
  );
  {{ c.name }}_turns #(.COPIES(COPIES), .WIDTH(RESULT)) deal (
    {{ parts::clocked(c) }}, .start(start), .starts(starts), .dones(dones), .results(results), .done(done), .result({% if x.counts_ranks %}{ranks, values}{% else %}values{% endif %})
  );

  genvar i;
  generate
    for (i = 0; i < COPIES; i = i + 1) begin : g_copy
      {{ c.name }}_value_solver solver (
        {{ parts::clocked(c) }}, .start(starts[i]), .basis(rows_in), .syndrome(sums),
        .done(dones[i]), {% if x.counts_ranks %}.ranks(results[(i+1)*RESULT-1 -: COUNTS]), {% endif %}.values(results[i*RESULT +: WORDS*T*M])
      );
    end
  endgenerate

endmodule
